"""What the analyses of the linear model share."""

from typing import ClassVar

from bracework.analyses.base import Analysis, Subject, Task, check_weight
from bracework.analyses.elastic import Elastic, elastic_task
from bracework.spec.base import SpecError
from bracework.spec.modelling import ELASTIC
from bracework.spec.seismic import Seismic

SUFFIXES = {"x": "", "y": "_y"}  # of quantities and columns


class Linear(Analysis):
    needs_seismic: ClassVar[bool] = True

    def check(self, subject: Subject) -> None:
        check_weight(subject)
        if self.needs_seismic and subject.seismic is None:
            raise SpecError('needs the site and the design code: add the key "seismic" to the study.')

    def cost(self, subject: Subject) -> float:
        return 0.02 + 0.002 * subject.model.size

    def tasks(self, subject: Subject, refinement: float) -> list[Task]:
        return [elastic_task()]


def seismic_of(subject: Subject) -> Seismic:
    assert subject.seismic is not None, "`check` refuses a case without it"
    return subject.seismic


def both_ways(units: dict[str, str]) -> dict[str, str]:
    return {name + suffix: unit for suffix in SUFFIXES.values() for name, unit in units.items()}


def check_modes(count: int | None, subject: Subject) -> None:
    if count is None:
        return
    each = 1 if len(subject.model.directions) == 1 else 3
    most = each * len(subject.structure(ELASTIC).levels)
    if count > most:
        reason = "one for each level" if each == 1 else "three for each floor"
        raise SpecError(f"asks for {count} modes, but this model has only {most}: {reason}.", "modes")


def linearisation_notes(elastic: Elastic) -> list[str]:
    if any(part.role == "strut" for part in elastic.parts):
        return ["Walls are linearised: the struts of both diagonals act, each with half its area."]
    return []
