"""Columns and beams: force-based fibre elements, with stiff joint zones."""

import math
from dataclasses import dataclass
from itertools import pairwise

from bracework.codes import concrete
from bracework.model import fibres
from bracework.model.chord import Chord
from bracework.model.linear import add_elastic, rigidities
from bracework.model.parts import ConcreteMember, SteelMember
from bracework.model.structure import Structure
from bracework.results import Role

JOINT_STIFFENING = 200.0
# A joint confines the concrete beside it, which moves the critical section this many depths from its face.
JOINT_CONFINEMENT = 0.1
STEEL_ELEMENTS = {"column": 4, "beam": 2}  # a swaying column needs four to feel P-δ
HINGE_POINTS, PLAIN_POINTS = 6, 3  # Lobatto points in an element where a hinge is due, and in any other
CONCRETE_COLUMN = (3.0, 4)  # depths to an element, and most elements; a concrete beam is one element
IN_SPACE = 0.5  # of those elements, so that a building solves in minutes
_GAUSS = ((-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9))
ELEMENT_ITERATIONS = ("-iter", 10, 1e-4)  # the tolerance is an energy, in N·mm
# A steel element that fails is better served by a shorter step than by its own slow retries.
STEEL_ITERATIONS = (*ELEMENT_ITERATIONS, "-subdivide", 1, 4.0)


@dataclass(frozen=True)
class Ends:
    zones: tuple[float, float] = (0.0, 0.0)  # lengths inside the joints
    pinned: bool = False
    free_top: bool = False  # a cantilever, which has one hinge
    braced: bool = False  # a beam with bracing below or above it


def member_transformation(structure: Structure, role: Role) -> int:
    """A beam barely turns, and its load would turn with it. In space, a corotational element ignores that load."""
    small = (role == "beam" or structure.spatial) and structure.modelling.geometry == "corotational"
    return structure.transformation("p_delta" if small else None)


def add_joint_zone(
    structure: Structure, start: int, end: int, member: SteelMember | ConcreteMember, role: Role
) -> int:
    own = rigidities(member)
    across = (
        (JOINT_STIFFENING * own.shear_modulus, own.torsion, own.inertia_across) if structure.spatial else ()
    )
    stiff = (
        own.area,
        JOINT_STIFFENING * own.modulus,
        *across,
        own.inertia,
        member_transformation(structure, role),
    )
    return structure.element("elasticBeamColumn", start, end, *stiff, comment="joint zone")


def add_member(
    chord: Chord, name: str, role: Role, member: SteelMember | ConcreteMember, ends: Ends
) -> list[int]:
    """Build a member along `chord`, through every node that stands on it. Returns its elements."""
    structure = chord.structure
    structure.remark(f"{name}: {member.shape.label}")
    met = [station for station in chord.stations if 0 < station < 1]
    first, last = chord.station(ends.zones[0] / chord.length), chord.station(1 - ends.zones[1] / chord.length)
    count = _element_count(member, role, (last - first) * chord.length)
    _divide(chord, first, last, structure.refined(count * (IN_SPACE if structure.building else 1)))
    stations = sorted(chord.stations)
    zones = [
        add_joint_zone(structure, chord.stations[a], chord.stations[b], member, role)
        for a, b in pairwise(stations)
        if b <= first or a >= last
    ]
    nodes = [chord.stations[station] for station in stations if first <= station <= last]
    for stub in ([chord.start, nodes[0]], [nodes[-1], chord.end]):
        if stub[0] != stub[1]:
            structure.draw(name, "joint", stub)
    axial = rigidities(member).modulus * rigidities(member).area / chord.length
    if isinstance(member, ConcreteMember) and role == "beam" and structure.building and not structure.elastic:
        _let_lengthen(chord, nodes, [at for at in met if ends.braced and first < at < last], member)
    if ends.pinned:
        nodes[0], nodes[-1] = (
            structure.hinge(a, b, axial)[0] for a, b in ((nodes[0], nodes[-1]), (nodes[-1], nodes[0]))
        )
    structure.draw(name, role, nodes)
    if structure.elastic:
        elements = add_elastic(structure, nodes, role, member)
    else:
        hinges = {nodes[0], nodes[-1], *(chord.stations[station] for station in met)}
        elements = _add_elements(structure, nodes, hinges, name, role, member, ends)
    structure.part(name, role, member, elements, nodes)
    return zones + elements


def _let_lengthen(chord: Chord, nodes: list[int], met: list[float], member: ConcreteMember) -> None:
    """A cracked beam lengthens. A rigid floor would stop that with a compression that doubles its strength.

    So one end slides. Where braces meet the span, both do, and the slab takes their thrust: half of the beam
    would carry it in tension one way and in compression the other.
    """
    structure, own = chord.structure, rigidities(member)
    axial = own.modulus * own.area / chord.length
    nodes[0] = structure.slide(nodes[0], nodes[-1], axial)
    if met:
        nodes[-1] = structure.slide(nodes[-1], nodes[0], axial)
        held = min(met, key=lambda station: abs(station - 0.5))
        area = own.area / (1 - held)  # as stiff as the beam on both sides of that node
        law = structure.material("Elastic", own.modulus, comment="slab")
        structure.element("Truss", chord.start, chord.stations[held], area, law, comment="slab")


