from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from . import landmark_parameters, parameters
from .algorithm import Algorithm
from .declare import POINTS, Parameter, advanced, layer

if TYPE_CHECKING:
    from .run import Run


class EvaluateLandmarks(Algorithm):
    """Shows from which poses a robot sees the landmarks that you give it.

    Each landmark is taken to be on the nearest wall that faces its azimuth.
    """

    ID = "evaluatelandmarks"
    TITLE = "Evaluate landmarks"
    GROUP = "Evaluation"
    TAGS = ("landmark", "marker", "fiducial", "robot", "coverage", "audit")

    def declare(self) -> list[Parameter]:
        overrides = f"Points at their centres. Their {landmark_parameters.OWN_FIELDS} fields override the parameters."
        return [
            *parameters.building(),
            layer("DEVICES", "Landmarks", overrides, [POINTS], optional=False),
            *landmark_parameters.camera_and_poses(),
            *advanced(parameters.devices_for_each_place(1), parameters.zones(), parameters.seed()),
            *landmark_parameters.pose_outputs(),
            QgsProcessingOutputNumber("COVERAGE", "Share of the poses covered, 0 to 1"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.landmarks.placement import evaluate
        from .landmark_layers import landmark_tables, lost_poses, read_camera, read_request
        from .placing import percent
        from .reading import read_plan
        from .report import Report
        from .writing import write_layers

        camera, plan = read_camera(run), read_plan(run)
        result = evaluate(plan.building, read_request(run, plan, camera), run.whole("SEED"), run.notes, run.stop)
        shares = f"coverage: {percent(result.coverage)}; coverable: {percent(result.coverable)}"
        report = Report([f"Landmarks: {len(result.landmarks):,}; {shares}", *lost_poses(result)])
        layers = write_layers(run, plan, landmark_tables(run, plan, result), report)
        return {**layers, "COVERAGE": result.coverage, "COVERABLE": result.coverable}
