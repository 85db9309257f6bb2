"""Valid input that is probably a slip gets a warning at its line, and sound input gets none."""

import pytest

from bracework.errors import InputError
from bracework.study.loading import StudyFile
from bracework.study.survey import displaced, survey_all

STUDY = """\
model:
  kind: frame
  bays: [6 m, 6 m]
  storeys: [3.5 m]
  materials: {steel: {type: steel, fy: 250}, rc: {type: reinforced_concrete, fc: 25}}
  columns: {section: HEB 200, material: steel}
  beams: {section: IPE 300, material: steel}
  bracing: {type: x, section: SHS 100x100x5, material: steel}
  gravity: {column_load: 100 kN}
seismic: {code: sni1726_2019, site_class: SD, Ss: 0.9, S1: 0.4, risk_category: II, system: special_concentric_braces}
analyses: {static: {load: 47.829 kN}}
cases:
  slip:
"""
BARS = "bars: [{at: 60, count: 3, diameter: 19}, {at: 340, count: 3, diameter: 19}]"
CONCRETE = "model.beams: {material: rc, section: {shape: rc, width: 300, %s, " + BARS + "}}"


def warnings_for(tmp_path, line):
    (tmp_path / "study.yaml").write_text(f"{STUDY}    {line}\n", encoding="utf-8")
    study = StudyFile(tmp_path / "study.yaml")
    list(study.cases())
    return study.warnings


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("model.gravity.column_load: 100", "column_load: is only 100 N"),
        ("model.weights: 500", "weights: is only 500 N"),
        ("analyses.static.load: -50", "load: is only -50 N"),
        ("model.gravity.beam_load: 1.200 kg/m'", "Write 1200 kg/m' if it marks thousands"),
        ("model.bays: 5 m", "has one in place of its 2"),
        ("seismic.I: 1.5", "Did you mean Ie?"),
        ("seismic.S1: 0.95", "Are the two swapped?"),
        ("seismic.system: special_concrete_frame", "has no concrete columns"),
        ("seismic.system: eccentric_braces", "has no links"),
        ("seismic.system: special_steel_frame", "the model is braced"),
        (CONCRETE % "depth: 600", "no bars within 260 mm of one face"),
        (CONCRETE % "depth: 400, cover: 70", "in its 70 mm of cover"),
    ],
)
def test_a_likely_slip_is_named_at_its_line(tmp_path, line, warning):
    (found,) = warnings_for(tmp_path, line)
    assert "study.yaml:14: " in found
    assert warning in found


@pytest.mark.parametrize(
    "line",
    ["model.bays: [5 m]", "model.storeys: 3.185 m", "model.gravity.column_load: 0", CONCRETE % "depth: 400"],
)
def test_sound_input_gets_no_warning(tmp_path, line):
    assert warnings_for(tmp_path, line) == []


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        ("seismic.SDS: 0.7", "Give the mapped Ss"),
        ("model.self_weight: true", "add the weight to gravity"),
        ("analyses.static: {load:50 kN}", "Put a space after the colon"),
        ("model.beams: {section: WF 250x125x6,5x9, material: steel}", "has a decimal comma"),
        ("analyses.spectrum: {damping: 5}", "write % after a percentage"),
    ],
)
def test_a_common_mistake_is_told_its_own_remedy(tmp_path, line, hint):
    with pytest.raises(InputError, match=hint):
        warnings_for(tmp_path, line)


def test_another_study_of_the_same_name_is_noticed(tmp_path):
    paths, out = [tmp_path / name / "study.yaml" for name in "ab"], tmp_path / "results"
    for path in paths:
        path.parent.mkdir()
        path.write_text(STUDY, encoding="utf-8")
    found = [displaced(survey_all([path], out)[0], out) for path in paths]
    assert found == [[], [str(paths[0])]]
