"""Links of shells against closed forms, and against line elements where the links stay elastic."""

import numpy as np
import pytest

from bracework.analyses import shells
from bracework.analyses.base import Subject
from bracework.analyses.contours import stress_ratios
from bracework.analyses.types import TYPES
from bracework.model.kinds import build
from bracework.spec.base import SpecError
from bracework.spec.kinds import parse_model

from .rig import BRACE, FY, E, G, analyse, building, frame, i_shape, move, specimen, stiffness, tube

LINK = i_shape(140, 73, 4.7, 6.9)


def meshed(size):
    return {"links": "shell", "mesh": size}


def linked(**changes):
    link = {"section": LINK.spec, "length": 200, "count": 2, "spacing": 400}
    return frame(
        bracing={"type": "vertical_link", "section": BRACE.spec, "material": "steel", "link": link}, **changes
    )


@pytest.mark.parametrize(("plates", "length"), [(i_shape(200, 100, 5, 6), 400), (tube(100, 4), 300)])
def test_stiffness_is_timoshenkos(plates, length):
    expected = 1 / (length**3 / (12 * E * plates.inertia) + length / (G * plates.shear_area))
    found = stiffness(specimen("link", plates, length, modelling=meshed(20)))
    assert found == pytest.approx(expected, rel=0.05)


@pytest.fixture(scope="module")
def pushed():
    """Thin flanges leave the web in pure shear."""
    model = specimen("link", i_shape(102, 160, 4, 2), 100, modelling=meshed(50))
    return analyse(model, cyclic={"peaks": [2, 0]})


def test_a_web_yields_by_von_mises_and_its_plastic_strain_accumulates(pushed):
    table = pushed.tables["shell_elements"]
    web = np.array(table["part"]) == "web"
    plastic, there_and_back = FY / 3**0.5 * 100 * 4, (2 * 0.02 - 3 * FY / 3**0.5 / G) / 3**0.5
    assert pushed.quantities["max_force"] == pytest.approx(plastic, rel=0.06)
    assert np.array(table["end_von_mises [MPa]"])[web] == pytest.approx(FY, rel=0.03)
    assert np.array(table["end_plastic_strain"])[web] == pytest.approx(there_and_back, rel=0.1)
    assert pushed.tables["links"]["link shear [N]"] == pytest.approx(
        pushed.tables["curve"]["force [N]"], abs=100
    )


def test_after_many_cycles_a_web_reaches_the_end_of_its_hardening():
    """An accumulated plastic strain of 7, where round-off stops a law that works in MPa."""
    materials = {"steel": {"type": "steel", "fy": 300, "fu": 400}}
    model = specimen("link", i_shape(101, 400, 4, 1), 100, modelling=meshed(200), materials=materials)
    response = move(model, [40.0, -40.0] * 8, 6)
    saturated = 300 + (0.56 + 1.19) * 100  # the constants of docs/modelling.md
    assert "failed_steps" not in response.counts
    assert max(response.data["shells"]["states"]["end"]["stress"]) == pytest.approx(saturated, rel=0.005)


def test_each_state_has_a_vtk_file(pushed):
    assert list(pushed.files) == ["first_yield.vtk", "peak.vtk", "end.vtk"]
    lines = pushed.files["end.vtk"].splitlines()
    start = lines.index("SCALARS von_mises double 1") + 2
    stresses = pushed.tables["shell_elements"]["end_von_mises [MPa]"]
    assert [float(line) for line in lines[start : start + len(stresses)]] == stresses
    assert f"CELLS {len(stresses)} {5 * len(stresses)}" in lines


def test_convergence_sweeps_the_mesh():
    model = specimen("link", LINK, 200, modelling=meshed(70))
    result = analyse(model, cyclic={"peaks": [3]}, convergence={"of": "cyclic", "levels": [1, 1.5, 2]})
    levels = result.tables["levels"]
    assert levels["mesh [mm]"] == pytest.approx([70, 70 / 1.5, 35])
    assert levels["elements"] == [18, 28, 48]
    assert levels["change"][-1] < 0.05


@pytest.mark.parametrize(
    "more", [{}, {"base": "pinned", "storeys": [3500, 3500], "gravity": {"beam_load": 20}}]
)
def test_a_frame_is_as_stiff_with_shells_as_with_lines(more):
    line, shell = (
        analyse(linked(modelling=modelling, **more), pushover={"to": 1}).quantities
        for modelling in ({}, meshed(70))
    )
    assert shell["stiffness"] == pytest.approx(line["stiffness"], rel=0.03)
    assert shell["link_rotation"] == pytest.approx(line["link_rotation"], rel=0.1)


def test_stress_over_yield_follows_a_cantilevers_moment():
    plates, length = i_shape(400, 200, 8, 8), 3000
    model = specimen("column", plates, length)
    response = move(model, [5])
    foot = response.force[-1] * length * (400 - 8) / 2 / plates.inertia / FY
    ratios = stress_ratios(build(parse_model(model)), response)["column"]
    assert ratios == pytest.approx(foot * np.array([1, 0.75, 0.5, 0.25]), rel=0.02)


@pytest.mark.parametrize(
    ("name", "settings", "size", "message"),
    [("modal", {}, 20, "modal cannot be run"), ("static", {"load": 1e3}, 2, "above the limit")],
)
def test_what_shells_cannot_do_is_refused(name, settings, size, message):
    subject = Subject(parse_model(linked(modelling=meshed(size))), {})
    with pytest.raises(SpecError, match=message):
        shells.check(TYPES[name].model_validate(settings), subject)


def test_a_building_is_refused():
    with pytest.raises(ValueError, match="a building cannot have links of shells"):
        parse_model(building(modelling=meshed(20)))
