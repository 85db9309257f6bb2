"""The plane frame."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from bracework.spec import members
from bracework.spec.base import ONE_OR_MORE, Spec, SpecError, spelling
from bracework.spec.materials import Masonry, Material, Steel
from bracework.spec.members import Beam, Bracing, Infill, Member, P, Placed, placed_at
from bracework.spec.modelling import Model
from bracework.spec.quantities import LineLoad, Load, Share, Span, Weight
from bracework.spec.sections import ConcreteSection
from bracework.units import KILONEWTON, METRE

MAX_PANELS = 1000
Spans = Annotated[tuple[Span, ...], Field(min_length=1, max_length=100), ONE_OR_MORE]


class Gravity(Spec):
    column_load: Load = 0.0
    """On each column at each level."""
    beam_load: LineLoad = 0.0
    """On every beam, over its centreline length."""
    live_load: LineLoad = 0.0
    """On every beam. The other two are dead loads."""
    live_share: Share = 0.25
    """Of the live load, in the seismic weight and in nonlinear analyses."""

    @property
    def sustained(self) -> float:
        """The line load on a beam during an earthquake."""
        return self.beam_load + self.live_share * self.live_load


class Skeleton(Model):
    """What a plane frame and a building both have."""

    storeys: Spans
    """Heights between beam centrelines, from the ground."""
    base: Annotated[Literal["fixed", "pinned"], spelling("a base", "fixed", "pinned")] = "fixed"
    materials: dict[str, Material]
    columns: Annotated[tuple[Member, ...], ONE_OR_MORE]
    beams: Annotated[tuple[Beam, ...], ONE_OR_MORE]
    bracing: Annotated[tuple[Bracing, ...], ONE_OR_MORE] = ()
    infill: Annotated[tuple[Infill, ...], ONE_OR_MORE] = ()
    weights: Annotated[tuple[Weight, ...], ONE_OR_MORE] = ()
    """Seismic weight of each level, or one for all. They give mass, not load. Default: the gravity loads."""

    @property
    def height(self) -> float:
        return sum(self.storeys)

    @property
    def rigid_joints(self) -> bool:
        concrete = any(isinstance(column.section, ConcreteSection) for column in self.columns)
        return self.modelling.joints == "rigid" if self.modelling.joints else concrete

    def _check_levels(self, *keys: str) -> None:
        for key in keys:
            if len(getattr(self, key)) not in (0, 1, len(self.storeys)):
                raise SpecError(f"has {len(getattr(self, key))} values for {len(self.storeys)} levels.", key)

    def _check_member(self, entry: Spec, *path: str | int) -> None:
        if isinstance(entry, Member):
            members.check_materials(self.materials, entry.section, entry.material, entry.web_material, *path)
        elif isinstance(entry, Infill):
            members.material(self.materials, entry.material, Masonry, *path, "material")
        elif isinstance(entry, Bracing) and entry.type != "none":
            members.steel_shape(entry.section, *path, "section")
            members.material(self.materials, entry.material, Steel, *path, "material")


class Frame(Skeleton):
    kind: Literal["frame"] = "frame"
    bays: Spans
    """Widths between column centrelines, from the left."""
    gravity: Gravity | None = None
    """Applied first and held. Self-weight is not added."""

    @property
    def outline(self) -> str:
        bays, storeys = (
            " + ".join(f"{each / METRE:g}" for each in spans) for spans in (self.bays, self.storeys)
        )
        weight = f", weight {sum(self.level_weights) / KILONEWTON:.5g} kN" if self.has_weight else ""
        return f"{bays} m wide, {storeys} m high{weight}"

    @property
    def size(self) -> float:
        return sum(3 + 3 * bool(self.braces(*panel) or self.wall(*panel)) for panel in self.panels())

    @property
    def level_weights(self) -> tuple[float, ...]:
        """Zero at every level when the study gives neither weights nor gravity."""
        gravity = self.gravity or Gravity()
        load = gravity.column_load * (len(self.bays) + 1) + gravity.sustained * sum(self.bays)
        weights = self.weights or (load,)
        return weights * len(self.storeys) if len(weights) == 1 else weights

    @property
    def has_weight(self) -> bool:
        return all(self.level_weights)

    @property
    def shell_links(self) -> list[members.ShellLink]:
        if self.modelling.links == "line":
            return []
        bracings = (self.braces(*panel) for panel in self.panels())
        links = [each.link for each in bracings if each and each.link and each.type == "vertical_link"]
        return [
            (members.link_shape(link.section), link.length, link.stiffeners)
            for link in links
            for _ in range(link.count)
        ]

    def panels(self) -> Iterator[tuple[int, int]]:
        """Every storey and bay, counted from 1."""
        return product(range(1, len(self.storeys) + 1), range(1, len(self.bays) + 1))

    def placed(self, entries: Sequence[P], storey: int, *bays: int) -> P | None:
        return placed_at(entries, storey, *bays)

    def turned(self, storey: int, line: int) -> bool:
        """Whether a column's width, not its depth, lies in this plane."""
        return False

    def column_depth(self, storey: int, line: int) -> float:
        section = self.column(storey, line).section
        return section.width if self.turned(storey, line) else section.depth

    def column(self, storey: int, line: int) -> Member:
        """The column on the left of bay `line`."""
        found = self.placed(self.columns, storey, line - 1, line)
        if found is None:
            raise SpecError(f"no entry gives column {line} of storey {storey}.", "columns")
        return found

    def beam(self, storey: int, bay: int) -> Beam:
        found = self.placed(self.beams, storey, bay)
        if found is None:
            raise SpecError(f"no entry gives the beam of storey {storey}, bay {bay}.", "beams")
        return found

    def braces(self, storey: int, bay: int) -> Bracing | None:
        found = self.placed(self.bracing, storey, bay)
        return found if found and found.type != "none" else None

    def wall(self, storey: int, bay: int) -> Infill | None:
        return self.placed(self.infill, storey, bay)

    def clear(self, storey: int, bay: int) -> tuple[float, float]:
        """Length and height of a panel between the faces of its members."""
        columns = sum(self.column_depth(storey, line) for line in (bay, bay + 1))
        beams = sum(self.beam(level, bay).section.depth for level in (storey - 1, storey) if level)
        return self.bays[bay - 1] - columns / 2, self.storeys[storey - 1] - beams / 2

    def cautions(self) -> list[str]:
        braced = any(self.braces(*panel) for panel in self.panels())
        if braced and self.modelling.geometry == "linear":
            return [
                "Under linear geometry the braces cannot buckle, so strength in compression is overstated."
            ]
        return []

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        if len(self.bays) * len(self.storeys) > MAX_PANELS:
            raise SpecError(f"bays times storeys is above the limit of {MAX_PANELS}.", "storeys")
        self._check_levels("weights")
        for key in ("columns", "beams", "bracing", "infill"):
            for index, entry in enumerate(getattr(self, key)):
                self._check_place(entry, key, index)
                self._check_member(entry, key, index)
        self.check_panels()
        self._check_mechanism()
        return self

    def _check_place(self, entry: Placed, *path: str | int) -> None:
        for key in ("storeys", "bays"):
            highest, count = max(getattr(entry, key) or [0]), len(getattr(self, key))
            if highest > count:
                raise SpecError(f"{highest} is beyond the frame's {count} {key}.", *path, key)
        for key in ("along", "lines"):
            if getattr(entry, key):
                raise SpecError("belongs to a building. A plane frame has only storeys and bays.", *path, key)

    def check_panels(self) -> None:
        for storey, bay in self.panels():
            self._check_panel(storey, bay)

    def _check_panel(self, storey: int, bay: int) -> None:
        length, height = self.clear(storey, bay)
        if length < 0.5 * self.bays[bay - 1]:
            raise SpecError("the columns' depth fills more than half of this bay.", "bays", bay - 1)
        if height < 0.5 * self.storeys[storey - 1]:
            raise SpecError("the beams' depth fills more than half of this storey.", "storeys", storey - 1)
        bracing = self.braces(storey, bay)
        if bracing and bracing.type == "vertical_link":
            self._check_link(bracing, length, height, "bracing", self.bracing.index(bracing), "link")

    def _check_link(self, bracing: Bracing, length: float, height: float, *path: str | int) -> None:
        link = bracing.link
        if link is None:
            raise SpecError("is missing: a vertical_link needs the link's section and length.", *path)
        shape = members.link_shape(link.section, *path, "section")
        members.check_materials(
            self.materials, shape, link.material or bracing.material, link.web_material, *path
        )
        if link.length > 0.75 * height:
            message = (
                f"a link of {link.length:g} mm leaves no room for braces in a storey {height:g} mm clear."
            )
            raise SpecError(f"{message} It may take three quarters of that at most.", *path, "length")
        if link.tie is not None:
            members.steel_shape(link.tie, *path, "tie")
        if link.count == 2 and not shape.depth <= (link.spacing or 0) <= 0.75 * length:
            limits = f"from {shape.depth:g} mm (their depth) to {0.75 * length:g} mm (3/4 of the clear bay)"
            raise SpecError(f"two links need a spacing {limits}.", *path, "spacing")

    @property
    def stands_without_walls(self) -> bool:
        joined = any(self.beam(*panel).ends == "fixed" or self.braces(*panel) for panel in self.panels())
        return self.base == "fixed" or joined

    def _check_mechanism(self) -> None:
        if not self.stands_without_walls and not self.infill:
            message = (
                "the frame is unstable: with pinned bases, pinned beams and no bracing, nothing resists sway."
            )
            raise SpecError(f"{message} Fix the bases or the beams' ends, or brace it.", "base")
