"""A first design, and the mending of one that the audit finds short."""

from __future__ import annotations

import heapq
import math

import numpy as np

from ...optimize.stop import Stop
from .layout import Layout
from .ledger import Found, Ledger
from .workshop import Workshop

_MOST_MENDINGS, _TRIMMED = 40, 2
#: Square metres. Where the target is out of reach anyway, no camera is bought for less.
_SLIVER = 1.0


def first_design(ledger: Ledger, rng: np.random.Generator, stop: Stop) -> None:
    """Covers each stage to its share of the target, and takes away what the target or the budget can do without."""
    share = max(ledger.allowed - ledger.hopeless, 0) / max(ledger.total - ledger.hopeless, 1e-9)
    for layout in ledger.layouts:
        while layout.lacking > share * layout.stage.weight:
            _add_one(layout, math.inf, rng, stop)
        layout.offset = layout.hopeless
    trim(ledger)
    found = mend(ledger, rng, stop)
    if ledger.hopeless:
        for layout in ledger.layouts:
            layout.recount_hopeless(layout.audit())
        found = mend(ledger, rng, stop)
    if ledger.budget - found.cost >= ledger.layouts[0].scout.settings.costs.max():
        if ledger.hopeless > ledger.slack:
            trim(ledger, min(_SLIVER, ledger.hopeless / 4))
            found = ledger.audit()
        ledger.given_up = found.uncovered * (found.uncovered > ledger.allowed)
        ledger.audit()


def trim(ledger: Ledger, sliver: float = 0.0) -> None:
    """Takes away what can be spared, and what wins only a `sliver`: first what covers least for its cost."""
    room, cost = ledger.room, ledger.cost
    heap = [(0.0, index, choice) for index, layout in enumerate(ledger.layouts) for choice in layout.chosen]
    while heap:
        known, index, choice = heapq.heappop(heap)
        layout = ledger.layouts[index]
        loss, own_cost = layout.loss(choice), layout.cost_of(choice)
        if loss / own_cost > known:
            heapq.heappush(heap, (loss / own_cost, index, choice))
        elif loss <= max(room, sliver) or cost > ledger.budget:
            room, cost = room - loss, cost - own_cost
            layout.remove(choice)


def mend(ledger: Ledger, rng: np.random.Generator, stop: Stop, most: float = math.inf) -> Found:
    """Adds cameras until the audit agrees, nothing more can be done, or they would cost over `most`."""
    for mending in range(_MOST_MENDINGS):
        found, before = ledger.audit(), sum(len(layout.chosen) - layout.hopeless for layout in ledger.layouts)
        while ledger.room < 0 and (layout := max(ledger.layouts, key=lambda own: own.lacking)).lacking:
            if not _add_one(layout, min(most, ledger.budget) - ledger.cost, rng, stop):
                break
        if before == sum(len(layout.chosen) - layout.hopeless for layout in ledger.layouts):
            return found
        # Trimming uses up all room by the spots, so that the next audit may find the design short again.
        if mending < _TRIMMED:
            trim(ledger)
    return ledger.audit()


def _add_one(layout: Layout, purse: float, rng: np.random.Generator, stop: Stop) -> bool:
    """Adds a camera for a short spot, or gives that spot up. False if the purse does not allow it."""
    stop.check_cancel()
    row = layout.short_spot(rng)
    workshop = Workshop(layout, [], layout.spots.xy_of(row), rng)
    spot = int(np.searchsorted(workshop.rows, row))
    choice = workshop.fill(purse, spot, is_thorough=True) or workshop.cover(spot)
    if choice is None:
        layout.give_up(np.array([row]))
    elif layout.cost_of(choice) > purse:
        return False
    else:
        layout.add(choice)
    return True
