"""Cells grown from chosen seeds without a solver, so that there is always an answer."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from .expansions import Expansions


def grown(expansions: Expansions, chosen: Ints, urgency: Floats, labels: Ints | None = None) -> Ints:
    """Each facet's expansion, or -1. All cells grow together into the free facets.

    `urgency` is for each variable; the lowest goes first, and wins a facet that several reach at once.
    """
    labels = np.full(expansions.facets, -1) if labels is None else labels.copy()
    is_chosen = np.zeros(expansions.count, bool)
    is_chosen[chosen] = True
    kept = is_chosen[expansions.owner]
    own, owner, urgency = expansions.only(kept), expansions.owner[kept], urgency[kept]
    is_linked = np.bincount(own.links[:, 0], minlength=len(own)) > 0
    for limit in np.quantile(urgency, np.linspace(0, 1, 12)) if len(own) else ():
        while True:
            is_in = labels[own.facet] == owner
            unmet = np.bincount(own.needs[:, 0], ~is_in[own.needs[:, 1]], len(own)) > 0
            beside = np.bincount(own.links[:, 0], is_in[own.links[:, 1]], len(own)) > 0
            ready = (own.depth == 0) | ((beside | ~is_linked) & ~unmet & (urgency <= limit))
            ready = np.flatnonzero(ready & (labels[own.facet] < 0))
            if not len(ready):
                break
            ready = ready[np.lexsort((urgency[ready], own.depth[ready] > 0))[::-1]]
            labels[own.facet[ready]] = owner[ready]
    return labels
