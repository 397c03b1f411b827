"""The parameters that placing and evaluating landmarks share."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ..framework.declare import LINES, POINTS, Parameter, advanced, choice, flag, layer, number, positive, sink, whole
from . import common

OWN_FIELDS = "'azimuth' and 'length'"


def camera_and_poses() -> list[Parameter]:
    return [
        positive("RANGE", "Range (m)", "How far the robot's camera reads a landmark.", 10),
        positive("FOV", "Field of view (°)", "Of the robot's camera. 180 or more needs the sector.", 90, most=360),
        choice(
            "SHAPE",
            "Detection area",
            "The range is the triangle's height, as in the landmark paper, or the sector's radius.",
            ["Triangle", "Sector"],
        ),
        number("LENGTH", "Landmark length (m)", "Along the wall. All of it must be seen. 0 is a point.", 0, 0, 1000),
        layer("POSES", "Robot poses", "Points with a 'heading' field, in degrees clockwise from north.", [POINTS]),
        layer("PATHS", "Robot paths", "Lines that the robot follows, looking ahead.", [LINES]),
        *advanced(
            positive("POSE_SPACING", "Pose spacing (m)", "Along the paths.", 0.5),
            flag("BOTH_DIRECTIONS", "Paths run both ways", "Adds a pose that looks back for each one.", False),
            whole(
                "POSE_COUNT",
                "Random poses",
                "Where there are no poses or paths. Empty: two a square metre, from 1,000 to 50,000.",
            ),
            number(
                "CLEARANCE", "Clearance (m)", "Random poses keep this far from walls: the robot's radius.", 0, 0, 100
            ),
            positive(
                "MAX_INCIDENCE",
                "Steepest viewing angle (°)",
                "From straight ahead of the landmark; one seen edge-on cannot be read. Empty means no limit.",
                most=90,
            ),
            common.doors_open(),
            positive("HEIGHT", "Mounting height (m)", "For the points' z; it does not affect coverage.", 1),
        ),
    ]


def pose_outputs() -> list[Parameter]:
    return [
        sink(
            "POSE_RESULTS",
            "Poses",
            "Fields: pose_id, level, heading, weight, landmarks (how many it sees), covered, coverable, added, reason.",
            POINTS,
            True,
        ),
        sink("UNCOVERED", "Uncovered poses", "Fields: level, reason, pose_id, heading.", POINTS, True),
        common.report(),
        QgsProcessingOutputNumber("COVERABLE", "Share of the poses that see enough usable wall"),
    ]
