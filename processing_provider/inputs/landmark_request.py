"""The parameters of landmarks, for the engine."""

from __future__ import annotations

from ...core.landmarks.request import Camera, Request, Shape
from ..framework.run import Run
from .goal import read_goal
from .plan import Plan, read_layer

OWN_FIELDS = ("azimuth", "length", "height")


def read_camera(run: Run) -> Camera:
    return Camera(
        run.number("RANGE"), run.number("FOV"), Shape(run.whole("SHAPE")), run.optional_number("MAX_INCIDENCE")
    )


def read_request(run: Run, plan: Plan, camera: Camera, wants_curve: bool = False) -> Request:
    if (run.has("POSE_COUNT") or run.number("CLEARANCE")) and (run.has("POSES") or run.has("PATHS")):
        run.notes.warn(
            "{POSE_COUNT} and {CLEARANCE} are for random poses, and leave those of {POSES} and {PATHS} as they are"
        )
    return Request(
        **read_goal(run, plan, "landmark", OWN_FIELDS),
        camera=camera,
        length=run.number("LENGTH"),
        doors_open=run.flag("DOORS_OPEN"),
        poses=read_layer(run, plan.frame, "POSES", numbers=("heading",)) if run.has("POSES") else None,
        paths=read_layer(run, plan.frame, "PATHS") if run.has("PATHS") else None,
        pose_spacing=run.number("POSE_SPACING"),
        both_directions=run.flag("BOTH_DIRECTIONS"),
        pose_count=run.optional_whole("POSE_COUNT"),
        clearance=run.number("CLEARANCE"),
        wants_curve=wants_curve,
    )
