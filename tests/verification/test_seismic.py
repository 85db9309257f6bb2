"""Shear buildings against closed form (Chopra, Dynamics of Structures, chapters 12 and 13)."""

import numpy as np
import pytest
from pytest import approx

from bracework.analyses.earthquake import effects
from bracework.analyses.elastic import elastic_task, read_elastic
from bracework.model.script import write_script
from bracework.study.case import Case, interpret

from .rig import solver

G, W, K, H = 9806.65, 2e6, 150e3, 4000.0
SDS, SD1 = 2 / 3 * 1.116 * 0.96, 2 / 3 * 1.63 * 0.385
SITE = {"code": "sni1726_2012", "site_class": "SD", "Ss": 0.96, "S1": 0.385, "risk_category": "II"}
SITE["system"] = "special_concentric_braces"
A, B, TWIST = 20_000.0, 10_000.0, 1.2e13
SPATIAL = {"stiffness_y": K, "torsional_stiffness": TWIST, "plan": [A, B]}


def solved(storeys, analysis="elf", settings=None, seismic=None, **model):
    model = {"kind": "shear_building", "storeys": [H] * storeys, "weights": W, "stiffness": K} | model
    data = {"model": model, "seismic": SITE | (seismic or {}), "analyses": {analysis: settings}}
    subject = interpret(Case("case", "case", {}, data, [])).subject
    task = elastic_task()
    return subject, solver().solve(write_script(subject.structure(task.refinement)), task.request, 60)


def run(storeys, analysis="elf", settings=None, seismic=None, **model):
    subject, response = solved(storeys, analysis, settings, seismic, **model)
    return subject.analyses[analysis].evaluate(subject, [response])


def exceeded(evaluation, name):
    return {check.where: check for check in evaluation.checks if check.name == name and not check.passed}


def uniform(n):
    """Circular frequencies, and Γ·φ as [mode, level]."""
    angles = (2 * np.arange(1, n + 1) - 1) * np.pi / (2 * n + 1)
    shapes = np.sin(np.outer(angles, np.arange(1, n + 1)))
    factors = shapes.sum(axis=1) / (shapes**2).sum(axis=1)
    return 2 * np.sqrt(K * G / W) * np.sin(angles / 2), factors[:, None] * shapes


def sa(period):
    corner = SD1 / SDS
    return SD1 / period if period > corner else SDS * min(1, 0.4 + 3 * period / corner)


def cqc(values, omegas):
    def rho(r):
        return 0.02 * r**1.5 / ((1 + r) * (1 - r) ** 2 + 0.01 * r * (1 + r))

    pairs = list(zip(values, omegas, strict=True))
    return np.sqrt(sum(rho(wi / wj) * a * b for a, wi in pairs for b, wj in pairs))


@pytest.mark.parametrize("n", [1, 5, 20])
def test_periods_and_masses_of_a_uniform_building(n):
    omegas, shapes = uniform(n)
    modal = run(n, "modal", {"modes": n}, {"system": "special_steel_frame"})
    assert [modal.quantities[f"T{i + 1}"] for i in range(n)] == approx(2 * np.pi / omegas, rel=1e-6)
    assert modal.tables["modes"]["mass_x"] == approx(shapes.mean(axis=1), abs=1e-7)


@pytest.mark.parametrize("combination", ["cqc", "srss"])
def test_each_response_is_combined_by_itself(combination):
    omegas, shapes = uniform(5)
    moved = shapes * np.array([sa(2 * np.pi / w) * G / 6 / w**2 for w in omegas])[:, None]
    drifts = np.diff(moved, prepend=0)
    moved, drifts = (cqc(x, omegas) if combination == "cqc" else np.hypot.reduce(x) for x in (moved, drifts))
    found = run(5, "spectrum", {"combination": combination})
    scale = 0.85 * 5 * W * SD1 / (6 * 1.4 * 0.0488 * 20**0.75) / (K * drifts[0])
    assert (found.quantities["base_shear"], found.quantities["scale"]) == approx((K * drifts[0], scale))
    table = found.tables["curve"]
    assert table["displacement [mm]"] == approx(moved)
    assert table["drift [mm]"] == approx(5 * drifts)
    assert table["shear [N]"] == approx(scale * K * drifts)


def test_2019_scales_to_the_whole_static_shear_and_drifts_only_on_request():
    plain, scaled = (
        run(5, "spectrum", {"scale_drifts": wanted}, {"code": "sni1726_2019"}).quantities
        for wanted in (False, True)
    )
    assert plain["scaled_base_shear"] == approx(plain["static_base_shear"])
    assert scaled["max_drift"] == approx(plain["scale"] * plain["max_drift"])


