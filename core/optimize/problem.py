"""The cover problem that every placement builds, and its result."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Bools, Floats, Ints, slices


class CoverProblem:
    """Rows are places and columns are devices; a row is covered once `demands` chosen columns hold it.

    With neither `budget` nor `target`: cover every row that can be covered, at the least cost.
    With `target`, a share of the total weight: reach it at the least cost.
    With `budget`: cover the most weight for at most that cost, stopping at `target`.
    `fixed` columns are always in use, are free, and do not count towards the budget.
    `conflicts` are (n, 2) pairs of columns that cannot both be used; they may leave coverable rows short.
    `start` holds columns without a conflict among them, from which the search may set out.
    """

    def __init__(
        self,
        matrix: csr_matrix,
        demands: Ints | int = 1,
        weights: Floats | float = 1.0,
        costs: Floats | float = 1.0,
        fixed: Ints | tuple[int, ...] = (),
        budget: float | None = None,
        target: float = 1.0,
        conflicts: Ints | None = None,
        start: Ints | tuple[int, ...] = (),
    ) -> None:
        self.matrix = csr_matrix(matrix, dtype=bool)
        if not (self.matrix.has_canonical_format and self.matrix.data.all()):
            self.matrix = self.matrix.copy()
            self.matrix.sum_duplicates()
            self.matrix.eliminate_zeros()
        rows, columns = self.matrix.shape
        self.demands: Ints = np.broadcast_to(np.asarray(demands, int), rows)
        self.weights: Floats = np.broadcast_to(np.asarray(weights, float), rows)
        self.costs: Floats = np.broadcast_to(np.asarray(costs, float), columns)
        self.fixed: Ints = np.asarray(fixed, int)
        self.budget, self.target, self.start = budget, target, np.asarray(start, int)
        self.conflicts: csr_matrix | None = None
        if conflicts is not None and len(conflicts):
            pairs = np.r_[conflicts, np.flip(conflicts, axis=1)]
            self.conflicts = csr_matrix((np.ones(len(pairs), bool), tuple(pairs.T)), (columns, columns))
            if self.conflicts.diagonal().any() or self.conflicts[self.start][:, self.start].nnz:
                raise ValueError("No column may conflict with itself, nor one of the start with another.")
        if (self.demands < 0).any() or not (self.weights >= 0).all() or not (self.costs > 0).all():
            raise ValueError("Demands and weights must not be negative, and costs must be positive.")
        if not 0 < target <= 1 or (budget is not None and budget < 0):
            raise ValueError("The target must be above 0 and at most 1, and the budget must not be negative.")

    @property
    def is_partial(self) -> bool:
        return self.budget is not None or self.target < 1

    def as_part(self) -> Part:
        return Part(self.matrix, self.demands, self.weights, self.costs, np.arange(len(self.costs)), self.conflicts)

    def covered(self, chosen: Ints) -> Bools:
        """The rows that the chosen and the fixed columns cover."""
        used = np.zeros(self.matrix.shape[1], np.int32)
        used[chosen] = used[self.fixed] = 1
        return self.matrix @ used >= self.demands


@dataclass(frozen=True)
class CoverResult:
    """chosen: the new columns. covered, coverable: for each row. share: of the total weight.

    lower_bound: no answer that covers what was asked for costs less. It is 0 if the budget falls short of that.
    share_bound: no answer within the budget covers more.
    """

    chosen: Ints
    cost: float
    covered: Bools
    coverable: Bools
    share: float
    lower_bound: float
    share_bound: float


@dataclass(frozen=True)
class Part:
    """What is left to decide in a piece of a problem. `columns` are the problem's indices of its columns."""

    matrix: csr_matrix
    demands: Ints
    weights: Floats
    costs: Floats
    columns: Ints
    conflicts: csr_matrix | None = None

    @property
    def entries(self) -> int:
        return self.matrix.nnz + (0 if self.conflicts is None else self.conflicts.nnz // 2)

    @cached_property
    def transposed(self) -> csr_matrix:
        return self.matrix.T.tocsr()

    @cached_property
    def columns_of(self) -> list[Ints]:
        return slices(self.matrix.indices, self.matrix.indptr)

    @cached_property
    def rows_of(self) -> list[Ints]:
        return slices(self.transposed.indices, self.transposed.indptr)

    @cached_property
    def rivals_of(self) -> list[Ints]:
        """For each column, those that it conflicts with."""
        if self.conflicts is None:
            return [np.zeros(0, int)] * len(self.costs)
        return slices(self.conflicts.indices.astype(np.intp), self.conflicts.indptr)

    def has_conflict(self, chosen: Ints | list[int]) -> bool:
        return self.conflicts is not None and self.conflicts[chosen][:, chosen].nnz > 0

    def own(self, columns: Ints) -> Ints:
        """Those of the problem's columns that are in this part, by the part's indices."""
        return np.flatnonzero(np.isin(self.columns, columns)) if len(columns) else columns

    def counts(self, chosen: Ints | list[int]) -> Ints:
        """How many of these columns hold each row."""
        rows = [self.rows_of[column] for column in chosen]
        return np.bincount(np.concatenate(rows or [np.zeros(0, int)]), minlength=len(self.demands))

    def column_totals(self, rows: Ints, values: Floats) -> Floats:
        """For each column, the sum of the values of those of the rows that it holds."""
        if len(rows) > 50:
            return self.matrix[rows].T @ values
        columns = [self.columns_of[row] for row in rows.tolist()]
        repeated = np.repeat(values, [len(own) for own in columns])
        return np.bincount(np.concatenate(columns or [rows]), repeated, len(self.costs)).astype(float)

    def select(self, rows: Ints | slice = slice(None), columns: Ints | slice = slice(None)) -> Part:
        matrix, conflicts = self.matrix, self.conflicts
        if not _is_all(rows, matrix.shape[0]):
            matrix = matrix[rows]
        if not _is_all(columns, matrix.shape[1]):
            matrix, conflicts = matrix[:, columns], None if conflicts is None else conflicts[columns][:, columns]
        conflicts = conflicts if conflicts is not None and conflicts.nnz else None
        return Part(
            matrix, self.demands[rows], self.weights[rows], self.costs[columns], self.columns[columns], conflicts
        )


def _is_all(which: Ints | slice, count: int) -> bool:
    """Selecting everything would copy a large matrix for nothing."""
    if isinstance(which, slice):
        return which.indices(count) == (0, count, 1)
    return len(which) == count and bool((which == np.arange(count)).all())
