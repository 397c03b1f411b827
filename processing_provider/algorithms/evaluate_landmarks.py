from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message
from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, layer
from ..framework.late_imports import WHEN_RUN
from ..parameters import common, landmarks

if WHEN_RUN:
    from ...core.landmarks.placement import evaluate
    from ..framework.run import Run
    from ..inputs.landmark_request import read_camera, read_request
    from ..inputs.plan import read_plan
    from ..outputs.landmark_layers import landmark_tables
    from ..outputs.writing import write_layers
    from ..presentation.findings import lost_poses, percent
    from ..presentation.report import Report


class EvaluateLandmarks(Algorithm):
    """Shows from which poses a robot sees the landmarks that you give it.

    Each landmark is taken to be on the nearest wall that faces its azimuth.
    """

    ID = "evaluatelandmarks"
    TITLE = "Evaluate landmarks"
    GROUP = "Evaluation"
    TAGS = ("landmark", "marker", "fiducial", "robot", "coverage", "audit")

    def declare(self) -> list[Parameter]:
        overrides = f"Points at their centres. Their {landmarks.OWN_FIELDS} fields override the parameters."
        return [
            *common.building(),
            layer("DEVICES", "Landmarks", overrides, [POINTS], optional=False),
            *landmarks.camera_and_poses(),
            *advanced(common.devices_for_each_place(1), common.zones(), common.seed()),
            *landmarks.pose_outputs(),
            QgsProcessingOutputNumber("COVERAGE", "Share of the poses covered, 0 to 1"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        camera, plan = read_camera(run), read_plan(run)
        result = evaluate(plan.building, read_request(run, plan, camera), run.whole("SEED"), run.notes, run.stop)
        finding = Message(
            "Landmarks: {count:,}; coverage: {coverage}; coverable: {coverable}",
            count=len(result.landmarks),
            coverage=percent(result.coverage),
            coverable=percent(result.coverable),
        )
        report = Report([finding, *lost_poses(result.reasons)])
        layers = write_layers(run, plan, landmark_tables(run, plan, result), report)
        return {**layers, "COVERAGE": result.coverage, "COVERABLE": result.coverable}
