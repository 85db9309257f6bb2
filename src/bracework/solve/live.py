"""A generated script, executed: the model as it stands in OpenSees."""

import time
from collections.abc import Callable, Sequence
from typing import Any

from bracework.results import Status
from bracework.solve.response import Astray, Response, Stopped

# DisplacementControl finds its reference load from the unbalance, so that load must dwarf any residual,
# even the whole force of a brace that has just fractured.
REFERENCE_LOAD = 1e10
FLOOR_FREEDOMS = {2: (1,), 3: (1, 2, 6)}  # by the model's dimensions
_IMBALANCE = 1e-3  # of the largest load so far


class Live:
    def __init__(
        self, script: str, deadline: float, trace: Callable[[float, float], None], caution: float = 1.0
    ) -> None:
        self.deadline, self.caution = deadline, caution  # caution shortens the steps after a restart
        self.trace = trace  # keeps the curve where a crash cannot take it
        self.response = Response()
        self.script: dict[str, Any] = {"__name__": "model"}
        exec(compile(script, "model.py", "exec"), self.script)
        self.ops: Any = self.script["ops"]
        self.height: float = self.script["HEIGHT"]
        self.projection: float = self.script["PROJECTION"]
        self.gravity_load: float = self.script["GRAVITY_LOAD"]
        self.levels: list[dict[str, Any]] = self.script["LEVELS"]
        self.shells = [gauge for gauge in self.script["GAUGES"] if gauge["kind"] == "shell"]
        self.freedom = 1  # along which the lateral load acts: 1 for x, 2 for y
        self.dynamic = False  # whether the steps are in time, which never turns back as a path does
        self._largest_load = 0.0
        self.rebuild()
        self.dimensions = len(self.ops.nodeCoord(1))

    def count(self, what: str, amount: float = 1) -> None:
        self.response.counts[what] = self.response.counts.get(what, 0) + amount

    def check_time(self) -> None:
        if time.monotonic() > self.deadline:
            raise Stopped("The time limit ran out.", Status.TIMED_OUT)

    def new_pattern(self) -> None:
        """Drop the last lateral load and start another."""
        if self._pattern > 1:
            self.ops.remove("loadPattern", self._pattern)
        self._pattern += 1
        self.ops.setTime(0.0)
        self.ops.pattern("Plain", self._pattern, 1)

    def load_levels(self, shares: Sequence[float], freedom: int | None = None) -> None:
        """Replace the lateral load by one with these shares of REFERENCE_LOAD, from the lowest level up."""
        self.freedom = freedom or self.freedom
        self.new_pattern()
        for level, share in zip(self.levels, shares, strict=True):
            load = [0.0] * 3 * (self.dimensions - 1)
            load[self.freedom - 1] = REFERENCE_LOAD * share / sum(shares) / len(level["nodes"])
            for node in level["nodes"] if share else ():
                self.ops.load(node, *load)

    def rebuild(self) -> None:
        self.script["build"]()
        self._pattern = 1  # the script's gravity

    @property
    def allowed_unbalance(self) -> float:
        return _IMBALANCE / 2 * max(self._largest_load, 0.1 * abs(self.gravity_load), 100.0)

    def check_equilibrium(self, lateral: float, gravity: float) -> None:
        """The supports must return the loads, whatever the convergence test said."""
        self.ops.reactions()
        reactions = [self.ops.nodeReaction(node) for node in self.script["SUPPORTS"]]
        across, up = (
            sum(reaction[axis] for reaction in reactions) for axis in (self.freedom == 2, self.dimensions - 1)
        )
        self._largest_load = max(self._largest_load, abs(lateral))
        allowed = _IMBALANCE * self._largest_load + 1e-6 * abs(gravity) + 0.01
        if not (
            abs(across + lateral) <= allowed and abs(up - gravity) <= allowed + _IMBALANCE * abs(gravity)
        ):
            raise Astray(
                f"The reactions ({-across:.6g} N across, {up:.6g} N up) do not balance the loads "
                f"({lateral:.6g} N, {gravity:.6g} N)."
            )

    def shape(self) -> list[list[float]]:
        return [self.ops.nodeDisp(node) for node in self.ops.getNodeTags()]
