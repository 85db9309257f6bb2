"""What a run produces, as plain data: `study` writes it and `report` reads it. Values are in N, mm and s."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Literal

Point = tuple[float, float, float]  # z is up; a plane frame lies in x-z
Role = Literal["column", "beam", "brace", "link", "strut", "joint"]
Verdict = Literal["pass", "fail", "indicative", "not_computed"]


class Status(StrEnum):
    OK = "ok"
    NOT_CONVERGED = "not_converged"
    TIMED_OUT = "timed_out"
    CRASHED = "crashed"


@dataclass(frozen=True)
class Quantity:
    """One cell of the summary. `None` means that the quantity does not exist for this case."""

    value: bool | int | float | str | None
    unit: str = ""


@dataclass(frozen=True)
class Event:
    """The first time that a member yields, buckles, cracks, crushes or fractures."""

    member: str
    role: Role
    what: str
    displacement: float
    force: float
    time: float | None = None  # in a time history, the end of the step in which it happens


@dataclass(frozen=True)
class Line:
    name: str
    role: Role
    points: list[int]  # indices into Sketch.points, along the member


@dataclass(frozen=True)
class Sketch:
    """Enough of a model to draw it."""

    points: list[Point]
    lines: list[Line]
    supports: list[tuple[int, Literal["fixed", "pinned", "guided"]]]
    walls: list[list[int]]  # the four corners of each infill panel
    control: int  # the point whose displacement is reported


@dataclass(frozen=True)
class Step:
    """One line of a calculation sheet. `name` is a symbol or a key of the report's phrases."""

    name: str
    formula: str
    numbers: str  # the formula with its values put in
    value: float | str
    unit: str
    clause: str


@dataclass(frozen=True)
class Check:
    """A demand against its limit. It passes when `ratio` is at most 1, whichever way the limit bounds it."""

    name: str
    where: str  # a storey, a direction or a member
    demand: float
    limit: float
    unit: str
    ratio: float
    clause: str
    note: str = ""  # such as the governing load combination
    flag: bool = False  # exceeding the limit classifies the building, with the consequence in `note`

    @property
    def failed(self) -> bool:
        return not self.passed and not self.flag

    @property
    def passed(self) -> bool:
        return self.ratio <= 1


@dataclass
class Outcome:
    """One analysis of one case. Unless the status is ok, it has a reason and no quantities."""

    type: str
    status: Status = Status.OK
    reason: str = ""
    quantities: dict[str, Quantity] = field(default_factory=dict)
    events: list[Event] = field(default_factory=list)  # in the order in which they happen
    notes: list[str] = field(default_factory=list)
    tables: dict[str, str] = field(default_factory=dict)  # kind to CSV file in the case's folder
    shape: list[Point] = field(default_factory=list)  # displacement of each sketch point at the largest sway
    rotations: list[Point] = field(default_factory=list)  # and its rotation about x, y and z, right-handed
    stress_ratios: dict[str, list[float]] = field(default_factory=dict)  # there, by member and element
    solver: dict[str, float] = field(default_factory=dict)  # steps, cuts, seconds and the like
    steps: list[Step] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)


@dataclass
class CaseResult:
    name: str
    folder: str  # under the study's cases/
    parameters: dict[str, Quantity]  # the swept paths
    sketch: Sketch | None  # left out where a large study draws no figures for each case
    outcomes: dict[str, Outcome]  # by analysis name
    notes: list[str] = field(default_factory=list)
    group: str = ""  # the entry of `cases` that it comes from


@dataclass(frozen=True)
class Swept:
    """One direction of a sweep: a path, several that move together, or those of a sample."""

    paths: tuple[str, ...]
    sampled: bool = False


@dataclass(frozen=True)
class Comparison:
    """A computed quantity beside its reference. Error and tolerance are ratios of the reference value."""

    case: str
    quantity: str
    unit: str
    value: float
    computed: float | None
    error: float | None
    tolerance: float | None
    verdict: Verdict
    kind: str
    citation: str
    note: str = ""
    series: str = ""


@dataclass
class StudyResult:
    name: str  # the study file's stem
    title: str
    folder: Path
    cases: list[CaseResult]
    comparisons: list[Comparison]
    assumed: dict[str, str]  # input that no source gives, and what was taken for it
    provenance: dict[str, str]
    description: str = ""
    case_figures: bool = True
    sweep: list[Swept] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # about the input
