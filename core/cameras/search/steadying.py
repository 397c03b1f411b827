"""At the same cost, cameras that cover more when each is turned a little off."""

from __future__ import annotations

import numpy as np

from ...optimize.stop import Stop
from ..optics import TWIST
from .ledger import Found, Ledger
from .loop import neighbourhood
from .workshop import Terms, Workshop

_STEPS = 8  # for each camera of a workshop
_MOST_ROUNDS = 4


def steadied(ledger: Ledger, rng: np.random.Generator, stop: Stop) -> Found:
    """The best design, with each stage improved as far as the audit finds that the whole still meets its goal."""
    ledger.restore()
    best = ledger.best
    layouts = [layout for layout in ledger.layouts if layout.chosen]
    audits = {layout: layout.audit() for layout in layouts}
    room = max(ledger.allowed - best.uncovered, 0)
    for layout in layouts:
        layout.spare_sides(TWIST)
    for layout in (own for _ in range(min(_MOST_ROUNDS, stop.iterations or _MOST_ROUNDS)) for own in layouts):
        if stop.reached():
            break
        before, steps = list(layout.chosen), min(_STEPS, stop.iterations or _STEPS)
        for _ in range(1 + len(before) // 3):
            if layout.lacking and not stop.reached() and (gathered := neighbourhood(layout, 0.7, rng)):
                workshop = Workshop(layout, *gathered, rng)
                workshop.improve(workshop.cost, Terms(0, 0, 1e6), steps * len(workshop.cameras), stop, aiming=1)
        audit = layout.audit()
        if (barer := audit.weight - audits[layout].weight) <= room and len(audit.faces) <= len(audits[layout].faces):
            audits[layout], room = audit, room - barer
        else:
            layout.take(before)
    uncovered = best.uncovered + max(ledger.allowed - best.uncovered, 0) - room
    return Found([list(layout.chosen) for layout in ledger.layouts], ledger.cost, uncovered, best.unseen)
