"""What the static, pushover and cyclic analyses share: the curve, the links and the first event."""

import re
from typing import Annotated, Literal

from bracework.analyses.base import Columns, Evaluation, Subject
from bracework.analyses.contours import add_contours
from bracework.codes.sni1726.rules import EXPONENTS
from bracework.post.energy import cumulative_energy, step_energy
from bracework.post.stiffness import secant_stiffness
from bracework.solve.response import Request, Response
from bracework.spec.base import SpecError, spelling

SHARED_UNITS = {"link_rotation": "rad", "first_event": ""}
_LINK_ROTATION = 0.0901  # AISC 341's plastic limit for a short link, and about 0.01 of elastic rotation
_OVERTURNED = (
    "A link turns further than AISC 341 allows any link. The model's links neither buckle nor fracture, so it "
    "may overstate the frame from there on."
)
_BRANCHED = (
    "The frame snaps, and several storeys give way. Where they are about equally strong, the step size can decide "
    "which goes first, and with it the energy and the strength after the peak. Compare with accuracy: fine."
)

Pattern = Annotated[
    Literal["code", "uniform", "first_mode", "roof"],
    spelling(
        "a load pattern", "code", "uniform", "first_mode", "roof", modal="first_mode", mode="first_mode"
    ),
]


def freedom(direction: str) -> int:
    return 2 if direction.endswith("y") else 1


def check_direction(direction: str, subject: Subject) -> None:
    if direction[-1] not in subject.model.directions:
        raise SpecError("a plane model can only be loaded along x.", "direction")


def loading(pattern: str, direction: str) -> Request:
    return {"pattern": pattern, "exponents": EXPONENTS, "freedom": freedom(direction)}


def curve_table(response: Response) -> Columns:
    d, f = response.displacement, response.force
    return {
        "displacement [mm]": d,
        "force [N]": f,
        "energy [N*mm]": cumulative_energy(d, f) if d else [],
        "step_energy [N*mm]": step_energy(d, f) if d else [],
        "secant_stiffness [N/mm]": secant_stiffness(d, f) if d else [],
    } | ({"time [s]": response.data["time"]} if "time" in response.data else {})


def common(response: Response) -> Evaluation:
    evaluation = Evaluation(tables={"curve": curve_table(response)})
    rotations = [values for header, values in response.channels.items() if header.endswith("rotation [rad]")]
    if rotations:
        evaluation.tables["links"] = dict(response.channels)
        largest = max(abs(value) for values in rotations for value in values)
        evaluation.quantities["link_rotation"] = largest
        evaluation.notes += [_OVERTURNED] * (largest > _LINK_ROTATION)
    if response.events:
        evaluation.quantities["first_event"] = f"{response.events[0].member} {response.events[0].what}"
    add_contours(evaluation, response)
    evaluation.notes += _warnings(response)
    return evaluation


def _warnings(response: Response) -> list[str]:
    happened = {event.what for event in response.events if event.role != "strut"}
    notes = {
        "crushes": "The core of a concrete member crushes. The model has no broken ties or buckled bars, so "
        "it overstates the frame from that event on.",
        "exceeds its shear strength": "A concrete member passes its shear strength. The model has no shear "
        "failure, so it overstates the frame from that event on.",
        "fractures": "A brace fractures by low-cycle fatigue and is removed. When that happens is an estimate.",
    }
    return [note for what, note in notes.items() if what in happened] + [_BRANCHED] * _branched(response)


def _branched(response: Response) -> bool:
    """Whether the path snapped in a frame whose braces or walls give way in more than one storey."""
    weakened = (event.member for event in response.events if event.what == "buckles" or event.role == "strut")
    storeys = {storey for member in weakened for storey in re.findall(r" S\d+ ", member)}
    return len(storeys) > 1 and any(response.counts.get(way) for way in ("detours", "creeps"))
