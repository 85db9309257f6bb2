"""One time history: the ground motion, the roof's response, the storeys' peaks and the energy."""

import numpy as np
from matplotlib.axes import Axes

from bracework.report.curves import Table
from bracework.report.display import event_label, magnitude, with_unit
from bracework.report.figures import canvas
from bracework.report.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SKY, Drawing, Key
from bracework.report.figures.response import EVENT_FILLS, trace
from bracework.report.runs import Run
from bracework.report.words import Words
from bracework.results import Event
from bracework.units import KILONEWTON, METRE

_ENERGIES = {"hysteretic": ORANGE, "damping": SKY, "strain": GREEN, "kinetic": PURPLE}


def ground_motion(run: Run, say: Words) -> Drawing | None:
    motion, own = run.curve(x="time", y="ground_acceleration"), run.curve("spectrum", "period", "Sa")
    if motion is None or own is None:
        return None
    figure = canvas.blank(4.2)
    above, below = figure.subplots(2, height_ratios=[1, 1.5])
    above.plot(*motion, color=BLUE, linewidth=0.5)
    above.set(xlabel=_time(say), ylabel=with_unit(say("history.ground"), "g"), xlim=(0, motion.x[-1]))
    record, scale = run.outcome.quantities["record"].value, magnitude(run.quantity("scale")) or 1.0
    canvas.heading(above, f"{record} × {say.number(scale, 3, trim=True)}", say)
    keys: list[Key] = [(below.plot(*own, color=BLUE)[0], say("history.own_spectrum"))]
    if code := run.curve("spectrum", "period", "Sa_code"):
        keys.append((below.plot(*code, "--", color=INK, linewidth=1)[0], say("figure.given_spectrum")))
    period, sa = (magnitude(run.quantity(name)) or 0.0 for name in ("T_modal", "Sa"))
    label = f"T1 = {say.number(period, 3)} s, Sa = {say.number(sa, 3)} g"
    keys.append((below.plot(period, sa, "o", mfc=ORANGE, mec=INK, ms=6)[0], label))
    below.set(xlabel=with_unit(say("quantity.period"), "s"), ylabel="Sa (g)", xlim=(0, None), ylim=(0, None))
    canvas.legend(figure, keys)
    return Drawing("motion", figure, _caption("history.motion", run, say))


def roof(run: Run, say: Words) -> Drawing | None:
    sway, shear = (run.curve(x="time", y=name) for name in ("displacement", "force"))
    if sway is None or shear is None or len(sway.x) < 2:
        return None
    figure = canvas.blank(4.0)
    above, below = figure.subplots(2, sharex=True, height_ratios=[1.5, 1])
    trace(above, sway, run.ok, 0.8)
    trace(below, shear, run.ok, 0.6)
    above.set(ylabel=with_unit(say("history.roof"), "mm"), xlim=(0, sway.x[-1]))
    below.set(xlabel=_time(say), ylabel=with_unit(say("quantity.base_shear"), "kN"))
    canvas.heading(above, run.case.name, say, run.outcome)
    keys = [_mark(above, n, e.time or 0.0, e.displacement, e, say) for n, e in enumerate(run.first_events)]
    if (residual := magnitude(run.quantity("residual_displacement"))) is not None and keys:
        line = above.axhline(residual, color=INK, linestyle="--", linewidth=0.8)
        keys.append((line, f"{say('quantity.residual_displacement')}: {say.number(residual, 3)} mm"))
    canvas.legend(figure, keys)
    return Drawing("roof", figure, _caption("history.response", run, say))


def loops(run: Run, say: Words) -> Drawing | None:
    curve = run.curve()
    if curve is None:
        return None
    figure, (axes,) = canvas.panels(1, 3.4)
    trace(axes, curve, run.ok, 0.6)
    axes.set(xlabel=with_unit(say("history.roof"), "mm"), ylabel=with_unit(say("quantity.base_shear"), "kN"))
    canvas.heading(axes, run.case.name, say, run.outcome)
    keys = [
        _mark(axes, n, e.displacement, e.force / KILONEWTON, e, say) for n, e in enumerate(run.first_events)
    ]
    canvas.legend(figure, keys)
    return Drawing("loops", figure, _caption("history.loops", run, say))


