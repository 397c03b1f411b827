"""Makes a cover whole again after rows were added, and moves few columns to do so."""

from __future__ import annotations

import numpy as np

from ..arrays import Ints
from .conflicts import fullest_cover
from .problem import Part
from .schedule import Mending
from .stop import Stop
from .weighted_search import WeightedSearch

_MOST_PATIENCE = 1_500


def mend(part: Part, start: Ints, rng: np.random.Generator, stop: Stop) -> Ints:
    """A cover with as many columns as `start`, or else a few more. Every row needs enough columns, of cost 1."""
    stop.check_cancel()
    part, added_to = fullest_cover(part, start, rng, stop.share(Mending.FIRST_COVER))
    if len(added_to) <= len(start):
        return added_to
    stop.check_cancel()
    search, size, found = WeightedSearch(part, start, rng), len(start), [added_to]
    # The search stops at its first cover: going on for a cheaper one would open new gaps elsewhere.
    while size < len(found[-1]) and not stop.reached():
        search.cheapen(size + 1, size, min(_MOST_PATIENCE, 20 + 20 * size), stop.share(Mending.ONE_SIZE), found.append)
        size += 1 + (len(added_to) - size) // 6
    return found[-1]
