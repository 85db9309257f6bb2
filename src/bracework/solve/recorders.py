"""Observers of a lateral analysis: they write its curve, and keep the steps fine enough to draw it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from bracework.solve.controls import ByDisplacement, ByLoad
from bracework.solve.live import Live
from bracework.solve.response import Astray, Stopped
from bracework.solve.stepping import Stepper, Stuck
from bracework.solve.stresses import stresses
from bracework.solve.watch import Watch

FIRST_STEP = 1e-5  # of the height: its slope is the initial stiffness
_FORCE_STEP = 0.25  # of the largest force so far, so that a trapezoid cuts no corner
_SWAY_STEP = 0.1  # of the sway so far, once a frame under load control has softened


class Recorder:
    def __init__(self, live: Live, watch: Watch, refinement: float) -> None:
        self.live, self.watch, self.refinement = live, watch, refinement
        self.sway, self.load = ByDisplacement(live, live.levels[-1]["nodes"][0]), ByLoad(live)
        self.point = 0.0, 0.0
        self.step = self.slope = self.initial_slope = self.peak = self.reach = 0.0
        watch.restart()
        self._sample()

    def record(self, step: float) -> None:
        load = self.load.position()
        self.live.check_equilibrium(load, self.live.gravity_load)
        before, self.point = self.point, (self.sway.position(), load / self.live.projection)
        if not self.step and self.point[0] * self.point[1] <= 0:
            raise Stopped("The frame is unstable: under its gravity load it has no lateral stiffness.")
        earlier_slope = self.slope if step * self.step > 0 else 0.0
        self.step, self.peak = step, max(self.peak, abs(self.point[1]))
        self.slope = abs((self.point[1] - before[1]) / (self.point[0] - before[0] or math.inf))
        self.initial_slope = self.initial_slope or self.slope
        self._sample()
        self.watch.read(step, before, self.point, earlier_slope)

    def keep_shape(self) -> None:
        """Call at the end of each leg: the shape at the largest sway is the one reported."""
        if abs(self.point[0]) > self.reach * (1 + 1e-6):
            self.reach = abs(self.point[0])
            self.live.response.shape = self.live.shape()

    def _sample(self) -> None:
        self.live.response.displacement.append(self.point[0])
        self.live.response.force.append(self.point[1])
        self.live.trace(*self.point)
        for gauge in self.watch.gauges:
            gauge.sample()


class SwayRecorder(Recorder):
    def keep_shape(self) -> None:
        before = self.reach
        super().keep_shape()
        if self.reach > before:
            self.live.response.data["stresses"] = stresses(self.live, self.watch)

    def follow(self, targets: Sequence[float], largest_step: float, steps_a_leg: float = 1.0) -> None:
        """Move the roof to each target in turn."""
        stepper = Stepper(self.live, self.sway, self)
        for leg, (start, target) in enumerate(pairwise([0.0, *targets]), start=1):
            largest = (
                min(largest_step, abs(target - start) / steps_a_leg) / self.refinement / self.live.caution
            )
            try:
                if target != start:
                    stepper.go_to(target, largest)
            except Stuck:
                raise Astray(
                    f"No equilibrium was found beyond {self.point[0]:.4g} mm, on the way to {target:.4g} mm "
                    f"(leg {leg} of {len(targets)})."
                ) from None
            finally:
                self.keep_shape()

    def limit(self, direction: float) -> float:
        # After a reversal, a tiny step gives Newton the unloading stiffness. The plastic one would derail it.
        if direction * self.step <= 0:
            return FIRST_STEP * self.live.height
        # Shells cost too much to creep up on their first yield.
        scale = max(self.peak, min((link["shear_yield"] for link in self.live.shells), default=0.0))
        by_force = _FORCE_STEP / self.refinement * scale / (self.slope or 1e-30)
        return min(max(by_force, abs(self.step) / 8), self.watch.limit(direction))


class LoadRecorder(Recorder):
    def __init__(self, live: Live, watch: Watch, refinement: float, force: float) -> None:
        super().__init__(live, watch, refinement)
        self.force = force

    def limit(self, direction: float) -> float:
        if not self.step:
            return self.force / 50
        softened = self.slope < 0.95 * self.initial_slope
        by_sway = _SWAY_STEP / self.refinement * abs(self.point[0]) * self.slope if softened else math.inf
        return min(max(by_sway, self.force / 500), self.watch.limit(direction))
