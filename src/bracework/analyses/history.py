"""The response to a recorded or an artificial ground motion, step by step in time."""

import math
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from bracework.analyses import history_artificial, lateral
from bracework.analyses.base import (
    SECONDS_A_MEMBER_STEP,
    Analysis,
    Columns,
    Evaluation,
    Subject,
    Task,
    check_weight,
)
from bracework.analyses.history_results import Motion
from bracework.errors import InputError
from bracework.files.records import Record
from bracework.results import Check
from bracework.solve.history_oscillator import spectrum
from bracework.solve.response import Response
from bracework.spec.base import SpecError
from bracework.spec.members import Along
from bracework.spec.modelling import ELASTIC
from bracework.spec.quantities import Fraction, Ratio
from bracework.spec.records import Artificial, RecordFile, Scale
from bracework.units import GRAVITY

# Steps in the main period. A linear peak is sharp in period, the more so the lighter the damping.
STEPS_A_PERIOD, STEPS_WITH_FIBRES = 100, 50
_LIGHT, _LIGHTEST = 0.02, 0.002
_BALANCED = 0.01
_MOST_PGA = 10.0  # g
_PERIODS = np.geomspace(0.03, 5.0, 120)
_UNITS = {
    "peak_displacement": "mm",
    "peak_drift": "",
    "peak_drift_storey": "",
    "residual_displacement": "mm",
    "residual_drift": "",
    "peak_acceleration": "g",
    "base_shear": "N",
    "input_energy": "N*mm",
    "damping_energy": "N*mm",
    "hysteretic_energy": "N*mm",
    "energy_error": "",
    "record": "",
    "scale": "",
    "pga": "g",
    "Sa": "g",
    "T_modal": "s",
    "time_step": "s",
    "match_error": "",
    "drift_limit": "",
    "stopped_at": "s",
}


