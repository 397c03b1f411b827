import math
from itertools import combinations

import numpy as np
import oracle
import pytest
import shapely
from plans import HALL, L_SHAPE, building, comb, random_room
from shapely import Point, Polygon, box

from indoor_planner.core.covering.partition import partition
from indoor_planner.core.geometry.triangulation import triangulate
from indoor_planner.core.optimize.solver import Solver, SolverChoice, choose_backend
from indoor_planner.core.optimize.stop import Stop


def assert_tiles(result, room):
    cells = [cell.polygon for cell in result.cells]
    assert all(cell.is_valid and oracle.dent(cell) <= 0.01 for cell in cells)
    assert shapely.area(cells).sum() == pytest.approx(room.area)
    assert shapely.union_all(cells).symmetric_difference(room).area < 1e-8
    assert result.lower_bound <= len(cells)


@pytest.mark.parametrize("seed", range(16))
def test_cells_are_convex_and_tile_the_room(seed):
    room = random_room(seed)
    solver = Solver(choose_backend(SolverChoice(1 + seed % 2)))
    assert_tiles(partition(building([room]), [math.inf, math.inf, 3][seed % 3], Stop(5), solver), room)


@pytest.mark.parametrize(("room", "count"), [(L_SHAPE, 2), (comb(4), 5), (box(0, 0, 9, 9) - box(3, 3, 6, 6), 4)])
def test_known_optima(room, count):
    result = partition(building([room]))
    assert (len(result.cells), result.lower_bound, result.bound_holds_anywhere) == (count, count, count == 2)


@pytest.mark.parametrize("seed", range(6))
def test_count_and_bound_equal_brute_force_over_the_diagonals(seed):
    angles = np.arange(10) * np.pi / 5
    room = Polygon(np.random.default_rng(seed).uniform(2, 10, 10)[:, None] * np.c_[np.cos(angles), np.sin(angles)])
    triangles = triangulate([room]).polygons
    diagonals = [a & b for a, b in combinations(triangles, 2) if (a & b).length]
    best = min(
        len(kept) + 1
        for size in range(8)
        for kept in combinations(diagonals, size)
        if max(map(oracle.dent, shapely.polygonize([shapely.union_all([room.exterior, *kept])]).geoms)) <= 0.01
    )
    result = partition(building([room]))
    assert len(result.cells) == result.lower_bound == best


def test_a_surveyed_rectangle_stays_whole_and_costs_no_solver_call():
    calls = []
    room = Polygon([(0, 0), (5, 0.004), (10, 0), (10, 6), (0, 6)])
    result = partition(building([room]), solver=Solver(lambda *call: calls.append(call)))
    assert ([cell.polygon for cell in result.cells], calls) == ([room], [])


def test_shallow_dents_do_not_add_up_along_a_curve():
    room = box(0, 0, 20, 5) - Point(10, 104.6).buffer(100, quad_segs=400)
    assert_tiles(partition(building([room]), stop=Stop(5)), room)


def test_no_time_still_gives_cells():
    assert_tiles(partition(building([HALL]), stop=Stop(0)), HALL)
