"""A building cut into cells, which are checked before anyone sees them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from shapely import Polygon

from ..building.goal import SAME_SHARE
from ..building.model import Building, Feature, Level
from ..covering.areas import uncovered
from ..covering.audit import covered_share
from ..errors import InputError
from ..notes import Notes
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from ..shapes import repaired
from .checking import are_sound, plain_pieces
from .cutting import cut
from .result import Cell, Partition
from .rule import Rule


def partition(
    building: Building,
    rule: Rule | None = None,
    stop: Stop | None = None,
    solver: Solver | None = None,
    progress: Callable[[float], None] = lambda share: None,
    as_written: Callable[[Sequence[Cell]], Sequence[Feature] | None] = lambda cells: None,
) -> Partition:
    """The fewest cells that tile every room, or those of the budget that hold the most floor.

    `as_written` gives the cells as they are read back from the output, or None. The coverage is theirs.
    """
    rule, stop, solver = rule or Rule(), (stop or Stop()).showing(progress), solver or Solver()
    found = cut(building, rule, stop, solver)
    cells = _checked(building, found.cells, rule, stop, solver.notes)
    polygons = [one.geometry for one in as_written(cells) or ()] or [cell.polygon for cell in cells]
    coverage = _coverage(building, cells, polygons, stop)
    bound = found.coverage_bound
    # The two sum the same floor in different pieces, so they may differ by rounding.
    bound = coverage if bound is not None and abs(coverage - bound) < SAME_SHARE else bound
    return Partition(tuple(cells), coverage, found.lower_bound, found.holds_anywhere, bound)


def _by_room(building: Building, cells: Sequence[Cell]) -> Iterator[tuple[Level, int, list[int]]]:
    """Each room's level and index, and the positions of its cells."""
    positions = defaultdict(list)
    for position, cell in enumerate(cells):
        positions[cell.level.key, cell.room_index].append(position)
    for level in building.levels:
        yield from ((level, index, positions[level.key, index]) for index in range(len(level.rooms)))


def _checked(building: Building, cells: Sequence[Cell], rule: Rule, stop: Stop, notes: Notes) -> list[Cell]:
    """The cells, with those of any room that fails its check cut again in a way that cannot."""
    checked = []
    for level, index, own in _by_room(building, cells):
        stop.check_cancel()
        room, pieces = level.rooms[index], [(cells[one].polygon, cells[one].seed) for one in own]
        if not are_sound(room.polygon, pieces, rule, stop.check_cancel):
            notes.warn(
                "{INPUT}: cut rooms in a plainer way, into more cells, as their first cells failed a check", room.id
            )
            pieces = sorted(plain_pieces(room.polygon, rule, stop.check_cancel), key=lambda piece: -piece[0].area)
            pieces = pieces if rule.budget is None else pieces[: len(own)]
            if not are_sound(room.polygon, pieces, rule, stop.check_cancel):
                raise InputError(
                    "Feature {feature} of {INPUT} cannot be cut into sound cells: simplify its outline.",
                    feature=room.id,
                )
        checked += [Cell(level, index, *piece) for piece in pieces]
    return checked


def _coverage(building: Building, cells: Sequence[Cell], polygons: Sequence[Polygon], stop: Stop) -> float:
    floor, bare = 0.0, []
    for level, index, own in _by_room(building, cells):
        room = level.rooms[index].polygon
        floor += room.area
        bare += uncovered(room, [repaired(polygons[one]) for one in own], 1, stop.check_cancel)
    return covered_share(sum(piece.area for piece in bare), floor, bool(bare))
