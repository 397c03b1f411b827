"""Proven bounds on the cost of covering as much as a design does."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, groups
from ...optimize.cost_bounds import Relaxation
from ...optimize.knapsacks import best_filling, least_cost
from ...optimize.stop import Stop
from ..audit import Shortfall
from ..faces import Face
from ..request import Request
from . import schedule
from .layout import Layout
from .scout import Choice
from .spots import NO_FACE, sampled
from .touching import Cells
from .workshop import T

_HAIRLINES = 1e-6  # of the weight: the audit counts strips under 0.01 mm as covered
_LEAST_PASSES, _MOST_PASSES = 2, 6  # over all places, in search of rivals
_ROUNDS_A_PASS = 2
_PLACES_AT_ONCE, _RIVALS = 32, T("RIV",6)
_SPOTS = 300
_PAYS = 1.01  # times its cost
_TRIED = T("TRIED",8)  # of the search's cameras for each that was chosen


@dataclass(frozen=True)
class Bound:
    """No design of the `compared` cameras costs less; if that is None, no design at all does.

    It `is_settled` if no camera was found that would lower it.
    """

    cost: float
    compared: int | None = None
    is_settled: bool = True


def bound_anywhere(needs: Sequence[tuple[Shortfall, int, bool]], slack: float, request: Request) -> Bound:
    """Each vista that is not left out takes cameras of its own, and none covers more than a disc.

    For each vista: what its existing cameras leave, how many new ones any of that needs, and whether one faces a door.
    """
    costs = np.array([model.cost for model in request.catalogue], float) + request.install_cost
    weights = np.array([math.inf if has_face else own.weight for own, _, has_face in needs])
    least = np.array([count if own.weight and not has_face else has_face for own, count, has_face in needs]) * costs.min()
    is_optional = weights <= slack
    by_vistas = least.sum() - best_filling(least[is_optional], weights[is_optional], slack)
    patches = [patch for own, _, _ in needs for patch, _ in own.pieces]
    most = max(
        (math.pi * model.lens(model.fov_min).reach(patch.density) ** 2 * patch.weight / cost
         for patch in {(one.density, one.weight): one for one in patches}.values() for model, cost in zip(request.catalogue, costs)),
        default=math.inf,
    )  # fmt: skip
    return Bound(least_cost(max(by_vistas, (sum(own.weight for own, _, _ in needs) - slack) / most), costs))


class Shortlist:
    """A bound among the cameras of the design, and the rivals that the bound's own prices single out."""

    def __init__(
        self, layouts: Sequence[Layout], faces: Sequence[Sequence[Face]], k: int, slack: float, pitch: float, stop: Stop
    ) -> None:
        """`faces` are those of each layout that must be seen, and `slack` is the weight that may stay uncovered."""
        self._layouts, self._cells, self._listed = layouts, [], [set[Choice]() for _ in layouts]
        total = sum(layout.stage.weight for layout in layouts)
        for layout, own in zip(layouts, faces):
            stop.check_cancel()
            self._cells.append(Cells(layout.stage, own, layout.existing, k, replace(layout.grid, pitch=pitch), 2 * total + 1))
        self._firsts = np.cumsum([0, *(len(cells.needs) for cells in self._cells)])
        needs, weights = (np.concatenate(own) for own in zip(*((one.needs, one.spots.weight) for one in self._cells)))
        self._relaxation = Relaxation(needs, weights, slack + _HAIRLINES * total)

    def prove(self, cost: float, rng: np.random.Generator, stop: Stop) -> Bound | None:
        """For a design of this cost. None if there was no time for rivals, without which a bound would say little."""
        relaxation, listing, passes, is_settled = self._relaxation, stop.share(schedule.Bounding.LISTING), 0, False
        rivals: list[list[Choice]] | None = [
            [*layout.chosen, *list(layout.tried)[::-1][: _TRIED * len(layout.chosen)]] for layout in self._layouts
        ]
        while rivals is not None and self._add(rivals, listing):
            relaxation.improve(listing.share(schedule.Bounding.PRICES), _ROUNDS_A_PASS)
            if T("V",0): print('  bound',round(stop.elapsed(),1),len(relaxation.costs),relaxation.columns.nnz, relaxation._value(relaxation.prices), relaxation._used@relaxation.costs)
            passes += 1
            if is_settled or passes > min(_MOST_PASSES, max(stop.iterations or _MOST_PASSES, _LEAST_PASSES)):
                break
            rivals, is_settled = self._rivals(rng, listing)
        if passes < 2:
            return None
        relaxation.improve(stop.share(schedule.Bounding.LAST_PRICES))
        if T("V",0): print('  bound',round(stop.elapsed(),1),relaxation._value(relaxation._fitted(relaxation.prices)),relaxation._value(relaxation.prices), relaxation._used@relaxation.costs)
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
            self._relaxation.add(csr_matrix((np.ones(len(rows), bool), rows, ends), (len(columns), self._firsts[-1])), np.array(costs))
        return True

    def _rivals(self, rng: np.random.Generator, stop: Stop) -> tuple[list[list[Choice]] | None, bool]:
        """For each layout, or None if the time runs out; and whether none of them would lower the bound."""
        found, is_settled = [], True
        for layout, cells, first, listed in zip(self._layouts, self._cells, self._firsts, self._listed):
            found.append([])
            for choices, pays in _paying(layout, cells, self._relaxation.prices[first : first + len(cells.needs)], rng):
                if stop.reached():
                    return None, False
                found[-1] += (new := [choice for choice in choices if choice not in listed])
                is_settled &= not (pays and new)
        return found, is_settled


