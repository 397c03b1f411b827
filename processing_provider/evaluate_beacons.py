from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from . import beacon_parameters, parameters
from .algorithm import Algorithm
from .declare import POINTS, Parameter, advanced, layer

if TYPE_CHECKING:
    from .run import Run


class EvaluateBeacons(Algorithm):
    """Shows what a layout of beacons covers: how many each place hears, how strongly, and how well they locate it.

    It uses the radio models of Place beacons. Give it that algorithm's output, or the beacons that are mounted.
    """

    ID = "evaluatebeacons"
    TITLE = "Evaluate beacons"
    GROUP = "Evaluation"
    TAGS = ("beacon", "bluetooth", "ble", "rssi", "heat map", "hdop", "coverage", "audit")

    def declare(self) -> list[Parameter]:
        overrides = f"Points with a level. Their {beacon_parameters.OWN_FIELDS} fields override the parameters."
        return [
            *parameters.building(),
            layer("DEVICES", "Beacons", overrides, [POINTS], optional=False),
            *beacon_parameters.radio(),
            *advanced(parameters.devices_for_each_place(3), parameters.zones()),
            beacon_parameters.heat_map(),
            parameters.uncovered(),
            parameters.report(),
            QgsProcessingOutputNumber("COVERAGE", "Share covered, 0 to 1"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.beacons.placement import evaluate
        from .beacon_layers import beacon_tables, read_radio, read_request
        from .placing import percent
        from .reading import read_plan
        from .report import Report
        from .writing import write_layers

        radio, plan = read_radio(run), read_plan(run)
        result = evaluate(plan.building, read_request(run, plan, radio), run.notes, run.stop, run.progress)
        report = Report([f"Beacons: {len(result.beacons):,}; coverage: {percent(result.coverage)}"])
        return {**write_layers(run, plan, beacon_tables(run, result), report), "COVERAGE": result.coverage}
