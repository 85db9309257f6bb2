"""The state of each hinge, link, brace and strut at one roof displacement."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from bracework.codes.concrete import block_depth_ratio
from bracework.codes.fema356 import limits as fema
from bracework.codes.fema356.limits import Limits
from bracework.codes.steel import critical_stress
from bracework.model.parts import ConcreteMember, Part, SteelMember, Wall
from bracework.model.structure import Structure, between
from bracework.results import Point
from bracework.sections import Box, DoubleAngle, DoubleChannel, ISection, KingCross, Pipe, Shape

Measures = Mapping[str, float]
_PLACES = {"start": 0.08, "middle": 0.5, "end": 0.92}  # where along its member a hinge is drawn
_FAILURES = ("fractures", "crushes", "exceeds its shear strength")
_UNCRACKED = 0.5  # of a wall's IO drift


class Component(NamedTuple):
    part: Part
    place: str
    demand: float  # plastic rotation in rad, plastic axial deformation in mm, or a wall's drift ratio
    limits: Limits
    state: str
    point: Point


def components(
    structure: Structure, measures: Mapping[str, Measures], failed: Mapping[str, str]
) -> list[Component]:
    """`failed` gives the members that have had an event which the deformation limits do not cover."""
    points = {line.name: line.points for line in reversed(structure.lines) if line.role != "joint"}
    gauges = {
        gauge["name"]: gauge for gauge in structure.gauges if gauge["kind"] in ("link", "shell", "brace")
    }
    found = []
    for part in structure.parts:
        own, ends = measures.get(part.name, {}), [structure.points[points[part.name][end]] for end in (0, -1)]
        for place, demand, limits, elastic in _judged(part, own, gauges.get(part.name, {})):
            broken = part.role != "strut" and failed.get(part.name) in _FAILURES
            state = "beyond" if broken else fema.state(0.0 if elastic else demand, limits)
            drawn = _PLACES[place] if part.role != "strut" else 0.35  # so that two diagonals' marks differ
            found.append(Component(part, place, demand, limits, state, between(ends[0], ends[1], drawn)))
    return found


def _judged(part: Part, own: Measures, gauge: Mapping[str, Any]) -> Iterator[tuple[str, float, Limits, bool]]:
    """Place, demand, limits, and whether it is elastic in spite of a demand."""
    member = part.made_of
    if isinstance(member, Wall):
        drift = max(own.get("shortening", 0.0), 0.0) / (member.panel.height * math.cos(member.panel.angle))
        yield "middle", drift, fema.INFILL, drift < _UNCRACKED * fema.INFILL.io
    elif part.role == "link" and isinstance(member, SteelMember):
        yield "middle", *_link(part, member, own, gauge["shear_yield"]), False
    elif part.role == "brace" and isinstance(member, SteelMember):
        yield "middle", *_brace(part, member, own.get("elongation", 0.0), gauge), False
    else:
        compression = max(own.get("compression", 0.0), 0.0)
        limits = (
            _steel(part, member, compression)
            if isinstance(member, SteelMember)
            else _concrete(part, member, compression)
        )
        for place in _PLACES:
            if place != "middle" or own.get(place):
                yield place, own.get(place, 0.0), limits, False


def _slenderness(shape: Shape) -> tuple[float, float]:
    """bf/2tf and h/tw. The table has no row for other shapes, which get the slender one."""
    if isinstance(shape, KingCross):
        shape = ISection(shape.depth, shape.flange_width, shape.web, shape.flange)
    if isinstance(shape, ISection):
        return shape.width / (2 * shape.flange), (
            shape.depth - 2 * shape.flange - 2 * shape.radius
        ) / shape.web
    if isinstance(shape, Box):  # its flange's limits are 110 and 190, where an I's are 52 and 65
        return (shape.width - 2 * shape.wall) / shape.wall * 52 / 110, (
            shape.depth - 2 * shape.wall
        ) / shape.wall
    return math.inf, math.inf


def _steel(part: Part, member: SteelMember, compression: float) -> Limits:
    own, steel = member.shape.properties, member.flange
    rotation = own.zx * steel.fy * part.length / (6 * steel.E * own.ix)  # θy (5.5.2.2.2)
    if part.role != "column":
        return fema.steel_hinge(steel.fy, *_slenderness(member.shape)).times(rotation)
    strength = own.area * critical_stress(steel.fy, steel.E, part.length / own.r_min)
    limits = fema.steel_hinge(steel.fy, *_slenderness(member.shape), compression / strength)
    return limits.times(rotation * max(1 - compression / (own.area * steel.fy), 0.0))


def _concrete(part: Part, member: ConcreteMember, compression: float) -> Limits:
    shape, mix = member.shape, member.concrete
    levels = [layer.at for layer in shape.bars]
    effective = max(max(levels), shape.depth - min(levels))
    conforming = shape.ties is not None and shape.ties.spacing <= effective / 3
    if part.role == "column":
        return fema.concrete_column(conforming, compression / (shape.depth * shape.width * mix.fc))
    excess = abs(
        sum(
            layer.area * (2 * (layer.at < shape.depth / 2) - 1)
            for layer in shape.bars
            if layer.at != shape.depth / 2
        )
    )
    balanced = 0.85 * block_depth_ratio(mix.fc) * mix.fc / mix.fy * 600 / (600 + mix.fy)
    return fema.concrete_beam(conforming, excess / (shape.width * effective) / balanced)


def _link(part: Part, member: SteelMember, own: Measures, shear_yield: float) -> tuple[float, Limits]:
    properties, steel, shear = member.shape.properties, member.flange, own.get("shear", 0.0)
    moment = properties.zx * steel.fy
    flexibility = part.length**2 / (12 * steel.E * properties.ix) + 1 / (
        steel.shear_modulus * properties.shear_area_x
    )
    yielded = shear >= min(shear_yield, 2 * properties.sx * steel.fy / part.length)
    plastic = max(own.get("rotation", 0.0) - shear * flexibility, 0.0) if yielded else 0.0
    return plastic, fema.link(part.length * shear_yield / moment, _steel(part, member, 0.0))


def _brace(
    part: Part, member: SteelMember, elongation: float, gauge: Mapping[str, Any]
) -> tuple[float, Limits]:
    shape, steel = member.shape, member.flange
    if elongation >= 0:
        limit, limits = gauge["squash"] / gauge["stiffness"], fema.BRACE_IN_TENSION
    else:
        stress = critical_stress(steel.fy, steel.E, part.buckling_length / shape.properties.r_min)
        limit, limits = (
            stress * shape.properties.area / gauge["stiffness"],
            fema.open_brace(isinstance(shape, DoubleAngle | DoubleChannel)),
        )
        if isinstance(shape, Box | Pipe):
            limits = fema.tube_brace(
                steel.fy, max(shape.depth, shape.width) / shape.wall, isinstance(shape, Pipe)
            )
    return max(abs(elongation) - limit, 0.0), limits.times(limit)
