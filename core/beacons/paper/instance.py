"""The paper's problem, with each beacon's coverage computed when it is first needed."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Iterable

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Bools, Ints, slices, spread
from ...optimize.stop import Stop
from ..points import Points
from ..request import Request
from ..survey import Survey, in_batches

_MOST_STORED = 40_000_000  # numbers, in each cache
_LONG = 5_000


class Lists:
    """For each point, the indices in its row of a matrix that is never held whole. Long lists are kept as runs."""

    def __init__(self, points: Points, compute: Callable[[Points], csr_matrix], stop: Stop) -> None:
        self._points, self._compute, self._stop = points, compute, stop
        self._kept: OrderedDict[int, Ints] = OrderedDict()
        self._stored = 0

    def __getitem__(self, index: int) -> Ints:
        if index not in self._kept:
            self.fetch([index])
        self._kept.move_to_end(index)
        kept = self._kept[index]
        return kept if kept.ndim == 1 else spread(*kept)

    def fetch(self, indices: Iterable[int]) -> None:
        """Compute several at once, which is much quicker."""
        missing = [index for index in dict.fromkeys(indices) if index not in self._kept]
        for batch, matrix in in_batches(self._points[missing], self._compute) if missing else ():
            self._stop.check_cancel()
            for index, own in zip(missing[batch], slices(matrix.indices, matrix.indptr)):
                self._kept[index] = _runs(np.sort(own)) if len(own) > _LONG else own.copy()
                self._stored += self._kept[index].size
        while self._stored > _MOST_STORED and len(self._kept) > 1:
            self._stored -= self._kept.popitem(last=False)[1].size


class Instance:
    """Rows are `places` and columns are the survey's mounts. The first repair sets hopeless rows' demands to 0."""

    def __init__(
        self, survey: Survey, request: Request, places: Points, demands: Ints, rng: np.random.Generator, stop: Stop
    ) -> None:
        self.survey, self.request, self.places, self.rng, self.stop = survey, request, places, rng, stop
        self.mounts, self.demands = survey.mounts, np.maximum(demands, 0).astype(np.int32)
        self.rows_of = Lists(self.mounts, lambda beacons: survey.signals(beacons, places, -request.margin), stop)
        self.columns_of = Lists(places, survey.holders, stop)
        self.levels: list[int] = np.unique(self.mounts.level).tolist()
        self.is_settled = False

    def on_level(self, chosen: Iterable[int], level: int) -> list[int]:
        return [column for column in chosen if self.mounts.level[column] == level]

    def too_close(self, columns: Ints | list[int], chosen: list[int]) -> Bools:
        """(columns, chosen) the pairs that are the same, or less than SPACING apart on one level."""
        own, others = self.mounts[columns], self.mounts[chosen]
        squared = (own.xy[:, :1] - others.xy[:, 0]) ** 2 + (own.xy[:, 1:] - others.xy[:, 1]) ** 2
        return (own.level[:, None] == others.level) & (squared < max(self.request.least_gap, 1e-9) ** 2)


def _runs(ordered: Ints) -> Ints:
    """(2, n) starts and sizes."""
    starts = np.flatnonzero(np.r_[True, np.diff(ordered) != 1])
    return np.array([ordered[starts], np.diff(np.r_[starts, len(ordered)])], np.int32)
