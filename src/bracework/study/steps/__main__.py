"""Runs one job. Only that step's module is imported, since a job's start-up is paid for every batch."""

import gc
import sys
from importlib import import_module
from pathlib import Path

from bracework.study.locks import lock_job
from bracework.study.workspace import Job, Workspace


def main(step: str, folder: str, batch: str | None = None) -> None:
    module, path = import_module(f"bracework.study.steps.{step}"), Path(folder).absolute()
    if step == "index":
        with lock_job(path, step):
            module.run(path)
        return
    space = Workspace(path)
    with lock_job(space.out, f"{path.parent.name}-{step}-{batch or 0}"):
        module.run(Job(space, step, None if batch is None else int(batch)))


if __name__ == "__main__":
    # Imports leave no garbage, and searching them for it takes a third of their time.
    gc.set_threshold(100_000)
    main(*sys.argv[1:])
    gc.freeze()  # nor need it be searched for at exit
