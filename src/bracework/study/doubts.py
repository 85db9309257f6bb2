"""Input that is valid, but more likely a slip than meant. Each doubt becomes a warning at its key."""

from collections.abc import Iterator
from typing import NamedTuple

from bracework.analyses.base import Subject
from bracework.analyses.static import Static
from bracework.codes.sni1726.modern import Modern
from bracework.spec.frame import Frame, Skeleton
from bracework.spec.sections import ConcreteSection
from bracework.spec.seismic import SeismicSpec
from bracework.spec.source import KeyPath
from bracework.spec.specimens import ColumnSpecimen
from bracework.units import KILONEWTON, METRE

_LIGHT_LEVEL = 5 * KILONEWTON
_BARE_CONCRETE = 0.3  # of the depth, between a face and the nearest bars


class Doubt(NamedTuple):
    path: KeyPath
    message: str


def doubts(subject: Subject, seismic: SeismicSpec | None) -> list[Doubt]:
    found = [*_small_forces(subject), *_stray_bars(subject)]
    if seismic and isinstance(subject.seismic, Modern):
        found += [*_site(seismic), *_system(subject, subject.seismic.system)]
    return found


def _small_forces(subject: Subject) -> Iterator[Doubt]:
    model = subject.model
    if not isinstance(model, Skeleton) or model.height < 2 * METRE:  # a laboratory's frame may be that light
        return
    forces: list[tuple[KeyPath, float, float]] = [
        (("model", "weights"), each, _LIGHT_LEVEL) for each in model.weights
    ]
    if isinstance(model, Frame) and model.gravity:
        forces.append((("model", "gravity", "column_load"), model.gravity.column_load, KILONEWTON))
    for name, analysis in subject.analyses.items():
        if isinstance(analysis, Static):
            forces.append((("analyses", name, "load"), analysis.load, KILONEWTON))
    for path, force, least in forces:
        if 0 < abs(force) < least:
            yield Doubt(
                path, f"is only {force:.4g} N. A bare number is in N: write the unit if you meant kN."
            )


def _stray_bars(subject: Subject) -> Iterator[Doubt]:
    """Bars stay where `at` puts them when the depth changes."""
    model = subject.model
    sections: dict[KeyPath, object] = (
        {("section",): model.section} if isinstance(model, ColumnSpecimen) else {}
    )
    for key in ("columns", "beams") if isinstance(model, Skeleton) else ():
        sections |= {(key, index, "section"): each.section for index, each in enumerate(getattr(model, key))}
    for path, section in sections.items():
        if isinstance(section, ConcreteSection):
            levels = [layer.at for layer in section.bars]
            gaps, place = (min(levels), section.depth - max(levels)), ("model", *path)
            if max(gaps) > max(_BARE_CONCRETE * section.depth, 2 * section.cover):
                message = f"has no bars within {max(gaps):g} mm of one face. Bars do not move with the depth."
                yield Doubt(place, message)
            elif min(gaps) < section.cover:
                yield Doubt(
                    place, f"has bars {min(gaps):g} mm from a face, in its {section.cover:g} mm of cover."
                )


def _site(seismic: SeismicSpec) -> Iterator[Doubt]:
    if seismic.I and not seismic.Ie:
        yield Doubt(
            ("seismic", "I"), f"belongs to the 1987 code, and {seismic.code} ignores it. Did you mean Ie?"
        )
    if seismic.S1 and seismic.Ss and seismic.Ss < seismic.S1:
        yield Doubt(("seismic", "S1"), "is above Ss, which is rare. Are the two swapped?")


def _system(subject: Subject, system: str) -> Iterator[Doubt]:
    """Its factors are applied whatever the model is."""
    model = subject.model
    if not isinstance(model, Skeleton):
        return
    concrete = {isinstance(column.section, ConcreteSection) for column in model.columns}
    layouts = {bracing.type for bracing in model.bracing} - {"none"}
    needs = {
        "concrete_frame": ("concrete columns", True in concrete),
        "steel_frame": ("steel columns", False in concrete),
        "eccentric_braces": ("links", "vertical_link" in layouts),
        "concentric_braces": ("concentric braces", bool(layouts - {"vertical_link"})),
    }
    for ending, (what, present) in needs.items():
        if system.endswith(ending) and not present:
            yield Doubt(("seismic", "system"), f"is {system}, but the model has no {what}.")
    if system.endswith("steel_frame") and layouts:
        yield Doubt(("seismic", "system"), f"is {system}, a moment frame, but the model is braced.")
