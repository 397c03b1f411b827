"""A bound among the cameras of a design, and the rivals that the bound's own prices single out."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix

from ...optimize.cost_bounds import Relaxation
from ...optimize.stop import Stop
from ..faces import Face
from . import schedule
from .bound import Bound
from .layout import Layout
from .rivals import rivals
from .scout import Choice
from .touching import Cells

_HAIRLINES = 1e-6  # of the weight: the audit counts strips under 0.01 mm as covered
_LEAST_PASSES, _MOST_PASSES = 2, 6  # over all places, in search of rivals
_ROUNDS_A_PASS = 2
_PLACES_AT_ONCE = 32
_TRIED = 3  # of the search's cameras for each that was chosen
_CELLS_A_SECOND, _FEWEST_CELLS, _MOST_CELLS = 700, 2_000, 15_000
_CELLS_ACROSS = 14  # the floor of a camera, where that allows coarser ones
_RIVALS, _RIVALS_A_CAMERA = 100, 3  # in one pass
_FINEST, _COARSE = 0.08, 0.5  # metres; a large plan gets up to four times the cells to stay below the second


class Shortlist:
    def __init__(
        self, layouts: Sequence[Layout], faces: Sequence[Sequence[Face]], k: int, slack: float, stop: Stop
    ) -> None:
        """`faces` are those of each layout that must be seen, and `slack` is the weight that may stay uncovered."""
        self._layouts, self._cells, self._listed = layouts, [], [set[Choice]() for _ in layouts]
        total, pitch = sum(layout.stage.weight for layout in layouts), _pitch(layouts, stop)
        for layout, own in zip(layouts, faces):
            stop.check_cancel()
            self._cells.append(
                Cells(layout.stage, own, layout.existing, k, replace(layout.grid, pitch=pitch), 2 * total + 1)
            )
        self._firsts = np.cumsum([0, *(len(cells.needs) for cells in self._cells)])
        needs, weights = (np.concatenate(own) for own in zip(*((one.needs, one.spots.weight) for one in self._cells)))
        self._relaxation = Relaxation(needs, weights, slack + _HAIRLINES * total)

    def prove(self, cost: float, rng: np.random.Generator, stop: Stop) -> Bound | None:
        """For a design of this cost. None if there was no time for rivals, without which a bound would say little."""
        relaxation, listing, passes, is_settled = self._relaxation, stop.share(schedule.Bounding.LISTING), 0, False
        more: list[list[Choice]] | None = [
            [*layout.chosen, *list(layout.tried)[::-1][: _TRIED * len(layout.chosen)]] for layout in self._layouts
        ]
        while more is not None and self._add(more, listing):
            relaxation.improve(listing.share(schedule.Bounding.PRICES), _ROUNDS_A_PASS)
            passes += 1
            if is_settled or passes > min(_MOST_PASSES, max(stop.iterations or _MOST_PASSES, _LEAST_PASSES)):
                break
            more, is_settled = self._rivals(rng, listing)
        if passes < 2:
            return None
        relaxation.improve(stop.share(schedule.Bounding.LAST_PRICES))
        return Bound(relaxation.bound(cost, stop), len(relaxation.costs), is_settled)

    def _add(self, choices: Sequence[Sequence[Choice]], stop: Stop) -> bool:
        """All of them, or none if the time runs out."""
        columns, costs = [], []
        for layout, cells, first, listed, own in zip(self._layouts, self._cells, self._firsts, self._listed, choices):
            at_place = defaultdict(list)
            for choice in sorted(set(own) - listed):
                at_place[choice.place].append(choice)
            places = list(at_place.values())
            for start in range(0, len(places), _PLACES_AT_ONCE):
                if stop.reached():
                    return False
                some = places[start : start + _PLACES_AT_ONCE]
                columns += [first + rows for rows in cells.touched([list(map(layout.scout.pose, one)) for one in some])]
                costs += [layout.scout.settings.costs[choice.setting] for one in some for choice in one]
            listed.update(own)
        if columns:
            rows, ends = np.concatenate(columns), np.cumsum([0, *map(len, columns)])
            self._relaxation.add(
                csr_matrix((np.ones(len(rows), bool), rows, ends), (len(columns), self._firsts[-1])), np.array(costs)
            )
        return True

    def _rivals(self, rng: np.random.Generator, stop: Stop) -> tuple[list[list[Choice]] | None, bool]:
        """For each layout, or None if the time runs out; and whether none of them would lower the bound."""
        found: list[list[Choice]] = []
        is_settled = True
        for layout, cells, first, listed in zip(self._layouts, self._cells, self._firsts, self._listed):
            found.append([])
            for choices, pays in rivals(
                layout, cells.spots, self._relaxation.prices[first : first + len(cells.needs)], rng
            ):
                if stop.reached():
                    return None, False
                found[-1] += (new := [choice for choice in choices if choice not in listed])
                is_settled &= not (pays and new)
        share = (_RIVALS + _RIVALS_A_CAMERA * sum(len(own.chosen) for own in self._layouts)) / max(
            sum(map(len, found)), 1
        )
        return [[one for one in own if rng.random() < share] if share < 1 else own for own in found], is_settled


def _pitch(layouts: Sequence[Layout], stop: Stop) -> float:
    """Finer cells give a higher bound, and take longer."""
    area = sum(patch.polygon.area for layout in layouts for patch in layout.stage.patches)
    cells = (
        min(max(_CELLS_A_SECOND * stop.seconds, _FEWEST_CELLS), _MOST_CELLS)
        if stop.iterations is None
        else _FEWEST_CELLS
    )
    pitch = math.sqrt(area / cells)
    across = math.sqrt(area / max(sum(len(layout.chosen) for layout in layouts), 1))
    return max(min(pitch, max(_COARSE, across / _CELLS_ACROSS)), pitch / 2, _FINEST)
