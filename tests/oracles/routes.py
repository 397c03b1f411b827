"""Routes and graph edges on a plan's layers, checked without the plugin."""

import numpy as np
import shapely
from support.layers import layer, rows

from oracles import sight

OPEN = ("corridor", "hall", "lobby", "walkway")


def random_stops(plan, count, crs):
    """Layers of starts and ends, each pair within one building."""
    rooms, rng = rows(plan["INPUT"], crs), np.random.default_rng(0)
    footprints = shapely.get_parts(shapely.union_all([room["geometry"].buffer(5) for room in rooms]))
    homes = np.array([shapely.intersects(footprints, room["geometry"]).argmax() for room in rooms])
    firsts = rng.integers(len(rooms), size=count)
    seconds = [rng.choice(np.flatnonzero(homes == homes[first])) for first in firsts]
    return [
        layer(
            [
                (
                    shapely.Point(sight.random_points(rooms[one]["geometry"], 1, seed)[0]),
                    {"level": rooms[one]["level"]},
                )
                for seed, one in enumerate(own)
            ],
            crs,
        )
        for own in (firsts, seconds)
    ]


def crossings(plan, lines, crs=None):
    """How many level stretches of these 3D lines cross a wall outside its doors."""
    rooms, doors, walls = (rows(plan[name], crs) if name in plan else [] for name in ("INPUT", "DOORS", "WALLS"))
    solid = {}
    for level in {room["level"] for room in rooms}:
        own = [room for room in rooms if room["level"] == level]
        shapes = [shapely.make_valid(room["geometry"]) for room in own]
        # Where rooms overlap, the smaller has the floor.
        shapes = [
            one
            - shapely.union_all([shapely.Polygon(), *(o for o in shapes if o.area < one.area and o.intersects(one))])
            for one in shapes
        ]
        circulation = shapely.union_all(
            [one.buffer(0.003, join_style="mitre") for one, room in zip(shapes, own) if room["category"] in OPEN]
        )
        outlines = [
            part.boundary
            for one, room in zip(shapes, own)
            if room["category"] not in OPEN
            for part in shapely.get_parts(one)
            if part.area
        ]
        outlines += [circulation.boundary, *(wall["geometry"] for wall in walls if wall["level"] == level)]
        gaps = shapely.union_all(
            [door["geometry"].buffer(1, cap_style="flat") for door in doors if door["level"] == level]
        )
        solid[3 * level] = sight.segments(
            *(own for one in outlines if one is not None and not (own := one - gaps).is_empty)
        )
    count = 0
    for line in lines:
        points = shapely.get_coordinates(line, include_z=True)
        for stretch in np.split(points, np.flatnonzero(np.diff(points[:, 2])) + 1):
            count += len(stretch) > 1 and sight.passes_through(shapely.LineString(stretch), solid[stretch[0, 2]])
    return count
