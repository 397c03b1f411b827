"""What a camera has in its picture, and how sharply."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..covering.request import range_for_density

#: Degrees. A lens this wide looks straight down, and has all below it in the picture.
FISHEYE = 180.0
#: Pixels a metre, as in IEC 62676-4.
DETAILS = {"detect": 25.0, "observe": 62.5, "recognise": 125.0, "identify": 250.0}
#: Metres and degrees by which a camera may be mounted off.
SHIFT, TWIST = 0.1, 2.0

_WIDEST = 179.999  # degrees


@dataclass(frozen=True)
class Lens:
    """A model at one zoom. Angles are degrees, and `range` is the metres beyond which it sees nothing."""

    fov: float
    fov_v: float
    pixels_h: float
    pixels_v: float | None = None
    range: float = math.inf

    @property
    def is_fisheye(self) -> bool:
        return self.fov >= FISHEYE

    @property
    def sharpness(self) -> float:
        """Pixels a metre, at one metre."""
        return range_for_density(self.pixels_h, 1, self.fov)

    def reach(self, density: float) -> float:
        """In 3D."""
        return min(self.range, self.sharpness / density)


def vertical_fov(fov: float, aspect: float) -> float:
    """Of a picture that is `aspect` times as high as it is wide."""
    return fov if fov >= FISHEYE else math.degrees(2 * math.atan(half_tangent(fov) * aspect))


def half_tangent(angle: float) -> float:
    return math.tan(math.radians(angle) / 2)


@dataclass(frozen=True)
class Pose:
    """A camera's optics and place. `z` is an elevation, and a tilt of 90° is straight down."""

    lens: Lens
    x: float
    y: float
    z: float
    azimuth: float = 0.0
    tilt: float = 90.0

    @property
    def xy(self) -> Floats:
        return np.array([self.x, self.y])

    def sides(self, across: float = 0.0, up_and_down: float = 0.0) -> Floats:
        """(n, 3) inward normals of the planes through the camera that bound its picture, on the axes x, y and down.

        The picture is taken to end so many degrees sooner at each edge.
        """
        if self.lens.is_fisheye:
            return np.array([[0.0, 0.0, 1.0]])
        turn, tilt = math.radians(self.azimuth), math.radians(self.tilt)
        east, north, level, steep = math.sin(turn), math.cos(turn), math.cos(tilt), math.sin(tilt)
        axes = np.array(
            [[east * level, north * level, steep], [north, -east, 0], [east * steep, north * steep, -level]]
        )
        wide, high = (
            half_tangent(min(max(angle - 2 * spare, angle / 2), _WIDEST))
            for angle, spare in ((self.lens.fov, across), (self.lens.fov_v, up_and_down))
        )
        return np.array([[wide, -1, 0], [wide, 1, 0], [high, 0, -1], [high, 0, 1]]) @ axes
