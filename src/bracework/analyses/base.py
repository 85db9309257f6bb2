"""What every type of analysis provides, and what it is given."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple

from bracework.model.kinds import build
from bracework.model.structure import Structure
from bracework.results import Check, Step
from bracework.solve.response import Request, Response
from bracework.spec.base import Spec, SpecError
from bracework.spec.modelling import REFINEMENT, Model
from bracework.spec.quantities import Duration, Travel
from bracework.spec.seismic import Seismic

Columns = dict[str, Any]  # header to values
Value = bool | int | float | str | None

SECONDS_A_MEMBER_STEP = 2e-4
_TRAVEL = (1e-4, 0.5)  # of the height


class Task(NamedTuple):
    """One run of the solver on the model at some refinement, or on its linear twin at ELASTIC."""

    refinement: float
    request: Request


@dataclass(kw_only=True)
class Evaluation:
    quantities: dict[str, Value] = field(default_factory=dict)
    tables: dict[str, Columns] = field(default_factory=dict)  # "curve" becomes <analysis>.csv
    notes: list[str] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)  # the calculation sheet
    checks: list[Check] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)  # the text of each <analysis>.<key>


@dataclass
class Subject:
    """One case: its model, and everything else that its analyses may ask about."""

    model: Model
    analyses: Mapping[str, "Analysis"]
    seismic: Seismic | None = None
    _built: dict[float, Structure] = field(default_factory=dict)

    @property
    def refinement(self) -> float:
        return REFINEMENT[self.model.modelling.accuracy]

    def structure(self, refinement: float | None = None) -> Structure:
        refinement = self.refinement if refinement is None else refinement
        if refinement not in self._built:
            self._built[refinement] = build(self.model, refinement)
        return self._built[refinement]


class Analysis(Spec):
    type: str
    time_limit: Duration = 3600.0
    """For each run of the solver."""

    tracked: ClassVar[tuple[str, ...]] = ()  # the quantities that a convergence sweep follows

    def units(self) -> dict[str, str]:
        """The quantities that it reports, each with its unit."""
        raise NotImplementedError

    def check(self, subject: Subject) -> None:
        """Raise SpecError if these settings do not suit the case."""

    def cost(self, subject: Subject) -> float:
        """A rough guess of the seconds that it takes, to balance batches."""
        return 0.02

    def tasks(self, subject: Subject, refinement: float) -> list[Task]:
        raise NotImplementedError

    def evaluate(self, subject: Subject, responses: list[Response]) -> Evaluation:
        """Called only when every task is complete."""
        raise NotImplementedError


def check_travel(travel: float, height: float, *path: str | int) -> None:
    if abs(travel) < _TRAVEL[0] * height:
        raise SpecError(
            f"{travel:g} mm is next to nothing. A bare number is in mm: write 2 % for a ratio.", *path
        )
    if abs(travel) > _TRAVEL[1] * height:
        raise SpecError(f"{travel:g} mm is more than half of the model's {height:g} mm.", *path)


def check_weight(subject: Subject) -> None:
    if not subject.model.has_weight:
        raise SpecError("needs a seismic weight at every level of a frame or building: give model.weights.")


def in_mm(travel: Travel, subject: Subject) -> float:
    return travel.on(subject.model.height)
