"""The driver of a time history: gravity, the modes, the ground motion, then free vibration."""

import math
from collections.abc import Sequence

import numpy as np

from bracework.solve.gravity import settle
from bracework.solve.history_damping import Damping
from bracework.solve.history_energy import energies
from bracework.solve.history_floors import Floors, Modes, find_modes
from bracework.solve.history_oscillator import Array, spectrum
from bracework.solve.history_recorder import HistoryRecorder, TooFar
from bracework.solve.history_stepping import TimeStepper
from bracework.solve.live import Live
from bracework.solve.response import Astray, Stopped
from bracework.solve.stepping import Stuck
from bracework.units import GRAVITY

FREE_PERIODS = 5  # of vibration after the record, which show the residual drift
MAX_STEPS = 2_000_000  # each is kept in memory
_MASS_SHARE = 0.9  # the modes that move this much are each given a quarter of the main mode's steps, at least
_PATTERN, _SERIES = 90_000, 2


def history(
    live: Live,
    ground: Sequence[float],
    step: float,
    factor: float,
    sa: float | None,
    damping: float,
    steps_a_period: float,
    stop_drift: float | None,
    refinement: float,
    freedom: int = 1,
) -> None:
    """`ground` is in mm/s² at every `step`. It is scaled by `factor`, or to `sa` g at the main period."""
    live.freedom = freedom
    watch = settle(live, refinement)
    floors = Floors(live)
    modes = find_modes(floors)
    own = float(spectrum(np.array(ground), step, modes.period)[0]) / GRAVITY
    factor = sa / own if sa else factor
    longest = min(modes.period, 4 * modes.shortest_period(_MASS_SHARE)) / steps_a_period
    dt = step / math.ceil(max(step / longest, 1) * refinement * live.caution - 1e-6)
    if (steps := (len(ground) * step + FREE_PERIODS * modes.period) / dt) > MAX_STEPS:
        raise Stopped(
            f"A period of {modes.period:.3g} s needs {steps:,.0f} steps of {dt:.3g} s, above the limit of "
            f"{MAX_STEPS:,}. Check the weights and the stiffness, or shorten the record."
        )
    motion = _shake(floors, factor * np.array(ground), step, FREE_PERIODS * modes.period)
    recorder = HistoryRecorder(
        floors, watch, Damping(floors, modes, damping, dt), motion, stop_drift or math.inf
    )
    live.dynamic = True
    live.response.data.update(period=modes.period, factor=factor, sa=own * abs(factor), step=dt)
    try:
        live.response.data["stopped_at"] = _march(live, recorder, motion[0], dt)
    finally:
        _report(floors, modes, recorder)


def _shake(floors: Floors, ground: Array, step: float, quiet: float) -> tuple[Array, Array]:
    """Load the model with the motion and a quiet time after it. Returns the times and values of both."""
    ops = floors.live.ops
    values = np.concatenate([ground, np.zeros(2 + math.ceil(quiet / step))])
    ops.timeSeries("Path", _SERIES, "-dt", step, "-values", *values.tolist())
    ops.pattern("UniformExcitation", _PATTERN, floors.along, "-accel", _SERIES)
    for node, way in floors.points:  # the masses are still at rest when the ground starts
        if way == floors.along:
            ops.setNodeAccel(node, way, -float(ground[0]), "-commit")
    return np.asarray(step * np.arange(len(values)), dtype=np.float64), values


def _march(live: Live, recorder: HistoryRecorder, times: Array, dt: float) -> float | None:
    """Land on every sample of the record, so that no peak of it is missed. Returns the time of an early end."""
    stepper = TimeStepper(live, recorder)
    try:
        for time in times[1:].tolist():
            stepper.go_to(time, dt)
    except TooFar:
        return recorder.states[-1].time
    except Stuck:
        raise Astray(
            f"No equilibrium was found beyond {recorder.states[-1].time:.4g} s, with the roof at "
            f"{live.response.displacement[-1]:.4g} mm. That is a limit of the solver, and says nothing of the frame."
        ) from None
    return None


def _report(floors: Floors, modes: Modes, recorder: HistoryRecorder) -> None:
    states = recorder.states
    ground = np.array([state.ground for state in states])
    absolute = np.array([state.acceleration for state in states]) + np.outer(ground, floors.shaken)
    along = floors.shaken @ floors.mean > 0
    by_level = np.array([state.resistance for state in states]) @ floors.spread[:, along]
    floors.live.response.data.update(
        time=[state.time for state in states],
        ground=ground.tolist(),
        sways=np.array([state.displacement[floors.first] for state in states]).T.tolist(),
        accelerations=(absolute @ floors.mean[:, along]).T.tolist(),
        shears=np.abs(np.cumsum(by_level[:, ::-1], axis=1)).max(axis=0)[::-1].tolist(),
        energies={name: values.tolist() for name, values in energies(floors, modes, states).items()},
    )
