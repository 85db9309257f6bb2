"""What the post step leaves for each case, gathered into the result of a whole study."""

from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter

from bracework.report.evidence import Family, Trial
from bracework.results import CaseResult, Comparison, StudyResult, Swept
from bracework.study.provenance import versions
from bracework.study.workspace import Workspace, read_json


@dataclass
class CaseRecord:
    result: CaseResult
    comparisons: list[Comparison]
    units: dict[str, dict[str, str]]  # of each analysis' quantities, known even when it fails
    trials: list[Trial] = field(default_factory=list)  # the comparisons with a series of laboratory tests


RECORD = TypeAdapter(CaseRecord)
FAMILY = TypeAdapter(Family)


def read_records(space: Workspace) -> list[CaseRecord]:
    """In the order of the study's cases."""
    records: dict[int, CaseRecord] = {}
    for number, batch in enumerate(space.survey["batches"]):
        with space.file("results", number, "jsonl").open("rb") as lines:
            records |= {index: RECORD.validate_json(line) for index, line in zip(batch, lines, strict=True)}
    return [records[index] for index in sorted(records)]


def language(space: Workspace) -> str:
    return str(read_json(space.file("settings", None, "json"))["language"])


def gather(space: Workspace, records: list[CaseRecord]) -> StudyResult:
    survey, settings = space.survey, read_json(space.file("settings", None, "json"))
    provenance = versions() | {"code (SHA-256)": survey["code"][:16]}
    provenance |= {f"{Path(path).name} (SHA-256)": digest[:16] for path, digest in survey["files"].items()}
    return StudyResult(
        name=survey["name"],
        title=settings["title"] or survey["name"],
        folder=space.out / survey["name"],
        cases=[record.result for record in records],
        comparisons=[comparison for record in records for comparison in record.comparisons],
        assumed=settings["assumed"],
        provenance=provenance,
        warnings=survey["warnings"],
        description=settings["description"],
        case_figures=settings["case_figures"],
        sweep=[Swept(tuple(each["paths"]), each["sampled"]) for each in settings["sweep"]],
    )
