import math
from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest
import shapely
from oracles import sight
from shapely import Point, Polygon, box
from support.plans import HALL, L_SHAPE, building, comb, random_room

from indoor_planner.core.cells.expansions import from_every_facet
from indoor_planner.core.cells.partition import Rule, partition
from indoor_planner.core.cells.programs import labels_of, partition_program
from indoor_planner.core.cells.seeded_cells import cell_polygons
from indoor_planner.core.geometry.triangulation import triangulate
from indoor_planner.core.optimize.solver import Solver, SolverChoice, choose_backend
from indoor_planner.core.optimize.stop import Stop


def assert_tiles(result, room):
    cells = [cell.polygon for cell in result.cells]
    assert all(cell.is_valid and sight.dent(cell) <= 0.01 for cell in cells)
    assert shapely.area(cells).sum() == pytest.approx(room.area)
    assert shapely.union_all(cells).symmetric_difference(room).area < 1e-8
    assert result.lower_bound <= len(cells)


@pytest.mark.parametrize("seed", range(16))
def test_cells_are_convex_and_tile_the_room(seed):
    room = random_room(seed)
    solver = Solver(choose_backend(SolverChoice(1 + seed % 2)))
    assert_tiles(partition(building([room]), Rule(edge_length=[None, None, 3][seed % 3]), Stop(5), solver), room)


@pytest.mark.parametrize(("room", "count"), [(L_SHAPE, 2), (comb(4), 5), (box(0, 0, 9, 9) - box(3, 3, 6, 6), 4)])
def test_known_optima(room, count):
    result = partition(building([room]))
    assert (len(result.cells), result.lower_bound, result.holds_anywhere) == (count, count, count == 2)


@pytest.mark.parametrize("seed", range(6))
def test_count_and_bound_are_no_worse_than_brute_force_over_the_diagonals(seed):
    angles = np.arange(10) * np.pi / 5
    room = Polygon(np.random.default_rng(seed).uniform(2, 10, 10)[:, None] * np.c_[np.cos(angles), np.sin(angles)])
    triangles = triangulate([room]).polygons
    diagonals = [a & b for a, b in combinations(triangles, 2) if (a & b).length]
    best = min(
        len(kept) + 1
        for size in range(8)
        for kept in combinations(diagonals, size)
        if max(map(sight.dent, shapely.polygonize([shapely.union_all([room.exterior, *kept])]).geoms)) <= 0.01
    )
    result = partition(building([room]))
    assert len(result.cells) == result.lower_bound <= best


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


@pytest.mark.parametrize("seed", range(16))
def test_never_more_cells_than_hertel_and_mehlhorn(seed):
    room = random_room(seed + 100)
    assert partition(building([room]), stop=Stop(10)).count <= min(
        sight.hertel_mehlhorn(room, order) for order in range(5)
    )


def assert_meet(result, rule):
    for cell in result.cells:
        corners = shapely.get_coordinates(cell.polygon)
        assert isinstance(cell.polygon, Polygon) and cell.polygon.is_valid and cell.polygon.distance(cell.seed) < 1e-9
        assert np.hypot(*(corners - cell.seed.coords[0]).T).max() <= rule.range
        assert not rule.convex or sight.dent(cell.polygon) <= 0.01
        lines = shapely.linestrings([[cell.seed.coords[0], corner] for corner in corners])
        assert not rule.visibility or shapely.covers(cell.polygon.buffer(0.011 if rule.convex else 1e-6), lines).all()
    cells = [cell.polygon for cell in result.cells]
    assert shapely.area(cells).sum() == pytest.approx(shapely.union_all(cells, grid_size=1e-9).area)


@pytest.mark.parametrize(("convex", "visibility", "reach"), list(product([False, True], [False, True], [math.inf, 4])))
@pytest.mark.parametrize("seed", range(4))
def test_every_mix_of_constraints_tiles_the_room_or_keeps_its_budget(seed, convex, visibility, reach):
    room, rule = random_room(seed), Rule(convex, visibility, reach)
    result = partition(building([room]), rule, Stop(0.7))
    assert_meet(result, rule)
    assert (
        shapely.union_all([cell.polygon for cell in result.cells], grid_size=1e-9).symmetric_difference(room).area
        < 1e-6
    )
    assert 1 <= result.lower_bound <= result.count and result.coverage == 1

    if seed < 2:
        within = partition(building([room]), replace(rule, budget=2), Stop(0.7))
        assert_meet(within, rule)
        assert within.count <= 2 and all(room.buffer(1e-6).covers(cell.polygon) for cell in within.cells)
        assert within.coverage == pytest.approx(sum(cell.polygon.area for cell in within.cells) / room.area)
        assert 0.1 < within.coverage <= within.coverage_bound


def test_a_budget_takes_the_whole_spine_of_a_comb_and_the_larger_room():
    rooms = [box(0, 0, 30, 3) | box(10, 0, 12, 5) | box(20, -2, 22, 3), box(40, 0, 44, 4), box(50, 0, 52, 2)]
    result = partition(building(rooms), Rule(budget=2))
    assert sorted(round(cell.polygon.area) for cell in result.cells) == [16, 90] and result.is_optimal


def test_a_star_shaped_room_is_one_cell_in_sight_and_a_strip_is_cut_by_its_range():
    assert partition(building([L_SHAPE]), Rule(convex=False, visibility=True)).count == 1
    result = partition(building([box(0, 0, 23, 6)]), Rule(range=5))
    assert (result.count, result.lower_bound, result.holds_anywhere) == (3, 3, True)


def test_program_6_keeps_cells_connected_round_a_hole():
    mesh = triangulate([box(0, 0, 6, 6) - box(2, 2, 4, 4)], edge_length=2)
    expansions = from_every_facet(mesh, False, 4.2, lambda: None)
    assert len(expansions.links) > 0
    outcome = Solver().call_for(partition_program(expansions, is_exact=True), 60, Stop())
    labels = labels_of(expansions, outcome.values)
    cells = cell_polygons(mesh, labels)
    assert all(isinstance(cell, Polygon) and cell.contains(Point(mesh.centroids[seed])) for seed, cell in cells.items())
    reach = expansions.matrix.toarray()
    assert len(cells) == min(
        size
        for size in (1, 2, 3, 4)
        if any(reach[:, own].any(axis=1).all() for own in map(list, combinations(range(len(mesh)), size)))
    )


def test_one_cell_within_range_is_a_whole_disc():
    result = partition(building([box(0, 0, 10, 10)]), Rule(range=3.6, budget=1), Stop(3))
    assert result.coverage_bound == pytest.approx(math.pi * 3.6**2 / 100) and result.holds_anywhere
    assert result.coverage == pytest.approx(result.coverage_bound, rel=0.01)
