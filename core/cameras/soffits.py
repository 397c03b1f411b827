"""Cameras whose sight passes above the ceiling of a lower room, where a view claims too much."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import shapely

from ..notes import Notes
from .cameras import Camera
from .scene import Patch, Stage
from .views import View

_STEP, _GRAZE = 0.25, 0.01  # metres


def warn_of_soffits(
    cameras: Sequence[Camera], views: Sequence[View | None], layer: str, notes: Notes, check: Callable[[], None]
) -> None:
    """For given cameras. New ones are hung low enough."""
    for camera, view in zip(cameras, views):
        check()
        stage = camera.stage
        if stage and view and camera.existing and any(_is_cut_off(view, stage, patch) for patch in stage.patches):
            notes.warn(
                "{layer!p}: a lower ceiling may hide floor that is counted as covered: lower these cameras, or check "
                "their view on site",
                camera.existing.id,
                layer=layer,
            )


def _is_cut_off(view: View, stage: Stage, patch: Patch) -> bool:
    pose, level = view.pose, stage.level
    for index in level.room_tree.query(view.sight):
        room = level.rooms[index]
        soffit = room.elevation + room.ceiling + _GRAZE
        if not patch.z < soffit < pose.z or room.polygon.intersects(shapely.Point(pose.xy)):
            continue
        claimed = shapely.intersection(view.covers(patch.z, patch.density), patch.polygon)
        ends = shapely.get_coordinates(shapely.segmentize(claimed, _STEP))
        # Each line of sight, as far as it runs above that ceiling.
        above = pose.xy + (ends - pose.xy) * (pose.z - soffit) / (pose.z - patch.z)
        lines = shapely.linestrings(np.stack([np.broadcast_to(pose.xy, above.shape), above], axis=1))
        if shapely.intersects(lines, room.polygon).any():
            return True
    return False
