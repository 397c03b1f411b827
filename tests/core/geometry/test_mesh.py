import math

import numpy as np
import pytest
import shapely
from oracles import sight as oracle
from shapely import LineString, Polygon, box
from support.plans import HALL, L_SHAPE, building, random_floor, random_room

from indoor_planner.core.building.spaces import find_spaces
from indoor_planner.core.geometry.mesh import WALL
from indoor_planner.core.geometry.triangulation import refine, triangulate
from indoor_planner.core.geometry.visibility import sight, visibility_polygons


@pytest.mark.parametrize("seed", range(8))
def test_facets_tile_the_room_and_are_delaunay(seed):
    room = random_room(seed)
    mesh = refine(triangulate([room], edge_length=1), 2)
    assert mesh.areas.min() > 0
    assert mesh.areas.sum() == pytest.approx(room.area)
    assert shapely.union_all(mesh.polygons).symmetric_difference(room).area < 1e-9
    assert mesh.edge_lengths.max() <= 2.00001
    assert mesh.edge_lengths[mesh.twins == WALL].sum() == pytest.approx(room.length)
    for edge in np.flatnonzero(mesh.twins != WALL):
        far = mesh.corners[mesh.twins[edge] // 3, (mesh.twins[edge] + 2) % 3]
        corners = mesh.corners[edge // 3] - far
        assert np.linalg.det(np.c_[corners, (corners**2).sum(axis=1)]) < 1e-6


def test_walls_split_into_equal_parts_as_in_the_paper():
    mesh = triangulate([box(0, 0, 13, 5)], edge_length=5)
    assert sorted(mesh.edge_lengths[mesh.twins == WALL]) == pytest.approx([13 / 3] * 6 + [5] * 2)
    assert len(mesh) == 6


def assert_sight_is_right(mesh, eyes, walls, floor):
    points = oracle.random_points(floor, 1500)
    homes, holders = mesh.locate(eyes), mesh.locate(points)
    seen = sight(mesh, eyes, homes)
    for index, view in enumerate(visibility_polygons(mesh, eyes, homes)):
        truth = oracle.in_sight(eyes[index], points, walls)
        assert (shapely.contains_xy(view, *points.T) == truth).all()
        assert truth[seen.whole[index, holders]].all()
        assert seen.some[index, holders[truth]].all()
        hidden = shapely.area(shapely.difference(mesh.polygons, view))
        assert seen.whole[index, hidden < 1e-16].all()
        assert seen.vertices[index, mesh.facets[seen.whole[index]]].all()


@pytest.mark.parametrize("seed", range(8))
def test_sight_agrees_with_segment_tests(seed):
    room = random_room(seed)
    mesh = refine(triangulate([room], edge_length=2), 3)
    eyes = np.r_[oracle.random_points(room, 8, seed + 100), mesh.centroids[:8]]
    assert_sight_is_right(mesh, eyes, oracle.segments(room), room)


@pytest.mark.parametrize("seed", range(6))
def test_sight_passes_doors_but_not_walls_of_no_thickness(seed):
    rooms, doors, _, blocking = random_floor(seed)
    (space,) = find_spaces(
        building(
            rooms,
            doors,
        ).levels[0],
        doors_open=True,
    )
    floor = shapely.union_all(rooms)
    eyes = oracle.random_points(floor, 10, seed + 100)
    assert_sight_is_right(triangulate(space.pieces, space.passages), eyes, oracle.segments(*blocking[:-2]), floor)


def test_a_free_standing_wall_blocks_after_refinement():
    pieces = [Polygon([(x, 0), (4, 0), (4, 1), (4, 3), (4, 4), (x, 4)]) for x in (0, 8)]
    mesh = refine(triangulate(pieces, [LineString([(4, 0), (4, 1)]), LineString([(4, 3), (4, 4)])]), 3)
    assert_sight_is_right(mesh, np.array([[1, 2.1], [6, 0.3]]), np.array([[[4, 1], [4, 3]]]), box(0, 0, 8, 4))


@pytest.mark.parametrize(
    ("eye", "area"),
    [((0, 0), 57), ((3, 3), 57), ((1.5, 1.5), 57), ((12, 3), 36), ((7, 3), 36), ((3, 10), 30)],
)
def test_viewpoints_on_edges_and_vertices(eye, area):
    mesh, eyes = triangulate([L_SHAPE], edge_length=1), np.array([eye], float)
    assert visibility_polygons(mesh, eyes, mesh.locate(eyes))[0].area == pytest.approx(area)


def test_sight_does_not_slip_between_touching_obstacles():
    room = box(0, 0, 6, 6) - box(2, 3, 3, 4) - box(3, 2, 4, 3)
    mesh, eyes = triangulate([room]), np.array([[1.0, 1.0]])
    assert visibility_polygons(mesh, eyes, mesh.locate(eyes))[0].distance(shapely.Point(5, 5)) > 1


def test_a_reach_changes_nothing_within_it():
    mesh, eyes = refine(triangulate([HALL]), 2), np.array([[2.2, 4.4]])
    near, far = (visibility_polygons(mesh, eyes, mesh.locate(eyes), reach)[0] for reach in (4, math.inf))
    assert near.area < far.area
    assert ((far - near) & shapely.Point(eyes[0]).buffer(4)).area < 1e-9
