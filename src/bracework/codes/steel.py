"""Cyclic hardening, buckling and fatigue of steel."""

import math
from typing import NamedTuple


class Hardening(NamedTuple):
    """Parameters of the updated Voce-Chaboche law, in the order that OpenSees takes them."""

    elastic_limit: float
    isotropic: float
    isotropic_rate: float
    plateau_drop: float
    plateau_rate: float
    backstresses: tuple[tuple[float, float], ...]  # modulus C and rate γ of each

    @property
    def flat(self) -> tuple[float, ...]:
        pairs = (value for backstress in self.backstresses for value in backstress)
        return (*self[:-1], len(self.backstresses), *pairs)


def hardening(fy: float, fu: float, cold_formed: bool = False) -> Hardening:
    """Combined hardening for any steel, from the shape of two cyclic S355 coupons (docs/modelling.md).

    The elastic range shrinks as fast as the first backstress grows, which gives a yield plateau and then the
    Bauschinger effect. The rest scales with fu - fy, so fu = fy does not harden. Cold forming has used the
    plateau up: the curve is rounded from the start, and passes within 2 % of fy at 0.2 % plastic strain.
    """
    drop, fast, slow = 0.406 * fy, 392.0, 17.4
    reserve = max(fu - fy, 1e-3 * fy)  # a trace keeps a yielded section's stiffness invertible
    lasting = (1.19 * reserve * slow, slow)
    if cold_formed:
        fast = 1500.0
        return Hardening(fy - drop, 0.56 * reserve, 8.9, 0.0, fast, ((drop * fast, fast), lasting))
    return Hardening(fy, 0.56 * reserve, 8.9, drop, fast, ((drop * fast, fast), lasting))


def euler_stress(modulus: float, slenderness: float) -> float:
    return math.pi**2 * modulus / slenderness**2


def critical_stress(fy: float, modulus: float, slenderness: float) -> float:
    """Flexural buckling stress for KL/r (AISC 360-10, E3)."""
    return buckling_stress(fy, euler_stress(modulus, slenderness))


def buckling_stress(fy: float, elastic: float) -> float:
    """Fcr from the elastic buckling stress Fe (AISC 360-10, E3-2 and E3-3)."""
    return float(0.658 ** (fy / elastic) * fy) if fy / elastic <= 2.25 else 0.877 * elastic
