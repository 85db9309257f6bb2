import pytest

from bracework.solve import worker
from bracework.solve.response import Astray, Response


class Idle:
    """A model that needs no solver."""

    def __init__(self, script, deadline, trace, caution):
        self.response = Response()

    def count(self, what, amount):
        self.response.counts[what] = amount


@pytest.mark.parametrize("longest", [0, 1, 2])
def test_of_three_failed_attempts_the_one_that_went_furthest_is_kept(monkeypatch, longest):
    curves = [[0.0, 9.0], [0.0, 8.0]]
    curves.insert(longest, [0.0, 5.0, -5.0, 1.0])

    def driver(live):
        live.response.displacement = curves.pop(0)
        raise Astray(f"Stuck at {live.response.displacement[-1]:g}.")

    monkeypatch.setattr(worker, "Live", Idle)
    monkeypatch.setitem(worker.DRIVERS, "stuck", driver)
    response = worker.run("", {"driver": "stuck"}, 60, lambda *_: None)
    assert (response.status, response.reason) == ("not_converged", "Stuck at 1.")
    assert response.counts["restarts"] == 2
