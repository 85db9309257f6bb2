"""A model's braces, links, columns and walls, with what hand formulas and tested ranges need of each."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from bracework.model.elevation import member_of
from bracework.model.fibres import made_of, steel_member
from bracework.model.link import plates
from bracework.model.parts import ConcreteMember, SteelMember
from bracework.spec.frame import Frame, Gravity
from bracework.spec.materials import Masonry
from bracework.spec.members import Bracing, Gusset, link_shape, material, steel_shape
from bracework.spec.modelling import Model
from bracework.spec.specimens import BraceSpecimen, ColumnSpecimen, LinkSpecimen

_LENGTH_FACTORS: dict[str | Gusset, float] = {"pinned_fixed": 0.7, "fixed": 0.5}


class Brace(NamedTuple):
    member: SteelMember
    length: float
    ends: str | Gusset
    crossed: bool

    @property
    def slenderness(self) -> float:
        """KL/r with the theoretical K, and 1 for gussets. An X buckles between an end and the crossing."""
        factor = _LENGTH_FACTORS.get(self.ends, 1.0)
        if self.crossed:
            factor = (0.7 if self.ends == "fixed" else 1.0) / 2
        return factor * self.length / self.member.shape.properties.r_min


class Link(NamedTuple):
    member: SteelMember
    length: float

    @property
    def plastic_shear(self) -> float:
        return 0.6 * self.member.web.fy * plates(link_shape(self.member.shape))[0]

    @property
    def plastic_moment(self) -> float:
        return self.member.flange.fy * self.member.shape.properties.zx


class Column(NamedTuple):
    member: SteelMember | ConcreteMember
    shear_span: float
    axial: float  # from gravity, compression positive


class Wall(NamedTuple):
    masonry: Masonry
    length: float  # clear
    height: float
    thickness: float


Part = Brace | Link | Column | Wall


def parts(model: Model) -> Iterator[Part]:
    if isinstance(model, Frame):
        yield from _of_frame(model)
    elif isinstance(model, ColumnSpecimen):
        member = made_of(model.materials, model.section, model.material, model.web_material)
        yield Column(member, model.length, model.axial_load)
    elif isinstance(model, BraceSpecimen | LinkSpecimen):
        steel = steel_member(model.materials, steel_shape(model.section), model.material, model.web_material)
        if isinstance(model, LinkSpecimen):
            yield Link(steel, model.length)
        else:
            yield Brace(steel, model.length, model.ends, model.crossed)


def frame_column(frame: Frame, storey: int, line: int) -> Column:
    """Bent in double curvature, under the gravity load of its tributary width."""
    gravity = frame.gravity or Gravity()
    width = sum(frame.bays[max(line - 2, 0) : line]) / 2
    axial = (gravity.column_load + gravity.sustained * width) * (len(frame.storeys) - storey + 1)
    height = frame.clear(storey, min(line, len(frame.bays)))[1]
    span = height if storey == 1 and frame.base == "pinned" else height / 2
    return Column(member_of(frame, frame.column(storey, line)), span, axial)


def _of_frame(frame: Frame) -> Iterator[Part]:
    for storey, bay in frame.panels():
        yield from (frame_column(frame, storey, line) for line in ((1, 2) if bay == 1 else (bay + 1,)))
        if bracing := frame.braces(storey, bay):
            yield from _of_bracing(frame, bracing, frame.bays[bay - 1], frame.storeys[storey - 1])
        if infill := frame.wall(storey, bay):
            masonry = material(frame.materials, infill.material, Masonry)
            yield Wall(masonry, *frame.clear(storey, bay), infill.thickness)


def _of_bracing(frame: Frame, bracing: Bracing, width: float, height: float) -> Iterator[Part]:
    runs = {"v": (width / 2, height), "inverted_v": (width / 2, height), "k": (width, height / 2)}
    run = runs.get(bracing.type, (width, height))
    if bracing.type == "vertical_link" and (link := bracing.link):
        name = link.material or bracing.material
        yield Link(
            steel_member(frame.materials, steel_shape(link.section), name, link.web_material), link.length
        )
        run = (width - (link.spacing or 0.0) * (link.count - 1)) / 2, height - link.length
    member = steel_member(frame.materials, steel_shape(bracing.section), bracing.material)
    yield Brace(member, math.hypot(*run), bracing.ends, bracing.type == "x")
