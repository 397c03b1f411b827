"""What is left of a design when its cameras are not mounted exactly."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely

from ..arrays import towards
from .cameras import Camera
from .optics import SHIFT, TWIST
from .result import Design, coverage_of, shortfalls, views_of


def mounted_off(design: Design, check: Callable[[], None]) -> tuple[float, int]:
    """The coverage and the doors covered in one trial, with every camera SHIFT and TWIST off in a random direction."""
    rng = np.random.default_rng(0)
    cameras = [_off(camera, rng) for camera in design.cameras]
    found = shortfalls(design.scene, cameras, views_of(cameras, check), check).values()
    return coverage_of(design.scene, found), len(design.entrances) - sum(len(own.faces) for own in found)


def _off(camera: Camera, rng: np.random.Generator) -> Camera:
    pose, (turn, dip) = camera.pose, TWIST * rng.choice([-1, 1], 2)
    places = pose.xy + SHIFT * towards(rng.permutation(24) * 15.0)
    if camera.stage:
        ways = shapely.linestrings(np.stack([np.broadcast_to(pose.xy, places.shape), places], axis=1))
        places = np.delete(places, camera.stage.vista.mesh.wall_tree.query(ways, "dwithin", distance=1e-4)[0], axis=0)
    x, y = places[0] if len(places) else pose.xy
    return replace(camera, pose=replace(pose, x=x, y=y, azimuth=pose.azimuth + turn, tilt=pose.tilt + dip))
