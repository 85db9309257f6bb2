import math

import numpy as np
import pytest
from pytest import approx

from bracework.codes.protocols import aisc341_drift, peaks

from ..verification.rig import (
    BEAM,
    BRACE,
    COLUMN,
    FY,
    HEIGHT,
    E,
    attempt,
    frame,
    member,
    move,
    path,
    script,
    solver,
    specimen,
    tube,
)


def test_it_lands_on_every_reversal():
    targets = [7.3, -11.9, -3.1, -25.7, 31.3, 0.0]
    d = np.array(move(frame(bracing=member(BRACE, type="inverted_v")), targets, 8).displacement)
    turns = d[1:-1][np.diff(d)[:-1] * np.diff(d)[1:] < 0]
    assert [*turns, d[-1]] == approx(targets, abs=1e-6)


def test_a_tiny_reversal_does_not_overshoot():
    model = specimen("brace", COLUMN, 2000, materials={"steel": {"type": "steel", "fy": 300, "fu": 450}})
    plain, noisy = move(model, [30.0]), move(model, [20.0, 19.98, 30.0])
    assert max(noisy.force) == approx(max(plain.force), rel=0.002)


@pytest.mark.parametrize(("share", "stands"), [(0.9, True), (1.1, False)])
def test_a_frame_above_its_buckling_load_is_unstable(share, stands):
    """Pinned beams leave each column a cantilever."""
    load = share * math.pi**2 * E * COLUMN.inertia / (2 * 8000) ** 2
    model = frame(storeys=[8000], beams=member(BEAM, ends="pinned"), gravity={"column_load": load})
    response = attempt(model, [1.0])
    assert (response.status == "ok", "unstable" in response.reason) == (stands, not stands)


def test_a_frame_above_its_squash_load_is_unstable():
    response = attempt(frame(gravity={"column_load": 2 * COLUMN.area * FY}), [1.0])
    assert response.status == "not_converged"
    assert "unstable" in response.reason


def test_a_load_beyond_the_strength_is_no_success():
    strength = COLUMN.plastic * FY / HEIGHT
    model = specimen("column", COLUMN, HEIGHT, axial_load=1e5)
    response = solver().solve(script(model), {"driver": "load", "force": 1.5 * strength, "refinement": 1.0})
    assert response.status == "not_converged"
    assert 0.9 * strength < max(response.force) < strength


@pytest.mark.parametrize("fault", ["SUPPORTS = SUPPORTS[:1]", "GRAVITY_LOAD *= 1.01"])
def test_reactions_that_do_not_balance_stop_the_analysis(fault):
    response = solver().solve(f"{script(frame(gravity={'beam_load': 10}))}\n{fault}\n", path([5.0]))
    assert response.status == "not_converged"
    assert "do not balance" in response.reason


SABOTAGE = """
import os, time
_analyze = ops.analyze
def analyze(steps):
    if ops.nodeDisp(LEVELS[-1]["nodes"][0], 1) > 4:
        {}
    return _analyze(steps)
ops.analyze = analyze
"""


@pytest.mark.parametrize(
    ("action", "limit", "status"),
    [
        ("os._exit(0)", 60, "crashed"),
        ("raise RuntimeError('refused')", 60, "crashed"),
        ("time.sleep(1.1)", 1, "timed_out"),
        ("time.sleep(600)", 1, "timed_out"),
    ],
)
def test_a_failure_keeps_its_curve_and_spares_the_next_analysis(action, limit, status, monkeypatch):
    monkeypatch.setattr("bracework.solve.solver._GRACE", 1.0)
    whole = move(frame(), [10.0])
    response = solver().solve(script(frame()) + SABOTAGE.format(action), path([10.0]), limit)
    assert response.status == status
    assert 4 < response.displacement[-1] < 10
    assert response.force == approx(whole.force[: len(response.force)])
    assert move(frame(), [10.0]).force == whole.force


def test_an_element_of_no_length_is_a_crash_not_an_exit():
    text = script(frame()).replace("ops.node(3, 0.0, 3500.0)", "ops.node(3, 0.0, 2625.0)")
    assert text != script(frame())
    assert solver().solve(text, path([1.0])).status == "crashed"


THIN = tube(100, 3)


def fractures(response):
    return [event.member for event in response.events if event.what == "fractures"]


def test_a_fractured_brace_carries_nothing():
    response = move(specimen("brace", THIN, 2500), [-40.0, 40.0] * 4, 12)
    assert fractures(response) == ["brace"]
    assert max(map(abs, response.force[-20:])) < 1e-4 * THIN.area * FY


def test_a_fracture_under_full_load_fails_no_step():
    """The 1.3 MN that a brace lets go of must not pass for part of the lateral load."""
    bracing = {
        "type": "x",
        "section": "HSS6x6x3/8",
        "material": "steel",
        "ends": {"gusset": {"thickness": 14}},
    }
    model = frame(
        bays=[5750],
        storeys=[3000],
        base="pinned",
        gravity={"column_load": 8e4, "beam_load": 18},
        materials={"steel": {"type": "steel", "fy": 240, "fu": 370}},
        columns={"section": "WF 350x350x12x19", "material": "steel"},
        beams={"section": "IPE 360", "material": "steel"},
        bracing=bracing,
    )
    targets = [3000 * drift for drift in peaks(aisc341_drift(0.03))]
    response = move(model, targets, 8, largest_step=7.5)
    assert fractures(response)
    assert not response.counts["restarts"]
    assert "failed_steps" not in response.counts


def test_fracture_can_be_turned_off():
    response = move(specimen("brace", THIN, 2500, modelling={"fracture": False}), [-40.0, 40.0] * 4, 12)
    assert fractures(response) == []
    assert response.force[-1] > 0.1 * THIN.area * FY


@pytest.mark.parametrize("kind", ["x", "inverted_v"])
def test_a_frame_whose_braces_have_fractured_is_the_bare_frame(kind):
    """Its members are too strong to yield, so what is left is elastic."""
    materials = frame()["materials"] | {"strong": {"type": "steel", "fy": 1900}}
    members = {"columns": member(COLUMN, material="strong"), "beams": member(BEAM, material="strong")}
    bare = frame(materials=materials, **members)
    response = move(bare | {"bracing": member(THIN, type=kind)}, [90.0, -90.0] * 5, 12)
    assert len(set(fractures(response))) == 2
    assert response.force[-1] == approx(move(bare, [-90.0]).force[-1], rel=0.002)
