"""The deformation of every hinge, link, brace and strut at each step of a push, for its assessment."""

import math
from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import Any

from bracework.solve.gauges import strain_ratio
from bracework.solve.live import Live

Gauge = dict[str, Any]
Reading = Iterator[tuple[str, float]]  # what is measured, and its value
_ENDS = 0.3  # of a member's length belongs to the hinge at each end, and the rest to one in the middle


class Deformations:
    """Fills `data["deformations"]`: by member and measure, a value a step. What stays zero is left out."""

    def __init__(self, live: Live) -> None:
        self.live, self.ops = live, live.ops
        self.series: dict[str, dict[str, list[float]]] = live.response.data.setdefault("deformations", {})
        self.sways: list[list[float]] = live.response.data.setdefault("sways", [])
        self._origin = self._sways()
        self._sections: dict[str, list[tuple[int, int, str, float]]] = {}
        self._readers: dict[str, Callable[[Gauge], Reading]] = {
            "strain": self._hinges,
            "link": self._link,
            "shell": self._link,
            "brace": self._brace,
            "strut": self._strut,
        }

    def sample(self) -> None:
        step = len(self.sways)
        self.sways.append([now - then for now, then in zip(self._sways(), self._origin, strict=True)])
        for gauge in self.live.script["GAUGES"]:
            for measure, value in (
                self._readers[gauge["kind"]](gauge) if gauge["kind"] in self._readers else ()
            ):
                values = self.series.setdefault(gauge["name"], {}).setdefault(measure, [])
                values += [0.0] * (step - len(values)) + [float(f"{value:.6g}")]

    def _sways(self) -> list[float]:
        return [self.ops.nodeDisp(level["nodes"][0], self.live.freedom) for level in self.live.levels]

    def _hinges(self, gauge: Gauge) -> Reading:
        """Curvature beyond that of first yield, summed over the length that each section stands for."""
        if gauge["what"] != "yields" or gauge["role"] == "link":
            return
        turns: dict[str, list[float]] = {}
        for element, point, hinge, weight in self._layout(gauge):
            section = self.ops.sectionDeformation(element, point)
            ratio = strain_ratio(section, gauge["limits"])
            if ratio > 1:
                turn = turns.setdefault(hinge, [0.0, 0.0])
                turn[0] += abs(section[1]) * weight * (1 - 1 / ratio)
                turn[1] += abs(section[2]) * weight * (1 - 1 / ratio) if self.live.dimensions == 3 else 0.0
        yield from ((hinge, math.hypot(*turn)) for hinge, turn in turns.items())
        if turns:
            yield "compression", -self.ops.basicForce(gauge["sections"][0][0])[0]

    def _layout(self, gauge: Gauge) -> list[tuple[int, int, str, float]]:
        """Each section's element and number, the hinge that it belongs to, and its length."""
        if gauge["name"] not in self._sections:
            elements = list(dict.fromkeys(element for element, _ in gauge["sections"]))
            lengths = [
                math.dist(*map(self.ops.nodeCoord, self.ops.eleNodes(element))) for element in elements
            ]
            layout = self._sections[gauge["name"]] = []
            for element, start in zip(elements, accumulate(lengths, initial=0.0), strict=False):
                points = zip(self.ops.sectionLocation(element), self.ops.sectionWeight(element), strict=True)
                for point, (place, weight) in enumerate(points, start=1):
                    share = (start + place) / sum(lengths)
                    layout.append(
                        (
                            element,
                            point,
                            "start" if share < _ENDS else "end" if share > 1 - _ENDS else "middle",
                            weight,
                        )
                    )
        return self._sections[gauge["name"]]

    def _link(self, gauge: Gauge) -> Reading:
        """Its own gauge has just been sampled."""
        channels = self.live.response.channels
        yield "rotation", abs(channels[f"{gauge['name']} rotation [rad]"][-1])
        yield "shear", abs(channels[f"{gauge['name']} shear [N]"][-1])

    def _brace(self, gauge: Gauge) -> Reading:
        places = [self.ops.nodeCoord(node) for node in gauge["ends"]]
        moves = [self.ops.nodeDisp(node) for node in gauge["ends"]]
        moved = ([a + b for a, b in zip(*end, strict=False)] for end in zip(places, moves, strict=True))
        yield "elongation", math.dist(*moved) - math.dist(*places)

    def _strut(self, gauge: Gauge) -> Reading:
        yield "shortening", -self.ops.eleResponse(gauge["element"], "deformation")[0]
