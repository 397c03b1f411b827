"""What the user asks of a camera design."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..arguments import ArgumentError, check_numbers
from ..building.goal import Goal
from ..building.scope import Scope
from ..errors import InputError
from .catalogue import CEILING, GENERIC, Model
from .optics import DETAILS


@dataclass(frozen=True)
class Request(Goal):
    """Densities are pixels a metre, and heights metres above the floor. `cost_budget` takes the place of `budget`."""

    target: float = 0.99
    catalogue: Sequence[Model] = GENERIC
    scope: Scope = field(default_factory=Scope)
    density: float = DETAILS["observe"]
    door_density: float = DETAILS["identify"]
    height: float = 2.5
    target_height: float = 1.6
    install_cost: float = 0.0
    cost_budget: float | None = None
    on_walls: bool = False
    doors_open: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        check_numbers(self, "density", "height", above=0)
        check_numbers(self, "door_density", "target_height", "install_cost", least=0)
        check_numbers(self, "cost_budget", least=0, is_optional=True)
        if self.budget is not None:
            raise ArgumentError("budget", self.budget, "a cost_budget in its place")
        if not self.catalogue or not all(isinstance(model, Model) for model in self.catalogue):
            raise ArgumentError("catalogue", self.catalogue, "a list of one CameraModel or more")
        if self.on_walls and all(model.mount == CEILING for model in self.catalogue):
            raise InputError("Every model in {CATALOGUE} is for the ceiling: set {MOUNT} to anywhere, or add a model.")
