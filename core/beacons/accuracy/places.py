"""Where simulated receivers stand, and where their fixes may fall."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

from ...arrays import Floats, random_inside
from ..floors import Floor
from ..points import Points, joined, on_level, under_the_ceiling
from ..raster import Grid
from ..scene import Scene

FIX_PITCH = 0.5  # metres


def fix_grid(scene: Scene, check: Callable[[], None]) -> Points:
    """All floor, in scope or not, level by level. A room that the grid misses has one place of its own."""
    building, found = scene.building, []
    for index, level in enumerate(building.levels):
        for room in level.rooms:
            check()
            grid = Grid.over([room.polygon], building.corner, FIX_PITCH)
            xy = grid.centres(np.argwhere(grid.centred_in(room.polygon)))
            xy = xy if len(xy) else shapely.get_coordinates(room.polygon.point_on_surface())
            found.append(on_level(index, xy, level.elevation + min(scene.request.radio.receiver_height, room.ceiling)))
    return joined(found)


def weight_of(floor: Floor) -> float:
    return sum(polygon.area * weight for polygon, weight in floor.in_scope)


def scattered(scene: Scene, index: int, count: int, rng: np.random.Generator) -> Points:
    """Random places in the scope of the level of this index, as dense as the floor's weight."""
    polygons, weights = zip(*scene.floors[index].in_scope)
    triangles, owners = shapely.get_parts(shapely.constrained_delaunay_triangles(polygons), return_index=True)
    ends = np.cumsum(shapely.area(triangles) * np.array(weights)[owners])
    # Evenly through the list, so that each room gets its share.
    which = np.searchsorted(ends, (np.arange(count) + rng.random(count)) / count * ends[-1]).clip(max=len(ends) - 1)
    corners: Floats = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[which, :3]
    height = scene.request.radio.receiver_height
    return under_the_ceiling(index, scene.building.levels[index], random_inside(corners, rng), height)
