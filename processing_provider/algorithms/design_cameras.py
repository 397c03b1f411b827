from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber, QgsProcessingOutputString

from ..framework.algorithm import Algorithm
from ..framework.declare import POINTS, Parameter, advanced, layer, number
from ..framework.late_imports import WHEN_RUN
from ..parameters import cameras, common, designs

if WHEN_RUN:
    from ...core.cameras.cameras import NUMBERS
    from ...core.cameras.design import design
    from ..framework.camera_results import write_design
    from ..framework.placing import search
    from ..framework.run import Run
    from ..inputs.camera_request import read_models, read_request
    from ..inputs.plan import read_plan
    from ..outputs.camera_layers import camera_table


class DesignCameras(Algorithm):
    """Finds the cheapest cameras from a catalogue that cover what you need, or the most coverage for a sum.

    It picks each camera's model, place, direction, tilt and zoom. With only rooms and doors, it observes the public
    areas, identifies faces at the outer doors, and keeps out of toilets, showers and changing rooms.

    Coverage is measured in 3D on the true geometry: over low walls, through glass and across voids. The cost comes with
    a proven bound, whose scope says whether it holds for any cameras or for those that were compared.
    """

    ID = "designcameras"
    TITLE = "Design cameras"
    GROUP = "Design"
    TAGS = ("camera", "cctv", "surveillance", "catalogue", "cost", "dori", "pixel density", "coverage", "privacy")

    def declare(self) -> list[Parameter]:
        return [
            *common.building(),
            *cameras.needs(),
            designs.target(),
            number(
                "COST_BUDGET",
                "Budget (cost)",
                "The most coverage for this sum. Faces at doors come first.",
                None,
                0,
                1e12,
            ),
            *advanced(
                *cameras.details(),
                designs.mount(),
                layer(
                    "EXISTING",
                    "Existing cameras",
                    f"Points: kept and counted on. Fields: {cameras.OWN_FIELDS}.",
                    [POINTS],
                ),
                designs.forbidden(),
            ),
            *common.solving(),
            *cameras.outputs(is_design=True),
            QgsProcessingOutputNumber("COST_BOUND", "Proven lower bound on the cost of covering as much"),
            QgsProcessingOutputString("BOUND_SCOPE", "What the bound holds for: anywhere, or the candidates tried"),
            QgsProcessingOutputBoolean("OPTIMAL", "Whether the answer meets its bound"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        models, plan = read_models(run), read_plan(run)
        result = search(run, plan, design, read_request(run, plan, models), camera_table, NUMBERS)
        return write_design(run, plan, result) | {
            "COST_BOUND": float(result.cost_bound or 0),
            "BOUND_SCOPE": "anywhere" if result.holds_anywhere else "candidates",
            "OPTIMAL": bool(result.is_optimal),
        }
