"""From devices that cover the witnesses to devices that cover the floor."""

from __future__ import annotations

import math

from ....optimize.mending import mend
from ....optimize.stop import Stop
from ....optimize.tally import greedy_cover
from ..schedule import MOST_ROUNDS, Turn
from ..state import State
from .witnessing import check_chosen


def settle(state: State, stop: Stop) -> None:
    """Move the chosen devices, and add few, until they cover the floor or are no better than the best."""
    for _ in range(min(stop.iterations or MOST_ROUNDS, MOST_ROUNDS)):
        if state.is_proved or stop.reached() or state.best.is_late:
            break
        state.chosen = mend(state.table.part(), state.chosen, state.solver.rng, stop.share(Turn.SETTLING_ROUND))
        if len(state.chosen) >= len(state.best) or check_chosen(state):
            return
    if len(state.chosen) < len(state.best) and not state.is_proved:
        chosen = state.chosen
        fill_up(state, stop, len(state.best))
        state.chosen = chosen


def fill_up(state: State, stop: Stop, too_many: float = math.inf) -> None:
    """Add devices, and move none, until they cover the floor."""
    ground, table = state.ground, state.table
    for _ in range(MOST_ROUNDS):
        stop.check_cancel()
        if len(state.best) and state.best.is_late:
            return
        before = len(table.demands), ground.needed
        if len(table.demands):
            state.chosen = greedy_cover(table.part(), state.chosen, stop.check_cancel)
        if len(state.chosen) >= too_many or check_chosen(state):
            return
        if before == (len(table.demands), ground.needed):
            return  # what is left is too thin to hold a witness
