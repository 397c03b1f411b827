"""The positions that a design tries: close together in scope, and fewer in the rooms around it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...optimize.stop import Stop
from ..cells import ceiling_mounts, wall_mounts
from ..points import Points, joined, under_the_ceiling
from ..scene import Scene

_FINEST, _COARSEST = 0.75, 2.5  # metres
_POSITIONS_A_SECOND = 80  # of the time limit
_OUT_OF_SCOPE = 2  # times the pitch


def positions(scene: Scene, stop: Stop) -> Points:
    building, request = scene.building, scene.request
    area = sum(floor.area for floor in scene.floors)
    pitch = float(np.clip(math.sqrt(area / (_POSITIONS_A_SECOND * max(stop.seconds, 1))), _FINEST, _COARSEST))
    if request.spacing >= pitch:
        pitch = request.spacing / round(request.spacing / pitch)  # so that beacons can stand just that far apart
    found = []
    for index, (level, floor) in enumerate(zip(building.levels, scene.floors)):
        stop.check_cancel()
        if request.on_walls:
            xy = wall_mounts(level, floor.rules, pitch, request.radio.height)
        else:
            inner = [polygon.point_on_surface() for polygon, _ in floor.in_scope]
            needed = set(level.room_tree.query(np.array(inner, object), "intersects")[1].tolist())
            grids = []
            for is_needed, own in ((True, pitch), (False, _OUT_OF_SCOPE * pitch)):
                rooms = tuple(room for number, room in enumerate(level.rooms) if (number in needed) == is_needed)
                grids.append(ceiling_mounts(building, replace(level, rooms=rooms), floor.rules, own, stop.check_cancel))
            xy = np.concatenate(grids)
        found.append(under_the_ceiling(index, level, np.unique(xy, axis=0), request.radio.height))
    return scene.clear_of_existing(joined(found))
