"""Whole runs, from start to report: many static cases, a cyclic sweep, and a run with nothing to do."""

import json
import resource
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from common import portal

from bracework.study.workflow import ROOT

CORES = 2
SAMPLE = 24  # cases that are run one job each; the time for 2,000 is scaled from them

# The least that a job could do for a case: build, solve and write one number, with no table, figure or page.
ONE_JOB_A_CASE = f"""
rule all:
    input: expand("{{case}}.txt", case=range({SAMPLE}))
rule case:
    output: "{{case}}.txt"
    params: python={sys.executable!r}
    shell: "{{params.python:q}} -P case.py {{wildcards.case}} > {{output}}"
"""
CASE = """
import json, sys
from bracework.model.kinds import build
from bracework.model.script import write_script
from bracework.solve.worker import run
from bracework.spec.kinds import parse_model
model = json.load(open("model.json")) | {"bays": [5000 + int(sys.argv[1])]}
request = {"driver": "load", "force": 5e4, "refinement": 1.0}
print(run(write_script(build(parse_model(model))), request, 60, lambda *_: None).displacement[-1])
"""


def seconds_for(folder: Path, *arguments: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", *arguments], cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def sweep(folder: Path, name: str, cases: int, analyses: dict[str, object]) -> float:
    bays = [5000 + 2000 * index / cases for index in range(cases)]
    study = {"model": portal("inverted_v"), "analyses": analyses, "sweep": {"model.bays": bays}}
    (folder / f"{name}.yaml").write_text(json.dumps(study))
    return seconds_for(folder, "bracework", "run", f"{name}.yaml", "--out", name, "--cores", str(CORES))


def main(largest: int = 20_000) -> None:
    static = {"static": {"load": 5e4}}
    with TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in (
            ("Snakefile", ONE_JOB_A_CASE),
            ("case.py", CASE),
            ("model.json", json.dumps(portal("inverted_v"))),
        ):
            (folder / file).write_text(text)
        start_up = seconds_for(folder, "snakemake", "--dry-run")
        apart = (seconds_for(folder, "snakemake", "--cores", str(CORES)) - start_up) * 2000 / SAMPLE
        batched = sweep(folder, "small", 2000, static)
        print(
            f"2,000 static cases: {batched:.0f} s; one job a case: {apart:.0f} s, {apart / batched:.1f} times as long",
            flush=True,
        )
        large = sweep(folder, "large", largest, static)
        memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        print(f"{largest:,} static cases: {large:.0f} s, {large / batched:.1f} times as long")
        print(f"The largest process took {memory:.0f} MB")


def share() -> None:
    """The start and the report cost the same however long the sweep, so it is run at two lengths."""
    for cases in (80, 240):
        with TemporaryDirectory() as name:
            total = sweep(
                Path(name), "cyclic", cases, {"cyclic": {"protocol": "aisc341_drift", "up_to": "4 %"}}
            )
            answers = Path(name).glob("cyclic/.work/cache/*/*.json")
            solving = sum(json.loads(path.read_text())["counts"]["seconds"] for path in answers)
        print(
            f"{cases} cyclic cases: {total:.0f} s, {solving / CORES / total:.0%} of it in the solver",
            flush=True,
        )


def idle() -> None:
    """Needs the bundled results, so it makes them first if they are not there."""
    seconds_for(ROOT, "bracework", "run")
    print(f"The bundled studies with nothing to do: {seconds_for(ROOT, 'bracework', 'run'):.1f} s")
