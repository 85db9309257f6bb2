"""Reading a case's tables, and thinning a curve without losing its shape."""

import csv
import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bracework.report.display import scale_of

Array = NDArray[np.float64]
_FEWEST_POINTS = 24  # with fewer, thinning could not spare the extremes
_HEADER = re.compile(r"(.*?)(?: \[([^\[\]]*)\])?", re.DOTALL)


class Curve(NamedTuple):
    x: Array
    y: Array


@dataclass(frozen=True)
class Table:
    """Columns by name, already in the units in which they are shown."""

    columns: dict[str, Array]
    units: dict[str, str]
    lines: list[str]

    def curve(self, x: str = "displacement", y: str = "force") -> Curve | None:
        """The rows in which both columns have a number, if there are any."""
        if x not in self.columns or y not in self.columns:
            return None
        known = np.isfinite(self.columns[x]) & np.isfinite(self.columns[y])
        return Curve(self.columns[x][known], self.columns[y][known]) if known.any() else None

    def text(self, name: str) -> list[str]:
        index = list(self.columns).index(name)
        return [row[index] for row in csv.reader(self.lines)]


def read_table(path: Path) -> Table | None:
    """None if the file is absent or has no rows, as after an analysis that crashed at once."""
    lines = path.read_text(encoding="utf-8").strip().splitlines() if path.is_file() else []
    if len(lines) < 2:
        return None
    columns, units = {}, {}
    for header, values in zip(next(csv.reader(lines)), _numbers(lines[1:]).T, strict=True):
        match = _HEADER.fullmatch(header)
        name, unit = (match[1], match[2] or "") if match else (header, "")
        scale = scale_of(name, unit)
        columns[name], units[name] = values * scale.factor, scale.unit
    return Table(columns, units, lines[1:])


def _numbers(lines: list[str]) -> Array:
    try:
        return np.loadtxt(lines, delimiter=",", ndmin=2, comments=None)
    except ValueError:  # text or blank cells, which the fast reader refuses
        return np.array([[_number(cell) for cell in row] for row in csv.reader(lines)])


def _number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return math.nan


def thin(curve: Curve, limit: int) -> Curve:
    """At most `limit` points, spent where the curve bends. The ends and the extremes always stay."""
    if len(curve.x) <= limit:
        return curve
    points = (curve.x / (np.ptp(curve.x) or 1) + 1j * curve.y / (np.ptp(curve.y) or 1)).astype(np.complex128)
    extremes = np.zeros(len(points), dtype=bool)
    extremes[np.concatenate([np.argmin(curve, axis=1), np.argmax(curve, axis=1)])] = True
    kept = np.arange(len(points))
    while len(kept) > max(limit, _FEWEST_POINTS):
        cost = _departure(points[kept])
        cost[extremes[kept]] = np.inf
        # Only every other point may go in one pass, so that each is judged by neighbours that stay.
        odd = np.arange(1 + len(kept) % 2, len(kept), 2)
        count = min(len(kept) - limit, len(odd) // 2)
        kept = np.delete(kept, odd[np.argsort(cost[odd], kind="stable")[:count]])
    return Curve(curve.x[kept], curve.y[kept])


def _departure(points: NDArray[np.complex128]) -> Array:
    """The distance from each point to the segment between its neighbours: large at corners and reversals."""
    chord, arm = points[2:] - points[:-2], points[1:-1] - points[:-2]
    along = np.clip((arm * chord.conj()).real / np.maximum(np.abs(chord) ** 2, 1e-30), 0, 1)
    return np.concatenate([[np.inf], np.abs(arm - along * chord), [np.inf]])
