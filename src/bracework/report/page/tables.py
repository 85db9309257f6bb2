"""The page's tables, as plain cells that one template renders."""

import math
import statistics
from itertools import groupby
from typing import NamedTuple

from bracework.report.curves import Table
from bracework.report.display import (
    Scale,
    event_label,
    magnitude,
    quantity_label,
    scale_of,
    value_text,
    with_unit,
)
from bracework.report.evidence import ALONG_PATH
from bracework.report.runs import Measure, Run, headlines, measures
from bracework.report.words import ABSENT, Words
from bracework.results import Comparison, Quantity, StudyResult
from bracework.units import KILONEWTON

MOST_KEY_ROWS = 16  # beyond which the key numbers are given as ranges
_MOST_ABREAST = 13  # columns that a printed page holds. A wider table is turned on its side, or else split
_FEW_CASES = 6
MOST_DETAIL_ROWS = 4000  # in a table that has several rows for each case


class Cell(NamedTuple):
    text: str
    order: float | None = None  # what a number sorts by
    tone: str = ""  # good, bad or muted


class Head(NamedTuple):
    label: str
    unit: str = ""
    group: str = ""


class Grid(NamedTuple):
    heads: list[Head]
    rows: list[list[Cell]]
    note: str = ""
    whole: bool = False  # never clipped, however long

    @property
    def numeric(self) -> list[bool]:
        return [any(row[index].order is not None for row in self.rows) for index in range(len(self.heads))]

    @property
    def groups(self) -> list[tuple[str, int]]:
        """The headings above the headings, each with the number of columns that it spans."""
        return [(name, len(list(run))) for name, run in groupby(head.group for head in self.heads)]


def key_numbers(study: StudyResult, groups: dict[str, list[Run]], say: Words) -> list[Grid]:
    chosen = [(name, measure) for name, runs in groups.items() for measure in headlines(runs)]
    if len(study.cases) > MOST_KEY_ROWS:
        return [grid] if (grid := _ranges(chosen, groups, say)).rows else []
    runs = {(name, run.case.name): run for name, group in groups.items() for run in group}
    heads = [Head(say("word.case")), *(_head(measure, say, name) for name, measure in chosen)]
    rows = [
        [Cell(case.name), *(_result(runs.get((name, case.name)), measure, say) for name, measure in chosen)]
        for case in study.cases
    ]
    return _split(heads, rows) if chosen else []


def _ranges(chosen: list[tuple[str, Measure]], groups: dict[str, list[Run]], say: Words) -> Grid:
    rows = []
    for name, measure in chosen:
        found = [(value, run.case.name) for run in groups[name] if (value := measure.of(run)) is not None]
        if found:
            (low, lowest), (high, highest) = min(found), max(found)
            middle = statistics.median(value for value, _ in found)
            label = with_unit(quantity_label(f"{name}.{measure.name}", say), measure.scale.unit)
            numbers = [number_cell(value, say) for value in (low, middle, high)]
            rows.append([Cell(label), count_cell(len(found)), *numbers, Cell(lowest), Cell(highest)])
    words = ["quantity", "cases", "lowest", "median", "highest", "lowest_in", "highest_in"]
    return Grid([Head(say(f"word.{word}")) for word in words], rows)


def results(runs: list[Run], say: Words) -> list[Grid]:
    """A row for each case: what was varied, the status and every quantity."""
    swept = {path: own.unit for run in runs for path, own in run.case.parameters.items() if own.unit}
    paths = list(dict.fromkeys(path for run in runs for path in run.case.parameters))
    shown = measures(runs)
    heads = [Head(say("word.case")), *(Head(path, swept.get(path, "")) for path in paths)]
    heads += [Head(say("word.status")), *(_head(measure, say) for measure in shown)]
    rows = [
        [
            Cell(run.case.name),
            *(_parameter(run.case.parameters.get(path), say) for path in paths),
            Cell(say.term("status", run.outcome.status), tone="" if run.ok else "bad"),
            *(_result(run, measure, say) if run.ok else Cell(ABSENT) for measure in shown),
        ]
        for run in runs
    ]
    if len(heads) > _MOST_ABREAST and len(rows) <= _FEW_CASES:
        return [_turned(heads, rows, say)]
    return _split(heads, rows)


def _split(heads: list[Head], rows: list[list[Cell]]) -> list[Grid]:
    """Tables of about equal width, each of which starts with the case."""
    count = math.ceil((len(heads) - 1) / (_MOST_ABREAST - 1))
    width = math.ceil((len(heads) - 1) / count)
    parts = (slice(start, start + width) for start in range(1, len(heads), width))
    return [Grid([heads[0], *heads[part]], [[row[0], *row[part]] for row in rows]) for part in parts]


def _turned(heads: list[Head], rows: list[list[Cell]], say: Words) -> Grid:
    """A column for each case."""
    names, *columns = zip(*rows, strict=True)
    body = [
        [Cell(with_unit(head.label, head.unit)), *cells]
        for head, cells in zip(heads[1:], columns, strict=True)
    ]
    return Grid([Head(say("word.quantity")), *(Head(name.text) for name in names)], body, whole=True)


