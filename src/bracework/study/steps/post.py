"""Responses to each case's quantities, tables and comparisons."""

import json
import math
from contextlib import suppress
from typing import Any, NamedTuple

from bracework.analyses.base import Analysis, Columns, Evaluation, Subject, Value
from bracework.analyses.contours import stress_ratios
from bracework.analyses.lateral import curve_table
from bracework.report.runs import spread
from bracework.report.words import Words
from bracework.results import CaseResult, Comparison, Outcome, Quantity, Status
from bracework.solve.response import Response
from bracework.study import provenance, references
from bracework.study.cache import Cache
from bracework.study.case import Case, Interpreted, interpret, read_batch
from bracework.study.coverage import untested_notes
from bracework.study.csv_text import columns_text
from bracework.study.faults import reason_for
from bracework.study.records import RECORD, CaseRecord
from bracework.study.workspace import Job, read_json

# Cases of a batch whose frames, or calculation sheets, are kept where each has no figures of its own.
_SHOWN = 12
_DOING = "Working out the results"


class Kept(NamedTuple):
    """What a case keeps for the report, beyond its numbers."""

    shapes: bool
    frame: bool
    sheet: bool


def run(job: Job) -> None:
    cache, records = Cache(job.space.cache), job.space.file("results", job.batch, "jsonl")
    settings, survey = read_json(job.space.file("settings", None, "json")), job.space.survey
    drawn, say, retry = settings["case_figures"], Words(settings["language"]), False
    sketched = set(spread(list(range(len(survey["batches"][job.batch]))), _SHOWN))
    job.own([records])
    with job.space.file("orders", job.batch, "jsonl").open("rb") as orders, records.open("wb") as stream:
        for number, (case, order) in enumerate(zip(read_batch(job), map(json.loads, orders), strict=True)):
            kept = Kept(shapes=drawn, frame=drawn or number in sketched, sheet=drawn or number < _SHOWN)
            record = _record(job, case, order, cache, say, kept)
            stream.write(RECORD.dump_json(record) + b"\n")
            _note_provenance(job, case, record.result, survey)
            retry |= any(outcome.status == Status.CRASHED for outcome in record.result.outcomes.values())
    job.finish(retry)


def _record(job: Job, case: Case, order: dict[str, Any], cache: Cache, say: Words, kept: Kept) -> CaseRecord:
    if "fault" in order:
        return _crashed(case, order["fault"])
    try:
        return _finish(job, case, _responses(order, cache), say, kept)
    except Exception as error:
        return _crashed(case, reason_for(error, _DOING))


def _note_provenance(job: Job, case: Case, result: CaseResult, survey: dict[str, Any]) -> None:
    try:
        text = provenance.provenance_text(case, result.outcomes, survey)
        job.write(job.results / "cases" / case.folder / provenance.FILE, text)
    except OSError as error:  # a folder that cannot be written has already failed its case
        reason_for(error, _DOING)


def _responses(order: dict[str, Any], cache: Cache) -> dict[str, list[Response]]:
    responses: dict[str, list[Response]] = {}
    for each in order["runs"]:
        if (response := cache.read(each["key"])) is None:
            cache.path(each["key"]).unlink(missing_ok=True)  # which reopens the solve step
            response = Response(
                Status.CRASHED, "Its stored result is missing or damaged. Run the study again."
            )
        responses.setdefault(each["analysis"], []).append(response)
    return responses


def _crashed(case: Case, reason: str) -> CaseRecord:
    """A case with no results. Its references stay in the validation table, as not computed."""
    outcomes = {name: Outcome(name, Status.CRASHED, reason) for name in case.data["analyses"]}
    result = CaseResult(case.name, case.folder, case.parameters, None, outcomes, group=case.group)
    record = CaseRecord(result, [], {name: {} for name in outcomes})
    with suppress(Exception):  # reading the case may be the very thing that fails
        meaning = interpret(case)
        for name, analysis in meaning.subject.analyses.items():
            outcomes[name].type, record.units[name] = analysis.type, analysis.units()
        responses = {name: [Response(Status.CRASHED, reason)] for name in outcomes}
        record.comparisons = _compare(case, meaning, responses, outcomes, {name: {} for name in outcomes})
        record.trials = references.trials(record.comparisons, meaning.subject)
    return record


def _finish(job: Job, case: Case, responses: dict[str, list[Response]], say: Words, kept: Kept) -> CaseRecord:
    meaning = interpret(case)
    subject, outcomes, tables = meaning.subject, {}, {}
    for name, analysis in subject.analyses.items():
        outcomes[name], evaluation = _outcome(analysis, subject, responses.get(name, []), kept)
        tables[name] = evaluation.tables
        for ending, text in evaluation.files.items():
            job.write(job.results / "cases" / case.folder / f"{name}.{ending}", text)
    comparisons = _compare(case, meaning, responses, outcomes, tables)
    for name, own in tables.items():
        for kind, columns in own.items():
            file = outcomes[name].tables[kind] = f"{name}.csv" if kind == "curve" else f"{name}.{kind}.csv"
            job.write(job.results / "cases" / case.folder / file, columns_text(columns))
    sketch = subject.structure().sketch() if kept.frame else None
    notes = subject.model.cautions() + untested_notes(subject.model, say, values=kept.shapes)
    result = CaseResult(case.name, case.folder, case.parameters, sketch, outcomes, notes, case.group)
    units = {name: analysis.units() for name, analysis in subject.analyses.items()}
    return CaseRecord(result, comparisons, units, references.trials(comparisons, subject))


def _compare(
    case: Case,
    meaning: Interpreted,
    responses: dict[str, list[Response]],
    outcomes: dict[str, Outcome],
    tables: dict[str, dict[str, Columns]],
) -> list[Comparison]:
    """A reference curve also adds to `tables`."""
    subject = meaning.subject
    comparisons: list[Comparison] = []
    for reference in meaning.references:
        if reference.curve and reference.analysis:
            rows, more = references.compare_curve(
                case.name, reference, subject, responses[reference.analysis][0]
            )
            comparisons += rows
            tables[reference.analysis] |= more
        else:
            comparisons.append(references.compare_value(case.name, reference, subject, outcomes))
    return comparisons


def _outcome(
    analysis: Analysis, subject: Subject, responses: list[Response], kept: Kept
) -> tuple[Outcome, Evaluation]:
    outcome = Outcome(analysis.type)
    for response in responses:
        for what, amount in response.counts.items():
            outcome.solver[what] = outcome.solver.get(what, 0) + amount
    failed = next((response for response in responses if response.status != Status.OK), None)
    if failed:
        outcome.status, outcome.reason = failed.status, failed.reason
        evaluation = Evaluation(tables={"curve": curve_table(failed)})
    else:
        evaluation = analysis.evaluate(subject, responses)
        values = evaluation.quantities
        outcome.quantities = {
            name: Quantity(_plain(values.get(name)), unit) for name, unit in analysis.units().items()
        }
    outcome.notes, outcome.checks = evaluation.notes, evaluation.checks
    outcome.steps = evaluation.steps if kept.sheet else []
    if len(responses) == 1:
        outcome.events = responses[0].events
        if kept.shapes:
            outcome.shape, outcome.rotations = subject.structure().deformed(responses[0].shape)
            outcome.stress_ratios = stress_ratios(subject.structure(), responses[0])
    return outcome, evaluation


def _plain(value: Value) -> Value:
    """A Python value in place of numpy's, and nothing in place of an infinity."""
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    return value
