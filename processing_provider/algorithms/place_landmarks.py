from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ..framework.algorithm import Algorithm
from ..framework.declare import LINES, POINTS, TABLE, Parameter, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import common, landmarks

if WHEN_RUN:
    from ...core.landmarks.placement import place
    from ..framework.placing import percent, summary
    from ..framework.run import Run
    from ..inputs.plan import read_plan
    from ..outputs.landmark_layers import (
        OWN_FIELDS,
        landmark_table,
        landmark_tables,
        lost_poses,
        read_camera,
        read_request,
    )
    from ..outputs.read_back import read_back
    from ..outputs.writing import write_layers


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
            *common.building(),
            *landmarks.camera_and_poses(),
            *common.placing(1, landmarks.OWN_FIELDS),
            *common.solving(),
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
            *landmarks.pose_outputs(),
            *common.placing_outputs(),
            QgsProcessingOutputNumber("TEST_COVERAGE", "Share covered of fresh poses, 0 to 1"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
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
