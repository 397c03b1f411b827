"""A radio model laid over a building: the places to cover, the positions to try, and who hears whom."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, vstack
from shapely import Geometry

from ..arrays import Floats, Ints, Shapes
from .points import Points

_ENTRIES_AT_ONCE = 500_000


@dataclass(frozen=True)
class Sample:
    """Places that stand for the floor, with the weighted area that each stands for and the cell that it lies in.

    patches: (n, 4) the bounds of what each stands for, where that is less than its cell.
    """

    places: Points
    weights: Floats
    cells: Ints
    patches: Floats | None = None

    def __getitem__(self, which: Ints | slice) -> Sample:
        return Sample(self.places[which], self.weights[which], self.cells[which])


class Survey(ABC):
    """`cells` has one place for each cell of the floor. `mounts` are the positions where a new beacon may go.

    A signal matrix holds, wherever a beacon is heard, 1 plus the decibels that it has to spare.
    """

    cells: Sample
    mounts: Points
    #: Whether the cells' own places are all that there is to cover.
    is_discrete: bool

    @abstractmethod
    def signals(self, beacons: Points, places: Points, gain: float = 0.0) -> csr_matrix:
        """(beacons, places) for beacons that are `gain` dB stronger than usual."""

    @abstractmethod
    def holders(self, places: Points, gain: float = 0.0) -> csr_matrix:
        """(places, mounts) signals."""

    @abstractmethod
    def mounts_at(self, places: Points) -> Ints:
        """The mount right at each place, or -1."""

    @abstractmethod
    def polygons(self, cells: Ints) -> Shapes: ...

    @abstractmethod
    def outline(self, sample: Sample, which: Ints, check: Callable[[], None]) -> Geometry:
        """The floor that these places of one level stand for."""

    @abstractmethod
    def fresh(self, count: int, rng: np.random.Generator, in_scope_only: bool = False) -> Sample:
        """About this many new random places, or all the cells if the model is discrete."""

    def corners(self) -> Sample:
        """Places of no weight that are likely to be the hardest to reach."""
        return self.cells[:0]


def in_batches(points: Points, compute: Callable[[Points], csr_matrix]) -> Iterator[tuple[slice, csr_matrix]]:
    """The matrix with a row for each point, in pieces that take little memory and time."""
    start, size = 0, 4
    while start < len(points):
        batch = slice(start, min(start + size, len(points)))
        matrix = compute(points[batch])
        yield batch, matrix
        start, size = batch.stop, int(np.clip(size * _ENTRIES_AT_ONCE / (matrix.nnz + 1), 4, min(4 * size, 1024)))


def pattern(matrix: csr_matrix) -> csr_matrix:
    return csr_matrix((np.ones(matrix.nnz, bool), matrix.indices, matrix.indptr), matrix.shape)


def stacked(matrices: list[csr_matrix], columns: int) -> csr_matrix:
    return vstack(matrices, "csr") if matrices else csr_matrix((0, columns), dtype=bool)


def by_row(rows: Ints, columns: Ints, values: Floats, shape: tuple[int, int]) -> csr_matrix:
    """A matrix of distinct entries. Each row is left unsorted, which spares most of the work."""
    order = np.argsort(rows.astype(np.min_scalar_type(shape[0])), kind="stable")
    starts = np.r_[0, np.bincount(rows, minlength=shape[0]).cumsum()]
    return csr_matrix((values[order], columns[order], starts), shape)
