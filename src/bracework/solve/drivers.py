"""What the solver can be asked to do. Each driver fills in `live.response`, or raises Stopped."""

from collections.abc import Callable, Sequence
from typing import Any

from bracework.solve.elastic import elastic
from bracework.solve.gravity import settle
from bracework.solve.live import Live
from bracework.solve.push import push
from bracework.solve.recorders import LoadRecorder, SwayRecorder
from bracework.solve.response import Stopped
from bracework.solve.stepping import Stepper, Stuck


def load(live: Live, force: float, refinement: float, freedom: int = 1) -> None:
    """Raise the load at the roof to `force`."""
    live.freedom = freedom
    watch = settle(live, refinement)
    live.load_levels([0.0] * (len(live.levels) - 1) + [1.0])
    target, recorder = force * live.projection, LoadRecorder(live, watch, refinement, abs(force))
    try:
        Stepper(live, recorder.load, recorder).go_to(target, abs(target) / 4 / refinement)
    except Stuck:
        reached = live.response.force[-1]
        raise Stopped(
            f"No equilibrium was found above {reached:.6g} N. The frame has reached its strength, or a peak "
            "at which a member buckles or cracks. A pushover follows it past either."
        ) from None
    finally:
        recorder.keep_shape()


def path(
    live: Live,
    targets: Sequence[float],
    largest_step: float,
    steps_a_leg: float,
    refinement: float,
    pattern: str = "roof",
    exponents: Sequence[Sequence[float]] = (),
    freedom: int = 1,
) -> None:
    """Move the roof to each target in turn."""
    live.freedom = freedom
    watch = settle(live, refinement)
    if pattern == "roof" or len(live.levels) == 1:
        live.load_levels([0.0] * (len(live.levels) - 1) + [1.0])
    else:
        from bracework.solve.patterns import Modes  # numpy costs a small batch more than its solves do

        live.load_levels(Modes(live).shares(pattern, exponents))
    SwayRecorder(live, watch, refinement).follow(targets, largest_step, steps_a_leg)


def history(live: Live, **settings: Any) -> None:
    """Shake the ground."""
    from bracework.solve.history import history as shake  # needs numpy, which a static batch does without

    shake(live, **settings)


DRIVERS: dict[str, Callable[..., None]] = {
    "load": load,
    "path": path,
    "push": push,
    "elastic": elastic,
    "history": history,
}
