"""The ways to iterate towards equilibrium, and what counts as having reached it."""

from typing import NamedTuple

from bracework.solve.live import Live

TOLERANCE = 3e-9  # on the last correction to the displacements, as a ratio of the model's height
SHELL_TOLERANCE = 2e-6  # of a link's length: the norm then sums thousands of freedoms
_WILD = 0.1  # of a storey: Newton does not come back from a larger correction, and trying is very slow
_CREEP = 2e-3  # of a storey: the most that a viscous step may move


class Algorithm(NamedTuple):
    arguments: tuple[str | float, ...]
    iterations: int


NEWTON = Algorithm(("Newton",), 15)
KRYLOV = Algorithm(("KrylovNewton",), 30)
IN_SHELLS = Algorithm(("KrylovNewton",), 20)  # their steel's tangent is inexact, and Newton strays on it
LINE_SEARCH = Algorithm(("NewtonLineSearch", "-type", "Bisection"), 20)
DAMPED = Algorithm(("Newton", "-hall", 0.01, 1.0), 300)  # a share of the initial stiffness steadies it
# One implicit step in time against dampers of growing stiffness. It stands only if the frame moves little in it.
VISCOUS = tuple(Algorithm(("Newton", "-hall", share, 1.0), 1) for share in (0.1, 1.0, 10.0))


def use(live: Live, algorithm: Algorithm) -> None:
    tolerance, storey = TOLERANCE * live.height, live.height / len(live.levels)
    if live.shells:
        tolerance = SHELL_TOLERANCE * min(link["length"] for link in live.shells)
    if algorithm in VISCOUS:
        live.ops.test("NormDispIncr", _CREEP * storey, algorithm.iterations)
    elif algorithm in (NEWTON, IN_SHELLS) and not live.script["SOFTENS"]:
        live.ops.test("NormDispIncr", tolerance, algorithm.iterations, 0, 2, _WILD * storey)
    else:
        # Other algorithms, and cracking concrete, can give tiny corrections far from equilibrium.
        # This test misreads any further arguments.
        live.ops.test("NormDispAndUnbalance", tolerance, live.allowed_unbalance, algorithm.iterations, 0)
    live.ops.algorithm(*algorithm.arguments)
