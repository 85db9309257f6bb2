"""The deformed shape, coloured by stress over yield."""

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import Normalize

from bracework.report.curves import Array
from bracework.report.figures import canvas, geometry
from bracework.report.figures.canvas import GREY, PALE, Drawing
from bracework.report.runs import Run
from bracework.report.words import Words
from bracework.results import Outcome, Sketch

_TOP = 1.5  # of the colour scale, the same in every figure


def stress_ratios(run: Run, say: Words) -> Drawing | None:
    sketch, outcome = run.case.sketch, run.outcome
    if sketch is None or len(sketch.lines) < 2 or not outcome.stress_ratios:
        return None
    factor = geometry.magnification(sketch, np.array(outcome.shape))
    paper, weight = geometry.on_paper(sketch), 1.0 if len(sketch.lines) < 60 else 0.45
    paths, ratios, plain = _pieces(sketch, outcome, factor)
    figure, (axes,) = canvas.panels(1, 3.6)
    axes.add_collection(LineCollection([paper[line.points] for line in sketch.lines], colors=PALE, lw=0.6))
    axes.add_collection(LineCollection(plain, colors=GREY, lw=0.8 * weight))
    members = LineCollection(paths, array=ratios, cmap="turbo", norm=Normalize(0, _TOP), lw=3 * weight)
    axes.add_collection(members)
    figure.colorbar(members, ax=axes, shrink=0.85, extend="max", label=say("contour.ratio"))
    sway = say.number(float(np.abs(outcome.shape[sketch.control]).max()), 3)
    axes.set_xlabel(say("figure.magnified", sway=sway, factor=say.number(factor, trim=True)), fontsize=8)
    axes.set(xticks=[], yticks=[], frame_on=False, aspect="equal", anchor="C")
    axes.autoscale_view()
    canvas.heading(axes, run.case.name, say, outcome)
    return Drawing("stress", figure, say("contour.ratio_caption", case=run.case.name, name=run.analysis))


def _pieces(sketch: Sketch, outcome: Outcome, factor: float) -> tuple[list[Array], list[float], list[Array]]:
    """The path and ratio of each element that has one, and the paths of the rest."""
    points, view = np.array(sketch.points, dtype=float), geometry.projection(sketch)
    shape, rotations = factor * np.array(outcome.shape), factor * np.array(outcome.rotations)
    paths, ratios, plain = [], [], []
    for line in sketch.lines:
        path = geometry.bent(line, points, shape, rotations) @ view
        own = outcome.stress_ratios.get(line.name) if line.role != "joint" else None
        if own:
            paths += np.array_split(path, len(own))
            ratios += own
        else:
            plain.append(path)
    return paths, ratios, plain
