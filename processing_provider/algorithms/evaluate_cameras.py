from __future__ import annotations

from typing import Any

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, layer
from ..framework.late_imports import WHEN_RUN
from ..parameters import cameras, common

if WHEN_RUN:
    from ...core.cameras.design import evaluate
    from ..framework.camera_results import write_design
    from ..framework.run import Run
    from ..inputs.camera_request import read_models, read_request
    from ..inputs.plan import read_plan


class EvaluateCameras(Algorithm):
    """Checks a camera design in 3D: what it covers and how sharply, the faces at the doors, and what it costs.

    Use it on a design that you have edited, or on cameras that are up already. It warns of each camera that hangs in a
    private room or sees into one.
    """

    ID = "evaluatecameras"
    TITLE = "Evaluate a camera design"
    GROUP = "Design"
    TAGS = ("camera", "cctv", "surveillance", "dori", "pixel density", "blind spot", "privacy", "audit")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            layer(
                "DEVICES", "Cameras", f"Points with a level. Fields: {cameras.OWN_FIELDS}.", [POINTS], optional=False
            ),
            *cameras.needs(),
            *advanced(*cameras.details()),
            *cameras.outputs(is_design=False),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        models, plan = read_models(run), read_plan(run)
        return write_design(run, plan, evaluate(plan.building, read_request(run, plan, models), run.notes, run.stop))
