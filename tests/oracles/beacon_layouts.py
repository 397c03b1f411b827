"""Beacon outputs of the sample, polytech and the reference buildings, checked by `radio`."""

import csv

import numpy as np
import shapely
from support.known_answers import DATA
from support.layers import rows

from oracles import radio
from oracles.sight import random_points

REFERENCE = DATA / "known-answers" / "beacons"


def references():
    with open(REFERENCE / "reference.csv") as file:
        return [{name: int(value) for name, value in row.items()} for row in csv.DictReader(file)]


def reference_plan(number):
    path = REFERENCE / f"building-{number}.gpkg"
    return {"INPUT": f"{path}|layername=rooms", "WALLS": f"{path}|layername=walls", "MODEL": 1}


def positions(output, crs=None):
    return [(row["level"], row["geometry"].x, row["geometry"].y) for row in rows(output, crs)]


def reference_is_covered(reference, output):
    """Triple cover and spacing."""
    beacons, walls = positions(output), rows(reference_plan(reference["building"])["WALLS"])
    by_level = [
        [(wall["geometry"], wall["material"]) for wall in walls if wall["level"] == level]
        for level in range(reference["levels"])
    ]
    *_, width, depth = rows(reference_plan(reference["building"])["INPUT"])[0]["geometry"].bounds
    counts, floor = radio.pixel_counts(width, depth, by_level, beacons)
    return counts[floor].min() >= 3 and radio.least_spacing(beacons) >= 3 - 1e-6


def plain_model(plan, crs=None):
    """By level: the walls' losses, and the floor."""
    layers = {name: rows(plan[name], crs) if name in plan else [] for name in ("INPUT", "DOORS", "WALLS")}
    layers["WALLS"] = [wall for wall in layers["WALLS"] if (wall.get("height") or 3) > 1.2]
    levels, floors = {}, {}
    for level in sorted({room["level"] for room in layers["INPUT"]}):
        rooms, doors, lines = ([row for row in own if row["level"] == level] for own in layers.values())
        shapes = [shapely.make_valid(room["geometry"]) for room in rooms]
        shapes = [
            one
            - shapely.union_all([o for o in shapes if o.area < one.area and o.intersects(one)] or [shapely.Polygon()])
            for one in shapes
        ]
        is_open = [room["category"] in ("corridor", "hall", "lobby", "walkway", "open to below") for room in rooms]
        voids = [shape for shape, room in zip(shapes, rooms) if room.get("use") == "void"]
        levels[level] = radio.WallLosses(
            [shapely.MultiPolygon([part for part in shapely.get_parts(one) if part.area]) for one in shapes],
            *([(row["geometry"], row.get("material", "wood")) for row in own] for own in (doors, lines)),
            [shape for shape, own in zip(shapes, is_open) if own],
            voids,
        )
        floors[level] = shapely.union_all(shapes) - levels[level].void
    return levels, floors


def shares_on_fresh_points(plan, output, count, crs=None, most_hdop=3):
    """The shares of random points that hear three beacons, and that also meet the HDOP."""
    beacons, (levels, floors) = positions(output, crs), plain_model(plan, crs)
    hears, located, area = [], [], sum(floor.area for floor in floors.values())
    for level, floor in floors.items():
        points = random_points(floor, round(count * floor.area / area), level)
        for point, own in zip(points, radio.heard(levels, beacons, level, points).T):
            hears.append(own.sum() >= 3)
            located.append(
                hears[-1] and radio.hdop([beacons[i] for i in np.flatnonzero(own)], level, point) <= most_hdop
            )
    return np.mean(hears), np.mean(located)
