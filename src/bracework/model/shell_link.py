"""A link of shell elements, whose two end sections stay plane and follow the nodes of the frame."""

from bracework.codes.steel import hardening
from bracework.model.parts import SteelMember
from bracework.model.shell_mesh import Quad, ShellMesh, mesh_link
from bracework.model.structure import Structure
from bracework.sections import Box, ISection
from bracework.spec.materials import Steel
from bracework.spec.members import Stiffeners

# An even number gives a plate its exact plastic moment. Webs and stiffeners hardly bend.
LAYERS = {"flange": 4, "web": 3, "stiffener": 3}
_GPA = 1000.0  # MPa
SPOKE_STIFFENING = 1000.0  # over the membrane stiffness of a flange


def add_shell_link(
    structure: Structure,
    name: str,
    ends: tuple[int, int],
    member: SteelMember,
    stiffeners: Stiffeners | None,
    shear_yield: float,
) -> None:
    """An upright link in the x-z plane, from its foot to its head."""
    assert isinstance(member.shape, ISection | Box)
    length = structure.distance(*ends)
    mesh = mesh_link(member.shape, length, structure.modelling.mesh / structure.refinement, stiffeners)
    nodes = _add_nodes(structure, mesh, ends)
    steels = {"flange": member.flange, "web": member.web, "stiffener": member.web}
    elements = [
        # Enhanced strains, which -noeas turns off, make Newton stall once a web has yielded.
        structure.element(
            "ASDShellQ4",
            *(nodes[index] for index in quad.nodes),
            _section(structure, quad, steels[quad.part]),
            "-noeas",
        )
        for quad in mesh.quads
    ]
    structure.fibres += sum(4 * LAYERS[quad.part] for quad in mesh.quads)
    thickness = max(quad.thickness for quad in mesh.quads)
    for hub, rim in zip(ends, mesh.ends, strict=True):
        for node in (nodes[index] for index in rim if nodes[index] != hub):
            _add_spoke(structure, hub, node, member.flange.E, thickness)
    plates = [
        {
            "part": part,
            "elements": [tag for tag, quad in zip(elements, mesh.quads, strict=True) if quad.part == part],
            "layers": LAYERS[part],
            "fy": steel.fy,
            "E": steel.E,
            "poisson": _poisson(steel),
        }
        for part, steel in steels.items()
    ]
    foot = [nodes[index] for index in mesh.ends[0]]
    structure.part(name, "link", member, elements, list(ends))
    structure.watch(
        "shell", name, "link", ends=ends, foot=foot, length=length, shear_yield=shear_yield, plates=plates
    )


def _add_nodes(structure: Structure, mesh: ShellMesh, ends: tuple[int, int]) -> list[int]:
    """A node at the centre of an end section is the frame's own."""
    x, y, z = structure.point(ends[0])
    hubs = {index: hub for hub, rim in zip(ends, mesh.ends, strict=True) for index in rim}
    nodes = [
        hubs[index] if index in hubs and not (deep or wide) else structure.node((x + deep, y + wide, z + up))
        for index, (up, deep, wide) in enumerate(mesh.nodes)
    ]
    structure.meshed |= set(nodes) - set(ends)
    return nodes


def _poisson(steel: Steel) -> float:
    return steel.E / (2 * steel.shear_modulus) - 1


def _section(structure: Structure, quad: Quad, steel: Steel) -> int:
    count = LAYERS[quad.part]
    layers = [_plate_law(structure, steel), quad.thickness / count] * count
    return structure.define("section", "LayeredShell", count, *layers, comment=quad.part)


def _plate_law(structure: Structure, steel: Steel) -> int:
    """The law of the line elements, by von Mises.

    OpenSees solves it to a fixed tolerance that, in MPa, round-off exceeds after a few plastic cycles. So it works
    in GPa, inside a wrapper that only scales its stresses. Its plane-stress twin has no such wrapper.
    """
    law = hardening(steel.fy / _GPA, steel.ultimate / _GPA, bool(steel.cold_formed))
    poisson = _poisson(steel)
    remark = f"steel plate in GPa, fy {steel.fy:g} MPa, fu {steel.ultimate:g} MPa"
    solid = structure.define(
        "nDMaterial", "UVCmultiaxial", steel.E / _GPA, poisson, *law.flat, comment=remark
    )
    elastic = [value for value in (steel.E, steel.shear_modulus, poisson) for _ in range(3)]
    scaled = structure.define("nDMaterial", "Orthotropic", solid, *elastic, *[1 / _GPA] * 6, comment="in MPa")
    return structure.define("nDMaterial", "PlateFiber", scaled)


def _add_spoke(structure: Structure, hub: int, node: int, modulus: float, thickness: float) -> None:
    """Equally stiff in every direction. Unlike a rigidLink, it leaves the reactions at the supports."""
    length, stiff = structure.distance(hub, node), SPOKE_STIFFENING * modulus
    inertia = thickness * length**3 / 12
    flat = structure.define("geomTransf", "Linear", 0.0, 0.0, 1.0)
    section = thickness * length, stiff, stiff, inertia, inertia, inertia
    structure.element("elasticBeamColumn", hub, node, *section, flat, comment="end plate")
