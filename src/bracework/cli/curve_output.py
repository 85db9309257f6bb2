"""A curve's summary as lines for the terminal, and as tables and a plot."""

from pathlib import Path
from typing import Any

import numpy as np

from bracework.cli.curve_summary import Summary
from bracework.errors import InputError
from bracework.report.curves import Array, Curve, thin
from bracework.report.display import Scale
from bracework.study.csv_text import columns_text, header

_ROWS = 12  # of a table in the terminal
_SHOWN = {
    "N": Scale(1e-3, "kN"),
    "N/mm": Scale(1e-3, "kN/mm"),
    "N/rad": Scale(1e-3, "kN/rad"),
    "N*mm": Scale(1e-6, "kN*m"),
    "N*rad": Scale(1e-3, "kN*rad"),
    "N*mm/mm": Scale(1e-6, "kN*m/mm"),
    "N*mm/rad": Scale(1e-6, "kN*m/rad"),
    "N*mm*mm": Scale(1e-6, "kN*m*mm"),
    "N*mm*rad": Scale(1e-6, "kN*m*rad"),
}
_HEADINGS = {
    "cycle": "cycle",
    "max_displacement": "max disp",
    "min_displacement": "min disp",
    "max_force": "max force",
    "min_force": "min force",
    "stiffness": "stiffness",
    "energy": "energy",
    "damping": "damping",
    "displacement": "displacement",
    "force": "force",
}


def lines(summary: Summary, written: list[Path]) -> list[str]:
    d, f = summary.curve.displacement, summary.curve.force

    def show(name: str, value: float | None) -> str:
        scale = _scale(summary, name)
        return "-" if value is None else f"{_number(value, scale)} {scale.unit}"

    def peak(index: np.intp) -> str:
        return f"{show('force', f[index])} at {show('displacement', d[index])}"

    word = "moment" if summary.curve.is_moment else "force"
    damping = f"{show('damping', summary.damping)} in the largest closed loop"
    facts = {
        "Initial stiffness": show("stiffness", summary.stiffness),
        f"Maximum {word}": peak(f.argmax()),
        f"Minimum {word}": peak(f.argmin()),
        "Travel": f"{show('displacement', d.min())} to {show('displacement', d.max())}",
        "Full cycles": str(len(summary.cycles)),
        "Reversals": str(summary.reversals),
        "Energy": f"{show('energy', summary.energy)} along the whole path",
        "Equivalent damping": "none: no closed loop" if summary.damping is None else damping,
    }
    return [
        f"{summary.file}: {d.size:,} points",
        "",
        *(f"{label:<20}{text}" for label, text in facts.items()),
        *_table("Cycles", summary.cycle_columns(), _evenly(len(summary.cycles)), summary),
        *_table("Backbone", summary.backbone_columns(), _corners(*summary.backbone), summary),
        *("", "Assumptions", *(f"  {note}" for note in summary.notes)),
        *("", "Written", *(f"  {path}" for path in written)),
    ]


def write_files(summary: Summary, folder: Path, language: str) -> list[Path]:
    tables = {
        folder / "cycles.csv": summary.cycle_columns(),
        folder / "backbone.csv": summary.backbone_columns(),
    }
    try:
        for path in tables:
            if path.exists() and path.samefile(summary.file):
                raise InputError(f"{path}: the results would replace this file. Choose a folder with --out.")
        folder.mkdir(parents=True, exist_ok=True)
        for path, columns in tables.items():
            _write_table(path, columns, summary)
        return [*_plot(summary, folder / "curve", language), *tables]
    except OSError as error:
        raise InputError(
            f"{error.filename or folder}: cannot write here ({error.strerror}). Choose a folder with --out."
        ) from None


def _write_table(path: Path, columns: dict[str, list[Any]], summary: Summary) -> None:
    text = columns_text({header(name, summary.unit_of(name)): values for name, values in columns.items()})
    path.write_text(text, encoding="utf-8", newline="")


def _plot(summary: Summary, stem: Path, language: str) -> list[Path]:
    from bracework.report.figures import draw_curve  # --json has no use for matplotlib

    curve = summary.curve
    backbone = Curve(*summary.backbone) if summary.reversals else None  # that of a push would hide the push
    shown = Curve(curve.displacement, curve.force), backbone, summary.file.name, stem, language
    return draw_curve(*shown, is_ratio=curve.is_ratio, is_moment=curve.is_moment)


def _scale(summary: Summary, name: str) -> Scale:
    unit = summary.unit_of(name)
    return Scale(100.0, "%") if name == "damping" else _SHOWN.get(unit, Scale(1.0, unit))


def _number(value: float | None, scale: Scale) -> str:
    if value is None:
        return "-"
    shown = value * scale.factor
    if scale.unit == "%":
        return f"{shown:z.1f}"
    return f"{shown:.0f}" if 1000 <= abs(shown) < 1e9 else f"{shown:z.4g}"


def _evenly(count: int) -> list[int]:
    return [round(row) for row in np.linspace(0, count - 1, min(count, _ROWS)).tolist()]


def _corners(d: Array, f: Array) -> list[int]:
    """The rows that keep the backbone's shape, its peaks and its origin."""
    kept = np.isin(d, thin(Curve(d, f), 2 * _ROWS).x) | (d == 0)
    return [int(row) for row in np.flatnonzero(kept)]


def _table(title: str, columns: dict[str, list[Any]], rows: list[int], summary: Summary) -> list[str]:
    if not rows:
        return []
    total = len(next(iter(columns.values())))
    aligned = []
    for name in filter(_HEADINGS.__contains__, columns):
        scale = _scale(summary, name)
        cells = [_HEADINGS[name], scale.unit, *(_number(columns[name][row], scale) for row in rows)]
        aligned.append([cell.rjust(2 + max(map(len, cells))) for cell in cells])
    heading = title if len(rows) == total else f"{title} ({len(rows)} of {total} rows)"
    return ["", heading, *map("".join, zip(*aligned, strict=True))]
