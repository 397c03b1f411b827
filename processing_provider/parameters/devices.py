"""The parameters that placing and evaluating cameras and sensors share."""

from __future__ import annotations

from ..framework.declare import POLYGONS, Parameter, advanced, flag, positive, sink, whole
from . import common

OWN_FIELDS = "'azimuth', 'fov' and 'range'"


def sensor() -> list[Parameter]:
    return [
        positive("RANGE", "Range (m)", "How far a device reaches, in plan view. Empty means no limit."),
        positive("FOV", "Field of view (°)", "Below 360, each device also has an azimuth.", 360, most=360),
        flag("VISIBILITY", "Needs a line of sight", "Off: the signal goes round walls, but not through them.", True),
        common.doors_open(),
        *advanced(
            whole(
                "PIXELS",
                "Image width (px)",
                "Pixels across the field of view. With PIXEL_DENSITY it sets the range, or shortens RANGE.",
            ),
            positive(
                "PIXEL_DENSITY",
                "Required pixel density (px/m)",
                "Usually 25 to detect a person, 62.5 to observe, 125 to recognise and 250 to identify.",
            ),
            flag("CONVEX", "Convex areas", "Each device covers only a convex area around it.", False),
            positive("HEIGHT", "Mounting height (m)", "For the points' z; it does not affect coverage.", 2.5),
        ),
    ]


def areas(more_fields: str = "") -> Parameter:
    fields = f"device_id, level, area{more_fields}"
    return sink("AREAS", "Covered areas", f"What each device covers. Fields: {fields}.", POLYGONS, True)
