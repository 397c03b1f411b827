from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from . import landmark_parameters, parameters
from .algorithm import Algorithm
from .declare import LINES, POINTS, TABLE, Parameter, sink

if TYPE_CHECKING:
    from .run import Run


class PlaceLandmarks(Algorithm):
    """Places the fewest markers on the walls so that a robot's camera always sees one.

    It plans for a set of poses: yours, those along your paths, or random ones. The bound holds for those poses,
    wherever on the walls the landmarks go. The plan is then tested on fresh poses.
    """

    ID = "placelandmarks"
    TITLE = "Place landmarks for robots"
    GROUP = "Placement"
    TAGS = ("landmark", "marker", "fiducial", "apriltag", "aruco", "qr", "robot", "agv", "localisation")

    def declare(self) -> list[Parameter]:
        return [
            *parameters.building(),
            *landmark_parameters.camera_and_poses(),
            *parameters.placing(1, landmark_parameters.OWN_FIELDS),
            *parameters.solving(),
            sink(
                "OUTPUT",
                "Landmarks",
                "PointZ at each centre. Fields: device_id, kind, level, room, room_id, height, existing, azimuth (the "
                "way it faces), length, slack (how far it may be off along the wall), grid_north; "
                "fov and range are empty.",
                POINTS,
            ),
            sink(
                "SEGMENTS",
                "Landmark segments",
                "Of landmarks with a length. Fields: device_id, level, room, azimuth, length.",
                LINES,
                True,
            ),
            sink(
                "CURVE",
                "Coverage curve",
                "A row for each count. Fields: count, coverage, bound, optimal. It takes some of the time.",
                TABLE,
                True,
            ),
            *landmark_parameters.pose_outputs(),
            *parameters.placing_outputs(),
            QgsProcessingOutputNumber("TEST_COVERAGE", "Share covered of fresh poses, 0 to 1"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.landmarks.placement import place
        from .landmark_layers import OWN_FIELDS, landmark_table, landmark_tables, lost_poses, read_camera, read_request
        from .placing import percent, summary
        from .read_back import read_back
        from .reading import read_plan
        from .writing import write_layers

        solver, camera, plan = run.solver(), read_camera(run), read_plan(run)
        request = read_request(run, plan, camera, run.has("CURVE") or run.has("REPORT"))
        result = place(
            plan.building,
            request,
            run.stop,
            solver,
            run.progress,
            lambda landmarks: read_back(run, plan, landmark_table(run, plan, landmarks), OWN_FIELDS),
        )
        report, results = summary(result, "anywhere")
        coverable, tested = percent(result.coverable), percent(result.test_coverage or 0)
        report = replace(
            report,
            findings=[*report.findings, f"Coverable poses: {coverable}; fresh poses covered: {tested}"],
            warnings=[*report.warnings, *lost_poses(result)],
        )
        if result.curve:
            report = replace(report, curve=result.curve.coverage.tolist(), curve_bounds=result.curve.bound.tolist())
        layers = write_layers(run, plan, landmark_tables(run, plan, result), report)
        return {**layers, **results, "COVERABLE": result.coverable, "TEST_COVERAGE": result.test_coverage}
