"""The seeded plans through the engine, and its claims against the oracle."""

import numpy as np
import shapely
from oracles import cameras as oracle
from shapely import LineString, Point

from indoor_planner import api
from indoor_planner.core.cameras.bands import bands
from support.camera_plans import random_cameras, random_plan

EVERY_ROOM = api.Scope(api.Extent.EVERY_ROOM)


def features(rows):
    return [api.Feature(index, shape, facts=own) for index, (shape, own) in enumerate(rows)]


def built(plan, **options):
    return api.build(features(plan.rooms), features(plan.doors), features(plan.walls), api.BuildingOptions(**options))


def as_features(cameras):
    return [
        api.Feature(index, Point(one["x"], one["y"]), numbers={name: one[name] for name in one if name not in "xy"})
        for index, one in enumerate(cameras)
    ]


def as_dictionaries(design):
    return [{"x": one.geometry.x, "y": one.geometry.y, **one.numbers} for one in design.features()]


def false_claims(design, points, covered):
    """The points that lie in no gap, though the oracle finds them uncovered."""
    doubtful = shapely.points(points[~covered])
    gaps = shapely.STRtree([gap.polygon for gap in design.gaps])
    return np.delete(doubtful, gaps.query(doubtful, "dwithin", distance=1e-5)[0])


def disagreement(seed, count=40_000):
    """Of an evaluation with the oracle: in points of coverage, and in places that are claimed and not seen."""
    plan, rng = random_plan(seed), np.random.default_rng([seed, 2])
    cameras, z, k, density = (
        random_cameras(plan, seed),
        rng.choice([0, 1.6, 1.6]),
        rng.choice([1, 1, 2]),
        rng.choice([25, 62.5, 90]),
    )
    options = {"density": density, "target_height": z, "k": k, "door_density": 0, "zones": features(plan.zones)}
    design = api.evaluate_cameras(
        built(plan), api.CameraRequest(existing=as_features(cameras), scope=EVERY_ROOM, **options)
    )
    share, points, covered = plan.coverage(cameras, density, z, k, count)
    wrong = len(false_claims(design, points, covered))
    for band in bands(design, lambda: None):
        inside = points[shapely.contains_xy(band.polygon.buffer(-1e-5), points)]
        wrong += (oracle.pixels_a_metre(cameras[band.camera], inside, z, plan.solids) < band.density).sum()
    return 100 * abs(design.coverage - share), int(wrong)


def random_job(seed):
    """A plan with an outer door and perhaps a private room, and a request with its options combined at random."""
    plan, rng = random_plan(seed), np.random.default_rng([seed, 3])
    start, end = np.array(plan.rooms[0][0].exterior.coords[:2])
    along = (end - start) / np.linalg.norm(end - start)
    plan.doors.append((LineString([start + 7.2 * along, start + (7.2 + rng.choice([0.9, 1.8])) * along]), {}))
    if rng.random() < 0.6:
        plan.rooms[2][1]["use"] = "toilet"
    options = {
        "scope": api.Scope(rng.integers(2)),
        "target": rng.choice([0.8, 0.95, 0.99, 0.99, 1.0]),
        "k": rng.choice([1, 1, 1, 2]),
        "height": rng.choice([2.5, 3.0]),
        "target_height": rng.choice([0.0, 1.6, 1.6, 1.6]),
        "on_walls": rng.random() < 0.4,
        "install_cost": rng.choice([0.0, 150.0]),
        "cost_budget": 900.0 if rng.random() < 0.2 else None,
        "existing": as_features(random_cameras(plan, seed)[: rng.choice([0, 0, 2])]),
        "forbidden": [api.Feature(1, plan.rooms[0][0].centroid.buffer(3))] * (rng.random() < 0.3),
    }
    return plan, api.CameraRequest(zones=features(plan.zones), **options)


def faults(plan, request, design):
    """What the oracle finds wrong with a design."""
    cameras, z, hall = as_dictionaries(design), request.target_height, plan.rooms[0][0]
    new = [one for one, camera in zip(cameras, design.cameras) if camera.existing is None]
    private = [shape for shape, own in plan.rooms if own["use"] == "toilet"]
    points = oracle.sample(plan.floor, 30_000, np.random.default_rng(0))
    in_scope = shapely.union_all([hall, *(zone for zone, _ in plan.zones)]) if request.scope.extent == 0 else plan.floor
    points = points[shapely.contains_xy(in_scope - shapely.union_all(private), points)]
    needs, weights = plan.needs(points, request.density)
    covered = oracle.are_covered(cameras, points, needs, plan.solids, z, request.k)
    if abs(weights @ covered / weights.sum() - design.coverage) > 0.002 or len(false_claims(design, points, covered)):
        yield "coverage"

    door = np.array(plan.doors[0][0].coords)
    inwards = np.diff(door, axis=0)[0, ::-1] * (1, -1) / plan.doors[0][0].length
    inwards *= 1 if hall.contains(Point(door.mean(axis=0) + inwards / 10)) else -1
    seen = [oracle.sees_faces(one, door, inwards, plan.solids, z=z) for one in cameras]
    if design.doors_covered and not np.any(seen, axis=0).all():
        yield "faces"
    for room in private:
        inside = oracle.sample(room, 2_000, np.random.default_rng(0))
        if any(oracle.pixels_a_metre(one, inside, up, plan.solids).any() for one in new for up in (0, 1, 1.6, 2.2)):
            yield "privacy"

    barred = [shape for shape, own in plan.walls if own["transparent"]] + [plan.doors[0][0], *private]
    barred += [shape for shape, own in plan.rooms if own["use"] == "void"] + [one.geometry for one in request.forbidden]
    walls = shapely.union_all(
        [shape.boundary if shape.area else shape for shape, top in plan.solids if (top or 9) >= 2.5]
    )
    for one in new:
        place = Point(one["x"], one["y"])
        if shapely.dwithin(barred, place, 0.003).any() or (request.on_walls and walls.distance(place) > 0.01):
            yield "mounting"
    cost = sum(one["cost"] + request.install_cost for one in new)
    if cost != design.cost or cost > (request.cost_budget or cost) or not 0 <= design.cost_bound <= cost:
        yield "cost"
