"""Simulated fixes and designs, against the plain simulator."""

import numpy as np
import pytest
import shapely
from oracles import beacon_fixes, radio
from shapely import LineString, Point, box
from support.plans import anyhow, building, features, said

from indoor_planner.core.beacons.cells import wall_mounts
from indoor_planner.core.beacons.design.design import design
from indoor_planner.core.beacons.design.request import DesignRequest
from indoor_planner.core.beacons.placement import evaluate
from indoor_planner.core.beacons.request import Radio, Request
from indoor_planner.core.building.goal import Rules
from indoor_planner.core.building.scope import Extent, Scope
from indoor_planner.core.errors import Cancelled, InputError
from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize.solver import Solver
from indoor_planner.core.optimize.stop import Stop


def plain_errors(floor, scope, beacons, walls=(), sigma=5, threshold=-85):
    senders = beacon_fixes.at_height(shapely.get_coordinates(beacons), 2.5)

    def signals_at(level, xy):
        return beacon_fixes.one_level(senders, beacon_fixes.at_height(xy, 1.2), walls)

    return beacon_fixes.simulate(signals_at, {0: floor}, {0: scope}, sigma, threshold, 3000)[0][0]


def quickly(plan, notes=None, **request):
    return design(plan, DesignRequest(**request), Stop(iterations=30), Solver(None, notes=notes or Notes()))


@pytest.mark.parametrize(("seed", "sigma", "threshold"), [(1, 5, -85), (2, 2, -80), (3, 8, -76)])
def test_the_error_is_that_of_the_plain_simulator(seed, sigma, threshold):
    spots = [Point(xy) for xy in np.random.default_rng(seed).uniform(0.3, (23.7, 9.7), (7, 2))]
    floor, scope, wall, *beacons = anyhow(
        [box(0, 0, 24, 10), box(0, 0, 16, 6), LineString([(9, 0), (9, 7)]), *spots], seed
    )
    asked = {"scope": Scope(Extent.NAMED), "zones": features([scope]), "radio": Radio(rssi_min=threshold)}
    found = evaluate(
        building([floor], walls=[wall]), Request(existing=features(beacons), sigma=sigma, **asked)
    ).accuracy
    expected = plain_errors(floor, scope, beacons, [(wall, 7)], sigma, threshold)
    assert (found.median, found.p90) == pytest.approx(np.quantile(expected, [0.5, 0.9]), rel=0.07)
    assert found.level_right == 1


def test_an_atrium_confuses_the_levels_as_in_the_plain_simulator():
    hall, void = box(0, 0, 12, 9), box(2, 1.5, 10, 7.5)
    beacons = [(0, 3.1, 2.2), (0, 8.8, 6.3), (1, 1.1, 7.9), (1, 10.9, 1.2)]
    rooms = [(hall, {"level": level, "category": "hall"}) for level in (0, 1)]
    existing = features([(Point(x, y), {"level": level}) for level, x, y in beacons])
    found, closed = (
        evaluate(building(own), Request(existing=existing, sigma=6)).accuracy
        for own in ([*rooms, (void, {"level": 1, "facts": {"use": "void"}})], rooms)
    )
    floors = {0: hall, 1: hall - void}
    levels = [radio.WallLosses([hall]), radio.WallLosses([hall], voids=[void])]

    def signals_at(level, xy):
        return np.array([radio.rssi(levels, beacon, level, xy, -200) for beacon in beacons])

    for fixes, (errors, right) in zip(
        found.levels, beacon_fixes.simulate(signals_at, floors, floors, 6, -85, 2000).values()
    ):
        assert fixes.p90 == pytest.approx(np.quantile(errors, 0.9), rel=0.1)
        assert fixes.level_right == pytest.approx(right, abs=0.025)
    assert found.level_right < 0.96 < 0.99 < closed.level_right
    assert min(one.p90 for one in found.levels) <= found.p90 <= found.worst_p90


def test_a_level_that_hears_nothing_is_as_bad_as_it_is_wide():
    plan = building([(box(0, 0, 30, 4), {"level": level}) for level in (0, 3)])
    found = evaluate(plan, Request(existing=features([(Point(1, 2), {"level": 0})]), sigma=5)).accuracy
    assert found.levels[1].p90 == pytest.approx(27, abs=1) and found.levels[1].level_right == 0


