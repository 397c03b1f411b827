"""A bound holds only as long as its proof, and a device model of one's own gets the same search."""

from dataclasses import dataclass

import numpy as np
import pytest
import shapely
from oracles import sight
from shapely import box
from shapely.affinity import rotate
from support.plans import building

from indoor_planner.core.arrays import length
from indoor_planner.core.covering.constraints import Limit, Verdict
from indoor_planner.core.covering.exact.bound import CandidateBound, OverlayBound, Scope, strongest
from indoor_planner.core.covering.exact.ground import Ground
from indoor_planner.core.covering.exact.incumbent import Incumbent
from indoor_planner.core.covering.exact.overlay import overlay
from indoor_planner.core.covering.exact.table import Table
from indoor_planner.core.covering.placement import place
from indoor_planner.core.covering.request import Method, Request, Sensor
from indoor_planner.core.covering.sites import find_sites
from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize.solver import Solver
from indoor_planner.core.optimize.stop import Stop


@pytest.fixture
def ground():
    request = Request(sensor=Sensor(range=4))
    return Ground(find_sites(building([box(0, 0, 20, 2)]), request, Notes())[0], request, lambda: None)


def poses(ground, *xs):
    return ground.optics.poses(np.array([(x, 1.0) for x in xs]).reshape(-1, 2))


def test_a_bound_lapses_with_its_proof(ground):
    table = Table(ground.optics, poses(ground, 1, 7, 19))
    table.add_witnesses(poses(ground, 1, 7, 19), np.ones(3, int))
    tried = CandidateBound(table, np.arange(3), Stop(), Solver())
    anywhere = OverlayBound(table, overlay(ground.optics, ground.mounts, table.witnesses, 1), Stop(), Solver())
    assert (tried.count, tried.scope, anywhere.count, anywhere.scope) == (3, Scope.CANDIDATES, 2, Scope.ANYWHERE)
    with pytest.raises(AttributeError):
        tried.count = 4
    table.add_witnesses(poses(ground, 18), np.ones(1, int))
    assert strongest(anywhere, tried) is tried
    table.add_candidates(poses(ground, 4))
    assert (tried.count, anywhere.count) == (0, 2)
    table.keep_witnesses(np.array([True, True, False, False]))
    assert anywhere.count == 0


def test_only_fewer_devices_that_cover_the_floor_become_the_best(ground):
    best = Incumbent(ground, poses(ground, 2, 6, 10, 14, 18), Stop())
    assert best.offer(poses(ground, 5, 15)) and len(best) == 5
    assert not best.offer(poses(ground, 3, 10, 17)) and len(best) == 3
    assert not best.offer(poses(ground, 2, 7, 13, 18)) and len(best) == 3


class BlindSpot(Limit):
    """Nothing within a metre of the device."""

    is_directed = False

    def reaches(self, offsets, azimuths):
        return length(offsets) > 1.01

    def judge(self, visits, azimuth):
        clear = shapely.distance(shapely.polygons(visits.corners), shapely.Point(0, 0)) > 1.01
        return Verdict(clear, np.ones(len(clear), bool), length(visits.corners) >= 1)

    def outlines(self, seeds, azimuths):
        points = shapely.points(seeds.points)
        return shapely.difference(shapely.buffer(points, 1000), shapely.buffer(points, 1.005))


@dataclass(frozen=True)
class RingSensor(Sensor):
    def limits(self):
        return [BlindSpot()]


@pytest.mark.parametrize("method", Method)
def test_a_sensor_with_a_limit_of_its_own(method):
    room = rotate(box(0, 0, 14, 5), 30)
    plan = place(building([room]), Request(sensor=RingSensor(range=6), method=method), Stop(3))
    distances = length(sight.random_points(room, 5000)[:, None] - [one.point.coords[0] for one in plan.devices])
    assert plan.coverage == 1 and ((distances >= 1) & (distances <= 6)).any(axis=1).all()
    assert 2 <= plan.lower_bound <= plan.count <= 6


def test_an_all_round_sensor_cannot_have_a_limit_with_a_direction():
    class Ahead(Sensor):
        def limits(self):
            return [Limit()]

    assert Ahead(fov=120).constraints(None)[-1].is_directed
    with pytest.raises(ValueError, match="is_directed"):
        Ahead()
