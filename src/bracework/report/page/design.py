"""The page's code checks, storey tables and calculation sheets."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from bracework.report.checks import check_text, exceeded, governing, note_text, tally, verdict
from bracework.report.curves import Table
from bracework.report.display import scale_of, value_text
from bracework.report.page.findings import Finding
from bracework.report.page.pictures import MOST_CASES
from bracework.report.page.tables import Cell, Grid, Head, capped, count_cell, number_cell
from bracework.report.runs import Run
from bracework.report.words import ABSENT, Words
from bracework.results import Check, Step, StudyResult

_MOST_FINDINGS = 200
_TONES = {"pass": "good", "flag": "flag", "fail": "bad"}
_ONE_WAY = ["force", "shear", "overturning", "displacement", "design_displacement", "drift", "drift_limit"]
_ONE_WAY += ["stiffness", "stability", "torsion_ratio", "Ax"]
_CENTRES = [f"centre_of_{what}_{axis}" for what in ("mass", "rigidity") for axis in "xy"]


class Verdicts(NamedTuple):
    counts: Counter[str]
    failed: list[Finding]
    flags: list[Finding]


class Checks(NamedTuple):
    governing: Grid
    every: Grid


def verdicts(study: StudyResult, say: Words) -> Verdicts:
    """A finding that several analyses of a case share is said once."""
    found: dict[bool, dict[tuple[str, str], list[str]]] = {True: {}, False: {}}
    for each in exceeded(study.cases):
        key = (each.case, check_text(each.worst, each.places, say))
        found[each.worst.failed].setdefault(key, []).append(each.analysis)
    failed, flags = (
        [Finding(", ".join(names), "", text, [case]) for (case, text), names in own.items()][:_MOST_FINDINGS]
        for own in found.values()
    )
    return Verdicts(tally(study.cases), failed, flags)


def checks(groups: dict[str, list[Run]], say: Words) -> dict[str, Checks]:
    words = ("case", "check", "where", "demand", "limit", "unit", "ratio", "verdict", "clause", "note")
    heads, grids = [Head(say(f"word.{word}")) for word in words], {}
    for name, runs in groups.items():
        worst = [_check(run, each, say) for run in runs for each, _ in governing(run.outcome.checks)]
        every = [_check(run, each, say) for run in runs[:MOST_CASES] for each in run.outcome.checks]
        if worst:
            grids[name] = Checks(capped(heads, worst, say), capped(heads, every, say))
    return grids


def _check(run: Run, check: Check, say: Words) -> list[Cell]:
    factor, unit = scale_of(check.name, check.unit)
    figures = [number_cell(value * factor, say) for value in (check.demand, check.limit)]
    figures += [Cell(unit), Cell(say.number(check.ratio, 3), check.ratio)]
    return [
        Cell(run.case.name),
        Cell(say.term("check", check.name)),
        Cell(check.where),
        *(figures if check.limit else [Cell(ABSENT)] * len(figures)),  # a prohibition has no numbers
        Cell(say.term("verdict", verdict(check)), tone=_TONES[verdict(check)]),
        Cell(check.clause, tone="clause"),
        Cell(note_text(check, say)),
    ]


def storeys(groups: dict[str, list[Run]], say: Words) -> dict[str, dict[str, Grid]]:
    """For each case, its tables by title."""
    cases: dict[str, dict[str, Grid]] = {}
    for run in (run for runs in groups.values() for run in runs[:MOST_CASES] if run.ok and run.by_storey):
        for title, grid in _storey_grids(run, say):
            own = cases.setdefault(run.case.name, {})
            if grid not in own.values():
                own[f"{run.analysis}: {title}"] = grid
    return cases


def _storey_grids(run: Run, say: Words) -> Iterator[tuple[str, Grid]]:
    table = run.table("curve")
    for direction, suffix in (("x", ""), ("y", "_y")):
        if table and f"shear{suffix}" in table.columns and "drift_limit" in table.columns:
            names = {name: name if name == "drift_limit" else name + suffix for name in _ONE_WAY}
            shown = {name: name for name in ("storey", "elevation", "weight")} | names
            yield say("page.storeys_along", direction=direction), _grid(table, shown, say, top_down=True)
    if table and _CENTRES[0] in table.columns:
        yield say("page.centres"), _grid(table, {n: n for n in ("storey", *_CENTRES)}, say, top_down=True)
    if modes := run.table("modes"):
        yield say("page.modes"), _grid(modes, {name: name for name in modes.columns}, say)


def _grid(table: Table, columns: dict[str, str], say: Words, top_down: bool = False) -> Grid:
    """`columns` maps the name to show to the table's own."""
    shown = {name: own for name, own in columns.items() if own in table.columns}
    heads = [Head(say.term("quantity", name), table.units[own]) for name, own in shown.items()]
    cells = [
        [count_cell(int(v)) if n == 0 else number_cell(round(float(v), 7), say) for v in table.columns[own]]
        for n, own in enumerate(shown.values())
    ]
    rows = [list(row) for row in zip(*cells, strict=True)]
    return Grid(heads, rows[::-1] if top_down else rows)


def sheets(study: StudyResult, say: Words) -> dict[str, dict[str, Grid]]:
    """For each case, its sheets by analysis. A step that an earlier analysis shows is not repeated."""
    heads = [
        Head(say(f"word.{word}")) for word in ("quantity", "formula", "numbers", "result", "unit", "clause")
    ]
    cases: dict[str, dict[str, Grid]] = {}
    for case in study.cases[:MOST_CASES]:
        shown: set[Step] = set()
        for name, outcome in case.outcomes.items():
            if rows := [_step(step, say) for step in outcome.steps if step not in shown]:
                cases.setdefault(case.name, {})[name] = Grid(heads, rows, whole=True)
            shown.update(outcome.steps)
    return cases


def _step(step: Step, say: Words) -> list[Cell]:
    name, bracket, rest = step.name.partition(" (")
    label = say.term("step", name)
    scale = scale_of(name, step.unit)
    formula, numbers = map(say.decimals, (say.note(say.term("formula", step.formula)), step.numbers))
    return [
        Cell((say.term("quantity", name) if label == name else label) + bracket + rest),
        Cell(formula),
        Cell(numbers),
        Cell(value_text(step.value, scale, say), None if isinstance(step.value, str) else step.value),
        Cell(scale.unit),
        Cell(step.clause, tone="clause"),
    ]
