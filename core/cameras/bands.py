"""Each camera's floor in bands of detail."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

import shapely
from shapely import Geometry

from ..shapes import GRID, polygonal
from ..tolerances import SPECK_AREA
from .optics import DETAILS
from .result import Design
from .scene import Stage


@dataclass(frozen=True)
class Band:
    """Floor that the design's camera of this index sees with at least this density, but not with the next."""

    camera: int
    density: float
    polygon: Geometry


def bands(design: Design, check: Callable[[], None]) -> Iterator[Band]:
    """They part at the four usual densities, and at every other that is needed."""
    needed = {patch.density for stage in design.scene.stages for patch in stage.patches}
    densities = sorted({*DETAILS.values(), *needed}, reverse=True)

    @cache
    def floors(stage: Stage) -> dict[float, Geometry]:
        by_height = defaultdict(list)
        for room in (stage.level.rooms[index] for index in stage.vista.rooms):
            by_height[room.elevation + design.scene.request.target_height].append(room.polygon)
        return {z: shapely.union_all(own, grid_size=GRID) for z, own in by_height.items()}

    for index, (camera, view) in enumerate(zip(design.cameras, design.views)):
        if not (camera.stage and view):
            continue
        sharper: Geometry = shapely.Polygon()
        for density in densities:
            check()
            own = (
                shapely.intersection(view.covers(z, density), floor, grid_size=GRID)
                for z, floor in floors(camera.stage).items()
            )
            seen = polygonal(shapely.union_all([polygonal(one) for one in own], grid_size=GRID))
            band, sharper = polygonal(shapely.difference(seen, sharper, grid_size=GRID)), seen
            if band.area > SPECK_AREA / 100:
                yield Band(index, density, band)


def detail_of(density: float) -> str:
    """What it is enough for."""
    return max((name for name, own in DETAILS.items() if own <= density), key=DETAILS.__getitem__, default="")


def watches_door(design: Design, index: int) -> bool:
    stage, view = design.cameras[index].stage, design.views[index]
    return bool(stage and view and any(face.stretches(view) for face in stage.faces))
