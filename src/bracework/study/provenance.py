"""What a case's results came from, as the text of its provenance.json."""

import json
import platform
from functools import cache
from importlib.metadata import version
from typing import TYPE_CHECKING, Any

from bracework.results import Outcome

if TYPE_CHECKING:  # it imports every analysis, which the jobs that only want the versions can do without
    from bracework.study.case import Case

FILE = "provenance.json"


@cache
def versions() -> dict[str, str]:
    libraries = {name: version(name) for name in ("bracework", "openseespy", "snakemake", "numpy")}
    return libraries | {"Python": platform.python_version()}


def provenance_text(case: "Case", outcomes: dict[str, Outcome], survey: dict[str, Any]) -> str:
    record = {
        "case": case.name,
        "inputs": case.data,
        "files": {path: survey["files"].get(path) for path in case.files},
        "versions": versions() | {"code": survey["code"]},
        "analyses": {name: _analysis(outcome) for name, outcome in outcomes.items()},
    }
    return json.dumps(record, ensure_ascii=False) + "\n"


def _analysis(outcome: Outcome) -> dict[str, Any]:
    events = [vars(event) for event in outcome.events]
    return {"status": outcome.status, "reason": outcome.reason, "solver": outcome.solver, "events": events}
