"""The look over every study that precedes any job: it refuses bad input and fixes the batches."""

import heapq
import math
import os
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import dropwhile
from pathlib import Path

from bracework.errors import InputError
from bracework.study import fingerprint
from bracework.study.workspace import INDEX, WORK, Workspace, read_json, stands, write_json

BATCH_SECONDS = (8.0, 120.0)  # long beside the two that its jobs take to start, yet short enough to share out
MAX_BATCHES = 200
MAX_BATCH_CASES = 1000
BATCH_STEPS = ("generate", "solve", "post")
STUDY_STEPS = ("plan", "summarise", "plot", "report")


@dataclass(frozen=True)
class Survey:
    name: str
    path: str
    code: str
    files: dict[str, str]  # path to digest
    batches: list[list[int]]  # the cases in each, by position in the study
    costs: list[float]  # estimated seconds of each batch
    warnings: list[str]

    @property
    def key(self) -> str:
        """The workspace under WORK. It is named by content, so no earlier state can pass for this one."""
        digest = fingerprint.of_texts(self.path, self.code, *self.files, *self.files.values())
        return f"{_id(self.name)}/{digest[:16]}"

    @property
    def current(self) -> bool:
        unchanged = all(fingerprint.of_file(Path(path)) == digest for path, digest in self.files.items())
        return unchanged and self.code == fingerprint.of_package()

    def workspace(self, out: Path) -> Workspace:
        return Workspace(out / WORK / self.key)

    def markers(self, out: Path) -> list[Path]:
        space = self.workspace(out)
        batched = [
            space.file(step, batch, "done") for step in BATCH_STEPS for batch in range(len(self.batches))
        ]
        return [*batched, *(space.file(step, None, "done") for step in STUDY_STEPS)]


def survey_all(paths: Sequence[Path], out: Path) -> list[Survey]:
    """Nothing is written unless every study is sound."""
    surveys: dict[str, Survey] = {}
    for given in {os.path.realpath(path): path for path in paths}.values():
        path = given.absolute()
        if other := surveys.get(path.stem.casefold()):
            raise InputError(
                f"{path} and {other.path} would share the results folder {path.stem}. Rename one."
            )
        surveys[path.stem.casefold()] = _earlier(path, out) or _survey(given)
        _check_folder(path, out)
    for survey in surveys.values():
        record = survey.workspace(out).folder / "survey.json"
        if read_json(record) is None:
            try:
                write_json(record, asdict(survey))
            except OSError as error:
                raise InputError(f"{out}: results cannot be written here ({error.strerror}).") from None
    return list(surveys.values())


def _check_folder(study: Path, out: Path) -> None:
    if study.stem.startswith(".") or study.stem.casefold() == INDEX:
        raise InputError(f"{study}: a results folder cannot be called {study.stem}. Rename the study.")
    for folder in (out, out / study.stem):
        if os.path.isfile(folder):  # noqa: PTH113 (Path.is_file raises on too long a name)
            raise InputError(f"{folder}: this is a file, so it cannot hold the results.")


def displaced(survey: Survey, out: Path) -> list[str]:
    """Other study files of the same name, whose results this run replaces."""
    records = map(read_json, (out / WORK / _id(survey.name)).glob("*/survey.json"))
    paths = {Path(record["path"]) for record in records if record}
    return sorted(str(path) for path in paths if path.is_file() and not path.samefile(survey.path))


def reopen(survey: Survey, out: Path) -> None:
    """Unmark the steps whose files have gone or whose analyses deserve another try. Hold the lock for this.

    The steps that follow are unmarked first, or a run killed between two would leave the second standing.
    """
    space, fallen = survey.workspace(out), {each for each in survey.markers(out) if not stands(each, out)}
    plan, summarise, plot, report = (space.file(step, None, "done") for step in STUDY_STEPS)
    for batch in range(len(survey.batches)):
        own = [space.file(step, batch, "done") for step in BATCH_STEPS]
        for last in (summarise, plot):
            chain = [plan, *own, last, report]
            for marker in reversed(list(dropwhile(lambda marker: marker not in fallen, chain))):
                marker.unlink(missing_ok=True)


def _id(name: str) -> str:
    return fingerprint.of_texts(name.casefold())[:12]


def _earlier(path: Path, out: Path) -> Survey | None:
    try:
        records = list((out / WORK / _id(path.stem)).glob("*/survey.json"))
    except OSError:
        return None
    for record in records:
        data = read_json(record)
        if data and data.get("code") == fingerprint.of_package():
            survey = Survey(**data)
            if survey.path == str(path) and survey.current:
                return survey
    return None


def _survey(path: Path) -> Survey:
    # Slow to import, and a run with nothing to do never needs it.
    from bracework.study.loading import StudyFile

    study = StudyFile(path)
    costs = [case.cost for case in study.cases()]
    files = {str(file): fingerprint.of_file(file) for file in study.files}
    batches = balance(costs, os.cpu_count() or 1)
    seconds = [sum(costs[index] for index in batch) for batch in batches]
    return Survey(
        path.stem, str(study.path), fingerprint.of_package(), files, batches, seconds, study.warnings
    )


def _batch_count(costs: Sequence[float], cores: int) -> int:
    """As few as keep every core busy to the end."""
    least, most = BATCH_SECONDS
    rounds = math.ceil(max(sum(costs) / most, len(costs) / MAX_BATCH_CASES) / cores)
    worthwhile = math.ceil(max(sum(costs) / least, len(costs) / MAX_BATCH_CASES))
    return max(1, min(rounds * cores, worthwhile, MAX_BATCHES, len(costs)))


def balance(costs: Sequence[float], cores: int) -> list[list[int]]:
    """Batches of about equal cost: the dearest case goes to the lightest batch, again and again."""
    count = _batch_count(costs, cores)
    batches: list[list[int]] = [[] for _ in range(count)]
    loads = [(0.0, number) for number in range(count)]
    for index in sorted(range(len(costs)), key=lambda index: -costs[index]):
        load, number = loads[0]
        batches[number].append(index)
        heapq.heapreplace(loads, (load + costs[index], number))
    return [sorted(batch) for batch in batches]
