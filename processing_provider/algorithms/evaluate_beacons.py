from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message
from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, layer
from ..framework.late_imports import WHEN_RUN
from ..parameters import beacons, common

if WHEN_RUN:
    from ...core.beacons.placement import evaluate
    from ..framework.run import Run
    from ..inputs.beacon_request import read_radio, read_request
    from ..inputs.plan import read_plan
    from ..outputs.beacon_layers import beacon_tables
    from ..outputs.writing import write_layers
    from ..presentation.findings import percent
    from ..presentation.report import Report


class EvaluateBeacons(Algorithm):
    """Shows what a layout of beacons covers: how many each place hears, how strongly, and how well they locate it.

    It uses the radio models of Place beacons. Give it that algorithm's output, or the beacons that are mounted.
    """

    ID = "evaluatebeacons"
    TITLE = "Evaluate beacons"
    GROUP = "Evaluation"
    TAGS = ("beacon", "bluetooth", "ble", "rssi", "heat map", "hdop", "coverage", "audit")

    def declare(self) -> list[Parameter]:
        overrides = f"Points with a level. Their {beacons.OWN_FIELDS} fields override the parameters."
        return [
            *common.building(),
            layer("DEVICES", "Beacons", overrides, [POINTS], optional=False),
            *beacons.radio(),
            *advanced(common.devices_for_each_place(3), common.zones()),
            beacons.heat_map(),
            common.uncovered(),
            common.report(),
            QgsProcessingOutputNumber("COVERAGE", "Share covered, 0 to 1"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        radio, plan = read_radio(run), read_plan(run)
        result = evaluate(plan.building, read_request(run, plan, radio), run.notes, run.stop, run.progress)
        count, coverage = len(result.beacons), percent(result.coverage)
        report = Report([Message("Beacons: {beacons:,}; coverage: {coverage}", beacons=count, coverage=coverage)])
        return {**write_layers(run, plan, beacon_tables(run, plan, result), report), "COVERAGE": result.coverage}
