"""Steps in time by Newmark's average acceleration, cut and rescued as the static ones are."""

from bracework.solve.controls import Control
from bracework.solve.history_recorder import HistoryRecorder
from bracework.solve.live import Live
from bracework.solve.stepping import Stepper


class _Clock:
    def __init__(self, recorder: HistoryRecorder) -> None:
        self.recorder = recorder

    def position(self) -> float:
        return float(self.recorder.live.ops.getTime())

    def aim(self, step: float) -> None:
        last = self.recorder.states[-1]
        self.recorder.damping.prepare(last.velocity, last.acceleration, step)


class TimeStepper(Stepper):
    def __init__(self, live: Live, recorder: HistoryRecorder) -> None:
        super().__init__(live, _Clock(recorder), recorder)
        # Members have no mass, so one that snaps through does so at once, however short the step.
        self.leaps = (1 / 16, 1 / 2, 1)
        ops = live.ops
        ops.wipeAnalysis()
        ops.constraints(live.script["CONSTRAINTS"])
        ops.numberer("RCM")
        ops.system(live.script["SYSTEM"])
        self._choose(self._first)
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")

    def _step(self, control: Control, step: float) -> bool:
        control.aim(step)
        return bool(self.live.ops.analyze(1, step) == 0)
