"""Units as engineers write them, converted to N, mm and s.

Mass units count as their weight, since `kg/cm2` and `ton` mean force in the practice that still uses them.
"""

import re
from typing import NamedTuple

from bracework.errors import InputError, suggest

METRE = 1000.0
KILONEWTON = 1000.0
GRAVITY = 9806.65  # mm/s²


class Dimension(NamedTuple):
    """Powers of force, length and time."""

    force: int = 0
    length: int = 0
    time: int = 0


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


RATIO = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
AREA = Dimension(length=2)
STRESS = Dimension(1, -2)
FORCE_PER_LENGTH = Dimension(1, -1)
MOMENT = Dimension(1, 1)
UNIT_WEIGHT = Dimension(1, -3)
ACCELERATION = Dimension(0, 1, -2)

_EXAMPLES = {
    RATIO: "a ratio (0.05 or 5 %)",
    FORCE: "a force (N, kN, kip, kgf)",
    LENGTH: "a length (mm, cm, m, in)",
    TIME: "a time (s, min)",
    AREA: "an area (mm2, cm2)",
    STRESS: "a stress or pressure (MPa, kPa, ksi, kg/cm2)",
    FORCE_PER_LENGTH: "a force per length (N/mm, kN/m)",
    MOMENT: "a moment or energy (N*mm, kN*m, kJ)",
    UNIT_WEIGHT: "a weight per volume (kN/m3)",
    ACCELERATION: "an acceleration (g, m/s2, cm/s2)",
}

_KGF = GRAVITY / METRE
_LBF = 0.45359237 * _KGF
_INCH = 25.4
_FACTORS: dict[Dimension, dict[str, float]] = {
    RATIO: {"%": 0.01, "rad": 1.0, "rads": 1.0, "mrad": 1e-3},
    LENGTH: {"mm": 1.0, "cm": 10.0, "m": METRE, "in": _INCH, "inch": _INCH, "ft": 12 * _INCH},
    FORCE: {"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6}
    | dict.fromkeys(["kg", "kgf"], _KGF)
    | dict.fromkeys(["t", "tf", "ton", "tonf", "tonne"], 1e3 * _KGF)
    | dict.fromkeys(["lb", "lbs", "lbf"], _LBF)
    | dict.fromkeys(["kip", "kips"], 1e3 * _LBF),
    TIME: {"s": 1.0, "sec": 1.0, "ms": 1e-3, "min": 60.0, "h": 3600.0},
    STRESS: {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1.0, "GPa": 1e3}
    | {"psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2, "psf": _LBF / (12 * _INCH) ** 2},
    MOMENT: {"J": 1e3, "kJ": 1e6, "Nmm": 1.0, "Nm": 1e3, "kNmm": 1e3, "kNm": 1e6},
    ACCELERATION: {"g": GRAVITY, "gal": 10.0},
}
_SYMBOLS = {name: Unit(f, dimension) for dimension, names in _FACTORS.items() for name, f in names.items()}
_LOWER = {name.lower(): unit for name, unit in _SYMBOLS.items()}
_TERM = re.compile(r"([A-Za-z%]+)\^?([1-6])?")


def parse_unit(text: str) -> Unit:
    """A product or quotient of symbols, such as `kN/m`, `kg/cm2` or `kN·m`, in any letter case."""
    factor, powers = 1.0, [0, 0, 0]
    plain = (
        text.strip().replace("**", "^").translate(str.maketrans("²³⁴", "234", "'′"))
    )  # m' is a running metre
    for side, product in enumerate(plain.split("/")):
        for term in re.split(r"[\s*·.-]+", product.strip()):
            match = _TERM.fullmatch(term)
            if not match or match[1].lower() not in _LOWER:
                raise InputError(f'"{text}" is not a unit. {suggest(term, _SYMBOLS)}')
            unit, power = _LOWER[match[1].lower()], int(match[2] or 1) * (-1 if side else 1)
            factor *= unit.factor**power
            powers = [total + power * own for total, own in zip(powers, unit.dimension, strict=True)]
    return Unit(factor, Dimension(*powers))


def describe(dimension: Dimension) -> str:
    """The dimension in words, for messages."""
    return _EXAMPLES.get(dimension, "another kind of quantity")
