from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from . import device_parameters, parameters
from .algorithm import Algorithm
from .declare import POINTS, Parameter, advanced, choice, positive, sink

if TYPE_CHECKING:
    from .run import Run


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
            *parameters.building(),
            *device_parameters.sensor(),
            choice(
                "MOUNT",
                "Mounting",
                "Columns and other obstacles count as walls. Corners include those that jut out.",
                ["Anywhere", "On walls", "In corners"],
            ),
            *parameters.placing(1, device_parameters.OWN_FIELDS),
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
            *parameters.solving(),
            sink(
                "OUTPUT",
                "Devices",
                "PointZ. Fields: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range, "
                "grid_north.",
                POINTS,
            ),
            device_parameters.areas(),
            parameters.uncovered(),
            parameters.report(),
            *parameters.placing_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.covering.curve import coverage_curve
        from ..core.covering.placement import place
        from ..core.covering.request import Method, Mount, Request
        from .device_layers import OWN_FIELDS, device_table, placement_tables, read_optics
        from .placing import read_goal, summary, with_grid_north
        from .read_back import margins, read_back
        from .reading import read_plan
        from .writing import write_layers

        solver, optics, plan = run.solver(), read_optics(run), read_plan(run)
        wall_margin, corner_margin = margins(run, plan)
        request = Request(
            **read_goal(run, plan, "camera", OWN_FIELDS),
            **optics,
            edge_length=run.optional_number("EDGE_LENGTH"),
            seed_ratio=run.number("SEED_RATIO"),
            mount=Mount(run.whole("MOUNT")),
            method=Method(run.whole("METHOD")),
            wall_margin=wall_margin,
            corner_margin=corner_margin,
        )
        placement = place(
            plan.building,
            request,
            run.stop,
            solver,
            run.progress,
            lambda devices: read_back(run, plan, with_grid_north(device_table(run, devices), plan.frame), OWN_FIELDS),
        )
        tables = placement_tables(run, plan, placement)
        report, results = summary(placement, "anywhere" if placement.holds_anywhere else "candidates", placement.gaps)
        curve = coverage_curve(placement, request.k, run.stop) if request.is_partial and run.has("REPORT") else ()
        return write_layers(run, plan, tables, replace(report, curve=curve)) | results
