from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message
from ..framework.algorithm import Algorithm
from ..framework.declare import LINES, POINTS, TABLE, Parameter, sink
from ..framework.late_imports import WHEN_RUN
from ..parameters import common, landmarks

if WHEN_RUN:
    from ...core.landmarks.placement import place
    from ..framework.placing import search, write_result
    from ..framework.run import Run
    from ..inputs.landmark_request import OWN_FIELDS, read_camera, read_request
    from ..inputs.plan import read_plan
    from ..outputs.landmark_layers import landmark_table, landmark_tables
    from ..presentation.findings import lost_poses, percent
    from ..presentation.report import Report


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
        camera, plan = read_camera(run), read_plan(run)
        request = read_request(run, plan, camera, run.has("CURVE") or run.has("REPORT"))
        result = search(run, plan, place, request, landmark_table, OWN_FIELDS)
        finding = Message(
            "Coverable poses: {coverable}; fresh poses covered: {tested}",
            coverable=percent(result.coverable),
            tested=percent(result.test_coverage or 0),
        )
        curves = (result.curve.coverage.tolist(), result.curve.bound.tolist()) if result.curve else ()
        more = Report([finding], list(lost_poses(result.reasons)), *curves)
        results = write_result(run, plan, result, landmark_tables(run, plan, result), more)
        return {**results, "COVERABLE": result.coverable, "TEST_COVERAGE": result.test_coverage}
