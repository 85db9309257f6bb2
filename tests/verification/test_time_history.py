import math

import numpy as np
import pytest
from scipy.signal import lsim

from bracework.analyses.base import Subject
from bracework.analyses.history import History
from bracework.analyses.lateral import curve_table
from bracework.model.script import write_script
from bracework.post.fragility import Capacity, Ida, fit_fragility
from bracework.solve.solver import Solver
from bracework.spec.kinds import parse_model

G = 9806.65


def shake(record, period, **more):
    model = {"kind": "shear_building", "storeys": [3000], "weights": [G]}
    subject = Subject(parse_model(model | {"stiffness": [(2 * math.pi / period) ** 2]} | more), {})
    history = History(record=record, damping=0.02)
    (task,) = history.tasks(subject, 1.0)
    with Solver() as solver:
        response = solver.solve(write_script(subject.structure()), task.request)
    return history.evaluate(subject, [response]).quantities


@pytest.fixture
def noise(tmp_path):
    values = np.append(np.random.default_rng(1).normal(0, 0.1, 100), 0.0)
    np.savetxt(tmp_path / "noise.txt", values)
    return G * values, {"file": tmp_path / "noise.txt", "unit": "g", "step": 0.02}


@pytest.mark.parametrize("period", [0.1, 0.3, 3.0])
def test_an_oscillator_follows_an_exact_integration(noise, period):
    (values, record), omega = noise, 2 * math.pi / period
    time = np.arange(0, 2 + period, 0.001)
    ground = np.interp(time, 0.02 * np.arange(len(values)), values)
    exact = np.abs(lsim(([-1], [1, 0.04 * omega, omega**2]), ground, time)[1]).max()
    assert shake(record, period)["peak_displacement"] == pytest.approx(exact, rel=0.01)


def test_a_yielding_oscillator_keeps_its_strength_and_its_energy_balance(noise):
    result = shake(noise[1], 0.5, strength=[0.05 * G], hardening=0)
    assert result["base_shear"] == pytest.approx(0.05 * G)
    assert result["energy_error"] < 0.01


@pytest.mark.parametrize(("period", "peak"), [(0.5, 68.3), (1, 151.6), (2, 189.7)])
def test_el_centro(shared, period, peak):
    record = str(shared / "files/ground_motions/elCentro.at2")
    assert shake(record, period)["peak_displacement"] == pytest.approx(peak, rel=0.003)


STUCK_AT_HALF_A_SECOND = """
class Stuck:
    def __getattr__(self, name):
        return getattr(real, name)

    def analyze(self, count, *step):
        return -3 if step and real.getTime() > 0.4999 else real.analyze(count, *step)

real, ops = ops, Stuck()
"""


def test_a_shaking_that_is_cut_short_keeps_its_times(noise):
    model = {"kind": "shear_building", "storeys": [3000], "weights": [G], "stiffness": [40.0]}
    subject = Subject(parse_model(model), {})
    (task,) = History(record=noise[1]).tasks(subject, 1.0)
    with Solver() as solver:
        response = solver.solve(write_script(subject.structure()) + STUCK_AT_HALF_A_SECOND, task.request)
    assert response.status == "not_converged"
    assert curve_table(response)["time [s]"] == pytest.approx(np.linspace(0, 0.5, len(response.force)))


def test_a_history_of_too_many_steps_is_refused(noise):
    model = {"kind": "shear_building", "storeys": [3000], "weights": [G], "stiffness": [4e10]}
    subject = Subject(parse_model(model), {})
    (task,) = History(record=noise[1]).tasks(subject, 1.0)
    with Solver() as solver:
        response = solver.solve(write_script(subject.structure()), task.request)
    assert response.reason.startswith("A period of 3.14e-05 s needs")
    assert "above the limit of 2,000,000" in response.reason


def test_a_fragility_has_the_mean_and_deviation_of_the_logarithms():
    fit = fit_fragility([Capacity(math.exp(power), True) for power in (-0.4, 0.4)])
    assert fit == pytest.approx((1.0, 0.4))


def test_an_incomplete_run_does_not_count_as_past_the_limit():
    curve = Ida(np.array([0, 0.5]), np.array([0, 0.01]), incomplete=(1.0,))
    assert (curve.capacity(0.02), curve.least_capacity(0.02)) == ((0.5, False), (0.5, True))