class History(Analysis):
    type: Literal["history"] = "history"
    record: RecordFile | None = None
    """A file of ground accelerations: PEER AT2, ESM, or one or two columns."""
    artificial: Artificial | None = None
    """In place of a record, a motion matched to the design spectrum of `seismic`."""
    scale: Scale = Scale(factor=1.0)
    damping: Annotated[Fraction, Field(le=0.3)] = 0.05
    """Of critical, in every mode."""
    linear: bool = False
    """Shake the linear model of the code analyses."""
    direction: Along = "x"
    drift_limit: Annotated[Ratio, Field(le=0.2)] = 0.02
    """For the fragility curve of a sweep over records and scales."""
    stop_drift: Annotated[Ratio, Field(le=0.5)] = 0.1
    """A nonlinear run ends once a storey's drift passes this."""

    tracked = ("peak_displacement", "peak_drift", "base_shear")

    @model_validator(mode="after")
    def _one_motion(self) -> Self:
        if (self.record is None) == (self.artificial is None):
            raise SpecError("needs either a record, such as record: motion.AT2, or artificial: {seed: 1}.")
        if self.drift_limit > self.stop_drift:
            raise SpecError("is above stop_drift, so no run could reach it.", "drift_limit")
        return self

    def units(self) -> dict[str, str]:
        return _UNITS | lateral.SHARED_UNITS

    def motion(self, subject: Subject) -> Record:
        if self.record:
            return self.record.read()
        assert self.artificial and subject.seismic
        target, (seed, duration) = (
            subject.seismic.spectrum_at,
            (self.artificial.seed, self.artificial.duration),
        )
        return history_artificial.artificial(target, seed, duration)

    def check(self, subject: Subject) -> None:
        lateral.check_direction(self.direction, subject)
        check_weight(subject)
        if self.artificial and subject.seismic is None:
            raise SpecError("needs a spectrum to match: give the study a seismic key.", "artificial")
        try:
            pga = self.record.read().pga * abs(self.scale.factor or 0.0) if self.record else 0.0
        except InputError as error:
            raise SpecError(str(error), "record") from None
        if pga > _MOST_PGA:
            raise SpecError(f"gives a peak ground acceleration of {pga:.3g} g.", "scale")

    def cost(self, subject: Subject) -> float:
        duration = self.artificial.duration if self.artificial else self.motion(subject).duration
        size = 1.0 if self.linear else subject.model.size
        return 200 * duration * SECONDS_A_MEMBER_STEP * size * subject.refinement**2

    def tasks(self, subject: Subject, refinement: float) -> list[Task]:
        record = self.motion(subject)
        request = {
            "driver": "history",
            "ground": record.values.tolist(),
            "step": record.step,
            "factor": self.scale.pga / record.pga if self.scale.pga else self.scale.factor,
            "sa": self.scale.Sa,
            "damping": self.damping,
            "steps_a_period": self._steps_a_period(subject),
            "stop_drift": None if self.linear else self.stop_drift,
            "refinement": refinement,
            "freedom": lateral.freedom(self.direction),
        }
        return [Task(ELASTIC if self.linear else refinement, request)]

    def _steps_a_period(self, subject: Subject) -> float:
        if not self.linear and subject.structure().fibres:
            return STEPS_WITH_FIBRES
        return STEPS_A_PERIOD * math.sqrt(_LIGHT / min(max(self.damping, _LIGHTEST), _LIGHT))

    def evaluate(self, subject: Subject, responses: list[Response]) -> Evaluation:
        (response,) = responses
        record, data = self.motion(subject), response.data
        motion, evaluation = (
            Motion(response, subject.structure().levels, self.direction),
            lateral.common(response),
        )
        evaluation.quantities |= motion.quantities() | {
            "record": record.name,
            "scale": data["factor"],
            "pga": record.pga * abs(data["factor"]),
            "Sa": data["sa"],
            "T_modal": data["period"],
            "time_step": data["step"],
            "drift_limit": self.drift_limit,
            "stopped_at": data["stopped_at"],
        }
        evaluation.tables |= motion.tables() | {"spectrum": _spectra(record, data["factor"], subject)}
        evaluation.notes += record.notes
        self._judge(motion, evaluation)
        if self.artificial:
            _add_match(record, subject, data["period"], evaluation)
        return evaluation

    def _judge(self, motion: Motion, evaluation: Evaluation) -> None:
        if not motion.finished:
            drift, where = float(motion.peak_drifts.max()), f"storey {motion.peak_drifts.argmax() + 1}"
            evaluation.checks.append(
                Check("stop_drift", where, drift, self.stop_drift, "", drift / self.stop_drift, "")
            )
            evaluation.notes.append(
                "The run ends early, where a storey passes stop_drift. Its peaks are lower bounds, and it has no "
                "residual drift."
            )
        if motion.energy_error > _BALANCED:
            evaluation.notes.append(
                "The energy balance is open by more than 1 %. Set modelling.accuracy: fine for a shorter time step."
            )


def _spectra(record: Record, factor: float, subject: Subject) -> Columns:
    own = abs(factor) * spectrum(record.values, record.step, _PERIODS) / GRAVITY
    code = {"Sa_code [g]": subject.seismic.spectrum_at(_PERIODS)} if subject.seismic else {}
    return {"period [s]": _PERIODS, "Sa [g]": own} | code


def _add_match(record: Record, subject: Subject, period: float, evaluation: Evaluation) -> None:
    assert subject.seismic
    errors, (low, high) = (
        history_artificial.mismatch(record, subject.seismic.spectrum_at),
        history_artificial.MATCHED,
    )
    evaluation.quantities["match_error"] = float(np.abs(errors).max())
    evaluation.notes.append(
        f"Before scaling, the artificial motion's spectrum is {1 + errors.min():.2f} to {1 + errors.max():.2f} "
        f"times the design spectrum from {low:g} to {high:g} s, and {1 + errors.mean():.2f} times it on average."
    )
    if not low <= period <= high:
        evaluation.notes.append("The model's period lies outside the periods at which the motion is matched.")
