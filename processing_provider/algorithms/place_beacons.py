from __future__ import annotations

from typing import Any

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, choice, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import beacons, common

if WHEN_RUN:
    from ...core.beacons.placement import place
    from ...core.beacons.request import Method, Request
    from ..framework.placing import search, write_result
    from ..framework.run import Run
    from ..inputs.beacon_request import OWN_FIELDS, request_fields
    from ..inputs.plan import read_plan
    from ..inputs.radio import read_radio
    from ..outputs.beacon_layers import beacon_table, beacon_tables


class PlaceBeacons(Algorithm):
    """Places few Bluetooth beacons so that every place on every level hears three, or as much as a budget allows.

    Signals pass through walls and slabs with a loss for each material. The built-in losses are planning values, not
    measurements: check them with Calibrate beacons before you buy. For an accuracy in metres, use Design beacons.

    Coverage is measured afterwards, on fresh random points or on every pixel. The bound holds for the positions that
    were tried; other positions may need fewer beacons.
    """

    ID = "placebeacons"
    TITLE = "Place beacons"
    GROUP = "Placement"
    TAGS = ("beacon", "bluetooth", "ble", "rssi", "trilateration", "positioning", "hdop", "coverage")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            *beacons.radio(),
            choice("MOUNT", "Mounting", "Wall beacons avoid doors and open edges.", ["On the ceiling", "On walls"]),
            beacons.spacing(),
            *common.placing(3, beacons.OWN_FIELDS),
            *advanced(
                choice(
                    "METHOD",
                    "Method",
                    "Automatic needs the fewest beacons. The others are the beacon paper's.",
                    ["Automatic", "COP", "LNS-R", "LNS-U", "LNS-COP", "LNS-COP-R", "EA", "Portfolio"],
                )
            ),
            *common.solving(),
            sink(
                "OUTPUT",
                "Beacons",
                "PointZ. Fields: device_id, kind, level, room, room_id, height, existing, and an existing beacon's own "
                "rssi_1m; azimuth, fov and range are empty.",
                POINTS,
            ),
            beacons.heat_map(),
            common.uncovered(),
            common.report(),
            *common.placing_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        (radio, _), plan = read_radio(run), read_plan(run)
        request = Request(
            **request_fields(run, plan, radio),
            spacing=run.number("SPACING"),
            on_walls=run.whole("MOUNT") == 1,
            method=Method(run.whole("METHOD")),
        )
        result = search(run, plan, place, request, beacon_table, OWN_FIELDS)
        return write_result(run, plan, result, beacon_tables(run, plan, result))
