"""A link that yields in shear, in flexure, or both."""

from bracework.model import fibres
from bracework.model.flexural import STEEL_ITERATIONS, member_transformation
from bracework.model.linear import add_elastic
from bracework.model.parts import SteelMember
from bracework.model.shell_link import add_shell_link
from bracework.model.structure import Structure
from bracework.sections import Box, ISection
from bracework.spec.materials import Steel
from bracework.spec.members import Stiffeners

NO_SHEAR_DEFORMATION = 1000.0  # stiffens the elastic range of a web that must still yield


def plates(shape: ISection | Box) -> tuple[float, float, float]:
    """Area of the web between the flanges, and a flange's width and thickness."""
    if isinstance(shape, Box):
        return 2 * shape.wall * (shape.depth - 2 * shape.wall), shape.width, shape.wall
    return shape.web * (shape.depth - 2 * shape.flange), shape.width, shape.flange


def flanges_in_shear(steel: Steel, shape: ISection | Box, length: float) -> tuple[float, float]:
    """Shear over rotation, and strength, of the two flanges bending about their own axes in four plastic hinges."""
    _, width, thickness = plates(shape)
    stiffness = 2 * steel.E * width * thickness**3 / length**2
    return stiffness, (steel.fy + steel.ultimate) / 2 * width * thickness**2 / length


def add_link(
    structure: Structure,
    name: str,
    start: int,
    end: int,
    member: SteelMember,
    stiffeners: Stiffeners | None = None,
) -> None:
    assert isinstance(member.shape, ISection | Box)
    structure.remark(f"{name}: {member.shape.label}")
    structure.draw(name, "link", [start, end])
    if structure.elastic:
        structure.part(
            name, "link", member, add_elastic(structure, [start, end], "link", member), [start, end]
        )
        return
    shear_yield = plates(member.shape)[0] * member.web.fy / 3**0.5
    if structure.shells:
        add_shell_link(structure, name, (start, end), member, stiffeners, shear_yield)
        return
    length = structure.distance(start, end)
    section = fibres.steel_section(structure, member)
    tag = fibres.with_shear(structure, section, member, _shear_law(structure, member, member.shape, length))
    points = min(structure.refined(5), 10)
    rule = structure.define("beamIntegration", "Lobatto", tag, points)
    element = structure.element(
        "forceBeamColumn", start, end, member_transformation(structure, "link"), rule, *STEEL_ITERATIONS
    )
    structure.fibres += points * section.fibres
    structure.part(name, "link", member, [element], [start, end])
    structure.watch("link", name, "link", element=element, length=length, shear_yield=shear_yield)
    ends = [(element, 1), (element, points)]
    structure.watch("strain", name, "link", what="yields", sections=ends, limits=section.yield_strains)


def _shear_law(structure: Structure, member: SteelMember, shape: ISection | Box, length: float) -> int:
    """The web in shear, beside the two flanges, which bend about their own axes once the web has yielded."""
    web_area = plates(shape)[0]
    flange_stiffness, flange_strength = flanges_in_shear(member.flange, shape, length)
    rigidity = member.web.shear_modulus * shape.properties.shear_area_x
    if not structure.modelling.shear_deformation:
        rigidity *= NO_SHEAR_DEFORMATION
    flange_stiffness = min(flange_stiffness, rigidity / 2)
    web = fibres.steel_law(structure, member.web, (rigidity - flange_stiffness) / web_area)
    flanges = structure.material(
        "Steel01", flange_strength, flange_stiffness, 0.0, comment="flanges in shear"
    )
    return structure.material("Parallel", web, flanges, "-factors", web_area, 1.0, comment="link shear")
