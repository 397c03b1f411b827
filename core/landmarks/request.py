"""What the user asks of a landmark plan."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from ..arguments import check_numbers, settle_count, settle_option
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
        check_numbers(self, "range", above=0)
        check_numbers(self, "fov", above=0, most=360)
        check_numbers(self, "max_incidence", least=0, most=90, is_optional=True)
        settle_option(self, "shape", Shape)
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
        check_numbers(self, "length", "clearance", least=0)
        check_numbers(self, "pose_spacing", above=0)
        settle_count(self, "pose_count", least=1, is_optional=True)

    @property
    def has_random_poses(self) -> bool:
        return self.poses is None and self.paths is None

    @property
    def spacing(self) -> float:
        """The least distance between the starts of two landmarks on one wall."""
        return max(self.length, _POINT_SPACING * (self.k > 1))
