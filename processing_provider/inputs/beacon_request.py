"""The parameters of beacons, for the engine."""

from __future__ import annotations

from typing import Any

from ...core.beacons.request import Radio
from ...core.building.scope import Extent, Scope
from ..framework.run import Run
from ..parameters.beacons import MARGIN
from .goal import read_goal
from .plan import Plan
from .scope import read_scope, read_zones

OWN_FIELDS = ("height", "rssi_1m")


def request_fields(run: Run, plan: Plan, radio: Radio, scope: Scope | None = None) -> dict[str, Any]:
    """Those that placing, designing and evaluating share."""
    goal = read_goal(
        run, plan, "beacon", OWN_FIELDS, zones=None if scope is None else read_zones(run, plan, ["weight"])
    )
    for feature in goal["existing"] if run.has("PROFILE") or run.whole("POWER") else ():
        if "rssi_1m" in feature.numbers:
            run.notes.warn(
                "{layer!p}: used the beacons' own 'rssi_1m' in place of that of {PROFILE} or {POWER}",
                feature.id,
                layer=goal["existing_layer"],
            )
    sizes = {"cell_size": run.number("CELL_SIZE"), "max_hdop": run.optional_number("MAX_HDOP")}
    return {**goal, **sizes, "radio": radio, "scope": scope, "wants_heat_map": run.has("CELLS")}


def evaluated_scope(run: Run) -> tuple[Scope | None, float]:
    """With the margin. Left empty, they are those of the algorithm whose figures the run is to repeat."""
    is_design = run.has("SIGMA") or (run.has("PROFILE") and run.layer("DEVICES").field("major") is not None)
    if is_design and not (run.has("SCOPE") and run.has("MARGIN")):
        run.notes.info(
            "Where {SCOPE} and {MARGIN} are empty, took public areas and {margin} dB, as a design does", margin=MARGIN
        )
    margin = run.number("MARGIN") if run.has("MARGIN") else MARGIN * is_design
    if run.has("SCOPE") or is_design:
        return read_scope(run), margin
    return Scope(Extent.EVERY_ROOM, needs) if (needs := run.mapping("NEEDS")) else None, margin
