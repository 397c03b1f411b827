from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message, listing
from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, layer, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import common, devices

if WHEN_RUN:
    from ...core.building.goal import SPECK
    from ...core.covering.evaluation import evaluate
    from ...core.covering.request import Request
    from ..framework.run import Run
    from ..inputs.device_request import OWN_FIELDS, read_optics
    from ..inputs.goal import read_goal
    from ..inputs.plan import read_plan
    from ..outputs.device_layers import verdict_tables
    from ..outputs.device_rows import gap_table
    from ..outputs.writing import write_layers
    from ..presentation.findings import percent, specks
    from ..presentation.report import Report


class EvaluateDevices(Algorithm):
    """Shows what a layout of cameras or sensors covers, its blind spots, and the devices that add nothing.

    The redundant devices can all be removed together without losing any coverage.
    """

    ID = "evaluatedevices"
    TITLE = "Evaluate cameras and sensors"
    GROUP = "Evaluation"
    TAGS = ("camera", "sensor", "cctv", "coverage", "blind spot", "redundant", "audit")

    def declare(self) -> list[Parameter]:
        overrides = f"Points with a level. Their {devices.OWN_FIELDS} fields override the parameters."
        return [
            *common.building(),
            layer("DEVICES", "Devices", overrides, [POINTS], optional=False),
            *devices.sensor(),
            *advanced(common.devices_for_each_place(1), common.zones()),
            devices.areas(", feature_id (in DEVICES), sole_area (lost without it), redundant"),
            common.uncovered(),
            sink(
                "REDUNDANT",
                "Redundant devices",
                "PointZ, with the fields of placed devices and feature_id.",
                POINTS,
                True,
            ),
            common.report(),
            QgsProcessingOutputNumber("COVERAGE", "Share covered, 0 to 1"),
            QgsProcessingOutputNumber("REDUNDANT_COUNT", "Devices that can be removed together at no loss"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        optics, plan = read_optics(run), read_plan(run)
        request = Request(**read_goal(run, plan, "camera", OWN_FIELDS), **optics)
        result, verdicts = evaluate(plan.building, request, run.notes, run.stop, run.progress)
        tables = {**verdict_tables(run, plan, verdicts), "UNCOVERED": gap_table(result.gaps)}
        idle, blind = [row[1] for row in tables["REDUNDANT"].rows], sum(gap.reason != SPECK for gap in result.gaps)
        totals = Message(
            "Devices: {devices:,}; coverage: {coverage}; blind spots: {blind:,}",
            devices=len(verdicts),
            coverage=percent(result.coverage),
            blind=blind,
        )
        spare = Message("The devices with these ids can all go at no loss: {idle}", idle=listing(idle))
        findings = [totals, *specks(result.gaps), spare if idle else Message("No device is redundant")]
        layers = write_layers(run, plan, tables, Report(findings))
        return {**layers, "COVERAGE": result.coverage, "REDUNDANT_COUNT": len(idle)}
