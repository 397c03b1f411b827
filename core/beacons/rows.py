"""Places as rows of a cover problem whose columns are the mounts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Bools, Ints
from ..optimize.stop import Stop
from .hearing import Hearing, hdop, spread_terms
from .points import Points
from .scene import Scene
from .survey import in_batches, pattern, stacked

_MOST_ENTRIES = 1_500_000  # that one round of failing places may add
#: A beacon that cannot mend a place's HDOP alone must be among this share of those that help most.
_HELPFUL = 0.25


@dataclass(frozen=True)
class Rows:
    """`is_needed` is off for rows that only steer towards a good HDOP: other plans may meet it without them."""

    matrix: csr_matrix
    demands: Ints
    is_needed: Bools

    def __add__(self, other: Rows) -> Rows:
        matrix = stacked([self.matrix, other.matrix], self.matrix.shape[1])
        return Rows(matrix, np.r_[self.demands, other.demands], np.r_[self.is_needed, other.is_needed])


def coverage_matrix(scene: Scene, places: Points, stop: Stop) -> csr_matrix:
    """(places, mounts), computed from the mounts, which are fewer."""
    survey, found = scene.survey, []
    for _, signals in in_batches(survey.mounts, lambda beacons: survey.signals(beacons, places, -scene.request.margin)):
        stop.check_cancel()
        found.append(pattern(signals))
    return stacked(found, len(places)).T.tocsr()


def holder_matrix(scene: Scene, places: Points, stop: Stop) -> csr_matrix:
    """(first places, mounts): as many rows as time and memory allow, and at least a few."""
    found, entries = [], 0
    for _, signals in in_batches(places, lambda own: scene.survey.holders(own, -scene.request.margin)):
        stop.check_cancel()
        found.append(pattern(signals))
        entries += signals.nnz
        if entries > _MOST_ENTRIES or (len(found) > 3 and stop.reached()):
            break
    return stacked(found, len(scene.survey.mounts)).sorted_indices()


def spacing_conflicts(scene: Scene, mounts: Points) -> Ints:
    """(n, 2) the pairs that are too close."""
    if scene.request.least_gap <= 0 or not len(mounts):
        return np.zeros((0, 2), int)
    return mounts.flat_tree.query_pairs(scene.request.least_gap, output_type="ndarray")


def rows_for_failures(hearing: Hearing, chosen: Ints, rng: np.random.Generator, stop: Stop) -> tuple[Rows, float]:
    """Rows for the places that the chosen mounts fail: one from each cell that other mounts could mend.

    The second result is about the share of the floor that they stand for.
    """
    scene, request = hearing.scene, hearing.scene.request
    failing = rng.permutation(hearing.failing)
    failing = failing[np.sort(np.unique(hearing.sample.cells[failing], return_index=True)[1])]
    matrix = holder_matrix(scene, hearing.sample.places[failing], stop)
    failing = failing[: matrix.shape[0]]
    share = (1 - hearing.share) / max(len(failing), 1)
    is_short = hearing.counts[failing] < request.k
    demands = request.k - hearing.counts[failing] + matrix[:, chosen].getnnz(axis=1)
    rows = Rows(matrix[is_short], demands[is_short], np.ones(is_short.sum(), bool))
    if request.max_hdop and not is_short.all():
        rows += _hdop_rows(hearing, failing[~is_short], matrix[~is_short], chosen, request.max_hdop)
    mendable = rows.matrix.getnnz(axis=1) >= rows.demands
    return Rows(rows.matrix[mendable], rows.demands[mendable], rows.is_needed[mendable]), share * mendable.sum()


def _hdop_rows(hearing: Hearing, places: Ints, helpers: csr_matrix, chosen: Ints, limit: float) -> Rows:
    """Each place asks for one more beacon, from a direction that it lacks."""
    helpers.data &= ~np.isin(helpers.indices, chosen)
    for place, start, end in zip(places, helpers.indptr, helpers.indptr[1:]):
        added = spread_terms(hearing.scene.survey.mounts[helpers.indices[start:end]], hearing.sample.places[[place]])
        values = np.where(helpers.data[start:end], hdop(hearing.terms[:, [place]] + added), np.inf)
        enough = limit if not len(values) or values.min() <= limit else np.sort(values)[int(_HELPFUL * len(values))]
        helpers.data[start:end] &= values <= enough
    helpers.eliminate_zeros()
    return Rows(helpers, np.ones(helpers.shape[0], int), np.zeros(helpers.shape[0], bool))
