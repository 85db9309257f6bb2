"""What the Snakefile and `bracework run` both need: where the workflow lives, and the state of a run."""

import gc
import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from bracework.errors import InputError, suggest
from bracework.study.fingerprint import PACKAGE
from bracework.study.locks import lock_run, supersede
from bracework.study.survey import Survey, reopen, survey_all
from bracework.study.workspace import INDEX, WORK, index_stands

# A wheel carries the workflow inside the package. A checkout has it at the top.
ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
_SETTINGS = ("studies", "out", "warn")


def bundled_studies() -> list[Path]:
    return [ROOT / path for path in yaml.safe_load((ROOT / "config" / "config.yaml").read_bytes())["studies"]]


def _studies(config: Mapping[str, Any], root: str) -> list[Path]:
    """A misspelt setting would otherwise start the bundled studies."""
    for key in config:
        if key not in _SETTINGS:
            raise InputError(f'config: "{key}" is not a setting. {suggest(key, _SETTINGS)}')
    listed = config["studies"] if isinstance(config["studies"], list) else [config["studies"]]
    if not listed or not all(isinstance(path, str) for path in listed):
        raise InputError("config: studies: must be the path of a study, or a list of them.")
    return [Path(root, path) for path in listed]


class Run:
    """The studies of one Snakemake run, surveyed before any job starts."""

    def __init__(self, config: Mapping[str, Any], root: str, main: bool) -> None:
        self.out = Path(str(config["out"])).absolute()
        try:
            paths = _studies(config, root)
            surveys = survey_all(paths, self.out)
            if main:  # a cluster job reads the Snakefile too, while the main process holds the lock
                self._lock = lock_run(self.out)
                os.environ.update(supersede(self.out))
                surveys = survey_all(paths, self.out)  # the run that we waited for may have replaced them
                self._prepare(surveys, config.get("warn", True))
        except InputError as error:
            print(error, file=sys.stderr)
            raise SystemExit(2) from None
        self.surveys: dict[str, Survey] = {survey.key: survey for survey in surveys}
        gc.freeze()  # or Snakemake spends half a second at exit searching its own modules for garbage

    def _prepare(self, surveys: list[Survey], warn: bool) -> None:
        for survey in surveys:
            reopen(survey, self.out)
            for warning in survey.warnings if warn else ():
                print(f"Warning: {warning}", file=sys.stderr)
        if (self.out / INDEX).is_file() and not index_stands(self.out):
            os.utime(self.out / INDEX, (1, 1))  # Snakemake then rebuilds it, and a dry run loses nothing

    def markers(self) -> list[str]:
        paths = [marker for survey in self.surveys.values() for marker in survey.markers(self.out)]
        return [path.relative_to(self.out).as_posix() for path in paths]

    def reports(self) -> list[str]:
        return [f"{WORK}/{key}/report.done" for key in self.surveys]

    def batches(self, wildcards: Any) -> list[str]:
        count = len(self.surveys[wildcards.study].batches)
        return [f"{WORK}/{wildcards.study}/post-{batch}.done" for batch in range(count)]

    def minutes(self, wildcards: Any, attempt: int) -> int:
        """Time to ask of a cluster for a batch: ten times the estimate, since a killed job costs far more."""
        return attempt * (15 + round(self.surveys[wildcards.study].costs[int(wildcards.batch)] / 6))
