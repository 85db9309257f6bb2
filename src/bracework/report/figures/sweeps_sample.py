"""A sample's key numbers against its parameters, and the ranking of those."""

import math
from collections.abc import Iterator
from typing import Literal

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes

from bracework.report.curves import Array
from bracework.report.figures import canvas
from bracework.report.figures.canvas import PALE, Drawing, Key
from bracework.report.figures.overlays import left_out
from bracework.report.figures.sweeps_factors import (
    Factor,
    families_of,
    family_name,
    measure_label,
    position,
    values_of,
)
from bracework.report.runs import Measure, Run, spread
from bracework.report.words import ABSENT, Words

MOST_PATHS = 8  # in the scatter plots
SPARE_CASES = 4  # complete ones that a ranking needs, beyond one for each parameter


def partial_rank_correlations(inputs: list[Array], y: Array) -> list[float]:
    """Each input's, over the cases that have a value; nan if those are too few, or all alike.

    A plain rank correlation would credit an idle input with its chance likeness to a strong one.
    """
    kept = np.isfinite(y)
    if kept.sum() < len(inputs) + SPARE_CASES or np.ptp(y[kept]) <= 1e-9 * np.abs(y[kept]).max():
        return [math.nan] * len(inputs)
    ranks = np.column_stack([np.ones(kept.sum()), *(_ranks(values[kept]) for values in [*inputs, y])])
    return [_partial(ranks, [column, -1]) for column in range(1, len(inputs) + 1)]


def _partial(table: Array, columns: list[int]) -> float:
    """The correlation of two columns in what the others leave unexplained."""
    pair, others = table[:, columns], np.delete(table, columns, axis=1)
    left = pair - others @ np.linalg.lstsq(others, pair, rcond=None)[0]
    return float(np.asarray(np.corrcoef(left.T))[0, 1]) if left.std(axis=0).min() > 1e-6 else 0.0


def _ranks(values: Array) -> Array:
    _, inverse, counts = np.unique(values, return_inverse=True, return_counts=True)
    return np.asarray((np.cumsum(counts) - (counts - 1) / 2)[inverse], dtype=float)


def _inputs(runs: list[Run], factor: Factor) -> Array:
    return np.array([position(factor.level(run)) for run in runs])


def _effects(runs: list[Run], sampled: list[Factor], measure: Measure) -> list[float]:
    return partial_rank_correlations([_inputs(runs, factor) for factor in sampled], values_of(runs, measure))


def of_sample(
    runs: list[Run], sampled: list[Factor], grid: list[Factor], shown: list[Measure], say: Words
) -> Iterator[Drawing]:
    """A grid repeats the sample, and each repeat is ranked by itself, since pooling would hide the effects."""
    families = families_of(runs, grid)
    drawn = spread(families, canvas.PENS)
    note = left_out(runs, say)
    if len(drawn) < len(families):
        note += " " + say("caption.sample", shown=sum(map(len, drawn)), total=len(runs))
    names = [family_name(family, grid, say) for family in drawn]
    rho = np.array([[_effects(family, sampled, measure) for family in drawn] for measure in shown])
    order = np.argsort(-np.nan_to_num(np.abs(rho[0])).mean(axis=0), kind="stable")
    ranked = [sampled[index] for index in order]
    if np.isfinite(rho).any():
        yield _sensitivity(drawn, names, ranked, rho[:, :, order], shown, note, say)
    if len(ranked) > MOST_PATHS:
        note += " " + say("caption.strongest", shown=MOST_PATHS, total=len(ranked))
    yield _scatter(drawn, names, ranked[:MOST_PATHS], shown, note, say)


def _sensitivity(
    families: list[list[Run]],
    names: list[str],
    ranked: list[Factor],
    rho: Array,
    shown: list[Measure],
    note: str,
    say: Words,
) -> Drawing:
    figure, panels = canvas.panels(len(shown), 0.8 + len(ranked) * (0.22 + 0.1 * len(families)))
    keys: list[Key] = []
    for axes, measure, own in zip(panels, shown, rho, strict=True):
        count = min(int(np.isfinite(values_of(family, measure)).sum()) for family in families)
        chance = min(1.0, 1.96 / math.sqrt(max(count - len(ranked), 1)))
        band = axes.axvspan(-chance, chance, color=PALE, alpha=0.4, linewidth=0)
        keys = [key for key in zip(_rank_bars(axes, own, say), names, strict=True) if key[1]]
        keys.append((band, say("figure.chance")))
        axes.set(xlim=(-1.05, 1.05), ylim=(len(ranked) - 0.5, -0.5), xticks=[-1, 0, 1], yticks=[])
        axes.set(title=canvas.fit(say.term("quantity", measure.name), 22), xlabel=say("figure.prcc"))
    labels = [factor.paths[0].removeprefix("model.") for factor in ranked]
    panels[0].set_yticks(range(len(ranked)), [canvas.fit(label, 26) for label in labels])
    canvas.legend(figure, keys)
    first = say.term("quantity", shown[0].name)
    caption = say("caption.sensitivity", name=families[0][0].analysis, measure=first)
    return Drawing("sensitivity", figure, caption + note)


def _rank_bars(axes: Axes, rho: Array, say: Words) -> list[Artist]:
    """A bar for each repeat and path, with its value on the empty side of zero."""
    height, handles = 0.7 / len(rho), []
    for index, values in enumerate(rho):
        rows = np.arange(len(values)) - 0.35 + (index + 0.5) * height
        handles.append(axes.barh(rows, np.nan_to_num(values), height, color=canvas.pen(index)["color"])[0])
        for row, value in zip(rows, values, strict=True):
            text = (
                f"{value:z.2f}".replace(".", say.decimal).replace("-", "−") if np.isfinite(value) else ABSENT
            )
            side: Literal["left", "right"] = "left" if value < 0 else "right"
            axes.text(0, row, f" {text} ", ha=side, va="center", fontsize=7)
    return list(handles)


def _scatter(
    families: list[list[Run]],
    names: list[str],
    sampled: list[Factor],
    shown: list[Measure],
    note: str,
    say: Words,
) -> Drawing:
    figure = canvas.blank(0.1 + 1.6 * len(sampled))
    panels = figure.subplots(len(sampled), len(shown), squeeze=False)
    size, keys = 3 if sum(map(len, families)) < 500 else 1, {}
    for (row, column), axes in np.ndenumerate(panels):
        factor, measure = sampled[row], shown[column]
        for index, family in enumerate(families):
            pen = canvas.pen(index, marked=True) | {
                "linestyle": "",
                "markersize": size,
                "rasterized": size == 1,
            }
            keys[index] = (
                axes.plot(_inputs(family, factor), values_of(family, measure), **pen)[0],
                names[index],
            )
        canvas.few_ticks(axes, 3)
        axes.set(
            xlabel=canvas.fit(factor.label(families[0], say), 28), ylabel=measure_label(measure, say, 20)
        )
    canvas.legend(figure, list(keys.values()) if names[0] else [])
    return Drawing("scatter", figure, say("caption.scatter", name=families[0][0].analysis) + note)
