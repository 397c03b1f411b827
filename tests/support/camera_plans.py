"""Seeded plans with low walls, glass and voids, each with the walls that stand in it as the oracle takes them."""

import math
from dataclasses import dataclass, field

import numpy as np
import shapely
from oracles import cameras as oracle
from shapely import LineString, Point, Polygon, box
from shapely.affinity import affine_transform, rotate, translate


@dataclass
class CameraPlan:
    """`rooms`, `walls`, `doors` and `zones` are (shape, fields). `solids` are (shape, height), for the oracle."""

    rooms: list = field(default_factory=list)
    walls: list = field(default_factory=list)
    doors: list = field(default_factory=list)
    zones: list = field(default_factory=list)
    solids: list = field(default_factory=list)

    def wall(self, shape, height=None, transparent=False):
        self.walls.append((shape, {"height": height, "transparent": transparent}))
        self.solids += [(shape, height)] * (not transparent)

    def moved(self, degrees, is_mirrored=False, shift=(0, 0)):
        cos, sin, flip = math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), -1 if is_mirrored else 1
        matrix = [cos * flip, -sin, sin * flip, cos, *shift]
        return CameraPlan(
            *([(affine_transform(one, matrix), more) for one, more in own] for own in vars(self).values())
        )

    @property
    def floor(self):
        floors, voids = ([one for one, own in self.rooms if (own["use"] == "void") == is_void] for is_void in (0, 1))
        # A wall that is drawn as a line is 2 mm thick, and no floor.
        taken = [*voids, *(shape if shape.area else shape.buffer(0.0015) for shape, _ in self.walls)]
        return shapely.union_all(floors, grid_size=1e-9) - shapely.union_all(taken)

    def needs(self, points, usual):
        """The density and the weight at each point."""
        needs, weights = np.full(len(points), usual), np.ones(len(points))
        for zone, own in self.zones:
            inside = shapely.contains_xy(zone, points)
            needs[inside], weights[inside] = own["density"], own["weight"]
        return needs, weights

    def coverage(self, cameras, usual=62.5, z=1.6, k=1, count=40_000):
        """By the oracle, with its points and whether each is covered."""
        points = oracle.sample(self.floor, count, np.random.default_rng(0))
        needs, weights = self.needs(points, usual)
        covered = oracle.are_covered(cameras, points, needs, self.solids, z, k)
        return weights @ covered / weights.sum(), points, covered


def random_plan(seed):
    """A hall with a void and furniture, and a row of rooms behind walls of every kind."""
    rng, plan = np.random.default_rng(seed), CameraPlan()
    width, depth, gap = rng.uniform(14, 26), rng.uniform(9, 14), rng.choice([0, 0, 0.25])
    notch = rng.uniform(2, 4, 2)
    outline = [
        (0, 0),
        (width - notch[0], 0),
        (width - notch[0], notch[1]),
        (width, notch[1]),
        (width, depth),
        (0, depth),
    ]
    hall, cuts = Polygon(outline), np.linspace(0, width, 4)
    plan.rooms.append((hall, {"use": "circulation"}))
    plan.solids.append((LineString([outline[-1], *outline[:-1]]), None))
    for west, east in zip(cuts, cuts[1:]):
        plan.rooms.append((box(west, depth + gap, east, depth + 4), {"use": "room"}))
        plan.solids.append((LineString([(west, depth), (west, depth + 4), (east, depth + 4), (east, depth)]), None))
        start, end = (west, east) if not gap and rng.random() < 0.3 else (west + 0.7, east - rng.uniform(0.5, 2))
        stretch = box(start, depth, end, depth + gap) if gap else LineString([(start, depth), (end, depth)])
        for one, other in ((west, start), (end, east)):
            if one < other and gap:
                plan.wall(box(one, depth, other, depth + gap))
            elif one < other:
                plan.solids.append((LineString([(one, depth), (other, depth)]), None))
        plan.wall(stretch, *[(None, True), (rng.uniform(0.9, 2.3), False), (None, False)][rng.integers(3)])

    void = box(3, 3, 3 + rng.uniform(2, 4), 3 + rng.uniform(2, 3))
    if rng.random() < 0.7:
        plan.rooms.append((void, {"use": "void"}))
        if rng.random() < 0.5:
            plan.wall(LineString(void.exterior.coords), *[(1.1, False), (None, True), (1.9, False)][rng.integers(3)])
    # Against the rooms' wall and against the outer one.
    plan.wall(box(cuts[1] - 0.4, depth - 0.6, cuts[1] + 0.6, depth), rng.uniform(1, 2.2))
    plan.wall(box(0, 0.8, 0.5, 2.3), rng.uniform(1, 2.2))
    taken = [void, *(shape for shape, _ in plan.walls)]
    for _ in range(12):
        size = rng.uniform(1, 4)
        shapes = (
            box(0, 0, 0.7, size),
            box(0, 0, 0.5, size) | box(0, 0, size, 0.5),
            LineString([(0, 0), (size, 0), (size, 1)]),
        )
        shape = translate(rotate(shapes[rng.integers(3)], rng.uniform(0, 360)), *rng.uniform(0, (width, depth)))
        if hall.buffer(-0.6).contains(shape) and not shapely.dwithin(taken, shape, 0.6).any():
            taken.append(shape)
            plan.wall(
                shape,
                *[(rng.uniform(0.7, 2.9), False), (None, True), (None, False)][rng.choice(3, p=[0.7, 0.15, 0.15])],
            )
    if rng.random() < 0.5:
        plan.zones.append((Point(width / 2, depth / 2).buffer(3, quad_segs=2), {"density": 125.0, "weight": 3.0}))
    return plan.moved(rng.uniform(0, 360), rng.random() < 0.5, rng.uniform(-500, 500, 2))


def random_cameras(plan, seed):
    rng = np.random.default_rng([seed, 1])
    points, cameras = oracle.sample(plan.floor.buffer(-0.02), 200, rng), []
    for x, y in points[rng.choice(len(points), 6, replace=False)]:
        fov, pixels = rng.choice([35, 60, 90, 110, 140, 180, 360]), rng.choice([1280, 1920, 3840])
        camera = {"x": x, "y": y, "height": rng.choice([1.2, 2.2, 2.5, 2.5, 3]), "azimuth": rng.uniform(0, 360)}
        camera |= {"tilt": rng.choice([rng.uniform(-20, 40), rng.uniform(5, 30), rng.uniform(30, 90), 90]), "fov": fov}
        camera |= {"pixels_h": pixels, "pixels_v": pixels * rng.choice([0.5625, 0.75, 1])}
        camera |= {"fov_v": rng.uniform(30, 120)} if rng.random() < 0.2 else {}
        cameras.append(
            {name: float(value) for name, value in camera.items()} | ({"range": 9.0} if rng.random() < 0.2 else {})
        )
    return cameras
