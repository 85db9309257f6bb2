"""A pushover: one leg of a path, with the first mode and the deformations that an assessment needs."""

from collections.abc import Sequence

from bracework.solve.deformations import Deformations
from bracework.solve.gravity import settle
from bracework.solve.live import Live
from bracework.solve.recorders import SwayRecorder
from bracework.solve.watch import Watch


class _Recorder(SwayRecorder):
    def __init__(self, live: Live, watch: Watch, refinement: float) -> None:
        super().__init__(live, watch, refinement)
        self.deformations = Deformations(live)
        self.deformations.sample()

    def record(self, step: float) -> None:
        super().record(step)
        self.deformations.sample()


def push(
    live: Live,
    target: float,
    largest_step: float,
    refinement: float,
    pattern: str,
    exponents: Sequence[Sequence[float]],
    freedom: int,
) -> None:
    from bracework.solve.patterns import Modes  # numpy costs a small batch more than its solves do

    live.freedom, live.response.data["refinement"] = freedom, refinement
    watch = settle(live, refinement)
    modes = Modes(live)
    if modes.weighed:
        live.response.data.update(period=modes.first[0], participation=modes.participation)
    live.load_levels(modes.shares(pattern, exponents))
    _Recorder(live, watch, refinement).follow([target], largest_step)
