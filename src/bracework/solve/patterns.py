"""How a lateral load is shared among the levels."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from bracework.solve.controls import ByDisplacement, ByLoad
from bracework.solve.live import Live
from bracework.solve.recorders import FIRST_STEP
from bracework.solve.response import Stopped
from bracework.solve.stepping import Stepper, Stuck
from bracework.units import GRAVITY


class Modes:
    """The first mode of a frame as it stands, found only if it is asked for."""

    def __init__(self, live: Live) -> None:
        self.live = live
        weights = np.array([level["weight"] for level in live.levels])
        self.weighed = bool(weights.all())
        self.weights = weights if self.weighed else np.ones_like(weights)

    @cached_property
    def first(self) -> tuple[float, np.ndarray]:
        return first_mode(self.live, self.weights)

    @property
    def participation(self) -> float:
        """At the roof."""
        return float(self.weights @ self.first[1] / (self.weights @ self.first[1] ** 2))

    def shares(self, pattern: str, exponents: Sequence[Sequence[float]] = ()) -> list[float]:
        """A share for each level. `exponents` gives the code's power of height as (period, power) points."""
        heights = np.array([level["elevation"] for level in self.live.levels]) / self.live.height
        if pattern == "roof" or len(heights) == 1:
            return [0.0] * (len(heights) - 1) + [1.0]
        if pattern == "code":
            shape = heights ** np.interp(self.first[0] if self.weighed else 0.0, *np.transpose(exponents))
        else:
            shape = self.first[1] if pattern == "first_mode" else np.ones_like(heights)
        return [float(share) for share in self.weights * shape]


def first_mode(live: Live, weights: Sequence[float] | np.ndarray) -> tuple[float, np.ndarray]:
    """Period and shape of the frame as it stands, from its flexibility at the levels.

    OpenSees' own eigensolvers fail, or pad their answer, when the masses are few.
    """
    flexibility = np.array([_nudge(live, index) for index in range(len(live.levels))])
    root = np.sqrt(np.asarray(weights) / GRAVITY)
    values, vectors = np.linalg.eigh(root[:, None] * (flexibility + flexibility.T) / 2 * root)
    shape = vectors[:, -1] / root
    return 2 * math.pi * math.sqrt(values[-1]), shape / shape[-1]


def _nudge(live: Live, index: int) -> list[float]:
    """Mean sway of each level under a unit load on one, found by a push too small to leave a mark."""

    def sways() -> np.ndarray:
        return np.array(
            [
                np.mean([live.ops.nodeDisp(node, live.freedom) for node in level["nodes"]])
                for level in live.levels
            ]
        )

    level, before, load = live.levels[index], sways(), ByLoad(live)
    push = FIRST_STEP * level["elevation"]
    live.load_levels([float(other is level) for other in live.levels])
    try:
        Stepper(live, ByDisplacement(live, level["nodes"][0])).go_to(push, push)
        force, after = load.position(), sways()
        Stepper(live, load).go_to(0.0, abs(force))
    except Stuck:
        raise Stopped(f"No equilibrium was found under a small push on level {index + 1}.") from None
    return list((after - before) / force)
