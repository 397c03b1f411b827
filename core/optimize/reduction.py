"""Ways to shrink a cover problem that keep its optimum."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Ints, connected_labels
from .problem import Part
from .stop import Stop

_MOST_BITS = 2_000_000_000
_ENTRIES_AT_ONCE = 1_000_000
_TINY, _BUNDLE = 200, 1_000  # entries
_MANY_PIECES = 50


def independent_parts(part: Part, stop: Stop) -> list[Part]:
    """The pieces that share no column and no conflict, such as closed rooms. Every row must have a column."""
    rows, columns = part.matrix.shape
    if not rows:
        return []
    count, labels = (
        connected_labels(columns, *part.conflicts.nonzero())
        if part.conflicts is not None
        else (columns, np.arange(columns))
    )
    firsts = part.matrix.indices[part.matrix.indptr[:-1]]
    step = max(1, rows * _ENTRIES_AT_ONCE // part.matrix.nnz)
    for start in range(0, rows, step):
        stop.check_cancel()
        entries = part.matrix[start : start + step].tocoo()
        first, other = labels[firsts[start + entries.row]], labels[entries.col]
        count, merged = connected_labels(count, first[first != other], other[first != other])
        labels = merged[labels]
    # A search costs more to set up than a tiny piece does to solve, so those are bundled.
    sizes = np.bincount(labels[firsts], part.matrix.getnnz(axis=1), count)
    if np.count_nonzero(is_tiny := (sizes > 0) & (sizes < _TINY)) > _MANY_PIECES:
        bundles = count + (sizes * is_tiny).cumsum().astype(int) // _BUNDLE
        count, labels = int(bundles[-1]) + 1, np.where(is_tiny, bundles, np.arange(count))[labels]
    labels = np.r_[labels[firsts], labels]
    # With the columns sorted by piece, each piece is a plain slice.
    ordered = part.select(np.argsort(labels[:rows], kind="stable"), np.argsort(labels[rows:], kind="stable"))
    stop.check_cancel()
    row_ends, column_ends = (np.r_[0, np.bincount(own, minlength=count).cumsum()] for own in np.split(labels, [rows]))
    return [
        ordered.select(slice(*row_ends[label : label + 2]), slice(*column_ends[label : label + 2]))
        for label in np.unique(labels[:rows])
    ]


def without_dominated(part: Part, stop: Stop) -> Part:
    """For a full cover: drop the rows that others imply and the columns that others outdo, until none is left."""
    while not stop.reached():
        smaller = without_dominated_columns(_without_dominated_rows(part, stop), stop)
        if smaller.matrix.nnz > 0.95 * part.matrix.nnz:
            return smaller
        part = smaller
    return part


def without_dominated_columns(part: Part, stop: Stop) -> Part:
    """Drop each column whose rows enough others hold too, at no higher cost. Of equals, the first stay."""
    # The better column might be blocked where the worse is not.
    if part.conflicts is not None or np.prod(part.matrix.shape, dtype=float) > _MOST_BITS:
        return part
    holders, enough = bit_sets(part.matrix), int(part.demands.max())
    sizes = np.diff(part.transposed.indptr)
    kept_bits, kept = 0, []
    # In this order, whatever outdoes a column comes before it.
    order = np.lexsort((-sizes, part.costs))
    for position, column in enumerate(order.tolist()):
        if position % 256 == 0 and stop.reached():
            kept += order[position:].tolist()
            break
        if sizes[column] and bin(_common(kept_bits, holders, part.rows_of[column])).count("1") < enough:
            kept_bits |= 1 << column
            kept.append(column)
    return part.select(columns=np.sort(kept))


def with_equal_rows_merged(part: Part) -> Part:
    """One row, with their summed weight, for all that have the same columns and demand."""
    part.matrix.sort_indices()
    first_of: dict[tuple[int, bytes], int] = {}
    first = [
        first_of.setdefault((demand, columns.tobytes()), row)
        for row, (demand, columns) in enumerate(zip(part.demands.tolist(), part.columns_of))
    ]
    return replace(part, weights=np.bincount(first, part.weights, len(first))).select(np.unique(first))


def _without_dominated_rows(part: Part, stop: Stop) -> Part:
    if np.prod(part.matrix.shape, dtype=float) > _MOST_BITS:
        return part
    held = bit_sets(part.transposed)
    alive = np.ones(len(part.demands), bool)
    alive_bits = (1 << len(alive)) - 1
    for position, row in enumerate(np.lexsort((-part.demands, np.diff(part.matrix.indptr))).tolist()):
        if position % 256 == 0 and stop.reached():
            break
        if alive[row]:
            for other in _members(_common(alive_bits ^ (1 << row), held, part.columns_of[row])):
                if part.demands[other] <= part.demands[row]:
                    alive[other] = False
                    alive_bits ^= 1 << other
    return part.select(np.flatnonzero(alive))


def bit_sets(matrix: csr_matrix) -> list[int]:
    """Each row's columns as the bits of an integer, which Python intersects fast."""
    sets: list[int] = []
    step = max(1, 10_000_000 // max(matrix.shape[1], 1))
    for start in range(0, matrix.shape[0], step):
        packed = np.packbits(matrix[start : start + step].toarray(), axis=1, bitorder="little")
        sets += [int.from_bytes(row.tobytes(), "little") for row in packed]
    return sets


def _common(bits: int, sets: list[int], members: Ints) -> int:
    for member in members.tolist():
        bits &= sets[member]
        if not bits:
            break
    return bits


def _members(bits: int) -> Iterator[int]:
    while bits:
        highest = bits.bit_length() - 1
        yield highest
        bits ^= 1 << highest
