"""The directions of a sweep, and the cases that lie along them."""

from dataclasses import dataclass

import numpy as np

from bracework.report.curves import Array
from bracework.report.display import magnitude, scale_of, value_text, with_unit
from bracework.report.figures import canvas
from bracework.report.runs import Measure, Run
from bracework.report.words import Words
from bracework.results import Quantity

CASES = ""  # the path that stands for a study's named cases

Level = tuple[Quantity, ...]


@dataclass(frozen=True)
class Factor:
    """A direction of the grid. Paths that move together are shown as the first of them."""

    paths: tuple[str, ...]

    def level(self, run: Run) -> Level:
        return tuple(run.case.parameters.get(path, Quantity(run.case.group)) for path in self.paths)

    def levels(self, runs: list[Run]) -> list[Level]:
        found = list(dict.fromkeys(map(self.level, runs)))
        return sorted(found, key=position) if on_scale(found) else found

    def label(self, runs: list[Run], say: Words) -> str:
        name = self.paths[0].removeprefix("model.").removeprefix("analyses.") or say("word.case")
        name = with_unit(name, scale_of("", self.level(runs[0])[0].unit).unit)
        return say("figure.and_more", name=name, count=len(self.paths) - 1) if self.paths[1:] else name


def on_scale(levels: list[Level]) -> bool:
    """Whether the levels can stand on a scale, each in a place of its own."""
    numbers = {magnitude(level[0]) for level in levels}
    return None not in numbers and len(numbers) == len(levels)


def position(level: Level) -> float:
    return (magnitude(level[0]) or 0.0) * scale_of("", level[0].unit).factor


def level_text(level: Level, say: Words, *, unit: bool = False) -> str:
    scale = scale_of("", level[0].unit)
    if magnitude(level[0]) is None:
        return value_text(level[0].value, scale, say)
    return f"{say.number(position(level), trim=True)} {scale.unit if unit else ''}".strip()


def measure_label(measure: Measure, say: Words, width: int = 26) -> str:
    return canvas.fit(with_unit(say.term("quantity", measure.name), measure.scale.unit), width)


def families_of(runs: list[Run], fixed: list[Factor]) -> list[list[Run]]:
    families: dict[tuple[Level, ...], list[Run]] = {}
    for run in runs:
        families.setdefault(tuple(factor.level(run) for factor in fixed), []).append(run)
    return list(families.values())


def values_of(runs: list[Run], measure: Measure) -> Array:
    return np.array([measure.of(run) for run in runs], dtype=float)


def family_name(family: list[Run], fixed: list[Factor], say: Words) -> str:
    return ", ".join(level_text(each.level(family[0]), say, unit=True) for each in fixed)
