"""Members in compression (chapter E)."""

import math
from typing import NamedTuple

from bracework.codes.aisc360.plates import Plate, plates, slender_limit
from bracework.codes.aisc360.profile import Profile
from bracework.codes.aisc360.strength import PHI, Grade, Sheet, Strength
from bracework.codes.steel import buckling_stress, euler_stress

MOST_SLENDER = 200.0  # KL/r, as the user note of E2 recommends


class Lengths(NamedTuple):
    """K·L for buckling about each axis, and for twisting."""

    x: float
    y: float
    z: float


def slenderness(shape: Profile, lengths: Lengths) -> float:
    section = shape.properties
    return max(lengths.x / section.rx, lengths.y / section.ry, min(lengths.x, lengths.y) / section.r_min)


def compression(shape: Profile, grade: Grade, lengths: Lengths) -> Strength | None:
    """Not for a single angle or channel, which its connections load off its centroid."""
    if shape.family in ("angle", "channel") or _too_thin(shape, grade):
        return None
    area, ratio = shape.properties.area, slenderness(shape, lengths)
    sheet = Sheet(Fy=grade.fy, E=grade.E, G=grade.G, Ag=area, λ=ratio)
    flexural = sheet.let("Fe", "π²·E/λ²", euler_stress(grade.E, ratio), "MPa", "E3-4, λ = KL/r")
    elastic = min(flexural, _twisting_stress(sheet, shape, grade, lengths))
    q = reduction(shape, grade, buckling_stress(grade.fy, elastic))
    clause = "E7" if q < 1 else "E4" if elastic < flexural else "E3"
    sheet.given(Q=q, Fe=elastic)
    formula = "Q·0.658^(Q·Fy/Fe)·Fy" if q * grade.fy / elastic <= 2.25 else "0.877·Fe"
    stress = sheet.let("Fcr", formula, buckling_stress(q * grade.fy, elastic), "MPa", clause)
    return sheet.strength("φPn", "0.9·Fcr·Ag", PHI * stress * area, "N", clause)


def _too_thin(shape: Profile, grade: Grade) -> bool:
    return shape.family == "pipe" and shape.depth / shape.web >= 0.45 * grade.root**2


def _twisting_stress(sheet: Sheet, shape: Profile, grade: Grade, lengths: Lengths) -> float:
    """Fe in torsional or flexural-torsional buckling (E4), which a closed section does not suffer."""
    if shape.hollow:
        return math.inf
    section = shape.properties
    offset = _shear_centre(shape)
    polar = section.ix + section.iy + section.area * offset**2
    sheet.given(Cw=section.cw, J=section.j, Lz=lengths.z, Io=polar)
    rigidity = math.pi**2 * grade.E * section.cw / lengths.z**2 + grade.G * section.j
    fez = sheet.let("Fez", "(π²·E·Cw/Lz² + G·J)/Io", rigidity / polar, "MPa", "E4-9" if offset else "E4-4")
    if not offset:
        return fez
    fey, h = euler_stress(grade.E, lengths.y / section.ry), 1 - section.area * offset**2 / polar
    sheet.given(Fey=fey, H=h)
    coupled = (fey + fez) / (2 * h) * (1 - math.sqrt(1 - 4 * fey * fez * h / (fey + fez) ** 2))
    return sheet.let(
        "Feyz", "(Fey + Fez)/(2·H)·(1 − √(1 − 4·Fey·Fez·H/(Fey + Fez)²))", coupled, "MPa", "E4-5"
    )


def _shear_centre(shape: Profile) -> float:
    """Its distance from the centroid. In a pair of angles it is at mid-thickness of the outstanding legs."""
    if shape.family != "angles":
        return 0.0
    return shape.depth - shape.properties.ix / shape.properties.sx - shape.flange / 2


def reduction(shape: Profile, grade: Grade, stress: float) -> float:
    """Q = Qs·Qa for slender plates (E7). `stress` is Fcr with Q = 1."""
    section = plates(shape)
    slender = [plate for plate in section if plate.ratio > slender_limit(plate, section.kc, grade)]
    if slender and shape.family == "pipe":
        return min(0.038 * grade.root**2 / section.flange.ratio + 2 / 3, 1.0)
    stiffened = [plate for plate in slender if plate.kind in ("web", "wall")]
    qs = min(
        (_outstand(plate, section.kc, grade) for plate in slender if plate not in stiffened), default=1.0
    )
    stress = grade.fy if shape.family == "box" else stress  # as the user note of E7.2 allows
    lost = sum((p.width - effective_width(p, grade.E, stress)) * p.thickness * p.number for p in stiffened)
    return min(qs, 1.0) * (1 - lost / shape.properties.area)


def _outstand(plate: Plate, kc: float, grade: Grade) -> float:
    """Qs (E7.1)."""
    ratio = plate.ratio / grade.root
    if plate.kind == "leg":
        return 1.34 - 0.76 * ratio if ratio <= 0.91 else 0.53 / ratio**2
    if plate.kind == "rolled_flange":
        return 1.415 - 0.74 * ratio if ratio < 1.03 else 0.69 / ratio**2
    ratio /= math.sqrt(kc)
    return 1.415 - 0.65 * ratio if ratio <= 1.17 else 0.90 / ratio**2


def effective_width(plate: Plate, modulus: float, stress: float) -> float:
    """be of a web (E7-17) or of the wall of a box (E7-18)."""
    root = math.sqrt(modulus / stress)
    limit, factor = (1.40, 0.38) if plate.kind == "wall" else (1.49, 0.34)
    if plate.ratio < limit * root:
        return plate.width
    return min(1.92 * plate.thickness * root * (1 - factor / plate.ratio * root), plate.width)
