"""Where simulated receivers stand, and where their fixes may fall."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import shapely

from ...arrays import Floats, Ints, length, random_inside, spread
from ..floors import Floor
from ..points import Points, joined, on_level, under_the_ceiling
from ..raster import Grid
from ..scene import Scene

FIX_PITCH = 0.5  # metres
_BLOCK = 4  # places each way


@dataclass(frozen=True)
class FixGrid:
    """All floor, in scope or not, level by level and block by block. A block lies in one room.

    Each block has a place among the `middles`, and its places run from its entry in `starts` to the next.
    """

    places: Points
    starts: Ints
    middles: Ints

    def places_in(self, blocks: Ints) -> Ints:
        return spread(self.starts[blocks], self.starts[blocks + 1] - self.starts[blocks])

    def blocks_at(self, places: Points) -> Ints:
        """Those with a place that is among the nearest to one of these."""
        nearest = self.places.flat_tree.query(places.flat, min(4, len(self.places)))[1]
        return np.searchsorted(self.starts, np.unique(nearest), side="right") - 1


def fix_grid(scene: Scene, check: Callable[[], None]) -> FixGrid:
    """A room that the grid misses has one place of its own."""
    building, found, sizes = scene.building, [], []
    for index, level in enumerate(building.levels):
        for room in level.rooms:
            check()
            grid = Grid.over([room.polygon], building.corner, FIX_PITCH)
            pixels = np.argwhere(grid.centred_in(room.polygon))
            blocks = (pixels // _BLOCK) @ (grid.shape[1], 1)
            xy = grid.centres(pixels[np.argsort(blocks, kind="stable")])
            sizes.append(np.unique(blocks, return_counts=True)[1] if len(xy) else [1])
            xy = xy if len(xy) else shapely.get_coordinates(room.polygon.point_on_surface())
            found.append(on_level(index, xy, level.elevation + min(scene.request.radio.receiver_height, room.ceiling)))
    places, counts = joined(found), np.concatenate(sizes)
    starts = np.r_[0, counts.cumsum()]
    off_centre = length(
        places.xy - np.repeat(np.add.reduceat(places.xy, starts[:-1]) / counts[:, None], counts, axis=0)
    )
    return FixGrid(places, starts, np.lexsort((off_centre, np.repeat(starts[:-1], counts)))[starts[:-1]])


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
