"""Strengths as an engineer finds them by hand, with no resistance factors."""

from collections.abc import Sequence
from typing import NamedTuple

from bracework.codes.concrete import block_depth_ratio

LINK_OVERSTRENGTH = 1.5
_CRUSHING_STRAIN = 0.003
_BAR_MODULUS = 200_000.0
_HALVINGS = 40


class Rectangle(NamedTuple):
    """A reinforced concrete section. Each layer of bars is a depth from the compressed face and an area."""

    depth: float
    width: float
    bars: Sequence[tuple[float, float]]
    fc: float
    fy: float

    def flipped(self) -> "Rectangle":
        return self._replace(bars=[(self.depth - at, area) for at, area in self.bars])


def link_shear(plastic_shear: float, plastic_moment: float, length: float) -> float:
    """1.5 Vn, with Vn the lesser of Vp and 2 Mp / e (AISC 341, F3.5b)."""
    return LINK_OVERSTRENGTH * min(plastic_shear, 2 * plastic_moment / length)


def steel_moment(plastic_moment: float, axial_ratio: float) -> float:
    """What an axial force of this share of the squash load leaves (AISC 360, H1.1)."""
    ratio = abs(axial_ratio)
    return plastic_moment * max(1 - ratio / 2 if ratio < 0.2 else 9 / 8 * (1 - ratio), 0.0)


def concrete_moment(section: Rectangle, axial: float) -> float:
    """Mn about mid-depth under an axial compression, by the rectangular stress block (ACI 318, 22.2)."""
    low, high = 0.0, 10 * section.depth
    for _ in range(_HALVINGS):
        neutral = (low + high) / 2
        force, moment = _resultants(section, neutral)
        low, high = (neutral, high) if force < axial else (low, neutral)
    return max(moment, 0.0)


def _resultants(section: Rectangle, neutral: float) -> tuple[float, float]:
    depth, width, bars, fc, fy = section
    block = min(block_depth_ratio(fc) * neutral, depth)
    forces = [(block / 2, 0.85 * fc * width * block)]
    for at, area in bars:
        stress = min(max(_BAR_MODULUS * _CRUSHING_STRAIN * (1 - at / neutral), -fy), fy)
        forces.append((at, area * (stress - 0.85 * fc * (at < block))))
    return sum(force for _, force in forces), sum(force * (depth / 2 - at) for at, force in forces)


def concrete_yield_curvature(section: Rectangle) -> float:
    """2.1 εy / h, for a rectangular column (Priestley, Calvi and Kowalsky, 2007)."""
    return 2.1 * section.fy / _BAR_MODULUS / section.depth


def cantilever_force(moment: float, axial: float, length: float, yield_curvature: float) -> float:
    """The tip force that, with P-delta at the yield displacement, brings the base to this moment."""
    return (moment - axial * yield_curvature * length**2 / 3) / length


def sway_mechanism(heights: Sequence[float], columns: Sequence[float], beams: Sequence[float]) -> float:
    """The least roof load that makes a mechanism of any run of storeys, on a fixed base.

    For each storey, `columns` sums the strengths of its columns and `beams` those of its beams' ends.
    """
    loads = []
    for first in range(len(heights)):
        for last in range(first, len(heights)):
            top = min(columns[last], beams[last]) if last == len(heights) - 1 else columns[last]
            loads.append((columns[first] + sum(beams[first:last]) + top) / sum(heights[first : last + 1]))
    return min(loads)
