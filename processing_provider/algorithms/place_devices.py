from __future__ import annotations

from typing import Any

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, choice, positive, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import common, devices

if WHEN_RUN:
    from ...core.covering.curve import coverage_curve
    from ...core.covering.placement import place
    from ...core.covering.request import Method, Mount, Request
    from ..framework.placing import search, write_result
    from ..framework.run import Run
    from ..inputs.device_request import OWN_FIELDS, read_optics
    from ..inputs.goal import read_goal
    from ..inputs.plan import read_plan
    from ..outputs.device_layers import device_table, placement_tables
    from ..outputs.read_back import margins
    from ..presentation.report import Report


class PlaceDevices(Algorithm):
    """Places the fewest cameras or sensors that cover every level, or covers as much as a budget allows.

    Coverage is of the whole floor, in plan view, and is measured on the true geometry. Strips under 0.01 mm wide count
    as covered.

    The result comes with a proven bound. Its scope says whether it holds wherever the devices stand, or only for the
    positions that were tried.
    """

    ID = "placedevices"
    TITLE = "Place cameras and sensors"
    GROUP = "Placement"
    TAGS = ("camera", "sensor", "cctv", "wifi", "coverage", "visibility", "art gallery", "set cover")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            *devices.sensor(),
            choice(
                "MOUNT",
                "Mounting",
                "Columns and other obstacles count as walls. Corners include those that jut out.",
                ["Anywhere", "On walls", "In corners"],
            ),
            *common.placing(1, devices.OWN_FIELDS),
            *advanced(
                choice(
                    "METHOD",
                    "Method",
                    "Exact geometry needs the fewest devices. Facet expansion is the covering paper's method.",
                    ["Exact geometry", "Facet expansion"],
                ),
                positive(
                    "EDGE_LENGTH",
                    "Edge length (m)",
                    "Of the triangles along the walls, or between the first positions tried. Shorter may save devices, "
                    "and takes longer. Empty: automatic.",
                ),
                positive(
                    "SEED_RATIO",
                    "Share of triangles to try",
                    "For facet expansion. Below 1, a random sample is tried, then those it takes to cover the rest.",
                    1,
                    most=1,
                ),
            ),
            *common.solving(),
            sink(
                "OUTPUT",
                "Devices",
                "PointZ. Fields: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range, "
                "grid_north.",
                POINTS,
            ),
            devices.areas(),
            common.uncovered(),
            common.report(),
            *common.placing_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        optics, plan = read_optics(run), read_plan(run)
        request = Request(
            **read_goal(run, plan, "camera", OWN_FIELDS),
            **optics,
            **margins(run, plan),
            edge_length=run.optional_number("EDGE_LENGTH"),
            seed_ratio=run.number("SEED_RATIO"),
            mount=Mount(run.whole("MOUNT")),
            method=Method(run.whole("METHOD")),
        )
        result = search(run, plan, place, request, device_table, OWN_FIELDS)
        curve = coverage_curve(result, request.k, run.stop) if request.is_partial and run.has("REPORT") else ()
        return write_result(run, plan, result, placement_tables(run, plan, result), Report(curve=curve))
