"""The cameras that would lower a bound most: those whose cells' prices exceed their cost."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from .layout import Layout
from .scout import Choice
from .spots import NO_FACE, Spots, sampled

_CLUSTER, _ASKED, _RIVALS = 64, 32, 6  # places: that lie together, that are asked, and that give a rival
_SPOTS = 300
_PAYS, _NEARLY_PAYS = 1.01, 0.6  # times its cost
_NEAR = 10.0  # metres within which spots are sampled most finely


def rivals(
    layout: Layout, cells: Spots, prices: Floats, rng: np.random.Generator
) -> Iterator[tuple[list[Choice], bool]]:
    """Cluster by cluster those that pay, and then the best of each cost, by which whole cameras are counted."""
    scout, (spots, prices) = layout.scout, _as_the_scout_knows_them(layout, cells, prices)
    best_of: dict[float, tuple[float, Choice]] = {}
    for start in range(0, len(scout.places) if len(spots) else 0, _CLUSTER):
        places = rng.permutation(scout.tree.indices[start : start + _CLUSTER])[:_ASKED]
        x, y = scout.places.xy[places].mean(axis=0)
        rows, weights = sampled(prices, _SPOTS, rng, (_NEAR + np.hypot(spots.x - x, spots.y - y)) ** -2)
        settings = np.union1d(scout.settings.flattest, rng.integers(len(scout.settings.all), size=2))
        gains, azimuths = scout.best(places, settings, spots[rows], weights, int(rng.integers(3)))
        costs = scout.settings.costs[settings]
        ratios = gains / costs[:, None]
        for setting, place in enumerate(ratios.argmax(axis=1)):
            if ratios[setting, place] > best_of.get(costs[setting], (_NEARLY_PAYS,))[0]:
                choice = Choice(int(places[place]), int(settings[setting]), int(azimuths[setting, place]))
                best_of[costs[setting]] = ratios[setting, place], choice
        pairs = [(ratios[:, place].argmax(), place) for place in np.argsort(-ratios.max(axis=0))[:_RIVALS]]
        yield (
            [
                Choice(int(places[own[1]]), int(settings[own[0]]), int(azimuths[own]))
                for own in pairs
                if ratios[own] > _PAYS
            ],
            True,
        )
    yield [choice for _, choice in best_of.values()], False


def _as_the_scout_knows_them(layout: Layout, cells: Spots, prices: Floats) -> tuple[Spots, Floats]:
    """The cells that have a price. It knows a face only as a whole, by its own list."""
    faces, is_floor = layout.spots[(layout.spots.face != NO_FACE) & (layout.needs > 0)], cells.face == NO_FACE
    of_faces = [
        prices[~is_floor & (np.hypot(cells.x - x, cells.y - y) < 2 * layout.scout.faces[face].width)].sum()
        for x, y, face in zip(faces.x, faces.y, faces.face)
    ]
    spots, prices = Spots.joined([cells[is_floor], faces]), np.r_[prices[is_floor], of_faces]
    return spots[prices > 0], prices[prices > 0]
