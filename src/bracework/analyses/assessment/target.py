"""The target displacement, found together with the idealisation that it bounds."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bracework.codes.fema356 import target as fema
from bracework.post.arrays import Array
from bracework.post.bilinear import Bilinear, idealise
from bracework.post.stiffness import initial_stiffness
from bracework.results import Step
from bracework.spec.seismic import Seismic

_CLAUSE = "FEMA 356, 3.3.3."
_ROUNDS, _CLOSE = 60, 1e-4


class Demand(NamedTuple):
    """All that the target depends on, besides the curve."""

    seismic: Seismic
    hazard: float
    c2: float
    period: float
    participation: float
    weight: float
    storeys: int


@dataclass(frozen=True)
class Target:
    displacement: float
    line: Bilinear | None  # none while the frame is elastic at its target
    stiffness: float
    period: float
    sa: float
    ratio: float
    coefficients: tuple[float, float, float, float]


def find_target(d: Array, f: Array, demand: Demand, first_yield: float) -> Target:
    """Averaging each estimate with the last keeps the iteration from cycling."""
    guess = _estimate(d, f, demand, None).displacement
    for _ in range(_ROUNDS):
        found = _estimate(d, f, demand, idealise(d, f, guess) if guess > first_yield else None)
        if abs(found.displacement - guess) <= _CLOSE * guess:
            break
        guess = (guess + found.displacement) / 2
    return found


def _estimate(d: Array, f: Array, demand: Demand, line: Bilinear | None) -> Target:
    initial = initial_stiffness(d, f)
    stiffness = line.stiffness if line else _secant(d, f, demand, initial)
    period = fema.effective_period(demand.period, initial, stiffness)
    sa = demand.hazard * float(demand.seismic.spectrum_at(period))
    cm = fema.mass_factor(demand.storeys, period)
    ratio = fema.strength_ratio(sa, line.yield_force if line else float(f.max()), demand.weight, cm)
    c1 = fema.c1(ratio, period, demand.seismic.Ts) if line else 1.0
    coefficients = (
        demand.participation,
        c1,
        demand.c2,
        fema.c3(ratio, period, line.hardening) if line else 1.0,
    )
    return Target(
        fema.target_displacement(coefficients, sa, period), line, stiffness, period, sa, ratio, coefficients
    )


def _secant(d: Array, f: Array, demand: Demand, initial: float) -> float:
    """Before any yield a frame may still have cracked, so it is given its secant at the elastic target."""
    sa = demand.hazard * float(demand.seismic.spectrum_at(demand.period))
    reach = min(
        fema.target_displacement((demand.participation, 1, 1, 1), sa, demand.period), float(d[f.argmax()])
    )
    return min(float(np.interp(reach, d, f)) / reach, initial)


def sheet(target: Target, demand: Demand, initial: float) -> list[Step]:
    (c0, c1, c2, c3), te, ts = target.coefficients, target.period, demand.seismic.Ts
    line, clause = target.line, _CLAUSE + "3.2"
    strength = f"{target.sa:.4g} / ({line.yield_force:.6g} / {demand.weight:.6g})" if line else ""
    cm = fema.mass_factor(demand.storeys, te)
    yielded = (
        [Step("strength_ratio_R", "Sa / (Vy / W) · Cm", f"{strength} · {cm:g}", target.ratio, "", clause)]
        if line
        else []
    )
    return [
        Step(
            "Te",
            "Ti · √(Ki / Ke)",
            f"{demand.period:.4g} · √({initial:.6g} / {target.stiffness:.6g})",
            te,
            "s",
            _CLAUSE + "2.5",
        ),
        Step(
            "Sa",
            "Sa(Te) · hazard",
            f"{target.sa / demand.hazard:.4g} · {demand.hazard:g}",
            target.sa,
            "g",
            clause,
        ),
        *yielded,
        Step("C0", "Σ wφ / Σ wφ²", "", c0, "", clause),
        Step("C1", "[1 + (R − 1) · Ts / Te] / R; 1 if Te ≥ Ts", f"Ts = {ts:.4g}", c1, "", clause),
        Step("C2", "", "", c2, "", clause),
        Step(
            "C3",
            "1 + |α| · (R − 1)^1.5 / Te; 1 if α ≥ 0",
            f"α = {line.hardening:.3g}" if line else "",
            c3,
            "",
            clause,
        ),
        Step(
            "δt",
            "C0 · C1 · C2 · C3 · Sa · g · Te² / 4π²",
            f"{c0:.4g} · {c1:.4g} · {c2:g} · {c3:.4g} · {target.sa:.4g} · 9807 · {te:.4g}² / 4π²",
            target.displacement,
            "mm",
            clause,
        ),
    ]
