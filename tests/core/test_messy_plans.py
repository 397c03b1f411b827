"""Overlapping rooms, crossing walls and stray doors, turned and shaken by anything from a nanometre to 2 cm."""

import numpy as np
import pytest
import shapely
from oracles import sight
from shapely import LineString, Point, box
from shapely.affinity import rotate
from support.plans import building

from indoor_planner.core.building.spaces import find_spaces
from indoor_planner.core.cells.partition import partition
from indoor_planner.core.covering.placement import place
from indoor_planner.core.covering.request import Request
from indoor_planner.core.geometry.mesh import WALL
from indoor_planner.core.geometry.triangulation import triangulate
from indoor_planner.core.optimize.stop import Stop


def messy_building(seed):
    rng = np.random.default_rng(seed)
    noise, angle = rng.choice([0, 1e-9, 1e-6, 1e-4, 3e-3, 2e-2]), rng.choice([0, rng.uniform(0, 90)])

    def shaken(shape):
        turned = rotate(shape, angle, (0, 0))
        return shapely.transform(turned, lambda points: points + noise * np.sin(points * 1e3 + rng.uniform(0, 9, 2)))

    def block(least, most):
        corner = rng.integers(0, 12, 2)
        return shaken(box(*corner, *(corner + rng.integers(least, most, 2))))

    def wall():
        return shaken(LineString(rng.integers(0, 15, (rng.integers(2, 4), 2)))) if rng.random() < 0.6 else block(1, 3)

    def door():
        kind, (x, y) = rng.integers(3), rng.integers(0, 28, 2) / 2
        return shaken([Point(x, y), LineString([(x, y), (x + 1, y)]), box(x - 0.2, y - 0.2, x + 0.2, y + 0.8)][kind])

    rooms = [(block(2, 9), {"category": rng.choice(["corridor", "office"])}) for _ in range(rng.integers(1, 8))]
    walls = [wall() for _ in range(rng.integers(0, 6))]
    return building(rooms, [door() for _ in range(25)], walls, shared_edges=int(rng.integers(3)))


# The last seeds make doorways whose vertices differ by rounding alone.
@pytest.mark.parametrize("seed", [*range(20), 47, 357, 525, 1017])
def test_messy_plans_are_covered_and_tiled(seed):
    plan = messy_building(seed)
    rooms = [room.polygon for room in plan.levels[0].rooms]
    assert shapely.union_all(rooms).area == pytest.approx(shapely.area(rooms).sum())
    placement = place(plan, Request(doors_open=True), Stop(1))
    assert placement.coverage == 1
    for space in find_spaces(plan.levels[0], doors_open=True):
        mesh = triangulate(space.pieces, space.passages)
        inner = np.flatnonzero(mesh.twins != WALL)
        assert (mesh.starts[inner] == mesh.ends[mesh.twins[inner]]).all()
        passages = shapely.MultiLineString(space.passages).buffer(1e-5)
        walls = sight.segments(*(piece.boundary - passages for piece in space.pieces))
        points = sight.random_points(space.floor, 300)
        assert np.any([sight.in_sight(one.point.coords[0], points, walls) for one in placement.devices], axis=0).all()
    cells = [cell.polygon for cell in partition(plan, stop=Stop(2)).cells]
    assert max(map(sight.dent, cells)) <= 0.01
    assert shapely.area(cells).sum() == pytest.approx(shapely.area(rooms).sum())
