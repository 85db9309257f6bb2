"""One push to a displacement, followed past the peak."""

import math
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from bracework.analyses import lateral, shells
from bracework.analyses.assessment import performance
from bracework.analyses.assessment.target import Demand, find_target, sheet
from bracework.analyses.base import (
    SECONDS_A_MEMBER_STEP,
    Analysis,
    Evaluation,
    Subject,
    Task,
    check_travel,
    in_mm,
)
from bracework.post.arrays import Array
from bracework.post.bilinear import idealise, ultimate_displacement
from bracework.post.energy import energy
from bracework.post.stiffness import initial_stiffness
from bracework.solve.response import Response
from bracework.spec.base import SpecError, instead, pick
from bracework.spec.quantities import Displacement, Ratio
from bracework.spec.seismic import Seismic
from bracework.spec.specimens import Specimen

STEPS = 60
R_OVER_DUCTILITY = 1.6  # SNI 1726:2002, 4.3.3
FULL_DUCTILITY = 8.5 / R_OVER_DUCTILITY  # at the largest R of any system
LARGEST_STEP = 0.001  # of the height


_UNITS = {
    "max_force": "N",
    "stiffness": "N/mm",
    "yield_force": "N",
    "ductility": "",
    "yield_displacement": "mm",
}
_UNITS |= {
    "displacement_at_peak": "mm",
    "energy": "N*mm",
    "effective_stiffness": "N/mm",
    "R": "",
    "overstrength": "",
}
_UNITS |= {"first_yield_displacement": "mm", "first_yield_force": "N", "Ti": "s", "Te": "s"}
_UNITS |= dict.fromkeys(["C0", "C1", "C2", "C3"], "")
_UNITS |= {"target_displacement": "mm", "target_reached": "", "target_force": "N", "assessed_at": "mm"}


def _direction(word: object) -> str:
    text = str(word).strip().removeprefix("+")
    return "-" * text.startswith("-") + pick(text.removeprefix("-"), ["x", "y"], "a direction")


Direction = Annotated[Literal["x", "-x", "y", "-y"], instead(_direction)]


