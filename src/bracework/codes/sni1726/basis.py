"""What every seismic code tells an analysis."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import inf
from typing import Any, ClassVar, NamedTuple, Self

from numpy.typing import ArrayLike

from bracework.codes.sni1726 import rules
from bracework.codes.sni1726.rules import Array
from bracework.results import Step

Given = Mapping[str, Any]  # the keys of `seismic` that a study sets


class Coefficient(NamedTuple):
    """Base shear over weight."""

    value: float
    steps: list[Step]
    near_fault: bool = False  # the lower limit for S1 of 0.6 g or more governs


@dataclass(frozen=True, kw_only=True)
class Seismic:
    """A site and a structural system under one code, with every default filled in. Accelerations are in g."""

    code: str
    system: str  # empty if the code needs none
    R: float
    Cd: float
    omega0: float
    Ie: float
    rho: float
    SDS: float  # for the vertical earthquake; 0 under a code without one
    Ts: float  # where the spectrum's plateau ends
    category: str = ""  # A to F, or empty under a code without them
    period: str | float = "computed"
    eccentricity: float  # accidental, over the floor's width
    minimum_share: float  # of the static base shear, which a spectrum analysis must reach
    drift_limit: float  # over the storey's height
    steps: list[Step] = field(default_factory=list)  # how the site and system give these values

    title: ClassVar[str]
    needs: ClassVar[tuple[str, ...]]  # the keys without a default
    clauses: ClassVar[dict[str, str]] = {}
    drift_cap: ClassVar[float] = inf  # mm
    scales_drifts: ClassVar[bool] = True  # with the forces of a spectrum analysis

    @classmethod
    def of(cls, given: Given) -> Self:
        raise NotImplementedError

    @staticmethod
    def settled(defaults: Given, given: Given) -> dict[str, Any]:
        """The code's values, but for those that the study replaces."""
        every = {"code": "", "system": "", "period": "computed", **defaults}
        return {key: given.get(key, value) for key, value in every.items()}

    @property
    def reduction(self) -> float:
        """Elastic forces over design forces."""
        return self.R / self.Ie

    @property
    def amplification(self) -> float:
        """Design displacements over those under the design forces."""
        return self.Cd / self.Ie

    @property
    def height_limit(self) -> float:
        return inf

    @classmethod
    def clause(cls, topic: str) -> str:
        return f"{cls.title}, {cls.clauses[topic]}" if topic in cls.clauses else ""

    def quantities(self) -> dict[str, float | str]:
        """What the summary shows of the site."""
        return {}

    def spectrum_at(self, period: ArrayLike) -> Array:
        """Sa, elastic and damped by 5 %."""
        raise NotImplementedError

    def approximate_period(self, height: float) -> Step | None:
        return None

    def longest_period(self, height: float) -> Step | None:
        """The cap on a computed period."""
        return None

    def longest_static_period(self, height: float, storeys: int) -> float | None:
        """Beyond it the static procedure is not enough."""
        return None

    def extension_notes(self, longest_period: float) -> list[str]:
        """If Cs is read from beyond the end of a table."""
        return []

    def spectrum_notes(self, longest_period: float) -> list[str]:
        return self.extension_notes(longest_period)

    def coefficient(self, period: float) -> Coefficient:
        raise NotImplementedError

    def exponent(self, period: float) -> float:
        return rules.distribution_exponent(period)

    def roof_share(self, slenderness: float) -> float:
        """The part of the base shear that is put at the roof before the rest is spread, by height over width."""
        return 0.0