def test_static_forces_drifts_and_stability():
    found = run(5, seismic={"period": "approximate"})
    shears = SDS / 6 * 5 * W * np.array([15, 14, 12, 9, 5]) / 15
    assert found.tables["curve"]["shear [N]"] == approx(shears)
    assert found.quantities["max_drift"] == approx(5 * shears[0] / K)
    assert found.quantities["stability"] == approx(5 * W / (K * H))
    assert found.quantities["T_rayleigh"] == approx(2 * np.pi / uniform(5)[0][0], rel=0.002)


@pytest.mark.parametrize(("period", "used"), [("computed", 0.646133), ("0.6 s", 0.6), (2, 0.646133)])
def test_the_period_for_cs_is_capped(period, used):
    assert run(5, seismic={"period": period}).quantities["Cs"] == approx(SD1 / (6 * used), rel=1e-4)


def test_p_delta_amplifies_the_drift_and_then_fails():
    eccentric = {"system": "eccentric_braces"}
    found = run(1, seismic=eccentric, stiffness=W / (0.11 * H))
    assert found.quantities["max_drift"] == approx(4 * found.quantities["Cs"] * 0.11 * H / 0.89)
    assert exceeded(found, "p_delta")["S1 x"].flag
    assert exceeded(run(1, seismic=eccentric, stiffness=W / (0.13 * H)), "stability")["S1 x"].failed


@pytest.mark.parametrize(
    ("share", "s1", "note", "failed"),
    [(0.75, 0.385, "soft", False), (0.5, 0.385, "extreme_soft", False), (0.5, 0.8, "prohibited", True)],
)
def test_a_soft_storey_is_a_flag_unless_the_category_forbids_it(share, s1, note, failed):
    found = run(4, seismic={"S1": s1}, stiffness=[share * K, K, K, K])
    check = exceeded(found, "soft_storey")["S1 x"]
    assert (check.note, check.failed, check.demand) == (note, failed, approx(share * K))
    assert (found.quantities["soft_storey"], found.quantities["soft_storey_by_drift"]) == (1, 1)


def test_torsion_of_one_eccentric_storey():
    """The stiffness is centred 2 m left of the mass, and the accidental eccentricity adds 1 m."""
    found = run(1, **SPATIAL, centres_of_rigidity=[[8000, 5000]])
    shear, table = SDS / 6 * W, found.tables["curve"]
    sway, turn = shear / K, shear * 3000 / TWIST
    ratio = (sway + 12_000 * turn) / (sway + 2000 * turn)
    amplified = shear * (2000 + 1000 * (ratio / 1.2) ** 2) / TWIST
    assert found.quantities["torsion_ratio_y"] == approx(ratio)
    assert found.quantities["max_drift_y"] == approx(5 * (sway + 12_000 * amplified))
    assert exceeded(found, "torsion")["S1 y"].note == "torsion"
    assert [table[f"centre_of_rigidity_{axis} [mm]"][0] for axis in "xy"] == approx([8000, 5000])


def test_equal_periods_do_not_mix_the_directions():
    square, plane = (run(3, "spectrum", {"combination": "srss"}, **more).quantities for more in (SPATIAL, {}))
    assert [square["base_shear"], square["base_shear_y"]] == approx([plane["base_shear"]] * 2)


def test_effects_carry_the_accidental_torque():
    subject, response = solved(1, **SPATIAL)
    elastic, shear = read_elastic(subject, response), SDS / 6 * W
    for method in ("elf", "spectrum"):
        found = effects(elastic, subject.seismic, np.eye(3), method)
        assert found["y"] == approx([0, shear, 0.05 * A * shear], abs=1)
        assert found["x"] == approx([shear, 0, 0.05 * B * shear], abs=1)


def test_too_few_modes_fail_the_participation():
    assert exceeded(run(5, "spectrum", {"modes": 1}), "participation")["x"].demand == approx(
        0.87953, rel=1e-4
    )


def test_a_slender_building_of_1987_takes_a_tenth_at_its_roof():
    found = run(8, seismic={"code": "sni1726_1987", "C": 0.05, "I": 1, "K": 2}, **SPATIAL)
    roof = [found.tables["curve"][f"force{way} [N]"][-1] / (0.1 * 8 * W) for way in ("", "_y")]
    assert roof == approx([8 / 36, 0.1 + 0.9 * 8 / 36])
