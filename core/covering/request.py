"""What the user asks of a device placement."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..building.goal import Goal
from ..errors import InputError
from ..geometry.mesh import Mesh
from .constraints import Angle, Constraint, Range, Visibility
from .convexity import InConvexExpansion


@dataclass(frozen=True)
class Sensor:
    """What one device covers. Without `visibility` its signal goes round walls, but not through them."""

    visibility: bool = True
    range: float = math.inf
    fov: float = 360.0
    convex: bool = False

    def __post_init__(self) -> None:
        if not self.range > 0:
            raise InputError("RANGE must be more than 0 m: give the device's reach, or leave it empty for no limit.")
        if not 0 < self.fov <= 360:
            raise InputError("FOV must be more than 0° and at most 360°: give the device's field of view.")

    def constraints(self, base: Mesh) -> list[Constraint]:
        """Table 2 of the covering paper, for meshes whose origins are facets of `base`."""
        constraints: list[Constraint] = []
        if self.visibility:
            constraints.append(Visibility(self.range))
        if self.convex:
            constraints.append(InConvexExpansion(base))
        if self.range < math.inf:
            constraints.append(Range(self.range))
        if self.fov < 360:
            constraints.append(Angle(self.fov))
        return constraints

    def azimuths(self, wall_azimuth: float) -> Floats:
        """The directions to try: a third of the view apart or so, in step with the walls."""
        if self.fov == 360:
            return np.zeros(1)
        count = 8 * max(math.ceil(min(3 * 360 / self.fov, 48) / 8), math.ceil(1.5 * 360 / self.fov / 8))
        return (wall_azimuth + np.arange(count) * 360 / count) % 360


@dataclass(frozen=True)
class Request(Goal):
    """`edge_length` is chosen for each space where it is None."""

    sensor: Sensor = Sensor()
    doors_open: bool = False
    edge_length: float | None = None
    seed_ratio: float = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if not 0 < self.seed_ratio <= 1:
            raise ValueError("seed_ratio must be above 0 and at most 1.")
        if self.edge_length is not None and not self.edge_length > 0:
            raise ValueError("edge_length must be more than 0.")
