"""What designing and evaluating cameras both write and return."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...core.cameras.curve import cost_curve
from ...core.cameras.result import Design
from ...core.cameras.tolerance import mounted_off
from ..inputs.plan import Plan
from ..outputs.camera_layers import camera_tables, labels
from ..outputs.writing import write_layers
from ..presentation.camera_findings import findings, warnings
from ..presentation.camera_report import SHOWN, camera_body
from ..presentation.report import Report
from .run import Run


def write_design(run: Run, plan: Plan, design: Design) -> dict[str, Any]:
    check = run.stop.check_cancel
    report = Report(
        list(findings(design, mounted_off(design, check))),
        list(warnings(design, labels(design.cameras))),
        body=partial(camera_body, design, cost_curve(design, check) if run.has("REPORT") else ()),
        shown=SHOWN,
    )
    return write_layers(run, plan, camera_tables(run, plan, design), report) | {
        "COUNT": design.count,
        "COST": float(design.cost),
        "COVERAGE": float(design.coverage),
        "DOORS_COVERED": design.doors_covered,
        "DOOR_COUNT": len(design.entrances),
    }
