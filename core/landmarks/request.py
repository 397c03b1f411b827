"""What the user asks of a landmark plan."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from ..building.goal import Goal
from ..building.model import Feature
from ..errors import InputError

#: Metres between two point landmarks, where a pose needs several.
_POINT_SPACING = 0.01


class Shape(IntEnum):
    TRIANGLE = 0
    SECTOR = 1


@dataclass(frozen=True)
class Camera:
    """`range` is the triangle's height or the sector's radius. Angles are degrees."""

    range: float = 10.0
    fov: float = 90.0
    shape: Shape = Shape.TRIANGLE
    max_incidence: float | None = None

    def __post_init__(self) -> None:
        if not (self.range > 0 and 0 < self.fov <= 360 and 0 < (self.max_incidence or 90) <= 90):
            raise ValueError("range must be above 0, fov above 0 and at most 360, and max_incidence at most 90.")
        if self.shape == Shape.TRIANGLE and self.fov >= 180:
            raise InputError(
                "{FOV} is {fov:g}°, but a triangle opens by less than 180°: choose {SHAPE} 1 (sector).", fov=self.fov
            )

    @property
    def reach(self) -> float:
        """To the furthest point of the detection area."""
        return self.range / math.cos(math.radians(self.fov / 2)) if self.shape == Shape.TRIANGLE else self.range


@dataclass(frozen=True)
class Request(Goal):
    """Poses come from `poses` and `paths`, or else at random: `pose_count` of them, or as many as suit the floor."""

    camera: Camera = Camera()
    length: float = 0.0
    doors_open: bool = False
    poses: Sequence[Feature] | None = None
    paths: Sequence[Feature] | None = None
    pose_spacing: float = 0.5
    both_directions: bool = False
    pose_count: int | None = None
    clearance: float = 0.0
    wants_curve: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (self.length >= 0 and self.pose_spacing > 0 and self.clearance >= 0):
            raise ValueError("length and clearance must not be negative, and pose_spacing must be above 0.")

    @property
    def has_random_poses(self) -> bool:
        return self.poses is None and self.paths is None

    @property
    def spacing(self) -> float:
        """The least distance between the starts of two landmarks on one wall."""
        return max(self.length, _POINT_SPACING * (self.k > 1))
