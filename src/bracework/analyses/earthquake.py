"""The design earthquake on the linear model: static forces, modal forces, and any response to them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bracework.analyses.elastic import Elastic
from bracework.analyses.floors import Floors, modes_of
from bracework.codes.sni1726 import rules
from bracework.codes.sni1726.basis import Coefficient
from bracework.post.arrays import Array
from bracework.post.modes import Modes, combine, correlation, damping_factor
from bracework.spec.seismic import Seismic
from bracework.units import GRAVITY


@dataclass(frozen=True)
class StaticLoad:
    """The equivalent lateral forces in one direction (SNI 1726, 7.8)."""

    floors: Floors
    seismic: Seismic
    modes: Modes

    @property
    def modal_period(self) -> float:
        """Of the mode that moves the most mass in this direction."""
        return float(self.modes.periods[self.modes.shares[:, self.floors.axis].argmax()])

    @cached_property
    def rayleigh_period(self) -> float:
        forces = self._shares(self.modal_period)
        moved = self.floors.spread(forces) @ self.floors.displacement()
        return rules.rayleigh_period(self.floors.weights, forces, moved)

    @property
    def uncapped_period(self) -> float:
        choice, approximate = self.seismic.period, self.seismic.approximate_period(self.floors.elevations[-1])
        if not isinstance(choice, str):
            return choice
        if choice == "approximate" and approximate:
            return float(approximate.value)
        return self.rayleigh_period if choice == "rayleigh" else self.modal_period

    @cached_property
    def period(self) -> float:
        cap = self.seismic.longest_period(self.floors.elevations[-1])
        return min(self.uncapped_period, float(cap.value)) if cap else self.uncapped_period

    @cached_property
    def coefficient(self) -> Coefficient:
        return self.seismic.coefficient(self.period)

    @property
    def base_shear(self) -> float:
        return float(self.coefficient.value * self.floors.weights.sum())

    @cached_property
    def forces(self) -> Array:
        """At each level."""
        return self.base_shear * self._shares(self.period)

    def _shares(self, period: float) -> Array:
        floors, at_roof = self.floors, self.seismic.roof_share(self.floors.slenderness)
        shares = rules.vertical_distribution(floors.weights, floors.elevations, self.seismic.exponent(period))
        shares *= 1 - at_roof
        shares[-1] += at_roof
        return shares

    def _torques(self, amplifier: Array | float) -> Array:
        arms = self.seismic.eccentricity * (self.floors.edges[1] - self.floors.edges[0])
        return self.floors.spread(amplifier * arms * self.forces, axis=2)

    def _at_edges(self, responses: list[Array]) -> tuple[Array, Array]:
        """The larger of the two edges and their mean, [sense of the accidental torque, level], with Ax = 1."""
        loads = self.floors.spread(self.forces) + np.outer((1, -1), self._torques(1.0))
        edges = np.array([loads @ response for response in responses])
        largest = np.abs(edges).max(axis=0)
        return largest, np.maximum(np.abs(edges.mean(axis=0)), 1e-3 * largest)

    @cached_property
    def torsion_ratios(self) -> Array:
        """Each storey's largest drift over the mean of its two edges."""
        if not self.floors.turn:
            return np.ones_like(self.forces)
        largest, mean = self._at_edges([self.floors.drift(edge) for edge in self.floors.edges])
        return np.asarray((largest / mean).max(axis=0))

    @cached_property
    def twists(self) -> bool:
        """Whether torsional irregularity, in either direction, has consequences in this design category."""
        elastic = self.floors.elastic
        loads = [StaticLoad(Floors(elastic, each), self.seismic, self.modes) for each in elastic.directions]
        return self.seismic.category >= "C" and any(x.torsion_ratios.max() > rules.TORSIONAL for x in loads)

    @cached_property
    def amplifier(self) -> Array:
        """Ax at each level."""
        if not self.twists:
            return np.ones_like(self.forces)
        edges = self._at_edges([self.floors.displacement(edge) for edge in self.floors.edges])
        return np.asarray(rules.torsion_amplifier(*edges).max(axis=0))

    def direct(self, unit_response: Array) -> Array:
        """Signed, with the forces at the centres of mass."""
        return np.tensordot(self.floors.spread(self.forces), unit_response, 1)

    def accidental(self, unit_response: Array) -> Array:
        """Signed, under the accidental torques alone."""
        if not self.floors.turn:
            return np.zeros(unit_response.shape[1:])
        return np.tensordot(self._torques(self.amplifier), unit_response, 1)

    def effect(self, unit_response: Array) -> Array:
        return np.asarray(np.abs(self.direct(unit_response)) + np.abs(self.accidental(unit_response)))