def profiles(run: Run, say: Words) -> Drawing | None:
    table = run.table("storeys")
    if table is None or len(table.lines) < 2:
        return None
    figure, (drifts, accelerations, shears) = canvas.panels(3, 3.0)
    heights = np.concatenate([[0.0], table.columns["elevation"]]) / METRE
    keys = [_by_storey(drifts, table, "peak_drift", heights, 0, say)]
    if np.isfinite(table.columns["residual_drift"]).all():
        keys.append(_by_storey(drifts, table, "residual_drift", heights, 1, say))
    _by_storey(shears, table, "shear", heights, 0, say)
    peaks = [magnitude(run.quantity("pga")) or 0.0, *table.columns["peak_acceleration"]]
    accelerations.plot(peaks, heights, **canvas.pen(0, marked=True))
    labels = ("history.drift", "%"), ("history.floor", "g"), ("quantity.shear", "kN")
    for axes, (key, unit) in zip((drifts, accelerations, shears), labels, strict=True):
        axes.set(
            xlabel=with_unit(say(key), unit),
            xlim=(0, 1.05 * axes.get_xlim()[1]),
            yticks=heights[:: 1 + len(heights) // 14],
        )
        axes.set_ylim(0, 1.03 * heights[-1])
    drifts.set_ylabel(with_unit(say("quantity.elevation"), "m"))
    canvas.banner(figure, run.case.name)
    canvas.legend(figure, keys)
    return Drawing("storeys", figure, _caption("history.storeys", run, say))


def energy(run: Run, say: Words) -> Drawing | None:
    table = run.table("curve")
    if table is None or "input_energy" not in table.columns:
        return None
    figure, (axes,) = canvas.panels(1, 3.0)
    time, parts = table.columns["time"], [table.columns[f"{name}_energy"] for name in _ENERGIES]
    bands = axes.stackplot(time, *parts, colors=list(_ENERGIES.values()), linewidth=0, rasterized=True)
    line = axes.plot(time, table.columns["input_energy"], color=INK, linewidth=0.8)[0]
    keys: list[Key] = [
        (band, say(f"quantity.{name}_energy")) for band, name in zip(bands, _ENERGIES, strict=True)
    ]
    axes.set(
        xlabel=_time(say), ylabel=with_unit(say("history.energy"), "kN·m"), xlim=(0, time[-1]), ylim=(0, None)
    )
    canvas.heading(axes, run.case.name, say)
    canvas.legend(figure, [(line, say("quantity.input_energy")), *keys])
    gap = say.percent(magnitude(run.quantity("energy_error")))
    return Drawing("energy", figure, _caption("history.balance", run, say, gap=gap))


def _by_storey(axes: Axes, table: Table, name: str, heights: np.ndarray, pen: int, say: Words) -> Key:
    line = axes.plot(np.repeat(table.columns[name], 2), np.repeat(heights, 2)[1:-1], **canvas.pen(pen))[0]
    return line, say.term("quantity", name)


def _mark(axes: Axes, index: int, x: float, y: float, event: Event, say: Words) -> Key:
    shape, fill = canvas.MARKERS[index % len(canvas.MARKERS)], EVENT_FILLS[index % len(EVENT_FILLS)]
    mark = axes.plot(x, y, shape, mfc=fill, mec=GREY if fill == INK else INK, mew=0.6, ms=6, zorder=4)[0]
    return mark, f"{event_label(event, say)} ({say.number(event.time or 0.0, 3)} s)"


def _time(say: Words) -> str:
    return with_unit(say("quantity.time"), "s")


def _caption(key: str, run: Run, say: Words, **more: str) -> str:
    caption, end = (
        say(key, case=run.case.name, name=run.analysis, **more),
        magnitude(run.quantity("stopped_at")),
    )
    return caption + (" " + say("history.ends_early", time=say.number(end, 3)) if end else "")
