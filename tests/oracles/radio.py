"""Both radio models written plainly from their definitions. It imports nothing from the plugin."""

import math
from itertools import combinations

import numpy as np
import shapely

FACTORS = {"drywall": 2.5, "solid": 4.5, "glass": 10}
LOSSES = {"drywall": 3, "glass": 3, "wood": 3, "solid": 7, "brick": 7, "concrete": 12, "metal": 25}


def least_spacing(beacons):
    """Among (level, x, y)."""
    pairs = [math.dist(one[1:3], other[1:3]) for one, other in combinations(beacons, 2) if one[0] == other[0]]
    return min(pairs, default=math.inf)


def pixel_counts(width, depth, walls, beacons, size=1):
    """(levels, X, Y) beacons heard and which pixels are floor, in a box with a list of (polygon, material) a level."""
    xs, ys = np.meshgrid(np.arange(round(width / size)), np.arange(round(depth / size)), indexing="ij")
    squares = shapely.box(xs * size, ys * size, (xs + 1) * size, (ys + 1) * size)
    factors, floor = np.full((len(walls), *xs.shape), 2.0), []
    for own, level in zip(factors, walls):
        for polygon, material in level:
            touched = shapely.intersects(squares, polygon) & ~shapely.touches(squares, polygon)
            own[touched] = np.maximum(own[touched], FACTORS[material])
        floor.append(~shapely.covers(shapely.union_all([polygon for polygon, _ in level]), squares))
    counts = np.zeros(factors.shape, int)
    for level, x, y in beacons:
        i, j = int(x // size), int(y // size)
        dx, dy = xs - i, ys - j
        steps, highest = np.maximum(abs(dx), abs(dy)), factors[level].copy()
        for step in range(steps.max()):
            at = [np.floor(np.minimum(step, steps) * d / np.maximum(steps, 1) + 0.5).astype(int) for d in (dx, dy)]
            highest = np.maximum(highest, factors[level, i + at[0], j + at[1]])
        for other in range(max(0, level - 2), min(len(walls), level + 3)):
            apart = abs(other - level)
            reach = 10 ** (41 / (10 * (4.5 + 0.3 * apart))) - 3 * apart if apart else 10 ** (41 / (10 * highest))
            counts[other] += size * np.hypot(dx, dy) <= reach
    return counts, np.array(floor)


class WallLosses:
    """One level. A crossing of the linework costs what the door, else the wall line, else the room edge there does."""

    def __init__(self, rooms, doors=(), lines=(), open_rooms=(), voids=()):
        """`doors` and `lines` are (line, material); `open_rooms` are those of `rooms` that are circulation or voids."""
        self.void = shapely.union_all([shapely.Polygon(), *voids])
        self.rooms, self.open_rooms = shapely.STRtree(rooms), shapely.STRtree(list(open_rooms))
        floor = shapely.union_all(rooms)
        gaps = floor.buffer(0.305, join_style="mitre").buffer(-0.305, join_style="mitre") - floor
        self.thin_gaps = shapely.STRtree([gap for gap in shapely.get_parts(gaps) if gap.area > 1e-3])
        self.named = [
            (shapely.STRtree([line for line, _ in own]), [LOSSES[m] for _, m in own]) for own in (lines, doors)
        ]
        linework = shapely.union_all([*shapely.boundary(rooms), *(line for line, _ in lines)], grid_size=1e-4)
        self.linework = shapely.STRtree(shapely.get_parts(linework))

    def __call__(self, starts, ends):
        paths = shapely.linestrings(np.stack([starts, ends], axis=1))
        path, edge = self.linework.query(paths, "intersects")
        hits = shapely.intersection(paths[path], self.linework.geometries[edge])
        points, which = shapely.get_coordinates(hits, return_index=True)
        path = path[which]
        # Edges that nearly coincide are one wall.
        order = np.lexsort((np.hypot(*(points - starts[path]).T), path))
        points, path = points[order], path[order]
        first = np.r_[True, (np.hypot(*np.diff(points, axis=0).T) > 0.006) | (np.diff(path) != 0)][: len(path)]
        points, path = shapely.points(points[first]), path[first]

        def near(tree):
            return tree.query(points, "dwithin", distance=0.006)

        losses = np.where(np.bincount(near(self.rooms)[0], minlength=len(path)) > 1, 3, 7.0)
        in_gap = np.isin(np.arange(len(path)), near(self.thin_gaps)[0])
        losses[in_gap & (losses == 7)] = 3.5
        losses[np.bincount(near(self.open_rooms)[0], minlength=len(path)) > 1] = 0
        for tree, values in self.named:
            point, line = near(tree)
            losses[point] = 0
            np.maximum.at(losses, point, np.array(values, int)[line])
        return np.bincount(path, losses, len(paths))


def rssi(levels, beacon, level, points, weakest=-85):
    """At (n, 2) points on a level, from a beacon (level, x, y), at the defaults. Below `weakest` it ignores walls."""
    source, start = beacon[0], np.array(beacon[1:3], float)
    z, rise = 3 * source + 2.5, 3 * (level - source) - 1.3
    distance = np.hypot(np.hypot(*(points - start).T), rise)
    values = -59 - 20 * np.log10(np.maximum(distance, 1)) - 18 * abs(level - source)
    for upper in range(min(source, level) + 1, max(source, level) + 1):
        in_slab = start + (3 * upper - z) / rise * (points - start)
        values += 18 * shapely.contains_xy(levels[upper].void, *in_slab.T)
    near = values >= weakest
    for passed in range(min(source, level), max(source, level) + 1) if near.any() else ():
        shares = np.clip((np.array([3 * passed, 3 * passed + 3]) - z) / rise, 0, 1)
        values[near] -= levels[passed](*(start + share * (points[near] - start) for share in shares))
    return values


def heard(levels, beacons, level, points):
    """(beacons, points)"""
    return np.array([rssi(levels, beacon, level, points) >= -85 for beacon in beacons]).reshape(-1, len(points))


def hdop(beacons, level, point):
    offsets = np.array([[x - point[0], y - point[1], 3 * (own - level) + 1.3] for own, x, y in beacons]).reshape(-1, 3)
    directions = (offsets / np.linalg.norm(offsets, axis=1)[:, None])[:, :2]
    if len(directions) < 2 or np.linalg.matrix_rank(directions) < 2:
        return math.inf
    return math.sqrt(np.trace(np.linalg.inv(directions.T @ directions)))
