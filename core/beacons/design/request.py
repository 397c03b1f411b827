"""What the user asks of a design."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...arguments import ArgumentError, check_numbers
from ...building.scope import Scope
from ..request import Request


@dataclass(frozen=True)
class DesignRequest(Request):
    """On each level, nine of ten simulated fixes in scope must lie within `accuracy` metres."""

    target: float = 0.99
    margin: float = 6.0
    scope: Scope = field(default_factory=Scope)
    sigma: float = 5.0
    accuracy: float = 5.0
    wants_curve: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        check_numbers(self, "accuracy", "sigma", above=0)
        for name in ("budget", "max_hdop"):
            if getattr(self, name) is not None:
                raise ArgumentError(name, getattr(self, name), "None, as only place_beacons takes it")
