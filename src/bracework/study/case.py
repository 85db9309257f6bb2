"""One case of a study: as plain data that a job can be handed, and as the objects that it stands for."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pydantic import TypeAdapter

from bracework.analyses import shells
from bracework.analyses.base import Subject
from bracework.results import Quantity
from bracework.spec.base import SpecError
from bracework.spec.seismic import Seismic, SeismicSpec
from bracework.study.references import check_reference
from bracework.study.schema import CaseSpec, Reference
from bracework.study.workspace import Job

_OVERHEAD = 0.01  # seconds to build a case and write its files


@dataclass
class Case:
    name: str
    folder: str
    parameters: dict[str, Quantity]
    data: dict[str, Any]  # what CaseSpec validates, with every override applied
    references: list[dict[str, Any]]
    cost: float = 0.0  # estimated seconds
    group: str = ""  # the entry of `cases` that it comes from
    files: list[str] = field(default_factory=list)  # those that it was read from


@dataclass
class Interpreted:
    subject: Subject
    references: list[Reference]
    seismic: SeismicSpec | None  # as written, before it was resolved for the subject

    @property
    def cost(self) -> float:
        return _OVERHEAD + sum(analysis.cost(self.subject) for analysis in self.subject.analyses.values())


def _seismic(spec: CaseSpec) -> Seismic | None:
    if spec.seismic is None:
        return None
    try:
        spec.seismic.check_height(spec.model.height)
        return spec.seismic.resolve()
    except SpecError as error:
        raise SpecError(str(error), "seismic", *error.path) from None


def interpret(case: Case) -> Interpreted:
    """Raises ValidationError or SpecError, which the loader turns into a message with a place."""
    spec = CaseSpec.model_validate(case.data)
    subject = Subject(spec.model, spec.analyses, _seismic(spec))
    for name, analysis in spec.analyses.items():
        try:
            shells.check(analysis, subject)
            analysis.check(subject)
        except SpecError as error:
            raise SpecError(str(error), "analyses", name, *error.path) from None
    references = [Reference.model_validate(data) for data in case.references]
    for index, reference in enumerate(references):
        try:
            check_reference(reference, subject)
        except SpecError as error:
            raise SpecError(str(error), "references", index, *error.path) from None
    return Interpreted(subject, references, spec.seismic)


CASE = TypeAdapter(Case)


def read_batch(job: Job) -> Iterator[Case]:
    with job.space.file("cases", job.batch, "jsonl").open("rb") as lines:
        yield from map(CASE.validate_json, lines)