@dataclass(frozen=True)
class ModalLoad:
    """The response spectrum in one direction, reduced by R/Ie (SNI 1726, 7.9)."""

    static: StaticLoad
    damping: float = 0.05
    combination: str = "cqc"
    wanted: int | None = None  # modes; all by default

    @cached_property
    def count(self) -> int:
        """Those wanted, or as many more as it takes to move some mass in each direction."""
        shares = self.static.modes.shares[:, : len(self.static.floors.elastic.directions)]
        return max(self.wanted or len(shares), int((shares > 0.01).argmax(axis=0).max()) + 1)

    @property
    def participation(self) -> float:
        return float(self.static.modes.shares[: self.count, self.static.floors.axis].sum())

    @property
    def periods(self) -> Array:
        return self.static.modes.periods[: self.count]

    @cached_property
    def accelerations(self) -> Array:
        """Elastic, in g."""
        return self.static.seismic.spectrum_at(self.periods) * damping_factor(self.damping)

    @cached_property
    def forces(self) -> Array:
        """[mode, freedom]."""
        modes, floors = self.static.modes, self.static.floors
        peaks = modes.factors[: self.count, floors.axis] * self.accelerations * GRAVITY
        inertia = modes.shapes[: self.count] * floors.elastic.masses
        return np.asarray(peaks[:, None] * inertia / self.static.seismic.reduction)

    def direct(self, unit_response: Array) -> Array:
        """Combined over the modes, before scaling."""
        cqc = self.combination == "cqc"
        correlations = correlation(self.periods, self.damping) if cqc else np.eye(len(self.periods))
        return combine(np.tensordot(self.forces, unit_response, 1), correlations)

    @cached_property
    def base_shear(self) -> float:
        return float(self.direct(self.static.floors.shear())[0])

    @property
    def scale(self) -> float:
        return max(1.0, self.static.seismic.minimum_share * self.static.base_shear / self.base_shear)

    @property
    def drift_scale(self) -> float:
        return self.scale if self.static.seismic.scales_drifts or self.static.coefficient.near_fault else 1.0

    def effect(self, unit_response: Array) -> Array:
        """Scaled. The accidental torques are the static ones, in proportion to the base shear."""
        torsion = np.abs(self.static.accidental(unit_response)) * self.base_shear / self.static.base_shear
        return np.asarray(self.scale * (self.direct(unit_response) + torsion))


def static_loads(elastic: Elastic, seismic: Seismic) -> dict[str, StaticLoad]:
    modes = modes_of(elastic)
    return {each: StaticLoad(Floors(elastic, each), seismic, modes) for each in elastic.directions}


def effects(
    elastic: Elastic,
    seismic: Seismic,
    unit_response: Array,
    method: str,
    damping: float = 0.05,
    combination: str = "cqc",
) -> dict[str, Array]:
    """The magnitude QE in each direction, by "elf" or "spectrum": with accidental torsion, and without rho.

    `unit_response` is any linear response to a unit load on each freedom, which is its first axis.
    """
    return {
        direction: (load if method == "elf" else ModalLoad(load, damping, combination)).effect(unit_response)
        for direction, load in static_loads(elastic, seismic).items()
    }
