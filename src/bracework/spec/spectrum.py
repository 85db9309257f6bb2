"""Accelerations in g, and a user's table of them against period."""

from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema

from bracework import units
from bracework.errors import InputError
from bracework.files.spectra import read_spectrum
from bracework.spec.base import Spec, SpecError
from bracework.spec.quantities import NUMBER_OR_TEXT, convert, measure, plausible

_MOST = 5.0  # g


def _in_g(value: Any) -> float:
    number, unit = measure(value)
    return convert(value, units.ACCELERATION) / units.GRAVITY if unit else number


InG = Annotated[float, BeforeValidator(_in_g), plausible(0.0001, _MOST, "g"), NUMBER_OR_TEXT]
_Period = Annotated[float, BeforeValidator(lambda value: convert(value, units.TIME)), NUMBER_OR_TEXT]


class SpectrumTable(Spec):
    file: Path | None = None
    """Two columns: period in s, and acceleration in g."""
    points: tuple[tuple[_Period, InG], ...] = ()

    @model_validator(mode="wrap")
    @classmethod
    def _from_path_or_pairs(cls, data: Any, handler: Any) -> Self:
        key = "file" if isinstance(data, str) else "points" if isinstance(data, list) else None
        if key == "points" and not all(isinstance(pair, list) and len(pair) == 2 for pair in data):
            raise SpecError("must be a file, or pairs of period and acceleration: [[0, 0.3], [0.5, 0.7]].")
        return handler({key: data} if key else data)  # type: ignore[no-any-return]

    @classmethod
    def __get_pydantic_json_schema__(cls, core: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        schema = handler(core)
        handler.resolve_ref_schema(schema)["type"] = ["object", "string", "array"]
        return schema

    def read(self) -> tuple[tuple[float, float], ...]:
        try:
            points = read_spectrum(self.file) if self.file else self.points
        except InputError as error:
            raise SpecError(str(error), "spectrum") from None
        if len(points) < 2:
            raise SpecError("needs at least two pairs of period and acceleration.", "spectrum")
        for (before, _), (period, _) in pairwise(points):
            if not 0 <= before < period:
                raise SpecError(
                    f"periods must rise from 0 or more: {period:g} s follows {before:g} s.", "spectrum"
                )
        for period, sa in points:
            if not 0 < sa <= _MOST:
                message = f"{sa:g} at {period:g} s is outside 0 to {_MOST:g}. Accelerations are in g."
                raise SpecError(message, "spectrum")
        return points
