"""The linear model under a unit load on each freedom of each floor, then under dead and live load."""

from bracework.solve.live import FLOOR_FREEDOMS, REFERENCE_LOAD, Live
from bracework.solve.response import Stopped

_LOAD = 1e6
_PLANE = (0, 1, 5, 6, 7, 11)  # where a plane element's end forces stand among the twelve of a space one


def elastic(live: Live, member_forces: bool) -> None:
    ops, data = live.ops, live.response.data
    elements: list[int] = live.script["REPORTED"] if member_forces else []
    data.update(elements=elements, flexibility=[], forces=[])
    live.script["add_walls"]()
    ops.remove("loadPattern", 1)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", _LOAD / REFERENCE_LOAD)
    for level in live.levels:
        for freedom in FLOOR_FREEDOMS[live.dimensions]:
            live.load_levels([float(other is level) for other in live.levels], freedom)
            _solve(live, _LOAD * (freedom != 6), 0.0)
            data["flexibility"].append([sway / _LOAD for sway in _sways(live)])
            data["forces"].append([force / _LOAD for force in _forces(live, elements)])
    for loads, total in (
        ("add_gravity_loads", live.gravity_load),
        ("add_live_loads", live.script["LIVE_LOAD"]),
    ):
        data["forces"].append(_under_gravity(live, loads, total, elements))
    if min(row[index] for index, row in enumerate(data["flexibility"])) <= 0:
        raise Stopped("The frame is unstable: it is a mechanism.")


def _under_gravity(live: Live, loads: str, total: float, elements: list[int]) -> list[float]:
    """On the bare frame, since walls are built afterwards. An element's load needs a fresh model and Newton."""
    if not (total and elements):
        return [0.0] * 12 * len(elements)
    live.rebuild()
    live.ops.remove("loadPattern", 1)
    live.new_pattern()
    live.script[loads]()
    live.ops.integrator("LoadControl", 1.0)
    _solve(live, 0.0, total)
    live.script["add_walls"]()
    return _forces(live, elements)


def _solve(live: Live, lateral: float, gravity: float) -> None:
    live.check_time()
    if live.ops.analyze(1) != 0:
        raise Stopped("The frame is unstable: it is a mechanism.")
    live.check_equilibrium(lateral, gravity)


def _sways(live: Live) -> list[float]:
    """The mean over a level's nodes, which does the work of a load that they share."""
    return [
        sum(live.ops.nodeDisp(node, freedom) for node in level["nodes"]) / len(level["nodes"])
        for level in live.levels
        for freedom in FLOOR_FREEDOMS[live.dimensions]
    ]


def _forces(live: Live, elements: list[int]) -> list[float]:
    forces: list[float] = []
    for element in elements:
        ends = [0.0] * 12
        if live.ops.eleType(element) == "Truss":
            ends[6] = live.ops.basicForce(element)[0]
            ends[0] = -ends[6]
        else:
            local = live.ops.eleResponse(element, "localForce")
            for index, force in zip(range(12) if live.dimensions == 3 else _PLANE, local, strict=True):
                ends[index] = force
        forces += ends
    return forces
