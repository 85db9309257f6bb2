"""The stepping driver on a stand-in for OpenSees, which refuses the steps that a test tells it to."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from bracework.solve.controls import ByDisplacement
from bracework.solve.stepping import Stepper, Stuck

from ..verification.rig import BEAM, analyse, frame, member, move, tube


class Fake:
    """OpenSees and the observer in one."""

    def __init__(self, accepts, cap=math.inf):
        self.accepts, self.cap = accepts, cap
        self.at, self.steps, self.tolerances = 0.0, [], set()
        live = SimpleNamespace(
            freedom=1, ops=self, height=3000.0, projection=1.0, shells=[], levels=[{}], allowed_unbalance=1.0
        )
        live.dimensions, live.shape = 2, lambda: [[self.at, 0.0, 0.0]]
        live.script = {"SOFTENS": False, "SYSTEM": "ProfileSPD"}
        live.count = live.check_time = lambda *_: None
        self.go_to = Stepper(live, ByDisplacement(live, 1), self).go_to

    def nodeDisp(self, *_):
        return self.at

    def integrator(self, *arguments):
        self.step = arguments[3]

    def algorithm(self, name, *_):
        self.method = name

    def test(self, kind, tolerance, iterations, *__):
        self.tolerance, self.viscous = tolerance, (kind, iterations) == ("NormDispIncr", 1)

    def system(self, _):
        pass

    def analyze(self, _):
        if not self.viscous:
            self.tolerances.add(self.tolerance)
        if not self.accepts(self):
            return -3
        self.at += self.step
        return 0

    def limit(self, _):
        return self.cap

    def record(self, step):
        assert not self.viscous
        self.steps.append(step)


both_ways = pytest.mark.parametrize("sign", [1, -1])


@both_ways
def test_equal_steps_land_on_the_target(sign):
    fake = Fake(lambda _: True)
    fake.go_to(sign * 10.0, 3.0)
    assert fake.steps == approx([sign * 2.5] * 4)


@both_ways
def test_it_cuts_in_a_hard_stretch_and_regrows_after_it(sign):
    fake = Fake(lambda f: abs(f.step) < 0.1 or not 3 < abs(f.at + f.step) < 5 or abs(f.at) > 4)
    fake.go_to(sign * 20.0, 1.0)
    sizes = [sign * step for step in fake.steps]
    assert 0 < min(sizes) < 0.1
    assert 0.9 < sizes[-1] <= max(sizes) <= 1 + 1e-9
    assert fake.at == approx(sign * 20.0, abs=1e-9)


@both_ways
def test_it_changes_algorithm_and_goes_back_to_newton(sign):
    fake = Fake(lambda f: f.method != "Newton" or abs(f.at) > 0.5)
    fake.go_to(sign * 5.0, 1.0)
    assert (fake.at, fake.method) == (approx(sign * 5.0), "Newton")


@both_ways
def test_it_gives_up_without_loosening_the_tolerance(sign):
    fake = Fake(lambda f: abs(f.at + f.step) <= 2.5)
    with pytest.raises(Stuck):
        fake.go_to(sign * 5.0, 1.0)
    assert fake.at == approx(sign * 2.5, abs=0.01)
    assert len(fake.tolerances) == 1


@both_ways
def test_it_creeps_over_a_gap_in_the_path_and_records_only_equilibrium(sign):
    fake = Fake(lambda f: f.viscous or not abs(f.at) < 2.05 < abs(f.at + f.step) + 0.05)
    fake.go_to(sign * 5.0, 1.0)
    assert fake.at == approx(sum(fake.steps)) == sign * 5.0
    assert len(fake.tolerances) == 1


def test_a_creep_that_finds_no_equilibrium_is_never_recorded():
    fake = Fake(lambda f: f.viscous or f.at + f.step <= 2.0)
    with pytest.raises(Stuck):
        fake.go_to(5.0, 1.0)
    assert sum(fake.steps) == approx(2.0)


def test_the_observer_limits_the_step():
    fake = Fake(lambda _: True, cap=0.25)
    fake.go_to(-2.0, 1.0)
    assert fake.steps == approx([-0.25] * 8)


def test_a_real_frame_that_snaps_back_is_followed_by_a_detour():
    """When one storey's brace buckles, the others unload and the roof moves back."""
    bracing = member(tube(100, 4), type="inverted_v")
    model = frame(storeys=[3500] * 5, beams=member(BEAM, ends="pinned"), bracing=bracing)
    response = move(model, [-125.0, 50.0], 20)
    assert response.counts["detours"] >= 1
    sway, turn = np.array(response.displacement), np.argmin(response.displacement)
    assert (sway[turn], sway[-1]) == approx((-125.0, 50.0))
    assert np.diff(sway[: turn + 1]).max() < 0 < np.diff(sway[turn:]).min()


@pytest.mark.parametrize(("storeys", "warned"), [(1, False), (5, True)])
def test_a_snap_among_equal_storeys_is_noted(storeys, warned):
    bracing = member(tube(100, 4), type="inverted_v")
    model = frame(storeys=[3500] * storeys, beams=member(BEAM, ends="pinned"), bracing=bracing)
    notes = analyse(model, cyclic={"peaks": [-25.0 * storeys, 25.0 * storeys]}).notes
    assert any("several storeys give way" in note for note in notes) == warned
