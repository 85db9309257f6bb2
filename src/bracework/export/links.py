"""A link: two beams that slip past each other as its web yields in shear, or the shells of its plates."""

import math

from bracework.export.beams import chain
from bracework.export.laws import steel_law
from bracework.export.mesh import TURN, Beam, Mesh, Shell, X, Y, Z
from bracework.export.profiles import profile
from bracework.export.springs import add_bilinear_spring, add_spring
from bracework.model.link import NO_SHEAR_DEFORMATION, flanges_in_shear, plates
from bracework.model.parts import Part, SteelMember
from bracework.model.shell_mesh import ShellMesh
from bracework.model.structure import between
from bracework.sections import Box, ISection

_POISSON = 0.3
_ROOT_3 = math.sqrt(3)


def add_line_link(mesh: Mesh, part: Part, member: SteelMember, shear_deformation: bool) -> None:
    """Links stand upright, so they slip along X."""
    foot, head = part.nodes
    below, above = (mesh.node(between(mesh.point(foot), mesh.point(head), 0.5)) for _ in range(2))
    mesh.tie(above, below, Y, TURN)
    own, stiffening = member.shape.properties, 1.0 if shear_deformation else NO_SHEAR_DEFORMATION
    whole = stiffening * member.web.shear_modulus * own.shear_area_x
    # The beams are as stiff in shear as CalculiX's rectangle, and the slip supplies the rest of the flexibility.
    beams = max(stiffening * member.flange.E / 2 * own.area, 1.1 * whole)
    halves = [*chain(mesh, foot, below, 2), *chain(mesh, above, head, 2)]
    mesh.add(part.name, Beam(profile(member.shape), beams), steel_law(member.flange), halves)
    _add_slip(mesh, part, member, (below, above), 1 / (part.length / whole - part.length / beams))


def _add_slip(mesh: Mesh, part: Part, member: SteelMember, nodes: tuple[int, int], stiffness: float) -> None:
    """The web by von Mises, beside the four plastic hinges of the flanges, as in Bracework's own link."""
    web = steel_law(member.web).plastic
    assert web and isinstance(member.shape, ISection | Box)
    area = plates(member.shape)[0]
    slip = [(nodes[1], X, 1.0), (nodes[0], X, -1.0)]
    rigidity, strength = flanges_in_shear(member.flange, member.shape, part.length)
    flanges = min(rigidity / part.length, stiffness / 2)
    add_spring(
        mesh, f"{part.name} web", slip, stiffness - flanges, area / _ROOT_3, web, _ROOT_3 * part.length
    )
    add_bilinear_spring(mesh, f"{part.name} flanges", slip, flanges, strength, 1e-4)


def add_shell_link(mesh: Mesh, part: Part, member: SteelMember, shells: ShellMesh) -> None:
    left, bottom, _ = mesh.point(part.nodes[0])
    nodes = [mesh.node((left - y, bottom + x, z)) for x, y, z in shells.nodes]
    for plate, thickness in dict.fromkeys((quad.part, quad.thickness) for quad in shells.quads):
        quads = [[nodes[index] for index in quad.nodes] for quad in shells.quads if quad.part == plate]
        law = steel_law(member.flange if plate == "flange" else member.web, _POISSON)
        mesh.add(f"{part.name} {plate}", Shell(thickness), law, quads)
    in_flange = {index for quad in shells.quads if quad.part == "flange" for index in quad.nodes}
    for centre, end in zip(part.nodes, shells.ends, strict=True):
        for index in end:
            _follow(mesh, nodes[index], centre, clamped=index in in_flange)


def _follow(mesh: Mesh, node: int, centre: int, clamped: bool) -> None:
    """An end section is rigid, and turns through small angles in the frame's plane."""
    arm = mesh.point(node)[0] - mesh.point(centre)[0]
    mesh.tie(node, centre, X, *[TURN] * clamped)
    mesh.equations.append([(node, Y, 1.0), (centre, Y, -1.0), *[(centre, TURN, -arm)] * (abs(arm) > 1e-6)])
    mesh.hold(node, Z)