class Pushover(Analysis):
    """Its quantities are magnitudes, whichever way it pushes. Its curve keeps the signs."""

    type: Literal["pushover"] = "pushover"
    to: Displacement
    """Roof displacement at the end."""
    pattern: lateral.Pattern = "code"
    """Level forces in proportion to w·h^k (`code`), w (`uniform`) or w·φ (`first_mode`), or all at the `roof`."""
    direction: Direction = "x"
    hazard: Annotated[Ratio, Field(le=10)] = 1.0
    """The earthquake for the target displacement, over the design one: 1.5 gives the MCE."""
    C2: Annotated[Ratio, Field(ge=1, le=2)] = 1.0
    """FEMA 356's factor for pinched loops, which it lets a nonlinear procedure take as 1."""
    assess_at: Displacement | None = None
    """Roof displacement at which components are judged. Default: the target or, without `seismic`, the end."""

    tracked = ("max_force", "energy")

    def units(self) -> dict[str, str]:
        return _UNITS | performance.UNITS | lateral.SHARED_UNITS

    def target(self, subject: Subject) -> float:
        return in_mm(self.to, subject) * (-1 if self.direction.startswith("-") else 1)

    def check(self, subject: Subject) -> None:
        check_travel(self.target(subject), subject.model.height, "to")
        lateral.check_direction(self.direction, subject)
        if self.assess_at and not 0 < in_mm(self.assess_at, subject) <= abs(self.target(subject)):
            raise SpecError("must lie above zero and within the push.", "assess_at")
        if self.direction.startswith("-") and self.to.value < 0:
            raise SpecError("is negative, and so is the direction. Give the sign once.", "to")

    def cost(self, subject: Subject) -> float:
        lines = 2 * STEPS * SECONDS_A_MEMBER_STEP * subject.model.size * subject.refinement**2
        return lines + shells.cost(subject, 2 * STEPS)

    def tasks(self, subject: Subject, refinement: float) -> list[Task]:
        target = self.target(subject)
        step = min(LARGEST_STEP * subject.model.height, abs(target) / STEPS)
        request = {"driver": "push", "target": target, "largest_step": step, "refinement": refinement}
        return [
            Task(refinement, shells.paced(request, subject) | lateral.loading(self.pattern, self.direction))
        ]

    def evaluate(self, subject: Subject, responses: list[Response]) -> Evaluation:
        (response,) = responses
        sign = np.sign(self.target(subject))
        d, f = sign * np.array(response.displacement), sign * np.array(response.force)
        evaluation = lateral.common(response)
        evaluation.quantities |= {
            "max_force": f.max(),
            "stiffness": initial_stiffness(d, f),
            "displacement_at_peak": d[f.argmax()],
            "energy": energy(d, f),
            "Ti": response.data.get("period"),
        }
        _idealise(evaluation, response, d, f, float(sign))
        if not isinstance(subject.model, Specimen):
            self._assess(evaluation, subject, response, d, f)
        return evaluation

    def _assess(
        self, evaluation: Evaluation, subject: Subject, response: Response, d: Array, f: Array
    ) -> None:
        at = float(d[-1])
        if subject.seismic and "period" in response.data:
            at = self._target(evaluation, subject, subject.seismic, response, d, f)
        elif subject.seismic:
            evaluation.notes.append("The model has no seismic weight, so it has no target displacement.")
        at = in_mm(self.assess_at, subject) if self.assess_at else at
        if at <= d[-1] * (1 + 1e-6):
            evaluation.quantities["assessed_at"] = at
            performance.judge(evaluation, subject.structure(response.data["refinement"]), response, d, at)

    def _target(
        self,
        evaluation: Evaluation,
        subject: Subject,
        seismic: Seismic,
        response: Response,
        d: Array,
        f: Array,
    ) -> float:
        levels, data = subject.structure().levels, response.data
        weight = sum(level.weight for level in levels)
        demand = Demand(
            seismic, self.hazard, self.C2, data["period"], data["participation"], weight, len(levels)
        )
        target = find_target(
            d, f, demand, abs(response.events[0].displacement) if response.events else math.inf
        )
        reached, cap = bool(target.displacement <= d[-1]), seismic.longest_period(subject.model.height)
        design = (
            seismic.coefficient(min(demand.period, float(cap.value)) if cap else demand.period).value * weight
        )
        evaluation.steps = sheet(target, demand, initial_stiffness(d, f))
        evaluation.quantities |= dict(zip(["C0", "C1", "C2", "C3"], target.coefficients, strict=True)) | {
            "Te": target.period,
            "overstrength": f.max() / design,
            "target_displacement": target.displacement,
            "target_reached": reached,
            "target_force": np.interp(target.displacement, d, f) if reached else None,
        }
        if not reached:
            evaluation.notes.append(
                "The push ends before its target displacement, which is therefore an estimate."
            )
        elif d[-1] < 1.5 * target.displacement:
            evaluation.notes.append("FEMA 356 asks for a push to 1.5 times the target displacement.")
        return target.displacement


def _idealise(evaluation: Evaluation, response: Response, d: Array, f: Array, sign: float) -> None:
    """Of the whole curve, as far as a fall to 80 % of its peak."""
    if response.events:
        first = response.events[0]
        evaluation.quantities |= {
            "first_yield_displacement": abs(first.displacement),
            "first_yield_force": abs(first.force),
        }
    line = idealise(d, f, ultimate_displacement(d, f)) if response.events else None
    if line is None:
        evaluation.notes.append("The curve does not yield, so it has no yield force or ductility.")
        return
    ductility = line.end_displacement / line.yield_displacement
    evaluation.quantities |= {
        "yield_force": line.yield_force,
        "yield_displacement": line.yield_displacement,
        "effective_stiffness": line.stiffness,
        "ductility": ductility,
        "R": R_OVER_DUCTILITY * ductility,
    }
    evaluation.tables["bilinear"] = {
        "displacement [mm]": sign * np.array([0, line.yield_displacement, line.end_displacement]),
        "force [N]": sign * np.array([0, line.yield_force, line.end_force]),
    }
    if ductility > FULL_DUCTILITY:
        evaluation.notes.append("R = 1.6 times the ductility is above 8.5, and is no value to design with.")
    if line.end_displacement >= d[-1] * (1 - 1e-6):
        evaluation.notes.append(
            "The push ends before the strength falls by 20 %, so ductility is to its end."
        )