def levels(groups: dict[str, list[Run]], say: Words) -> dict[str, Grid]:
    """The refinement levels of each convergence analysis."""
    grids = {}
    for name, runs in groups.items():
        found = [(run, table) for run in runs if run.ok and (table := run.table("levels"))]
        units = {column: unit for _, table in found for column, unit in table.units.items()}
        units.pop("level", None)
        rows = [
            [Cell(run.case.name), Cell(level), *(_level(table, column, row, say) for column in units)]
            for run, table in found
            for row, level in enumerate(table.text("level"))
        ]
        heads = [Head(say("word.case")), Head(say("quantity.level"))]
        heads += [Head(say.term("quantity", column), unit) for column, unit in units.items()]
        if rows:
            grids[name] = capped(heads, rows, say)
    return grids


def _level(table: Table, column: str, row: int, say: Words) -> Cell:
    value = float(table.columns[column][row]) if column in table.columns else math.nan
    if not math.isfinite(value):
        return Cell(ABSENT)
    unit = table.units[column]
    return Cell(
        value_text(int(value) if value.is_integer() and not unit else value, Scale(1.0, unit), say), value
    )


def events(groups: dict[str, list[Run]], say: Words) -> dict[str, Grid]:
    """What happened first in each case. The more cases there are, the fewer events of each."""
    heads = [Head(say(f"word.{word}")) for word in ("case", "order", "member", "event")]
    heads += [Head(say("quantity.displacement"), "mm"), Head(say("quantity.force"), "kN")]
    grids = {}
    for name, runs in groups.items():
        each, timed = max(1, MOST_DETAIL_ROWS // len(runs)), runs[0].outcome.type == "history"
        rows = [
            [
                Cell(run.case.name)
                if run.ok
                else Cell(say("figure.unfinished", name=run.case.name), tone="bad"),
                count_cell(order),
                Cell(event.member),
                Cell(event_label(event, say)),
                number_cell(event.displacement, say),
                number_cell(event.force / KILONEWTON, say),
                *[number_cell(event.time, say)] * timed,
            ]
            for run in runs
            for order, event in enumerate(run.outcome.events[:each], 1)
        ]
        cut = any(len(run.outcome.events) > each for run in runs)
        if rows:
            own = heads + [Head(say("quantity.time"), "s")] * timed
            grids[name] = Grid(own, rows, say("page.first_events", count=each) if cut else "")
    return grids


def validation(comparisons: list[Comparison], say: Words) -> Grid:
    keys = ["word.case", "word.quantity", "word.reference", "figure.computed", "word.error"]
    keys += ["quantity.tolerance", "word.verdict", "word.source"]
    note = say("page.along_help") if any(each.quantity.endswith(ALONG_PATH) for each in comparisons) else ""
    return Grid([Head(say(key)) for key in keys], [_comparison(each, say) for each in comparisons], note)


def _comparison(each: Comparison, say: Words) -> list[Cell]:
    factor, unit = scale_of(each.quantity, each.unit)
    source = f"{each.citation} ({say.term('kind', each.kind)})" if each.kind else each.citation
    return [
        Cell(each.case),
        Cell(with_unit(quantity_label(each.quantity, say), unit)),
        number_cell(each.value * factor, say),
        number_cell(None if each.computed is None else each.computed * factor, say),
        error_cell(each, say),
        Cell(say.percent(each.tolerance), each.tolerance),
        Cell(
            say.term("verdict", each.verdict), tone={"pass": "good", "fail": "bad"}.get(each.verdict, "muted")
        ),
        Cell(f"{source}. {each.note}" if each.note else source),
    ]


def error_cell(each: Comparison, say: Words) -> Cell:
    if each.error is not None and each.quantity.endswith(ALONG_PATH):
        return Cell(say("page.rms", error=say.percent(each.error)), each.error)
    return Cell(say.percent(each.error, signed=True), each.error)


def capped(heads: list[Head], rows: list[list[Cell]], say: Words) -> Grid:
    note = say("page.first_rows", count=MOST_DETAIL_ROWS) if len(rows) > MOST_DETAIL_ROWS else ""
    return Grid(heads, rows[:MOST_DETAIL_ROWS], note)


def _head(measure: Measure, say: Words, group: str = "") -> Head:
    return Head(say.term("quantity", measure.name), measure.scale.unit, group)


def _result(run: Run | None, measure: Measure, say: Words) -> Cell:
    if run and not run.ok:
        return Cell(say("word.incomplete"), tone="bad")
    quantity = run.quantity(measure.name) if run else None
    if run is None or quantity is None:
        return Cell(ABSENT)
    tone = "bad" if measure.name == "converged" and quantity.value is False else ""
    value = (
        say.note(quantity.value)
        if isinstance(quantity.value, str) and measure.name != "record"
        else quantity.value
    )
    return Cell(value_text(value, measure.scale, say), measure.of(run), tone)


def _parameter(quantity: Quantity | None, say: Words) -> Cell:
    """Unscaled and in full, since close values of a sweep must stay apart."""
    if (value := magnitude(quantity)) is not None:
        return Cell(say.number(value, 7, trim=True), value)
    return Cell(value_text(quantity.value if quantity else None, Scale(1.0, ""), say))


def number_cell(value: float | None, say: Words) -> Cell:
    return Cell(ABSENT) if value is None or not math.isfinite(value) else Cell(say.number(value), value)


def count_cell(value: int) -> Cell:
    return Cell(str(value), value)
