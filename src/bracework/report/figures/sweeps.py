"""A sweep's key numbers against its parameters: lines for each direction of a grid, and heat maps for two."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from bracework.report.curves import Array
from bracework.report.figures import canvas
from bracework.report.figures.bars import MOST_BARS
from bracework.report.figures.canvas import ALERT, BLUE, INK, Drawing, Key
from bracework.report.figures.overlays import MOST_LINES, left_out
from bracework.report.figures.sweeps_factors import (
    CASES,
    Factor,
    Level,
    families_of,
    family_name,
    level_text,
    measure_label,
    on_scale,
    position,
    values_of,
)
from bracework.report.figures.sweeps_sample import of_sample
from bracework.report.runs import Measure, Run, numeric_headlines, spread
from bracework.report.words import Words
from bracework.results import Swept

MOST_TICKS = 12
MOST_WRITTEN = 8  # cells along a side of a heat map that shows its values


def drawings(runs: list[Run], sweep: list[Swept], say: Words) -> Iterator[Drawing]:
    shown = numeric_headlines(runs)
    if not sweep or not shown:
        return
    grid = [Factor(each.paths) for each in sweep if not each.sampled] + [Factor((CASES,))]
    grid = [factor for factor in grid if len(factor.levels(runs)) > 1]
    if sampled := [Factor((path,)) for each in sweep if each.sampled for path in each.paths]:
        yield from of_sample(runs, sampled, grid, shown, say)
        return
    for number, factor in enumerate(grid, start=1):
        as_bars = len(grid) == 1 and len(runs) <= MOST_BARS and not on_scale(factor.levels(runs))
        if factor.paths != (CASES,) and not as_bars:
            yield _against(runs, factor, [other for other in grid if other != factor], shown, number, say)
    if len(grid) > 1:
        yield _heat_maps(runs, grid, shown, say)


def _against(
    runs: list[Run], factor: Factor, fixed: list[Factor], shown: list[Measure], number: int, say: Words
) -> Drawing:
    levels, families = factor.levels(runs), families_of(runs, fixed)
    drawn, numeric = spread(families, MOST_LINES), on_scale(levels)
    places = {level: position(level) if numeric else index for index, level in enumerate(levels)}
    figure, panels = canvas.panels(len(shown), 2.4 if numeric else 2.9)
    keys: dict[int, Key] = {}
    for axes, measure in zip(panels, shown, strict=True):
        for index, family in enumerate(drawn):
            ordered = sorted(family, key=lambda run: places[factor.level(run)])
            x = [places[factor.level(run)] for run in ordered]
            line = _line(axes, x, values_of(ordered, measure), index if len(drawn) <= canvas.PENS else None)
            keys[index] = line, family_name(family, fixed, say)
        canvas.few_ticks(axes, 4)
        if not numeric:
            _name_levels(axes, levels, say)
        axes.set(xlabel=canvas.fit(factor.label(runs, say), 28), ylabel=measure_label(measure, say))
    caption = say("caption.against", path=_listed([factor], say), name=runs[0].analysis)
    if fixed:
        caption += " " + say("caption.held", paths=_listed(fixed, say))
        canvas.legend(figure, list(keys.values()) if len(drawn) <= canvas.PENS else [])
    if len(drawn) < len(families):
        caption += " " + say("caption.sample", shown=sum(map(len, drawn)), total=len(runs))
    return Drawing(f"sweep-{number}", figure, caption + left_out(runs, say))


def _listed(factors: list[Factor], say: Words) -> str:
    return ", ".join(" + ".join(factor.paths) or say("word.case") for factor in factors)


def _line(axes: Axes, x: list[float], y: Array, pen: int | None) -> Line2D:
    """It has a gap at each incomplete case."""
    if pen is None:
        return axes.plot(x, y, color=BLUE, alpha=0.35, linewidth=0.6, marker=".", markersize=2)[0]
    return axes.plot(x, y, **canvas.pen(pen, marked=True), markersize=4 if len(x) <= 25 else 1.5)[0]


def _ticks(levels: list[Level], say: Words) -> tuple[list[int], list[str]]:
    places = spread(list(range(len(levels))), MOST_TICKS)
    return places, [canvas.fit(level_text(levels[place], say), 18, 1) for place in places]


def _name_levels(axes: Axes, levels: list[Level], say: Words) -> None:
    axes.set_xticks(*_ticks(levels, say), rotation=45, ha="right", rotation_mode="anchor")


def _heat_maps(runs: list[Run], grid: list[Factor], shown: list[Measure], say: Words) -> Drawing:
    """Of the first two directions, with any others at their first values."""
    across, up, *fixed = grid
    family = families_of(runs, fixed)[0]
    columns, rows = across.levels(family), up.levels(family)
    by_cell = {(across.level(run), up.level(run)): run for run in family}
    cells = [[by_cell.get((column, row)) for column in columns] for row in rows]
    figure = canvas.blank(0.3 + len(shown) * (0.75 + 0.2 * min(len(rows), MOST_WRITTEN)))
    for index, measure in enumerate(shown):
        axes = figure.add_subplot(len(shown), 1, index + 1)
        _heat_map(axes, cells, measure, say)
        axes.set_xticks(*_ticks(columns, say))
        axes.set_yticks(*_ticks(rows, say))
        axes.set(title=measure_label(measure, say), ylabel=canvas.fit(up.label(runs, say), 20))
    if sum(len(text) + 2 for text in _ticks(columns, say)[1]) > 70:
        for each in figure.axes[::2]:  # the others are colour bars
            _name_levels(each, columns, say)
    axes.set_xlabel(across.label(runs, say))
    caption = say(
        "caption.heat", first=_listed([across], say), second=_listed([up], say), name=runs[0].analysis
    )
    if fixed:
        values = family_name(family, fixed, say)
        caption += " " + say("caption.slice", paths=_listed(fixed, say), values=values)
    return Drawing("heat", figure, caption + left_out(family, say))


def _heat_map(axes: Axes, cells: list[list[Run | None]], measure: Measure, say: Words) -> None:
    values = np.array([[measure.of(run) if run else None for run in row] for row in cells], dtype=float)
    image = axes.imshow(values, cmap="cividis", origin="lower", aspect="auto", interpolation="nearest")
    axes.figure.colorbar(image, ax=axes, aspect=10, pad=0.02)
    axes.grid(False)
    dark = float(np.interp(0.55, [0, 1], image.get_clim()))
    for row, column in np.ndindex(values.shape) if max(values.shape) <= MOST_WRITTEN else ():
        value, run = float(values[row, column]), cells[row][column]
        colour = "white" if value <= dark else INK
        text = axes.text(column, row, say.number(value), color=colour, ha="center", va="center", fontsize=8)
        if run and not run.ok:
            text.set(text=say("word.incomplete"), color=ALERT)
