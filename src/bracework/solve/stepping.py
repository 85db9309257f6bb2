"""The one stepping driver. It cuts and regrows the step, changes algorithm, and never loosens the tolerance."""

import math
from typing import Protocol

from bracework.solve.algorithms import DAMPED, IN_SHELLS, KRYLOV, LINE_SEARCH, NEWTON, VISCOUS, Algorithm, use
from bracework.solve.controls import ByDisplacement, Control
from bracework.solve.live import Live

_CUT, _GROWTH = 4.0, 2.0
_SMALLEST = 1 / 300  # of the largest step
_DETOURS, _DETOUR_STEPS = 30, 200  # on the way to one target, and in one detour
_CREEPS = 12  # rounds before a frame that will not come to rest is given up
_CREEP_STEPS = 20  # in each round


class Observer(Protocol):
    def limit(self, direction: float) -> float:
        """The largest step that would not pass over something that matters."""

    def record(self, step: float) -> None: ...


class _Nobody:
    def limit(self, direction: float) -> float:
        return math.inf

    def record(self, step: float) -> None:
        pass


class Stuck(Exception):
    """No step of any size converged with any algorithm."""


class Stepper:
    def __init__(self, live: Live, control: Control, observer: Observer | None = None) -> None:
        self.live, self.control, self.observer = live, control, observer or _Nobody()
        self._allowed = math.inf  # shrinks after a failure and regrows after each success
        self._aimed: tuple[Control, float] = control, 0.0
        self._first = IN_SHELLS if live.shells else NEWTON
        self._algorithm: Algorithm | None = None
        # Shares of the largest step. Under a rising load, a long leap would only pass the frame's strength.
        self.leaps: tuple[float, ...] = (
            (1 / 16, 1 / 2, 2) if isinstance(control, ByDisplacement) else (1 / 16,)
        )
        # Shapes at the last failures, which show what is running away.
        self._marks: list[list[list[float]]] = []
        self._detours = self._creeps = 0

    def go_to(self, target: float, largest: float) -> None:
        """Land exactly on `target`, in steps of at most `largest`."""
        recorded, self._marks, self._detours, self._creeps = self.control.position(), [], 0, 0
        direction = math.copysign(1, target - recorded)
        while direction * (remaining := target - self.control.position()) > 1e-6 * largest:
            size = min(largest, self._allowed, max(self.observer.limit(direction), largest / 1e4))
            self._advance(remaining / math.ceil(abs(remaining) / size - 1e-6), remaining, largest)
            position = self.control.position()
            if direction * (position - recorded) > 0:  # a snap back shows as a drop, as it would in a test
                self.observer.record(position - recorded)
                recorded = position

    def _advance(self, step: float, remaining: float, largest: float) -> None:
        if self._converges(self.control, step, self._first):
            self._allowed *= _GROWTH
            return
        self._marks = [*self._marks[-1:], self.live.shape()]
        if self._cut(step, largest):
            return
        if isinstance(self.control, ByDisplacement) and self._detour(remaining, largest):
            self._allowed = largest / _CUT
            return
        if not (self._leap(remaining, largest) or self._creep(remaining, largest)):
            raise Stuck

    def _cut(self, step: float, largest: float) -> bool:
        while abs(step := step / _CUT) >= _SMALLEST * largest:
            if any(self._converges(self.control, step, algorithm) for algorithm in (self._first, KRYLOV)):
                self._allowed = _GROWTH * abs(step)
                return True
        return False

    def _detour(self, remaining: float, largest: float) -> bool:
        """Where the path snaps back, steer by the node that moves fastest until the roof comes on again."""
        self._detours += 1
        if len(self._marks) < 2 or self._detours > _DETOURS:
            return False
        node, freedom, move = _fastest(self._marks[0], self._marks[1], self.live.dimensions)
        guide, step = ByDisplacement(self.live, node, freedom), math.copysign(largest / _CUT**2, move)
        target, moved = self.control.position() + remaining, False
        self.live.count("detours")
        for _ in range(_DETOUR_STEPS):
            before = self.control.position()
            step = math.copysign(min(abs(step), 2 * largest, abs(target - before)), step)
            if not any(self._converges(guide, step, algorithm) for algorithm in (NEWTON, KRYLOV)):
                step /= _CUT
                if abs(step) < _SMALLEST * largest:
                    break
                continue
            step, moved = _GROWTH * step, True
            if (self.control.position() - before) * remaining > 0:
                break
        return moved

    def _leap(self, remaining: float, largest: float) -> bool:
        """Past a kink or a limit point, a longer step may find the next equilibrium where a short one cannot."""
        if self.live.script["SYSTEM"] == "ProfileSPD":
            self.live.ops.system("BandGeneral")  # the symmetric solver gives up on a negative first pivot
        algorithms = (NEWTON, KRYLOV, LINE_SEARCH, DAMPED) if len(self.leaps) > 1 else (LINE_SEARCH,)
        for share in self.leaps:
            step = math.copysign(min(share * largest, abs(remaining)), remaining)
            if any(self._converges(self.control, step, algorithm) for algorithm in algorithms):
                self._allowed = _GROWTH * abs(step)
                return True
        return False

    def _creep(self, remaining: float, largest: float) -> bool:
        """Where no equilibrium is near, hold the roof and let the frame creep to one against viscous damping.

        Its members then yield and crack on the way, as in a real snap, which no single step can follow. Only the
        ordinary step that ends it is recorded.
        """
        self._creeps += 1
        if not isinstance(self.control, ByDisplacement) or self._creeps > _DETOURS:
            return False
        target = self.control.position() + remaining
        self.live.count("creeps")
        for _ in range(_CREEPS):
            left = target - self.control.position()
            nudge = math.copysign(min(largest / _CUT**3, abs(left) / _CUT), left)
            if not all(self._viscous_step(step) for step in (nudge, *[0.0] * _CREEP_STEPS)):
                return False
            if any(self._converges(self.control, nudge / _CUT, algorithm) for algorithm in (NEWTON, KRYLOV)):
                self._allowed = abs(nudge)
                return True
        return False

    def _viscous_step(self, step: float) -> bool:
        for algorithm in VISCOUS:
            self._choose(algorithm)
            if self._step(self.control, step):
                return True
        return False

    def _step(self, control: Control, step: float) -> bool:
        self._aim(control, step)
        return bool(self.live.ops.analyze(1) == 0)

    def _aim(self, control: Control, step: float) -> None:
        """A new integrator renumbers the model, so equal steps keep the old one."""
        if control is not self._aimed[0] or not math.isclose(step, self._aimed[1], rel_tol=1e-9):
            control.aim(step)
            self._aimed = control, step

    def _converges(self, control: Control, step: float, algorithm: Algorithm) -> bool:
        self.live.check_time()
        self._choose(algorithm)
        converged = self._step(control, step)
        self.live.count("steps" if converged else "failed_steps")
        self.live.count("rescues", converged and algorithm is not self._first)
        return converged

    def _choose(self, algorithm: Algorithm) -> None:
        if algorithm is not self._algorithm:
            use(self.live, algorithm)
            self._algorithm = algorithm


def _fastest(before: list[list[float]], after: list[list[float]], dimensions: int) -> tuple[int, int, float]:
    """The node and the direction that moved most between two shapes, and by how much."""
    moves = [
        (node, axis + 1, new[axis] - old[axis])
        for node, (old, new) in enumerate(zip(before, after, strict=True), start=1)
        for axis in range(dimensions)
    ]
    return max(moves, key=lambda move: abs(move[2]))
