"""A study regrouped by analysis, which is how figures and tables compare its cases."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeVar

from bracework.report.curves import Curve, Table, read_table
from bracework.report.display import Scale, magnitude, scale_of
from bracework.report.headlines import HEADLINES
from bracework.results import CaseResult, Event, Outcome, Quantity, Status, StudyResult

T = TypeVar("T")
BY_STOREY = {"elf", "modal", "spectrum", "members"}


@dataclass(frozen=True)
class Run:
    """One analysis of one case."""

    analysis: str
    case: CaseResult
    outcome: Outcome
    folder: Path

    @property
    def ok(self) -> bool:
        return self.outcome.status == Status.OK

    @property
    def by_storey(self) -> bool:
        """Whether its main table has a row for each storey, and so is no load-displacement curve."""
        return self.outcome.type in BY_STOREY

    @property
    def first_events(self) -> list[Event]:
        """The first of each kind."""
        firsts: dict[tuple[str, str], Event] = {}
        for event in self.outcome.events:
            firsts.setdefault((event.role, event.what), event)
        return list(firsts.values())

    def quantity(self, name: str) -> Quantity | None:
        return self.outcome.quantities.get(name) if self.ok else None

    def table(self, kind: str) -> Table | None:
        file = self.outcome.tables.get(kind)
        return read_table(self.folder / file) if file else None

    def curve(self, kind: str = "curve", x: str = "displacement", y: str = "force") -> Curve | None:
        table = None if kind == "curve" and self.by_storey else self.table(kind)
        return table.curve(x, y) if table else None


class Measure(NamedTuple):
    """A quantity that some case of an analysis reports."""

    name: str
    scale: Scale

    def of(self, run: Run) -> float | None:
        value = magnitude(run.quantity(self.name))
        return None if value is None else value * self.scale.factor


def by_analysis(study: StudyResult) -> dict[str, list[Run]]:
    groups: dict[str, list[Run]] = {}
    for case in study.cases:
        folder = study.folder / "cases" / case.folder
        for name, outcome in case.outcomes.items():
            groups.setdefault(name, []).append(Run(name, case, outcome, folder))
    return groups


def measures(runs: list[Run]) -> list[Measure]:
    """Every quantity that has a value in some case, in the order first met."""
    units: dict[str, str] = {}
    for run in runs:
        for name, quantity in run.outcome.quantities.items():
            if run.ok and quantity.value is not None:
                units.setdefault(name, quantity.unit)
    return [Measure(name, scale_of(name, unit)) for name, unit in units.items()]


def headlines(runs: list[Run]) -> list[Measure]:
    known = {measure.name: measure for measure in measures(runs)}
    return [known[name] for name in HEADLINES.get(runs[0].outcome.type, list(known)[:3]) if name in known]


def numeric_headlines(runs: list[Run]) -> list[Measure]:
    return [each for each in headlines(runs) if any(each.of(run) is not None for run in runs)]


def spread(items: list[T], count: int) -> list[T]:
    """At most `count` items, evenly spaced from the first to the last."""
    if len(items) <= count:
        return items
    return [items[round(index * (len(items) - 1) / (count - 1))] for index in range(count)]
