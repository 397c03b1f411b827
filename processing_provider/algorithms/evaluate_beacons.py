from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message
from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, described, layer, optional
from ..framework.late_imports import WHEN_RUN
from ..parameters import beacons, common, designs

if WHEN_RUN:
    from ...core.beacons.placement import evaluate
    from ...core.beacons.request import Request
    from ..framework.run import Run
    from ..inputs.beacon_request import evaluated_scope, request_fields
    from ..inputs.plan import read_plan
    from ..inputs.radio import read_radio
    from ..outputs.beacon_layers import beacon_tables
    from ..outputs.writing import write_layers
    from ..presentation.accuracy_report import accuracy_body, accuracy_findings, accuracy_results
    from ..presentation.findings import percent
    from ..presentation.report import Report


class EvaluateBeacons(Algorithm):
    """Shows what a layout of beacons covers: how many each place hears, and how strongly.

    It uses the radio models of Place beacons. Give it that algorithm's output, or the beacons that are mounted. With
    the spread of a reading or a radio profile, it also simulates fixes and gives their error, as Design beacons does.
    """

    ID = "evaluatebeacons"
    TITLE = "Evaluate beacons"
    GROUP = "Evaluation"
    TAGS = ("beacon", "bluetooth", "ble", "rssi", "heat map", "hdop", "accuracy", "coverage", "audit")

    def declare(self) -> list[Parameter]:
        overrides = f"Points with a level. Their {beacons.OWN_FIELDS} fields override the parameters."
        scope = described(
            optional(designs.scope()),
            "Empty means public areas if the spread is given, or a profile for designed beacons, and else all floor.",
        )
        scope.setDefaultValue(None)
        return [
            *common.building(),
            layer("DEVICES", "Beacons", overrides, [POINTS], optional=False),
            *beacons.radio(),
            beacons.sigma("Its standard deviation round the model; 5 is usual. With it, fixes are simulated.", None),
            *advanced(
                common.devices_for_each_place(3),
                common.zones(),
                scope,
                beacons.needs(),
                beacons.margin(
                    "A beacon counts for a place only from this far above the weakest usable signal. Empty means 6 if "
                    "the spread is given, or a profile for designed beacons, and else 0.",
                    None,
                ),
            ),
            beacons.heat_map(),
            common.uncovered(),
            common.report(),
            QgsProcessingOutputNumber("COVERAGE", "Share covered, 0 to 1"),
            *beacons.accuracy_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        (radio, sigma), plan, (scope, margin) = read_radio(run), read_plan(run), evaluated_scope(run)
        request = Request(**request_fields(run, plan, radio, scope), margin=margin, sigma=sigma)
        result = evaluate(plan.building, request, run.notes, run.stop, run.progress)
        count, coverage = len(result.beacons), percent(result.coverage)
        first = Message("Beacons: {beacons:,}; coverage: {coverage}", beacons=count, coverage=coverage)
        report = Report([first, *accuracy_findings(result)], body=partial(accuracy_body, result) if sigma else None)
        written = write_layers(run, plan, beacon_tables(run, plan, result), report)
        return {**written, "COVERAGE": result.coverage, **accuracy_results(result.accuracy)}
