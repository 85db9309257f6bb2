"""Force against displacement, for one case."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bracework.post.turning import half_cycles
from bracework.report.curves import Curve
from bracework.report.display import event_label, with_unit
from bracework.report.figures import canvas
from bracework.report.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SKY, Drawing, Key
from bracework.report.runs import Run, spread
from bracework.report.words import Words
from bracework.results import Event
from bracework.units import KILONEWTON

MOST_LINKS = 6
EVENT_FILLS = [ORANGE, "white", GREEN, PURPLE, SKY, INK]


def loops(run: Run, say: Words) -> Drawing | None:
    """Hysteresis loops, over the protocol that drove them."""
    curve = run.curve()
    if curve is None:
        return None
    figure = canvas.blank(4.7)
    grid = figure.add_gridspec(2, 1, height_ratios=[3.2, 1])
    axes, below = figure.add_subplot(grid[0]), figure.add_subplot(grid[1])
    keys = _response(axes, run, curve, say, 0.8)
    if run.ok:
        keys += _backbone(axes, run.curve("backbone"), say)
    _protocol(below, run, curve, say)
    canvas.legend(figure, keys + _events(axes, run.first_events, say))
    return Drawing("loops", figure, _caption("caption.loops", run, say))


def capacity(run: Run, say: Words) -> Drawing | None:
    """A pushover curve and its bilinear idealisation."""
    curve = run.curve()
    if curve is None:
        return None
    figure, (axes,) = canvas.panels(1, 3.4)
    keys = _response(axes, run, curve, say, 1.5)
    if run.ok and (bilinear := run.curve("bilinear")):
        keys.append((axes.plot(*bilinear, "--", color=INK, linewidth=1)[0], say("figure.bilinear")))
    if (target := run.quantity("target_displacement")) and isinstance(target.value, float):
        place = target.value if curve.x[-1] > 0 else -target.value
        keys.append(
            (
                axes.axvline(place, color=INK, linewidth=0.9, linestyle=":"),
                say("quantity.target_displacement"),
            )
        )
    canvas.legend(figure, keys + _events(axes, run.first_events, say))
    return Drawing("capacity", figure, _caption("caption.capacity", run, say))


def links(run: Run, say: Words) -> Drawing | None:
    """Shear against rotation, for the links that turn most and least and some between."""
    table = run.table("links")
    if table is None:
        return None
    names = [name.removesuffix(" rotation") for name in table.columns if name.endswith(" rotation")]
    found = {name: curve for name in names if (curve := table.curve(f"{name} rotation", f"{name} shear"))}
    if not found:
        return None
    ranked = spread(sorted(found, key=lambda name: -abs(found[name].x).max()), MOST_LINKS)
    shown = [name for name in found if name in ranked]
    figure, panels = canvas.panels(len(shown), 2.7 if len(shown) < 3 else 2.0, 0.4)
    for axes, name in zip(panels, shown, strict=True):
        trace(axes, found[name], run.ok, 0.8)
        canvas.few_ticks(axes, 8 if len(shown) == 1 else 5)
        canvas.heading(axes, name, say, run.outcome, canvas.columns_for(len(shown)))
    canvas.banner(figure, run.case.name)
    rotation, shear = say("quantity.link_rotation"), say("quantity.link_shear")
    canvas.label_edges(panels, with_unit(rotation, "rad"), with_unit(shear, "kN"))
    caption = _caption("caption.links", run, say)
    if len(shown) < len(found):
        caption += " " + say("caption.some_links", shown=len(shown), total=len(found))
    return Drawing("links", figure, caption)


def measured(curve: Curve, backbone: Curve | None, title: str, say: Words) -> Figure:
    figure, (axes,) = canvas.panels(1, 3.8)
    keys: list[Key] = [(trace(axes, curve, True, 0.8), say("figure.measured"))]
    canvas.force_axes([axes], say)
    canvas.heading(axes, title, say)
    canvas.legend(figure, keys + _backbone(axes, backbone, say))
    return figure


def trace(axes: Axes, curve: Curve, complete: bool, width: float) -> Artist:
    canvas.origin(axes)
    return axes.plot(*curve, color=BLUE, linewidth=width)[0] if complete else canvas.partial(axes, curve)


def reference(axes: Axes, run: Run, say: Words) -> list[Key]:
    curve = run.curve("measured")
    if curve is None:
        return []
    return [(axes.plot(*curve, color=GREY, alpha=0.55, lw=1.6, zorder=1.5)[0], say("figure.measured"))]


def _response(axes: Axes, run: Run, curve: Curve, say: Words, width: float) -> list[Key]:
    canvas.force_axes([axes], say)
    canvas.heading(axes, run.case.name, say, run.outcome)
    label = say("figure.computed" if run.ok else "figure.partial")
    return [(trace(axes, curve, run.ok, width), label), *reference(axes, run, say)]


def _backbone(axes: Axes, backbone: Curve | None, say: Words) -> list[Key]:
    if backbone is None or len(backbone.x) < 2:
        return []
    return [(axes.plot(*backbone, "--o", color=INK, linewidth=1, markersize=2.5)[0], say("figure.backbone"))]


def _protocol(axes: Axes, run: Run, curve: Curve, say: Words) -> None:
    """Against half cycles, since the size of the solver's steps says nothing about the loading."""
    peaks = curve.x[half_cycles(curve.x, 0.0)]
    history = Curve(np.arange(len(peaks)) / 2, peaks)
    if run.ok:
        axes.plot(*history, color=INK, linewidth=0.8)
    else:
        canvas.partial(axes, history)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    axes.set_xlabel(say("quantity.cycle"))
    axes.set_ylabel(with_unit(say("figure.protocol"), "mm"))


def _events(axes: Axes, events: list[Event], say: Words) -> list[Key]:
    """Numbered in the legend in the order in which they came."""
    keys: list[Key] = []
    for index, (event, fill) in enumerate(zip(events, EVENT_FILLS, strict=False)):
        at = event.displacement, event.force / KILONEWTON
        (mark,) = axes.plot(
            *at, canvas.MARKERS[index], ms=6, mfc=fill, mec=INK, mew=0.7, zorder=9 - index / 2
        )
        keys.append((mark, f"{index + 1}. {event_label(event, say)}, {say.number(at[0], 3)} mm"))
    return keys


def _caption(key: str, run: Run, say: Words) -> str:
    caption = say(key, case=run.case.name, name=run.analysis)
    return caption if run.ok else f"{caption} {say('caption.partial')}"
