"""The parameters of cameras and sensors, for the engine."""

from __future__ import annotations

import math
from typing import Any

from ...core.covering.request import Sensor, Sharpness
from ...core.errors import InputError
from ...core.messages import Message
from ..framework.run import Run

OWN_FIELDS = ("azimuth", "fov", "range", "height")


def read_optics(run: Run) -> dict[str, Any]:
    """The fields of a Request that say what a device covers."""
    reach, fov, sharpness = run.optional_number("RANGE") or math.inf, run.number("FOV"), None
    if run.has("PIXELS") != run.has("PIXEL_DENSITY"):
        raise InputError(
            "Only one of {PIXELS} and {PIXEL_DENSITY} is set: give both, such as 1920 and 125, or neither."
        )
    if run.has("PIXELS"):
        sharpness = Sharpness(run.number("PIXELS"), run.number("PIXEL_DENSITY"), reach)
        sharp = sharpness.range_at(fov)
        run.notes.info(
            "{PIXELS} and {PIXEL_DENSITY} give a range of {sharp:.2f} m{more}",
            sharp=sharp,
            more=Message("; {RANGE} is shorter") if reach < sharp else "",
        )
        reach = min(reach, sharp)
    sensor = Sensor(run.flag("VISIBILITY"), reach, fov, run.flag("CONVEX"))
    return {"sensor": sensor, "sharpness": sharpness, "doors_open": run.flag("DOORS_OPEN")}