def test_a_design_meets_its_accuracy_with_fewer_beacons_than_a_grid():
    floor, wall = anyhow([box(0, 0, 20, 10), LineString([(8, 0), (8, 7)])], 5)
    found = quickly(building([floor], walls=[wall]), accuracy=3, spacing=0, wants_curve=True)
    plain = np.quantile(plain_errors(floor, floor, [one.point for one in found.beacons], [(wall, 7)]), 0.9)
    assert 2.7 < found.accuracy.p90 <= 3 and found.accuracy.p90 == pytest.approx(plain, rel=0.07)
    assert found.is_accurate and found.coverage >= 0.99 and 3 <= found.lower_bound < found.count
    grid = anyhow([Point(x, y) for x in np.linspace(2, 18, 5) for y in (1.7, 5, 8.3)], 5)
    assert found.count < len(grid) and np.quantile(plain_errors(floor, floor, grid, [(wall, 7)]), 0.9) > 0.98 * plain
    counts, _, p90s = zip(*found.curve)
    assert min(counts) < found.count < max(counts) and list(p90s) == sorted(p90s, reverse=True)


def test_an_accuracy_out_of_reach_gets_the_best_that_spacing_allows():
    plan = building([box(0, 0, 9, 7)])
    best, loose = quickly(plan, accuracy=0.2), quickly(plan, accuracy=20)
    assert (loose.count, loose.is_optimal, best.is_accurate, best.is_optimal) == (3, True, False, False)
    assert best.count >= 8 and best.accuracy.p90 < 0.75 * loose.accuracy.p90 and best.coverage == 1
    assert radio.least_spacing([(0, one.point.x, one.point.y) for one in best.beacons]) >= 3 - 1e-6


def test_floor_that_no_position_reaches_is_reported_and_claims_no_bound():
    notes, plan = Notes(), building([box(0, 0, 40, 3)])
    found = quickly(plan, notes, accuracy=30, forbidden=features([box(10, -1, 41, 4)]))
    assert all(one.point.x < 10 for one in found.beacons) and 0.35 < found.coverage < 0.5
    assert "TARGET was not reached" in said(notes) and not found.is_optimal and found.lower_bound == 3
    assert sum(gap.polygon.area for gap in found.gaps) == pytest.approx(120 * (1 - found.coverage), abs=1)


def test_a_small_level_is_not_given_up_for_the_target():
    landings = [(box(x, 0, x + 1, 1), {"level": 3}) for x in (0, 50)]
    found = quickly(building([(box(0, 0, 9, 7), {"level": 0}), *landings]), accuracy=6, target=0.9, k=1)
    assert found.is_accurate and [one.level for one in found.beacons].count(1) in (1, 2)


def test_with_no_position_at_all_the_design_is_empty():
    found = quickly(building([box(0, 0, 5, 4)]), forbidden=features([box(-1, -1, 6, 5)]))
    assert (found.count, found.coverage, found.is_optimal) == (0, 0, False)


def test_wall_beacons_do_not_hang_on_furniture():
    plan = building([box(0, 0, 10, 8)], walls=[(box(3, 3, 6, 5), {"facts": {"height": 2}})])
    for height, is_used in ((2.5, False), (1.5, True)):
        mounts = shapely.points(wall_mounts(plan.levels[0], Rules((), (), ()), 1, height))
        assert shapely.intersects(mounts, box(2, 2, 7, 6)).any() == is_used


def test_cancel_ends_a_design_and_bad_requests_are_refused():
    plan, polls = building([box(0, 0, 9, 7)]), iter(range(10**9))
    with pytest.raises(Cancelled):
        design(plan, stop=Stop(is_cancelled=lambda: next(polls) > 200))
    for request in ({"accuracy": 0}, {"sigma": None}, {"budget": 3}, {"margin": 30}, {"scope": Scope(Extent.NAMED)}):
        with pytest.raises(InputError):
            quickly(plan, **request)
