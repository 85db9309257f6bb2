"""What links of shells change in an analysis: which ones can run, their steps and their cost."""

from collections.abc import Sequence

from bracework.analyses.base import Analysis, Columns, Subject
from bracework.model.shell_mesh import count_quads
from bracework.solve.response import Request
from bracework.spec.base import SpecError

SUPPORTED = ("static", "pushover", "cyclic", "convergence")
MAX_ELEMENTS = 20_000
LONGER_STEPS = 3.0
SECONDS_AN_ELEMENT_STEP = 4e-3


def elements(subject: Subject, refinement: float) -> int:
    size = subject.model.modelling.mesh / refinement
    return sum(count_quads(shape, length, size, ribs) for shape, length, ribs in subject.model.shell_links)


def mesh_sizes(subject: Subject, levels: Sequence[float]) -> Columns:
    sizes = [subject.model.modelling.mesh / level for level in levels]
    return {"mesh [mm]": sizes} if subject.model.shell_links else {}


def check(analysis: Analysis, subject: Subject) -> None:
    if not subject.model.shell_links:
        return
    if analysis.type not in SUPPORTED:
        raise SpecError(
            f"{analysis.type} cannot be run on links of shells, which take {', '.join(SUPPORTED)}. "
            "Set model.modelling.links to line."
        )
    count = elements(subject, max(getattr(analysis, "levels", [subject.refinement])))
    if count > MAX_ELEMENTS:
        raise SpecError(
            f"needs {count:,} shell elements, above the limit of {MAX_ELEMENTS:,}. Raise model.modelling.mesh."
        )


def paced(request: Request, subject: Subject) -> Request:
    """Shells take longer steps, and the same ones on every mesh."""
    if not subject.model.shell_links:
        return request
    return request | {"refinement": 1.0, "largest_step": LONGER_STEPS * request["largest_step"]}


def cost(subject: Subject, steps: float) -> float:
    """Seconds that the shells add, given the steps that line elements would take."""
    return steps / LONGER_STEPS * SECONDS_AN_ELEMENT_STEP * elements(subject, subject.refinement)
