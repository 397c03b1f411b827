from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from . import parameters
from .algorithm import Algorithm
from .declare import POINTS, POLYGONS, Parameter, advanced, choice, flag, positive, sink

if TYPE_CHECKING:
    from ..core.covering.request import Request
    from .reading import Plan
    from .run import Run

_FACET_EXPANSION = 1


class PlaceDevices(Algorithm):
    """Places few cameras or sensors so that they cover every level, or as much as a budget allows.

    The floor is cut into triangles, a device is tried in each, and an integer program picks among them. Coverage is
    then measured on the true geometry, in plan view.

    The bound holds for the positions that were tried; other positions may need fewer devices.
    """

    ID = "placedevices"
    TITLE = "Place cameras and sensors"
    GROUP = "Placement"
    TAGS = ("camera", "sensor", "cctv", "wifi", "coverage", "visibility", "art gallery", "set cover")

    def declare(self) -> list[Parameter]:
        return [
            *parameters.building(),
            positive("RANGE", "Range (m)", "How far a device reaches, in plan view. Empty means no limit."),
            positive("FOV", "Field of view (°)", "Below 360, each device is also given an azimuth.", 360, most=360),
            flag(
                "VISIBILITY", "Needs a line of sight", "Off: the signal goes round walls, but not through them.", True
            ),
            parameters.doors_open(),
            *parameters.placing(1, "'azimuth', 'fov' and 'range'"),
            *advanced(
                flag("CONVEX", "Convex areas", "Each device covers only a convex area around it.", False),
                positive("HEIGHT", "Mounting height (m)", "For the points' z; it does not affect coverage.", 2.5),
                choice(
                    "METHOD",
                    "Method",
                    "Facet expansion is the only method in this version.",
                    ["Exact geometry (not available)", "Facet expansion"],
                    _FACET_EXPANSION,
                ),
                positive(
                    "EDGE_LENGTH",
                    "Edge length (m)",
                    "Of the triangles along the walls. Shorter may save devices, and takes longer. Empty: automatic.",
                ),
                positive(
                    "SEED_RATIO",
                    "Share of triangles to try",
                    "Below 1, a random sample is tried, and then those it takes to cover the rest.",
                    1,
                    most=1,
                ),
            ),
            *parameters.solving(),
            sink(
                "OUTPUT",
                "Devices",
                "PointZ. Fields: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range.",
                POINTS,
            ),
            sink("AREAS", "Covered areas", "What each device covers. Fields: device_id, level, area.", POLYGONS, True),
            parameters.uncovered(),
            *parameters.placing_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.covering.placement import place
        from .device_layers import device_tables
        from .placing import summary
        from .reading import read_plan
        from .writing import write_layers

        if run.whole("METHOD") != _FACET_EXPANSION:
            raise InputError("METHOD 0 (exact geometry) is not available in this version: choose 1 (facet expansion).")
        solver, plan = run.solver(), read_plan(run)
        placement = place(plan.building, _request(run, plan), run.stop, solver, run.progress)
        layers = write_layers(run, plan, device_tables(placement, run.number("HEIGHT"), run.notes))
        return layers | summary(placement, run.notes)


def _request(run: Run, plan: Plan) -> Request:
    from ..core.covering.request import Request, Sensor
    from .placing import read_goal

    return Request(
        **read_goal(run, plan, ("azimuth", "fov", "range", "height")),
        sensor=Sensor(
            run.flag("VISIBILITY"), run.optional_number("RANGE") or math.inf, run.number("FOV"), run.flag("CONVEX")
        ),
        doors_open=run.flag("DOORS_OPEN"),
        edge_length=run.optional_number("EDGE_LENGTH"),
        seed_ratio=run.number("SEED_RATIO"),
    )
