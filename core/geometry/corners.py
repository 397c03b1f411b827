"""Where the walls of a mesh turn."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Ints, angle_between, unit
from .mesh import Mesh, following

#: A wall that turns by less than this has no corner there.
STRAIGHT = math.radians(0.1)


def wall_corners(mesh: Mesh, straight: float = STRAIGHT) -> tuple[Ints, Floats, Floats, Floats]:
    """For each corner: the wall that starts there, the (n, 2) unit ways back and onward, and the angle of floor."""
    vertex = mesh.facets.ravel()
    arriving = np.zeros(len(mesh.vertices), int)
    arriving[vertex[following(mesh.walls)]] = mesh.walls
    tips = mesh.starts[mesh.walls]
    back, onward = unit(mesh.starts[arriving[vertex[mesh.walls]]] - tips), unit(mesh.ends[mesh.walls] - tips)
    angles = angle_between(onward, back) % (2 * np.pi)
    # At the free end of a wall of no thickness the floor goes all the way round.
    angles[angles < 1e-9] = 2 * np.pi
    is_corner = np.abs(angles - np.pi) > straight
    return mesh.walls[is_corner], back[is_corner], onward[is_corner], angles[is_corner]