def _paying(layout: Layout, cells: Cells, prices: Floats, rng: np.random.Generator) -> Iterator[tuple[list[Choice], bool]]:
    """For each cluster of places, the cameras whose cells' prices exceed their cost by most."""
    scout, spots = layout.scout, cells.spots
    # The scout knows a face only as a whole, by its own list.
    own = layout.spots[layout.spots.face != NO_FACE]
    face_prices = [prices[(spots.face != NO_FACE) & (np.hypot(spots.x - x, spots.y - y) < 0.01 + scout.faces[face].width)].sum() for x, y, face in zip(own.x, own.y, own.face)]
    spots, prices = spots.joined([spots[spots.face == NO_FACE], own]), np.r_[prices[spots.face == NO_FACE], face_prices]
    if not prices.any():
        return
    order, records = scout.tree.indices, {}
    for start in range(0, len(order), 2 * _PLACES_AT_ONCE):
        places = rng.permutation(order[start : start + 2 * _PLACES_AT_ONCE])[:_PLACES_AT_ONCE]
        x, y = scout.places.xy[places].mean(axis=0)
        near = np.flatnonzero(prices)
        rows, weights = sampled(prices[near], _SPOTS, rng, 1 / (10 + np.hypot(spots.x[near] - x, spots.y[near] - y)) ** 2)
        settings = np.union1d(scout.settings.flattest, rng.integers(len(scout.settings.all), size=2))
        gains, azimuths = scout.best(places, settings, spots[near[rows]], weights, int(rng.integers(3)))
        ratios = gains / scout.settings.costs[settings, None]
        best = ratios.argmax(axis=0)
        paying = np.argsort(-ratios.max(axis=0))[:_RIVALS]
        pairs = [(best[one], one) for one in paying if ratios[best[one], one] > _PAYS]
        # Whole cameras are counted by the best of each model, so those are listed even if they do not pay.
        for setting, place in enumerate(ratios.argmax(axis=1)):
            if ratios[setting, place] > records.get(cost := scout.settings.costs[settings[setting]], (0.6,))[0]:
                records[cost] = ratios[setting, place], Choice(int(places[place]), int(settings[setting]), int(azimuths[setting, place]))
        yield [Choice(int(places[place]), int(settings[own]), int(azimuths[own, place])) for own, place in pairs], True
    yield [choice for _, choice in records.values()], False
