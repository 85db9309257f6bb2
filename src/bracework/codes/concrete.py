"""Confinement, plastic hinges and shear strength of reinforced concrete."""

import math
from typing import NamedTuple

_CRUSHING_ENERGY = 2.0  # N/mm for each MPa of strength (Pugh, Lowes and Lehman, 2015)
_TIE_STRAIN = 0.12  # at the ties' tensile strength


class Envelope(NamedTuple):
    """Compression as positive: up to the peak, then straight down to a stress that lasts."""

    strength: float
    peak_strain: float
    residual: float
    residual_strain: float


def unconfined(fc: float, modulus: float, hinge: float) -> Envelope:
    """It absorbs the crushing energy over the hinge's length, so its softening does not depend on the mesh."""
    peak_strain = max(0.002, 1.3 * fc / modulus)  # the secant must stay well below the modulus
    return Envelope(fc, peak_strain, 0.0, peak_strain + 2 * _CRUSHING_ENERGY / hinge)


def confined(plain: Envelope, modulus: float, pressure: float, crushing: float) -> Envelope:
    """Mander's peak, and a chord of his falling branch out to twice the crushing strain."""
    strength = confined_strength(plain.strength, pressure)
    peak_strain = plain.peak_strain * (1 + 5 * (strength / plain.strength - 1))
    last = max(2 * crushing, peak_strain + plain.residual_strain)
    x, r = last / peak_strain, modulus / (modulus - strength / peak_strain)
    return Envelope(strength, peak_strain, strength * x * r / (r - 1 + x**r), last)


def crushing_strain(strength: float, tie_ratio: float, fy_ties: float) -> float:
    """Strain of the core at which the first tie breaks (Paulay and Priestley, 1992)."""
    return 0.004 + 1.4 * tie_ratio * fy_ties * _TIE_STRAIN / strength


def confinement_effectiveness(core: tuple[float, float], clear_spacing: float, legs: float) -> float:
    """Share of a rectangular core inside the arches between ties and legs (Mander, Priestley and Park, 1988)."""
    depth, width = core
    in_plan = 1 - (depth**2 + width**2) / (3 * (legs - 1) * depth * width)
    along = max(1 - clear_spacing / (2 * depth), 0.0) * max(1 - clear_spacing / (2 * width), 0.0)
    return max(in_plan, 0.0) * along


def confined_strength(fc: float, pressure: float) -> float:
    """Strength under an equal effective lateral pressure (Mander, Priestley and Park, 1988)."""
    ratio = min(pressure / fc, 0.3)  # the end of their chart
    return fc * (-1.254 + 2.254 * math.sqrt(1 + 7.94 * ratio) - 2 * ratio)


def block_depth_ratio(fc: float) -> float:
    """β1, the depth of the rectangular stress block over that of the neutral axis (ACI 318, 22.2.2.4.3)."""
    return min(max(0.85 - 0.05 * (fc - 28) / 7, 0.65), 0.85)


def tensile_strength(fc: float) -> float:
    return 0.33 * math.sqrt(fc)


def strain_penetration(fy: float, bar: float) -> float:
    """Length of bar inside the joint whose stretch adds to the end rotation (Paulay and Priestley, 1992)."""
    return 0.022 * fy * bar


def hinge_length(shear_span: float, fy: float, bar: float) -> float:
    """The part of the plastic hinge that lies in the member (Paulay and Priestley, 1992)."""
    return max(0.08 * shear_span, strain_penetration(fy, bar))


def shear_strength(fc: float, width: float, effective_depth: float, tie_force_per_length: float) -> float:
    """Vc + Vs without the help of axial compression (ACI 318-14, 22.5)."""
    return (0.17 * math.sqrt(fc) * width + tie_force_per_length) * effective_depth
