"""An analysis's key numbers across cases: a bar each, or histograms where there are too many to name."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bracework.report.display import with_unit
from bracework.report.figures import canvas
from bracework.report.figures.canvas import ALERT, BLUE, GREY, Drawing
from bracework.report.figures.overlays import left_out
from bracework.report.runs import Measure, Run, numeric_headlines
from bracework.report.words import ABSENT, Words

MOST_BARS = 24


def key_numbers(runs: list[Run], say: Words) -> Drawing | None:
    shown = numeric_headlines(runs)
    if len(runs) < 2 or not shown:
        return None
    name = runs[0].analysis
    if len(runs) <= MOST_BARS:
        return Drawing("numbers", _bar_chart(runs, shown, say), say("caption.bars", name=name))
    caption = say("caption.histograms", name=name) + left_out(runs, say)
    return Drawing("numbers", _histograms(runs, shown, say), caption)


def _bar_chart(runs: list[Run], shown: list[Measure], say: Words) -> Figure:
    names = [canvas.fit(run.case.name, 28, 3) for run in runs]
    pitch = 0.1 + 0.14 * canvas.line_count(names)
    figure, panels = canvas.panels(len(shown), 0.45 + pitch * len(runs))
    for axes, measure in zip(panels, shown, strict=True):
        _bars(axes, runs, measure, say)
    panels[0].set_yticks(range(len(runs)), names)
    panels[0].tick_params(length=0, grid_alpha=0)
    return figure


def _bars(axes: Axes, runs: list[Run], measure: Measure, say: Words) -> None:
    """Each bar carries its value, so the panel needs no scale."""
    values = [measure.of(run) for run in runs]
    lengths = [value or 0.0 for value in values]
    axes.barh(range(len(runs)), lengths, height=0.62, color=BLUE)
    low, high = min(0.0, *lengths), max(0.0, *lengths)
    span = (high - low) or 1.0
    for row, (run, value) in enumerate(zip(runs, values, strict=True)):
        text = ABSENT if value is None else say.number(value)
        label = axes.text(max(lengths[row], 0) + 0.04 * span, row, text, va="center", fontsize=8)
        if not run.ok:
            label.set(text=say("word.incomplete"), color=ALERT)
    axes.axvline(0, color=GREY, linewidth=0.6)
    axes.set(
        xticks=[], yticks=[], frame_on=False, xlim=(low, high + 0.5 * span), ylim=(len(runs) - 0.5, -0.5)
    )
    axes.set_title(f"{canvas.fit(say.term('quantity', measure.name), 20)}\n{_unit(measure)}", loc="left")


def _unit(measure: Measure) -> str:
    return f"({measure.scale.unit})" if measure.scale.unit else ""


def _histograms(runs: list[Run], shown: list[Measure], say: Words) -> Figure:
    figure, panels = canvas.panels(len(shown), 2.3)
    for axes, measure in zip(panels, shown, strict=True):
        values = [value for run in runs if (value := measure.of(run)) is not None]
        # Rounded, since values that differ only by round-off leave no room for the bins.
        values = [float(f"{value:.6g}") for value in values]
        axes.hist(values, bins=min(16, 4 + len(values) // 8), color=BLUE, rwidth=0.9)
        canvas.few_ticks(axes, 3)
        axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
        axes.set_xlabel(canvas.fit(with_unit(say.term("quantity", measure.name), measure.scale.unit), 26))
    panels[0].set_ylabel(say("word.cases"))
    return figure
