"""`bracework check`."""

import sys
from pathlib import Path

from bracework.errors import InputError

_DRAWN = 12  # cases


def check(study: Path, /, *, draw: Path | None = None) -> int:
    """Validate every case of a study and list them. Nothing is solved.

    Parameters
    ----------
    study
        The study file.
    draw
        Also draw the frames into this PNG or PDF file.
    """
    from bracework.analyses.base import Subject
    from bracework.study.case import interpret
    from bracework.study.loading import StudyFile

    file = StudyFile(study)
    lines: list[str] = []
    first: list[tuple[str, Subject]] = []
    for case in file.cases():
        lines.append(f"  {case.name}: {', '.join(case.data['analyses'])}")
        if len(first) < _DRAWN:
            subject = interpret(case).subject
            first.append((case.name, subject))
            lines[-1] += f" ({subject.model.outline})"
    for warning in file.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    print(f"{study} is valid. It has {len(lines):,} case{'s' * (len(lines) != 1)}:", *lines, sep="\n")
    if draw:
        from bracework.report.sketch import draw_sketches

        sketches = [(name, subject.structure().sketch()) for name, subject in first]
        try:
            drawing = draw_sketches(sketches, draw, file.study.language)
        except OSError as error:
            raise InputError(f"{draw}: the drawing cannot be written here ({error.strerror}).") from None
        print(f"Drawing: {drawing}" + (f" (the first {_DRAWN} cases)" if len(lines) > _DRAWN else ""))
    return 0
