from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber, QgsProcessingParameterString

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, TABLE, Parameter, advanced, described, layer, number, positive, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import beacons, common, designs

if WHEN_RUN:
    from ...core.beacons.design.design import design
    from ...core.beacons.design.request import DesignRequest
    from ..framework.placing import search, write_result
    from ..framework.run import Run
    from ..inputs.beacon_request import OWN_FIELDS, request_fields
    from ..inputs.plan import read_plan
    from ..inputs.radio import read_radio
    from ..inputs.scope import read_scope
    from ..outputs.beacon_ids import Naming
    from ..outputs.beacon_layers import beacon_tables
    from ..outputs.beacon_lists import bill_table, named_table, position_table
    from ..presentation.accuracy_report import accuracy_results, design_report


class DesignBeacons(Algorithm):
    """Finds few Bluetooth beacons that locate a phone to within so many metres, and lists them for the installer.

    The accuracy comes from simulated fixes that the search never saw. On measured sites, the real median error was 0.9
    to 1.7 times the simulated one. Without a profile from Calibrate beacons, the signals are planning values.

    The bound counts only the beacons that each place must hear, among the positions that were tried. The accuracy may
    need many more.
    """

    ID = "designbeacons"
    TITLE = "Design beacons"
    GROUP = "Design"
    TAGS = ("beacon", "bluetooth", "ble", "ibeacon", "rssi", "positioning", "accuracy", "wayfinding", "bill")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            positive(
                "ACCURACY",
                "Accuracy (m)",
                "On each level, 90 % of the simulated fixes in scope lie within this.",
                5,
                1000,
            ),
            designs.scope(),
            beacons.profile(),
            beacons.power(),
            designs.mount(),
            number("COST", "Price of a beacon", "For the bill, in any currency.", 0, 0, 1e9),
            *advanced(
                beacons.needs(),
                designs.zones(
                    "Polygons that are in scope wherever they lie. Their 'weight' is 1 unless given; 0 is out."
                ),
                common.devices_for_each_place(3),
                beacons.margin(
                    "A beacon counts for a place only from this far above the weakest usable signal. Without a margin, "
                    "it is missed half the time at the edge of its reach.",
                    beacons.MARGIN,
                ),
                designs.target(),
                beacons.spacing(),
                layer(
                    "EXISTING",
                    "Existing devices",
                    "Points: kept and counted on, with their 'height', 'rssi_1m', 'label' and iBeacon ids.",
                    [POINTS],
                ),
                designs.forbidden(),
                designs.install_cost(),
                described(
                    QgsProcessingParameterString("UUID", "UUID", optional=True),
                    "Of the deployment. Left empty, it is that of the existing beacons, or made up from the plan.",
                ),
                beacons.sigma("The standard deviation of a reading round the model.", beacons.SIGMA),
                *beacons.signals(),
                *beacons.propagation(),
            ),
            *common.solving(),
            sink(
                "OUTPUT",
                "Beacons",
                "PointZ, with the fields of Place beacons, and label, uuid, major and minor.",
                POINTS,
            ),
            beacons.heat_map(),
            common.uncovered(),
            sink(
                "BILL",
                "Bill",
                "A table for the new beacons. Fields: model, count, unit_cost, install_cost, cost.",
                TABLE,
                True,
            ),
            sink(
                "POSITIONS",
                "List for a positioning system",
                "A table. Fields: label, uuid, major, minor, longitude and latitude (WGS 84), level, height, "
                "room, existing.",
                TABLE,
                True,
            ),
            common.report(),
            *common.placing_outputs(),
            *beacons.accuracy_outputs(),
            QgsProcessingOutputBoolean("ACCURATE", "Whether every level meets the accuracy"),
            QgsProcessingOutputNumber("COST", "Cost of the new devices"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        (radio, sigma), plan = read_radio(run), read_plan(run)
        fields = request_fields(run, plan, radio, read_scope(run))
        fields["target"] = run.number("TARGET") / 100
        request = DesignRequest(
            **fields,
            spacing=run.number("SPACING"),
            on_walls=run.whole("MOUNT") == 1,
            margin=run.number("MARGIN"),
            sigma=sigma or beacons.SIGMA,
            accuracy=run.number("ACCURACY"),
            wants_curve=run.has("REPORT"),
        )
        table = partial(named_table, Naming(run, plan))
        result = search(run, plan, design, request, table, OWN_FIELDS)
        output, prices = table(run, plan, result.beacons), (run.number("COST"), run.number("INSTALL_COST"))
        lists = {
            "OUTPUT": output,
            "BILL": bill_table(result.count, *prices),
            "POSITIONS": position_table(run, plan, output),
        }
        written = write_result(run, plan, result, beacon_tables(run, plan, result) | lists, design_report(result))
        figures = {"ACCURATE": result.is_accurate, "COST": result.count * sum(prices)}
        return written | accuracy_results(result.accuracy) | figures
