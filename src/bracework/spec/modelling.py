"""Choices of idealisation, and what every kind of model has."""

from typing import Annotated, Literal

from pydantic import Field

from bracework.spec.base import Spec, spelling
from bracework.spec.members import ShellLink
from bracework.spec.quantities import Distance
from bracework.units import METRE

REFINEMENT = {"standard": 1.0, "fine": 2.0}
ELASTIC = 0.0  # in place of a refinement: the linear model that a design code asks for


class Modelling(Spec):
    joints: (
        Annotated[
            Literal["centreline", "rigid"],
            spelling("a joint model", "centreline", "rigid", centerline="centreline"),
        ]
        | None
    ) = None
    """Default: `rigid` at concrete columns and where a link meets its beam, else `centreline`."""
    shear_deformation: bool = True
    """Elastic shear deformation of beams, columns and links."""
    geometry: Annotated[
        Literal["linear", "p_delta", "corotational"],
        spelling("a geometry", "linear", "p_delta", "corotational", pdelta="p_delta"),
    ] = "corotational"
    """Under `linear`, braces are straight and never buckle."""
    accuracy: Annotated[Literal["standard", "fine"], spelling("an accuracy", *REFINEMENT)] = "standard"
    """`fine` doubles the elements and fibres, and halves the steps."""
    cracked: bool = True
    """In modal and code analyses, concrete columns have 0.7 and beams 0.35 of their gross inertia."""
    fracture: bool = True
    """Remove a brace once its low-cycle fatigue life is spent."""
    links: Annotated[Literal["line", "shell"], spelling("a link model", "line", "shell")] = "line"
    """`shell` meshes the plates of each link, in a link specimen or a plane frame."""
    mesh: Annotated[Distance, Field(ge=2)] = 20.0
    """Size of a shell element. `accuracy: fine` halves it."""


class Model(Spec):
    kind: str
    modelling: Modelling = Modelling()

    @property
    def height(self) -> float:
        """The length that a displacement in % or rad is a ratio of."""
        raise NotImplementedError

    @property
    def outline(self) -> str:
        """A few words that show whether it was read as meant."""
        return f"{self.kind}, {self.height / METRE:g} m"

    @property
    def size(self) -> float:
        """Roughly the number of members, to estimate what an analysis costs."""
        return 1.0

    @property
    def directions(self) -> tuple[str, ...]:
        """Those in which it can sway."""
        return ("x",)

    @property
    def has_weight(self) -> bool:
        """Whether every level has a seismic weight."""
        return False

    @property
    def shell_links(self) -> list[ShellLink]:
        """The links that are meshed in shells."""
        return []

    def cautions(self) -> list[str]:
        """What a reader of this model's results should know."""
        return []
