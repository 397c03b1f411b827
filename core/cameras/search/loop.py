"""Rounds of workshops, which lower the cost plus a price on the uncovered floor.

The price falls while the target is met, until a camera no longer pays and goes. It then rises while the others close
the gap, or until a new camera pays. Under a budget it falls when the money is spent, and rises when some is left.
"""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from ...optimize.solver import Solver
from ...optimize.stop import Stop
from . import schedule
from .greed import mend, trim
from .layout import Layout
from .ledger import Ledger
from .recombination import recombine
from .scout import Choice
from .workshop import Terms, Workshop

_FEWEST, _MOST = 2, 8  # cameras in a workshop
_STEPS = 6  # for each camera of a workshop
_MOST_EFFORT = 4  # times that, once rounds fail
_NEW_PLACES = 80  # in a stage and round, but from 3 to 10 for each camera
_RISE, _FALL = 1.2, 1.3
_PATIENCE, _MOST_PATIENCE = 150, 8000  # steps without gain: times the square of the cameras, and at most
_REPAIRS = 4  # workshops after an audit that found a design just short


class Rounds:
    def __init__(self, ledger: Ledger, solver: Solver) -> None:
        self._ledger, self._solver, self._rng = ledger, solver, solver.rng
        self._price, self._steps, self._effort = 1 / ledger.least_worth, 0, 1
        self._failures = dict.fromkeys(ledger.layouts, 0)
        #: Whether a workshop may take the design below its target.
        self._is_bold = False

    def improve(self, enough: float, stop: Stop) -> None:
        """Until the cost is down to `enough`, nothing improves any more, or time is up."""
        ledger, last_gain, failed = self._ledger, 0, 0
        most_steps = (stop.iterations or math.inf) * len(ledger.layouts)
        while not stop.reached() and self._steps < most_steps and not (ledger.is_met and ledger.best.cost <= enough):
            before, count = ledger.best, sum(map(len, ledger.best.choices))
            if self._steps - last_gain > max(min(_PATIENCE * max(count, 1) ** 2, _MOST_PATIENCE), last_gain / 2):
                break
            self._round(most_steps, stop)
            self._settle(stop)
            if failed % 3 == 2 and count > _MOST:
                recombine(ledger, self._solver, stop.afresh(schedule.Searching.RECOMBINING))
                self._settle(stop)
            now, then = (ledger.rank(own) for own in (ledger.best, before))
            self._is_bold = now[0] == then[0] and now[2] >= then[2] and now[1] > then[1] - 1e-4 * ledger.total
            if self._is_bold:
                failed, self._effort = failed + 1, min(self._effort + 1, _MOST_EFFORT)
            else:
                last_gain = self._steps
        trim(ledger)
        if ledger.cost < ledger.best.cost or not ledger.is_met:
            mend(ledger, self._rng, stop, ledger.best.cost if ledger.is_met else math.inf)

    def _round(self, most_steps: float, stop: Stop) -> None:
        ledger, rng, jobs = self._ledger, self._rng, []
        for layout in ledger.layouts:
            count = max(len(layout.chosen), 1)
            is_due = rng.random() * (1 + self._failures[layout] / (2 * count**2)) < 1
            if is_due and (layout.lacking or layout.cost > ledger.cheapest) and not stop.reached():
                layout.refine(int(np.clip(_NEW_PLACES // count, 3, 10)) if self._is_bold else 3, rng)
                jobs += [layout] * (1 + count // 3)
        room, cost, self._steps = ledger.room, ledger.cost, self._steps + 1
        for layout in (jobs[index] for index in rng.permutation(len(jobs))):
            if stop.reached() or self._steps >= most_steps:
                break
            lacking, own_cost = layout.lacking, layout.cost
            self._rework(layout, room, cost, self._effort, stop)
            self._failures[layout] = 0 if layout.cost < own_cost else self._failures[layout] + 1
            room, cost = room + lacking - layout.lacking, cost + layout.cost - own_cost
        if room < 0 and ledger.budget - cost >= ledger.cheapest:
            self._price = max(self._price * _RISE, 0.2 / ledger.least_worth)
        else:
            self._price = min(self._price / _FALL, 2 / ledger.least_worth)

    def _rework(self, layout: Layout, room: float, cost: float, effort: int, stop: Stop) -> None:
        ledger, rng = self._ledger, self._rng
        if not (gathered := neighbourhood(layout, 0.8 if room < 0 else 0.2, rng)):
            return
        workshop, purse, draw = Workshop(layout, *gathered, rng), ledger.budget - cost, rng.random()
        margin = ledger.best.cost - cost - 1e-6 if ledger.is_met else purse
        is_spent = room < 0 and purse < ledger.cheapest
        if not workshop.cameras or (draw > 0.8 and workshop.uncovered * self._price > ledger.cheapest / 2):
            more = ledger.cheapest * (rng.uniform(0.2, 2) + (not workshop.cameras))
        elif room < 0 < margin and draw < 0.5 and not is_spent:
            more = min(margin, 3 * ledger.cheapest) * rng.choice([0.3, 1])
        else:
            more = -1e-6 if (room >= 0 and draw < 0.7) or (is_spent and draw < 0.3) else 0
        limit = math.inf if is_spent or (self._is_bold and room >= 0) else max(room, 0)
        terms = Terms(limit, purse, self._price, -room if room < 0 else math.inf, margin)
        steps = effort * _STEPS * max(len(workshop.cameras), 1)
        workshop.improve(workshop.cost + min(more, purse), terms, steps, stop)
        self._steps += workshop.steps

    def _settle(self, stop: Stop) -> None:
        """Has the cameras in hand audited, if they may be the best so far."""
        ledger = self._ledger
        for _ in range(3):
            if ledger.is_met and (ledger.cost >= ledger.best.cost - 1e-6 or ledger.room < 0):
                return
            if ledger.audit().uncovered <= ledger.allowed or not ledger.is_met:
                return
            for _ in range(_REPAIRS):
                odds = np.array([layout.lacking * bool(layout.chosen) for layout in ledger.layouts])
                if (room := ledger.room) < 0 and odds.any():
                    layout = ledger.layouts[self._rng.choice(len(odds), p=odds / odds.sum())]
                    self._rework(layout, room, ledger.cost, 1, stop)


def neighbourhood(layout: Layout, odds_of_gap: float, rng: np.random.Generator) -> tuple[list[Choice], Floats] | None:
    """A few cameras whose floor lies round a point, and that point: a short spot, or the middle of a camera's floor."""
    choices, middles = list(layout.chosen), layout.middles()
    if layout.lacking and (not choices or rng.random() < odds_of_gap):
        centre = layout.spots.xy_of(layout.short_spot(rng))
    elif choices:
        centre = middles[rng.integers(len(choices))]
    else:
        return None
    size = rng.integers(_FEWEST, _MOST + 1) if len(choices) > _MOST + 2 else len(choices)
    nearest = np.argsort(np.hypot(*(middles - centre).T) * rng.uniform(1, 1.5, len(choices)))
    return [choices[index] for index in nearest[:size]], centre
