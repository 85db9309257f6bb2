"""A study's figures, as PNG and PDF."""

from collections.abc import Iterator
from pathlib import Path

from bracework.report.curves import Curve
from bracework.report.display import scale_of, with_unit
from bracework.report.figures import canvas, frame, response, specimens, sweeps, validation
from bracework.report.figures.canvas import Drawing
from bracework.report.figures.registry import figures_for
from bracework.report.gallery import FORMATS, Plate, clear_gallery, write_gallery
from bracework.report.runs import by_analysis
from bracework.report.words import Words
from bracework.results import CaseResult, StudyResult

# A drawing, if there was anything to draw, the start of its file's name, and the case that it is about.
_Placed = tuple[Drawing | None, str, CaseResult | None]


def draw_study(study: StudyResult, language: str = "en") -> list[Path]:
    """Replace the figures in `study.folder/figures` and list them in its `index.json`."""
    say = Words(language)
    clear_gallery(study.folder)
    plates, paths = [], []
    with canvas.style():
        for drawing, prefix, case in _drawings(study, say):
            if drawing is None:
                continue
            stem = f"cases/{case.folder}/{prefix}{drawing.kind}" if case else prefix + drawing.kind
            plate = Plate(stem, drawing.caption, case.name if case else None)
            paths += canvas.save(drawing.figure, [plate.path(study.folder, end) for end in FORMATS], say)
            plates.append(plate)
    write_gallery(study.folder, plates)
    return paths


def _drawings(study: StudyResult, say: Words) -> Iterator[_Placed]:
    """One at a time, so that a large study never holds all of its figures."""
    groups = by_analysis(study)
    yield frame.frames(study.cases, say), "", None
    for name, runs in groups.items():
        for across in figures_for(runs[0].outcome.type).across:
            yield across(runs, say), f"{name}_", None
        for drawing in sweeps.drawings(runs, study.sweep, say):
            yield drawing, f"{name}_", None
    yield validation.references(study.comparisons, say), "", None
    if not study.case_figures:
        for name, runs in groups.items():
            yield specimens.sheet(runs, study.comparisons, say), f"{name}_", None
        return
    for case in study.cases:
        yield frame.deformed(case, say), "", case
    for name, runs in groups.items():
        for run in runs:
            for each in figures_for(run.outcome.type).each:
                yield each(run, say), f"{name}_", run.case


def draw_curve(
    curve: Curve,
    backbone: Curve | None,
    title: str,
    path_stem: Path,
    language: str = "en",
    *,
    is_ratio: bool = False,
    is_moment: bool = False,
) -> list[Path]:
    """A measured curve in mm or rad, and in N or N·mm."""
    say, (factor, unit) = Words(language), scale_of("", "N*mm" if is_moment else "N")
    curve, backbone = Curve(curve.x, curve.y * factor), backbone and Curve(backbone.x, backbone.y * factor)
    with canvas.style():
        figure = response.measured(curve, backbone, title, say)
        if is_ratio:
            figure.axes[0].set_xlabel(with_unit(say("figure.rotation"), "rad"))
        if is_moment:
            figure.axes[0].set_ylabel(with_unit(say("figure.moment"), unit))
        return canvas.save(figure, [Path(f"{path_stem}.{suffix}") for suffix in FORMATS], say)
