"""`bracework init`."""

import shlex
from pathlib import Path


def init(folder: Path, /, *, frame: str = "inverted_v") -> int:
    """Write a commented study to start from.

    Parameters
    ----------
    folder
        Where to write study.yaml. It is made if need be.
    frame
        The kind of frame: unbraced, diagonal, v, inverted_v, x, k, vertical_link or infilled.
    """
    from bracework.study.starters import write_starter

    study = write_starter(folder, frame)
    command = ["bracework", "run", study.as_posix(), "--out", (folder / "results").as_posix()]
    print(f"Wrote {study}. Edit it, then: {shlex.join(command)}")
    return 0
