"""The masses of a live model, their natural modes, and the forces that its members put on them."""

import math
from typing import NamedTuple

import numpy as np

from bracework.solve.controls import ByLoad
from bracework.solve.history_oscillator import Array
from bracework.solve.live import FLOOR_FREEDOMS, Live
from bracework.solve.response import Stopped
from bracework.solve.stepping import Stepper, Stuck

_NUDGE = 1e-3  # of a level's weight: too small a load to leave a mark


class Floors:
    """A point is a freedom of a node with mass. The points that a floor's freedom moves have equal masses."""

    def __init__(self, live: Live) -> None:
        self.live, self.along = live, live.freedom
        self.freedoms = [(level, way) for level in live.levels for way in FLOOR_FREEDOMS[live.dimensions]]
        self.points = [(node, way) for level, way in self.freedoms for node in level["nodes"]]
        self.masses = np.array([live.ops.nodeMass(*point) for point in self.points])
        self.shaken = np.array([float(way == self.along) for _, way in self.points])
        owners = [n for n, (level, _) in enumerate(self.freedoms) for _ in level["nodes"]]
        self.spread = np.eye(len(self.freedoms))[owners]  # [point, floor freedom]
        self.mean = self.spread / self.spread.sum(axis=0)
        self.first = self.spread.argmax(axis=0)  # the point at which each floor freedom is read

    def read(self, what: str) -> Array:
        """`nodeDisp`, `nodeVel` or `nodeAccel` at each point."""
        ask = getattr(self.live.ops, what)
        return np.array([ask(node, way) for node, way in self.points])


class Modes(NamedTuple):
    """From the longest period."""

    flexibility: Array  # [floor freedom, floor freedom]
    omegas: Array
    inertias: Array  # [floor freedom, mode]: mass times the shape of unit modal mass
    shares: Array  # of the mass, along the motion

    @property
    def period(self) -> float:
        """Of the mode that moves the most mass."""
        return float(2 * math.pi / self.omegas[self.shares.argmax()])

    def shortest_period(self, share: float) -> float:
        """Among the first modes that together move this share of the mass."""
        return float(2 * math.pi / self.omegas[np.searchsorted(np.cumsum(self.shares), share)])


def find_modes(floors: Floors) -> Modes:
    """Of the model as it stands under gravity. OpenSees' own eigensolvers fail when the masses are few."""
    masses, flexibility = floors.masses @ floors.spread, _flexibility(floors)
    root = np.sqrt(masses)
    values, vectors = np.linalg.eigh(flexibility * np.outer(root, root))
    if values[0] <= -1e-3 * values[-1] or values[-1] <= 0:
        raise Stopped("The frame is unstable: under its gravity load it has no lateral stiffness.")
    inertias, shaken = root[:, None] * vectors[:, ::-1], floors.shaken @ floors.mean
    omegas = np.maximum(values[::-1], 1e-12 * values[-1]) ** -0.5
    return Modes(flexibility, omegas, inertias, (shaken @ inertias) ** 2 / (shaken @ masses))


def _flexibility(floors: Floors) -> Array:
    live, rows = floors.live, []
    for level, way in floors.freedoms:
        node, before = level["nodes"][0], floors.read("nodeDisp")
        load = _NUDGE * level["weight"] * math.sqrt(live.ops.nodeMass(node, way) / live.ops.nodeMass(node, 1))
        live.load_levels([float(other is level) for other in live.levels], way)
        stepper = Stepper(live, ByLoad(live))
        try:
            stepper.go_to(load, load)
            rows.append((floors.read("nodeDisp") - before) @ floors.mean / load)
            stepper.go_to(0.0, load)
        except Stuck:
            raise Stopped("No equilibrium was found under a small push on a floor.") from None
    live.new_pattern()
    live.freedom = floors.along
    return np.asarray((np.array(rows) + np.array(rows).T) / 2)


class Resistance:
    """The members' forces at each point, then the base shear, from the elements and not from the motion."""

    def __init__(self, floors: Floors) -> None:
        self.floors, self.ops = floors, floors.live.ops
        self._size = 3 * (floors.live.dimensions - 1)
        self._levers = self._find_levers()
        self.renew()
        self._at_rest: Array | float = 0.0
        self._at_rest = self.read()

    def renew(self) -> None:
        """Call when elements have come or gone."""
        ends = {element: self.ops.eleNodes(element) for element in self.ops.getEleTags()}
        self._elements = [element for element, nodes in ends.items() if self._levers.keys() & set(nodes)]
        idle = np.zeros((len(self.floors.points) + 1, self._size))
        self._gather = np.hstack([self._levers.get(node, idle) for e in self._elements for node in ends[e]])

    def read(self) -> Array:
        forces = [force for element in self._elements for force in self.ops.eleForce(element)]
        return np.asarray(self._gather @ forces - self._at_rest)

    def _find_levers(self) -> dict[int, Array]:
        """For each node of a floor or a support, what its forces add to each result."""
        live, points = self.floors.live, self.floors.points
        levers: dict[int, Array] = {}

        def of(node: int) -> Array:
            return levers.setdefault(node, np.zeros((len(points) + 1, self._size)))

        for row, (centre, way) in enumerate(points):
            tied = self.ops.getConstrainedNodes(centre) if live.dimensions == 3 else []
            for node in (centre, *tied):
                of(node)[row, way - 1] = 1.0
                if way == 6:
                    x, y, _ = np.subtract(self.ops.nodeCoord(node), self.ops.nodeCoord(centre))
                    of(node)[row, :2] = -y, x
        for node in live.script["SUPPORTS"]:
            of(node)[-1, self.floors.along - 1] = -1.0
        return levers
