import itertools
from dataclasses import replace

import matplotlib
import numpy as np
import pytest
from matplotlib.text import Text

from bracework.report.curves import Curve
from bracework.report.figures import canvas, draw_curve, draw_study
from bracework.report.gallery import read_gallery
from bracework.report.sketch import draw_sketches
from bracework.results import Outcome, Quantity, Status

AWKWARD = r"_cost $\nonsense{$ <b>"
LONG = "bracing.type=inverted_v, link.length={}, section=SHS 100x100x5"


@pytest.fixture
def drawn(monkeypatch):
    """Figures by file stem, laid out but not rendered, which would take most of the time."""
    figures, save = {}, canvas.save

    def keep(figure, paths, say):
        figures[paths[0].stem] = figure
        return save(figure, [], say)

    monkeypatch.setattr(canvas, "save", keep)
    return figures


def words(figure):
    return " ".join(text.get_text().replace("\n", " ") for text in figure.findobj(Text))


def assert_labels_are_clear(figure):
    labels = [*figure.legends, *figure.texts]
    for axes in figure.axes:
        labels += [axes.title, axes.xaxis.label, axes.yaxis.label, *axes.texts]
    boxes = [each.get_window_extent() for each in labels if not isinstance(each, Text) or each.get_text()]
    assert all(figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max) for box in boxes)
    assert not any(one.overlaps(other) for one, other in itertools.combinations(boxes, 2))


def test_every_analysis_has_its_figures_in_kilonewtons(make_study, drawn):
    study = make_study(["only"])
    draw_study(study)
    assert {plate.stem for plate in read_gallery(study.folder) if plate.case == "only"} == {
        f"cases/c0/{stem}"
        for stem in ["shape", "cyclic_loops", "cyclic_links", "pushover_capacity", "convergence_refinement"]
    }
    assert {"frames", "static_curves", "cyclic_backbones", "cyclic_cycles", "validation"} <= set(drawn)
    assert drawn["cyclic_loops"].axes[0].dataLim.ymax == pytest.approx(400)
    assert "1. Link: yields, 6.00 mm" in words(drawn["cyclic_loops"])
    assert "32.0 mm, drawn ×10" in words(drawn["shape"])
    for figure in drawn.values():
        assert_labels_are_clear(figure)


def test_an_unfinished_analysis_is_marked_and_not_idealised(make_study, drawn):
    draw_study(make_study([AWKWARD, "stuck"], ["pushover"], stopped=["stuck"]))
    assert "INCOMPLETE: did not converge" in words(drawn["pushover_capacity"])
    assert "Bilinear" not in words(drawn["pushover_capacity"])
    assert "incomplete" in words(drawn["pushover_numbers"])
    legend = drawn["pushover_curves"].legends[0]
    assert [text.get_text() for text in legend.get_texts()] == [AWKWARD, "stuck (incomplete)"]


def test_a_large_study_stays_readable_in_indonesian(make_study, drawn):
    names = [LONG.format(index) for index in range(40)]
    study = make_study(names, ["cyclic"], stopped=names[:2], case_figures=False)
    study.comparisons *= 10
    draw_study(study, "id")
    assert all(plate.case is None for plate in read_gallery(study.folder))
    assert f"Tertinggi: {names[-1]}" in words(drawn["cyclic_backbones"])
    for figure in drawn.values():
        assert_labels_are_clear(figure)


def test_a_crash_and_an_unknown_analysis_type_are_drawn_as_far_as_they_go(make_study, drawn):
    study = replace(make_study(analyses=[]), comparisons=[])
    for case in study.cases:
        case.outcomes["cyclic"] = Outcome("cyclic", Status.CRASHED, "Ended.", tables={"curve": "absent.csv"})
        case.outcomes["modes"] = Outcome("unheard_of", quantities={"T1": Quantity(0.5, "s")})
    draw_study(study)
    assert set(drawn) == {"frames", "modes_numbers"}


def test_redrawing_removes_stale_figures_and_no_other_file(make_study):
    study = replace(make_study(["only"], []), comparisons=[])
    paths = draw_study(study)
    assert [path.name for path in paths if path.is_file()] == ["frames.png", "frames.pdf"]
    (study.folder / "figures" / "mine.png").touch()
    study.cases[0].sketch = None
    assert draw_study(study) == []
    assert {path.name for path in (study.folder / "figures").iterdir()} == {"index.json", "mine.png"}


def test_equal_curves_give_equal_bytes_whatever_the_users_settings(tmp_path):
    loop, backbone = [[0, 5, -5, 0], [0, 9e4, -9e4, 2e4]], [[-5, 0, 5], [-9e4, 0, 9e4]]
    arguments = Curve(*np.array(loop)), Curve(*np.array(backbone)), AWKWARD
    first = draw_curve(*arguments, tmp_path / "test 1.5")
    with matplotlib.rc_context({"font.size": 20, "savefig.dpi": 30}):
        second = draw_curve(*arguments, tmp_path / "again")
    assert [path.name for path in first] == ["test 1.5.png", "test 1.5.pdf"]
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in second]
    assert b"CreationDate" not in first[1].read_bytes()


def test_a_sketch_takes_the_format_of_its_suffix(sketch, tmp_path):
    assert draw_sketches([(AWKWARD, sketch)], tmp_path / "new" / "frame.pdf").read_bytes().startswith(b"%PDF")
    assert draw_sketches([("Portal", sketch)], tmp_path / "frame") == tmp_path / "frame.png"
