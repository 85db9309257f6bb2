"""Numbers with optional units, as annotated types that hold plain floats in N, mm and s."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, WithJsonSchema

from bracework import units
from bracework.spec.base import SpecError
from bracework.units import Dimension, Unit

_QUANTITY = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([^\d\s.,].*)?")
NUMBER_OR_TEXT = WithJsonSchema({"type": ["number", "string"]})
_parse_unit = lru_cache(units.parse_unit)


def measure(value: Any) -> tuple[float, Unit | None]:
    """A value in N, mm and s, and the unit that it was written in."""
    match = _QUANTITY.fullmatch(value.replace("−", "-").strip()) if isinstance(value, str) else None
    if match:
        unit = _parse_unit(match[2]) if match[2] else None
        number = float(match[1]) * (unit.factor if unit else 1.0)
    elif isinstance(value, int | float) and not isinstance(value, bool):
        number, unit = float(value), None
    else:
        shown = "an empty value" if value is None else f'"{value}"'
        raise SpecError(f"{shown} is not a number. Write one such as 250, 2e5 or 7.18 m.")
    if not math.isfinite(number) or abs(number) > 1e18:
        raise SpecError(f'"{value}" is too large a number.')
    return number, unit


def convert(value: Any, dimension: Dimension) -> float:
    number, unit = measure(value)
    if unit and unit.dimension != dimension:
        raise SpecError(f'"{value}" is {units.describe(unit.dimension)}, not {units.describe(dimension)}.')
    return number


def _of(dimension: Dimension) -> BeforeValidator:
    return BeforeValidator(lambda value: convert(value, dimension))


def plausible(low: float, high: float, unit: str) -> AfterValidator:
    """Refuse a value that only a slip of units explains."""

    def check(value: float) -> float:
        if not low <= value <= high:
            raise SpecError(
                f"{value:g} {unit} is outside {low:g} to {high:g} {unit}. "
                f"A bare number is in {unit}: write the unit if you meant another."
            )
        return value

    return AfterValidator(check)


Length = Annotated[float, Field(gt=0), _of(units.LENGTH), NUMBER_OR_TEXT]
Distance = Annotated[float, Field(ge=0), _of(units.LENGTH), NUMBER_OR_TEXT]
Span = Annotated[Length, plausible(100, 100_000, "mm")]
Force = Annotated[float, _of(units.FORCE), NUMBER_OR_TEXT]
Weight = Annotated[float, Field(gt=0), _of(units.FORCE), NUMBER_OR_TEXT]
Load = Annotated[float, Field(ge=0), _of(units.FORCE), NUMBER_OR_TEXT]
LineLoad = Annotated[float, Field(ge=0), _of(units.FORCE_PER_LENGTH), NUMBER_OR_TEXT]
Stress = Annotated[float, Field(gt=0), _of(units.STRESS), NUMBER_OR_TEXT]
Ratio = Annotated[float, Field(gt=0), _of(units.RATIO), NUMBER_OR_TEXT]
Fraction = Annotated[float, Field(ge=0, lt=1), _of(units.RATIO), NUMBER_OR_TEXT]
Share = Annotated[float, Field(ge=0, le=1), _of(units.RATIO), NUMBER_OR_TEXT]
Pressure = Annotated[float, Field(ge=0), _of(units.STRESS), plausible(0, 0.1, "MPa"), NUMBER_OR_TEXT]
Stiffness = Annotated[float, Field(gt=0), _of(units.FORCE_PER_LENGTH), NUMBER_OR_TEXT]
Moment = Annotated[float, Field(gt=0), _of(units.MOMENT), NUMBER_OR_TEXT]
Duration = Annotated[float, Field(gt=0), _of(units.TIME), NUMBER_OR_TEXT]
Count = Annotated[int, Field(ge=1, strict=True)]


@dataclass(frozen=True)
class Travel:
    """A displacement in mm, or as a ratio of the frame's height or the specimen's length."""

    value: float
    is_ratio: bool = False

    def on(self, height: float) -> float:
        return self.value * height if self.is_ratio else self.value


def _travel(value: Any) -> Travel:
    if isinstance(value, Travel):
        return value
    number, unit = measure(value)
    if unit and unit.dimension == units.RATIO:
        return Travel(number, is_ratio=True)
    return Travel(convert(value, units.LENGTH))


Displacement = Annotated[Travel, PlainValidator(_travel), NUMBER_OR_TEXT]
