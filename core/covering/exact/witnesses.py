"""Points of the floor that any answer must cover.

Each is moved a little at random. No shadow of a witness then runs exactly through a given position, so whatever a
position on the overlay's edges or vertices covers, a face beside it covers too.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Geometry

from ...arrays import Floats, length, turned
from ...geometry.corners import wall_corners
from ...geometry.mesh import Mesh
from ..areas import HAIRLINE
from ..mounts import grid_points

#: Metres from the outline. Deep enough for a camera in a corner to see it; shallow enough to leave only a hairline.
DEPTH = 0.35 * HAIRLINE

_SHARP = math.radians(160)
_TIPS = 3


def first_witnesses(mesh: Mesh, pitch: float, rng: np.random.Generator) -> Floats:
    """(n, 2) in the sharp corners, and on a grid unless the pitch is infinite."""
    walls, _, onward, angles = wall_corners(mesh)
    inwards = turned(onward, angles / 2) / np.sin(angles / 2)[:, None].clip(1e-3)
    points = (mesh.starts[walls] + DEPTH * inwards)[angles < _SHARP]
    if pitch < math.inf:
        points = np.r_[points, grid_points(mesh, pitch)]
    return _shaken(points, rng)


def witnesses_in(pieces: Sequence[Geometry], rng: np.random.Generator, tips: int = _TIPS) -> Floats:
    """(n, 2) one inside each piece, and those of its corners that are furthest apart."""
    inner = shapely.buffer(pieces, -DEPTH, join_style="mitre", mitre_limit=1e3)
    inner = np.where(shapely.is_empty(inner), pieces, inner)
    found = []
    for shape, middle in zip(inner, shapely.get_coordinates(shapely.point_on_surface(inner))):
        corners = shapely.get_coordinates(shape)
        distances = length(corners - middle)
        found.append(middle)
        for _ in range(tips + int(math.sqrt(len(corners)) / 4)):
            if distances.max() > 0:
                found.append(corners[distances.argmax()])
                distances = np.minimum(distances, length(corners - found[-1]))
    return _shaken(np.reshape(found, (-1, 2)), rng)


def _shaken(points: Floats, rng: np.random.Generator) -> Floats:
    return points + rng.uniform(-0.2, 0.2, points.shape) * DEPTH
