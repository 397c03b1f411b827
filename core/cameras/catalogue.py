"""The camera models that a design chooses from."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..arguments import ArgumentError, check_numbers
from .optics import FISHEYE, Lens, half_tangent, vertical_fov

ANYWHERE, WALL, CEILING = "any", "wall", "ceiling"


@dataclass(frozen=True)
class Model:
    """`fov` is its widest horizontal angle, and `fov_v` the vertical one there. A zoom lens narrows to `fov_min`."""

    name: str
    cost: float
    pixels_h: float
    pixels_v: float
    fov: float
    fov_min: float | None = None
    fov_v: float | None = None
    mount: str = ANYWHERE
    range: float | None = None
    watts: float | None = None
    mbps: float | None = None

    def __post_init__(self) -> None:
        check_numbers(self, "cost", "pixels_h", "pixels_v", above=0)
        check_numbers(self, "fov", above=0, most=360)
        check_numbers(self, "fov_min", above=0, most=self.fov, is_optional=True)
        check_numbers(self, "fov_v", above=0, most=360 if self.fov >= FISHEYE else 179.9, is_optional=True)
        check_numbers(self, "range", above=0, is_optional=True)
        check_numbers(self, "watts", "mbps", least=0, is_optional=True)
        if self.mount not in (ANYWHERE, WALL, CEILING):
            raise ArgumentError("mount", self.mount, f"'{ANYWHERE}', '{WALL}' or '{CEILING}'")

    def lens(self, fov: float | None = None) -> Lens:
        """At this zoom, or at its widest."""
        fov, aspect = fov or self.fov, self.pixels_v / self.pixels_h
        if self.fov_v and self.fov < FISHEYE:
            aspect = half_tangent(self.fov_v) / half_tangent(self.fov)
        return Lens(fov, round(vertical_fov(fov, aspect), 9), self.pixels_h, self.pixels_v, self.range or math.inf)


#: No maker's products. Their prices, power and bit rates are examples.
GENERIC = (
    Model("Dome 2 MP (example)", 200, 1920, 1080, 105, watts=5, mbps=2),
    Model("Dome 4 MP (example)", 290, 2688, 1520, 105, watts=6, mbps=4),
    Model("Zoom dome 4 MP (example)", 420, 2688, 1520, 100, fov_min=30, watts=8, mbps=4),
    Model("Zoom dome 8 MP (example)", 680, 3840, 2160, 105, fov_min=40, watts=11, mbps=8),
    Model("Fisheye 12 MP (example)", 800, 2992, 2992, 180, mount=CEILING, watts=11, mbps=9),
)