def _element_count(member: SteelMember | ConcreteMember, role: Role, length: float) -> int:
    if isinstance(member, SteelMember):
        return STEEL_ELEMENTS[role]
    depths, most = CONCRETE_COLUMN
    return min(max(round(length / member.shape.depth / depths), 1), most) if role == "column" else 1


def _divide(chord: Chord, first: float, last: float, count: int) -> None:
    for a, b in pairwise(sorted(station for station in chord.stations if first <= station <= last)):
        parts = max(1, round(count * (b - a) / (last - first)))
        for part in range(1, parts):
            chord.station(a + (b - a) * part / parts)


def _add_elements(
    structure: Structure,
    nodes: list[int],
    hinges: set[int],
    name: str,
    role: Role,
    member: SteelMember | ConcreteMember,
    ends: Ends,
) -> list[int]:
    if isinstance(member, SteelMember):
        section = fibres.steel_section(structure, member)
    else:
        section = fibres.concrete_section(structure, member, sum(_hinge(structure, nodes, member, ends)))
    tag = fibres.with_shear(structure, section, member)
    elements, sections = [], []
    for start, end in pairwise(nodes):
        if isinstance(member, SteelMember):
            points = HINGE_POINTS if role == "beam" or hinges & {start, end} else PLAIN_POINTS
            rule = structure.define("beamIntegration", "Lobatto", tag, points)
        else:
            places, weights = _hinge_rule(structure, nodes, start, end, member, ends)
            points = len(places)
            rule = structure.define(
                "beamIntegration", "UserDefined", points, *[tag] * points, *places, *weights
            )
        iterations = STEEL_ITERATIONS if isinstance(member, SteelMember) else ELEMENT_ITERATIONS
        arguments = (start, end, member_transformation(structure, role), rule, *iterations)
        elements.append(structure.element("forceBeamColumn", *arguments))
        structure.fibres += points * section.fibres
        sections.append((elements[-1], 1))
        if role == "beam":  # under its own load it may yield between its nodes
            sections.append((elements[-1], (points + 1) // 2))
    sections.append((elements[-1], points))
    structure.watch("strain", name, role, what="yields", sections=sections, limits=section.yield_strains)
    if isinstance(member, ConcreteMember):
        structure.softens = True
        structure.watch(
            "strain", name, role, what="crushes", sections=sections, limits=section.crushing_strains
        )
        _watch_shear(structure, name, role, member, sorted({elements[0], elements[-1]}))
    return elements


def _hinge(structure: Structure, nodes: list[int], member: ConcreteMember, ends: Ends) -> tuple[float, float]:
    """The parts of the plastic hinge's length that lie in the member and in the joint."""
    clear = structure.distance(nodes[0], nodes[-1])
    fy, bar = member.concrete.fy, max(layer.diameter for layer in member.shape.bars)
    return concrete.hinge_length(clear if ends.free_top else clear / 2, fy, bar), concrete.strain_penetration(
        fy, bar
    )


def _hinge_rule(
    structure: Structure, nodes: list[int], start: int, end: int, member: ConcreteMember, ends: Ends
) -> tuple[list[float], list[float]]:
    """Places and weights of the sections in one element of a concrete member.

    A section at a joint stands for the whole plastic hinge, so it softens over that length whatever the mesh.
    Its weight also takes in the bars' strain penetration, which is how bar slip enters the model. Three Gauss
    points cover the rest.
    """
    length = structure.distance(start, end)
    hinge, slip = (part / length for part in _hinge(structure, nodes, member, ends))
    hinged = [start == nodes[0] and not ends.pinned, end == nodes[-1] and not (ends.free_top or ends.pinned)]
    first, last = (min(hinge, 0.8 / sum(hinged)) if at_joint else 0.05 for at_joint in hinged)
    shift = min(JOINT_CONFINEMENT * member.shape.depth / length, hinge / 2, 0.2)
    middle, half = (first + 1 - last) / 2, (1 - first - last) / 2
    places = [middle + half * place for place, _ in _GAUSS]
    weights = [half * weight for _, weight in _GAUSS]
    low, high = ((shift, hinge + slip) if at_joint else (0.0, 0.05) for at_joint in hinged)
    return [low[0], *places, 1 - high[0]], [low[1], *weights, high[1]]


def _watch_shear(
    structure: Structure, name: str, role: Role, member: ConcreteMember, elements: list[int]
) -> None:
    """The model has no shear failure, so the solver reports when one is due."""
    shape, mix = member.shape, member.concrete
    ties = shape.ties.area * (mix.fy_ties or mix.fy) / shape.ties.spacing if shape.ties else 0.0
    sides = [(shape.width, shape.depth), (shape.depth, shape.width)][: 1 + structure.spatial]
    strengths = [concrete.shear_strength(mix.fc, width, 0.8 * depth, ties) for width, depth in sides]
    structure.watch(
        "shear", name, role, what="exceeds its shear strength", elements=elements, strengths=strengths
    )
