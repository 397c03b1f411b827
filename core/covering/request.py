"""What the user asks of a device placement."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arguments import ArgumentError, check_numbers, settle_option
from ..arrays import Floats
from ..building.goal import Goal
from ..errors import InputError
from ..geometry.mesh import Mesh
from .constraints import Angle, Constraint, Limit, Range, Visibility
from .convexity import InConvexExpansion

CAMERA, SENSOR = "camera", "sensor"


class Mount(IntEnum):
    ANYWHERE = 0
    WALLS = 1
    CORNERS = 2


class Method(IntEnum):
    EXACT = 0
    FACET_EXPANSION = 1


def range_for_density(pixels: float, density: float, fov: float) -> float:
    """How far a camera with this many pixels across its view keeps `density` pixels a metre.

    An ordinary lens is coarsest in the middle, where the scene is 2 tan(fov / 2) wide at 1 m. No lens keeps to that
    beyond about 115°, and from 180° on the pixels spread evenly round an arc.
    """
    angle = math.radians(fov)
    return pixels / (density * (angle if fov >= 180 else min(2 * math.tan(angle / 2), math.pi)))


@dataclass(frozen=True)
class Sharpness:
    """The `pixels` across a view, and the `density` that they must keep. `range` is the reach apart from that."""

    pixels: float
    density: float
    range: float = math.inf

    def range_at(self, fov: float) -> float:
        return range_for_density(self.pixels, self.density, fov)


@dataclass(frozen=True)
class Sensor:
    """What one device covers. Without `visibility` its signal goes round walls, but not through them."""

    visibility: bool = True
    range: float = math.inf
    fov: float = 360.0
    convex: bool = False

    def __post_init__(self) -> None:
        if self.range is None:
            object.__setattr__(self, "range", math.inf)
        check_numbers(self, "range", "fov")
        if not self.range > 0:
            raise InputError("{RANGE} must be more than 0 m: give the device's reach, or leave it empty for no limit.")
        if not 0 < self.fov <= 360:
            raise InputError("{FOV} must be more than 0° and at most 360°: give the device's field of view.")
        # No search turns an all-round device.
        if self.fov == 360 and any(limit.is_directed for limit in self.limits()):
            raise ArgumentError("fov", self.fov, "less, or set is_directed to False in limits that need no direction")

    @property
    def kind(self) -> str:
        return CAMERA if self.visibility else SENSOR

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
        return [*constraints, *self.limits()]

    def limits(self) -> list[Limit]:
        """What a subclass takes away from the area that sight, range and angle leave."""
        return []

    def azimuths(self, wall_azimuth: float) -> Floats:
        """The directions to try: a third of the view apart or so, in step with the walls."""
        if self.fov == 360:
            return np.zeros(1)
        count = 8 * max(math.ceil(min(3 * 360 / self.fov, 48) / 8), math.ceil(1.5 * 360 / self.fov / 8))
        return (wall_azimuth + np.arange(count) * 360 / count) % 360


@dataclass(frozen=True)
class Request(Goal):
    """`edge_length` is chosen for each space where it is None.

    `wall_margin` and `corner_margin` are the metres by which new devices stay inside, so that no rounding on the way to
    the output puts them in a wall. `sharpness` limits each existing device by its own field of view.
    """

    sensor: Sensor = Sensor()
    doors_open: bool = False
    edge_length: float | None = None
    seed_ratio: float = 1.0
    mount: Mount = Mount.ANYWHERE
    method: Method = Method.EXACT
    wall_margin: float = 1e-7
    corner_margin: float = 1e-7
    sharpness: Sharpness | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        check_numbers(self, "seed_ratio", above=0, most=1)
        check_numbers(self, "edge_length", above=0, is_optional=True)
        settle_option(self, "mount", Mount)
        settle_option(self, "method", Method)
