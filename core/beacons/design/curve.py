"""Accuracy against the number of beacons."""

from __future__ import annotations

from ..accuracy.measure import Accuracy
from .search import Search
from .trials import Trials

#: Times the design's new beacons.
_FEWER, _MORE = (0.85, 0.7, 0.5, 0.35), (1.2, 1.5)

#: New beacons, and in metres the median error and the worst level's 90th percentile.
CurvePoint = tuple[int, float, float]


def accuracy_curve(search: Search, trials: Trials) -> list[CurvePoint]:
    """For the layout with more beacons, and without its least useful ones. It leaves the layout spoilt."""
    layout, design = search.layout, search.layout.chosen
    found: dict[int, CurvePoint] = {}

    def measure() -> None:
        if (count := len(layout.chosen)) not in (len(design), *found):
            accuracy = Accuracy(trials.simulation.run(trials.senders(layout.chosen), draws=1))
            found[count] = count, accuracy.median, accuracy.worst_p90

    limits = layout.needs[:-1]
    for factor in _MORE:
        search.limits[:-1] = limits.clip(0, 0.9) ** factor
        search.mend()
        measure()
    layout.become(design)
    spare = layout.least_useful(search.prices_of_accuracy)
    for factor in _FEWER:
        while len(layout.chosen) > max(1, round(factor * len(design))):
            layout.change(next(spare)[0], -1)
        measure()
    return sorted(found.values())
