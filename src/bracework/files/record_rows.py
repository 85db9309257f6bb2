"""An accelerogram's file, parted into the text above its values and the rows of those values."""

import math
import re
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from bracework.errors import InputError
from bracework.files import numbers
from bracework.files.grid import NO_DELIMITER, SPACES, Grid, Row, read_grid

_RUN_TOGETHER = re.compile(r"(?<=\d)(?=-\d*\.\d)")  # a Fortran field that is full leaves no space
_ONE_NUMBER = re.compile(r"\s*[-+]?\d+(,\d+)?([eE][-+]?\d+)?\s*")
_END = re.compile(r"\W*(end|eof)\b", re.IGNORECASE)


class Values(NamedTuple):
    line: int
    numbers: list[float]


def read_rows(path: Path) -> tuple[str, list[Values]]:
    grid = _grid(path)
    rows = [Row(row.line, _cells(row, grid)) for row in grid.rows]
    start = next((n for n, row in enumerate(rows) if all(map(numbers.is_number, row.cells))), None)
    if start is None:
        raise InputError(
            f"{path}: the file has no rows of numbers alone. Delete any column of text, and units in cells."
        )
    if start and _is_damaged(rows[start - 1].cells, len(rows[start].cells)):
        start -= 1
    titles = grid.lines[: rows[start].line - 1] or [" ".join(row.cells) for row in rows[:start]]
    body = rows[start:-1] if _END.match(" ".join(rows[-1].cells)) else rows[start:]
    marks = numbers.evidence((row.line, cell) for row in body for cell in row.cells)
    numbers.refuse_mixed(marks, path)
    return "\n".join(titles), [_values(row, next(iter(marks), None), path) for row in body]


def _is_damaged(cells: list[str], width: int) -> bool:
    """Whether the row above the values is the first of them, spoilt, and not a title."""
    pair = len(cells) == width == 2 and not re.search("[=:]", cells[0])
    return (any if pair else all)(map(_is_value_or_gap, cells))


def _is_value_or_gap(cell: str) -> bool:
    return numbers.is_number(cell) or cell.lower() in ("nan", "inf", "-inf", "#n/a")


def _grid(path: Path) -> Grid:
    """One column with decimal commas looks like two, but its whole parts do not rise as times do."""
    grid = read_grid(path, f"\t;|,{SPACES}")
    tail = grid.rows[len(grid.rows) // 2 :]
    if grid.delimiter == "," and all(_ONE_NUMBER.fullmatch(grid.lines[row.line - 1]) for row in tail):
        wholes = [float(row.cells[0]) for row in tail]
        if any(later <= earlier for earlier, later in pairwise(wholes)):
            return read_grid(path, "\t")
    return grid


def _cells(row: Row, grid: Grid) -> list[str]:
    if grid.delimiter in (SPACES, NO_DELIMITER):
        return _RUN_TOGETHER.sub(" ", " ".join(row.cells)).split()
    return [cell for cell in row.cells if cell]


def _values(row: Row, decimal: str | None, path: Path) -> Values:
    values = []
    for cell in row.cells:
        text = numbers.plain(cell, decimal or ("," if "," in cell else "."))
        if text is None or text.endswith("%") or not math.isfinite(float(text)):
            raise InputError(f'{path}:{row.line}: "{cell[:40]}" is not a number.')
        values.append(float(text))
    return Values(row.line, values)
