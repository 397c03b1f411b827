"""The parameters of a camera design or evaluation, for the engine."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...core.cameras.cameras import NUMBERS
from ...core.cameras.catalogue import GENERIC, Model
from ...core.cameras.request import Request
from ...formats.catalogue.reader import read_catalogue
from ...formats.catalogue.tables import find_header, read_csv
from ..framework.compat import plain
from ..framework.run import Run
from .goal import read_goal
from .plan import Plan
from .scope import read_scope, read_zones


def read_models(run: Run) -> Sequence[Model]:
    if not run.has("CATALOGUE"):
        return GENERIC
    table = run.layer("CATALOGUE")
    path = Path(table.path)
    is_text = path.suffix.lower() in (".csv", ".tsv", ".txt") and path.is_file() and table.is_whole and table.is_saved
    rows = read_csv(path) if is_text else []
    if not find_header(rows):
        rows = [(0, table.fields), *((row.id, list(map(plain, row.values))) for row in table.rows)]
    return read_catalogue(rows, run.notes)


def read_request(run: Run, plan: Plan, models: Sequence[Model]) -> Request:
    zones, is_design = read_zones(run, plan, ("density", "weight")), not run.has("DEVICES")
    goal = read_goal(run, plan, "camera", NUMBERS, ("model", "label"), zones)
    if is_design:
        goal["target"] = run.number("TARGET") / 100
    return Request(
        **goal,
        catalogue=models,
        scope=read_scope(run),
        density=run.number("PIXEL_DENSITY"),
        door_density=run.number("DOOR_DENSITY"),
        height=run.number("HEIGHT"),
        target_height=run.number("TARGET_HEIGHT"),
        install_cost=run.number("INSTALL_COST"),
        cost_budget=run.optional_number("COST_BUDGET"),
        on_walls=is_design and run.whole("MOUNT") == 1,
        doors_open=run.flag("DOORS_OPEN"),
    )
