"""The parameters of beacons, for the engine."""

from __future__ import annotations

from typing import Any

from ...core.beacons.request import Model, Radio, Request
from ..framework.run import Run
from .goal import read_goal
from .plan import Plan

OWN_FIELDS = ("height", "rssi_1m")


def read_radio(run: Run) -> Radio:
    return Radio(
        Model(run.whole("MODEL")),
        run.number("RSSI_1M"),
        run.optional_number("RSSI_MIN"),
        run.cells("MATERIALS"),
        run.number("EXPONENT"),
        run.number("HEIGHT"),
        run.number("RECEIVER_HEIGHT"),
        run.number("SLAB_THICKNESS"),
    )


def read_request(run: Run, plan: Plan, radio: Radio, **placing: Any) -> Request:
    return Request(
        **read_goal(run, plan, "beacon", OWN_FIELDS),
        radio=radio,
        cell_size=run.number("CELL_SIZE"),
        max_hdop=run.optional_number("MAX_HDOP"),
        wants_heat_map=run.has("CELLS"),
        **placing,
    )
