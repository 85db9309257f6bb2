"""Cross-sections as a study gives them: a designation, or a mapping of dimensions."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, GetCoreSchemaHandler, model_validator
from pydantic_core import CoreSchema, core_schema

from bracework.sections import Box, ISection, Pipe, Shape, parse_designation
from bracework.spec.base import Spec, SpecError, choose
from bracework.spec.quantities import Count, Distance, Length, plausible

Size = Annotated[Length, plausible(10, 10_000, "mm")]
Plate = Annotated[Length, plausible(0.5, 1000, "mm")]


class IPlates(Spec):
    shape: Literal["I"]
    depth: Size
    width: Size
    web: Plate
    """Thickness of the web."""
    flange: Plate
    """Thickness of a flange."""
    radius: Distance = 0.0
    """Root radius."""

    def build(self) -> Shape:
        return ISection(self.depth, self.width, self.web, self.flange, self.radius)


class BoxPlates(Spec):
    shape: Literal["box"]
    depth: Size
    width: Size
    wall: Plate
    radius: Distance = 0.0
    """Outer corner radius."""

    def build(self) -> Shape:
        return Box(self.depth, self.width, self.wall, self.radius)


class PipeWall(Spec):
    shape: Literal["pipe"]
    diameter: Size
    """Outer diameter."""
    wall: Plate

    def build(self) -> Shape:
        return Pipe(self.diameter, self.wall)


class BarLayer(Spec):
    at: Length
    """From the top face (a column's left face) to the bars' centres."""
    count: Count
    diameter: Plate

    @property
    def area(self) -> float:
        return self.count * math.pi * self.diameter**2 / 4


class Ties(Spec):
    diameter: Plate
    spacing: Size
    """Spacing near the member's ends."""
    legs: Annotated[float, Field(ge=2, le=20)] = 2
    """Legs in each direction."""

    @property
    def area(self) -> float:
        return self.legs * math.pi * self.diameter**2 / 4


class ConcreteSection(Spec):
    shape: Literal["rc"]
    depth: Size
    """In the plane of bending."""
    width: Size
    cover: Distance = 40.0
    """Clear cover to the ties."""
    bars: Annotated[tuple[BarLayer, ...], Field(min_length=1, max_length=50)]
    ties: Ties | None = None
    """Without ties the core is unconfined."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if min(self.core) <= 0.2 * min(self.depth, self.width):
            raise SpecError(f"{self.cover:g} mm of cover leaves no core in this section.", "cover")
        for index, layer in enumerate(self.bars):
            if not layer.diameter / 2 < layer.at < self.depth - layer.diameter / 2:
                message = f"bars at {layer.at:g} mm lie outside a section {self.depth:g} mm deep."
                raise SpecError(message, "bars", index, "at")
            if sum(other.count * other.diameter for other in self.bars if other.at == layer.at) > self.width:
                raise SpecError(f"these bars do not fit in a width of {self.width:g} mm.", "bars", index)
        if self.ties and self.ties.spacing <= self.ties.diameter:
            raise SpecError("ties must be spaced wider than their diameter.", "ties", "spacing")
        return self

    @property
    def core(self) -> tuple[float, float]:
        """Depth and width of the core, to the ties' centreline."""
        outside = 2 * self.cover + (self.ties.diameter if self.ties else 0.0)
        return self.depth - outside, self.width - outside

    @property
    def label(self) -> str:
        return f"RC {self.depth:g}x{self.width:g}"

    def build(self) -> "ConcreteSection":
        return self


Dimensions = IPlates | BoxPlates | PipeWall | ConcreteSection
SHAPES: dict[str, type[Dimensions]] = {
    "I": IPlates,
    "box": BoxPlates,
    "pipe": PipeWall,
    "rc": ConcreteSection,
}


def _section(data: Any) -> Shape | ConcreteSection:
    if isinstance(data, Shape):
        return data
    if isinstance(data, str):
        return parse_designation(data)
    if not isinstance(data, dict | ConcreteSection):
        raise SpecError('must be a designation such as "IPE 140", or a mapping with "shape".')
    return choose(data, "shape", SHAPES, "a shape").build()


class _Written:
    """Validates to a built section, while the JSON Schema shows what the user writes."""

    def __get_pydantic_core_schema__(self, _: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        written = handler.generate_schema(str | Dimensions)
        return core_schema.no_info_plain_validator_function(_section, json_schema_input_schema=written)


Section = Annotated[Shape | ConcreteSection, _Written()]


def gross(section: Shape | ConcreteSection, turned: bool = False) -> tuple[float, float]:
    """Area and inertia of the uncracked section, for bending in the plane of its depth unless it is `turned`."""
    if isinstance(section, ConcreteSection):
        area = section.depth * section.width
        return area, area * (section.width if turned else section.depth) ** 2 / 12
    return section.properties.area, section.properties.iy if turned else section.properties.ix
