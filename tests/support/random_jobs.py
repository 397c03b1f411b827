"""Small seeded plans, turned, mirrored and put on the earth in many CRSs, with random options for each job."""

from dataclasses import dataclass

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsPointXY
from shapely import LineString, Point, box

from support.layers import layer

#: A CRS, a longitude and latitude in it, and whether azimuths run from its grid's north.
HOMES = [
    (None, 0, 0, True),
    ("EPSG:32632", 9, 51, True),
    ("EPSG:32633", 12.1, 60, True),
    ("EPSG:4326", 30.4, 60, False),
    ("EPSG:4326", -70.6, -33.4, False),
    ("EPSG:3857", 10, 60, False),
    ("EPSG:2263", -73.9, 40.7, True),
    ("EPSG:31467", 10.2, 50, True),
    ("EPSG:27700", -4.2, 55.9, True),
    ("EPSG:2053", 28.1, -26.1, False),
    ("EPSG:5513", 14.4, 50.1, False),
    ("PROJ:+proj=merc +lon_0=9.3 +datum=WGS84 +units=m", 9.5, 60, False),
    ("EPSG:3031", 166.7, -77.8, False),
]
FORMATS = ["gpkg", "shp", "geojson", "csv", "xlsx", "ods", "gml", "tab", "fgb", None]


class Home:
    """Between a plan's own metres, with y to the true north, and a CRS. It uses QGIS's transforms."""

    def __init__(self, crs, longitude, latitude, has_grid_north):
        self.crs, self._has_grid_north = crs, has_grid_north
        own = QgsCoordinateReferenceSystem.fromProj(f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +datum=WGS84")
        self._transform = QgsCoordinateTransform(
            own, QgsCoordinateReferenceSystem(crs or ""), QgsCoordinateTransformContext()
        )

    def out(self, shape):
        return self._moved(shape, QgsCoordinateTransform.ForwardTransform, 1)

    def back(self, shape):
        return self._moved(shape, QgsCoordinateTransform.ReverseTransform, -1)

    def true_azimuth(self, point, azimuth):
        if not self._has_grid_north:
            return azimuth
        ahead = Point(point.x + np.sin(np.radians(azimuth)), point.y + np.cos(np.radians(azimuth)))
        return np.degrees(np.arctan2(*np.subtract(self.back(ahead).coords[0], self.back(point).coords[0])))

    def layer(self, rows):
        rows = [row if isinstance(row, tuple) else (row, {}) for row in rows]
        return layer([(self.out(shape), values) for shape, values in rows], self.crs)

    def _moved(self, shape, direction, sign):
        if self.crs is None:
            return shapely.transform(shape, lambda points: points + sign * np.array([81_000, -47_000]))

        def moved(points):
            return np.array([tuple(self._transform.transform(QgsPointXY(*one), direction)) for one in points])

        return shapely.transform(shape, moved)


@dataclass
class Plan:
    """`open_walls` is what blocks sight when the doors are open. `rooms` may be up to 2 mm from where they meet."""

    home: Home
    rooms: list
    doors: list
    open_walls: list

    @property
    def layers(self):
        return {"INPUT": self.home.layer(self.rooms)} | ({"DOORS": self.home.layer(self.doors)} if self.doors else {})


def pick(rng, *options):
    return options[rng.integers(len(options))]


def random_plan(rng):
    gap, depth = pick(rng, 0, 0, 0.1), pick(rng, 4, 6, 12, rng.uniform(3, 9))
    xs = np.r_[0, np.cumsum([pick(rng, 4, 6, 12, rng.uniform(3, 9)) for _ in range(rng.integers(1, 4))])]
    rooms = [box(west + gap, 0, east - gap, depth) for west, east in zip(xs, xs[1:])]
    if rng.random() < 0.4:
        rooms[0] -= pick(rng, box(1, 1, 1.5, 1.6), box(-1, -1, 1.5, 1.5), Point(1.6, 1.7).buffer(0.4, quad_segs=2))
    places = [(x, rng.uniform(0.8, depth - 0.8)) for x in xs[1:-1]]
    doors = [LineString([(x, y - 0.45), (x, y + 0.45)]) for x, y in places]
    cuts = shapely.union_all([box(x - gap - 0.01, y - 0.45, x + gap + 0.01, y + 0.45) for x, y in places])
    walls = [*(room.boundary - cuts for room in rooms), shapely.union_all([*rooms, cuts]).boundary]
    if rng.random() < 0.3:
        rooms = [shapely.transform(room, lambda points: points + rng.uniform(-0.001, 0.001, 2)) for room in rooms]
    turn = pick(rng, 0, np.pi / 4, rng.uniform(0, 2 * np.pi), rng.uniform(0, 2 * np.pi))
    matrix = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]]) * [pick(rng, 1, -1), 1]
    groups = [
        list(shapely.transform(own, lambda points: points @ matrix)) if own else [] for own in (rooms, doors, walls)
    ]
    return Plan(Home(*pick(rng, *HOMES)), *groups)


def camera_options(rng):
    """Those that an evaluation shares, and those of the placement alone."""
    shared = {"DOORS_OPEN": pick(rng, True, False), "K": pick(rng, 1, 1, 1, 2), "CONVEX": rng.random() < 0.1}
    own = {
        "MOUNT": pick(rng, 0, 1, 1, 2),
        "FOV": pick(rng, 360, 360, 90, 103, 180, 270),
        "RANGE": pick(rng, None, None, 6, 15),
        "VISIBILITY": rng.random() < 0.85,
        "METHOD": pick(rng, 0, 0, 0, 1),
        **pick(rng, {}, {}, {}, {}, {"BUDGET": 2}, {"TARGET": 80}),
    }
    return shared, own


def partition_options(rng):
    return {
        "CONVEX": rng.random() < 0.6,
        "VISIBILITY": rng.random() < 0.4,
        "RANGE": pick(rng, None, 3, 4, 5, 5, 8),
        "BUDGET": pick(rng, None, None, None, None, 3),
    }
