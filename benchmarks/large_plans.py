"""Large inputs in every form that an algorithm takes: copies of polytech.gpkg side by side, and an open hall."""

from __future__ import annotations

import json
import sys
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal
from shapely import box
from shapely.affinity import translate

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.known_answers import POLYTECH
from support.layers import layer, reprojected, rows, save

CRS = "EPSG:32636"
PIXEL = 0.2  # metres
_PITCH = 200  # metres between copies, which are 680 by 190 m
_ROUTES = 100  # a copy

Rows = list[tuple[shapely.Geometry, dict[str, Any]]]


def copies(count: int, folder: Path) -> None:
    def copied(source: str, fields: tuple[str, ...]) -> Rows:
        own = rows(source, CRS)
        return [
            (translate(row["geometry"], 0, _PITCH * copy), {name: row[name] for name in fields})
            for copy in range(count)
            for row in own
        ]

    rooms = copied(POLYTECH["INPUT"], ("name", "level", "category"))
    _write(rooms, copied(POLYTECH["DOORS"], ("level",)), count, folder)


def hall(folder: Path) -> None:
    """200 by 200 m, with 400 columns of 0.6 m."""
    columns = [box(x - 0.3, y - 0.3, x + 0.3, y + 0.3) for x, y in product(range(5, 200, 10), repeat=2)]
    floor = translate(box(0, 0, 200, 200) - shapely.union_all(columns), 350_000, 6_650_000)
    door = shapely.LineString([(350_000, 6_650_009), (350_000, 6_650_011)])
    _write([(floor, {"name": "Hall", "level": 1, "category": "hall"})], [(door, {"level": 1})], 1, folder)


def _write(rooms: Rows, doors: Rows, count: int, folder: Path) -> None:
    folder.mkdir()
    tables = {
        "rooms": rooms,
        "doors": doors,
        "lines": [(ring, own) for room, own in rooms for ring in shapely.get_parts(room.boundary)],
        **{name: _stops(rooms, count, seed) for seed, name in enumerate(("starts", "ends"))},
    }
    for name, own in tables.items():
        save(layer(own, CRS), folder / f"{name}.gpkg")
    _write_imdf(rooms, doors, folder / "imdf")
    _write_image([room for room, own in rooms if own["level"] == 1], folder / "image.png")


def _stops(rooms: Rows, count: int, seed: int) -> Rows:
    """The same points in each copy, so that a pair never leaves its copy."""
    stops, size = [], len(rooms) // count
    for first in range(0, len(rooms), size):
        rng = np.random.default_rng(seed)
        for room, own in (rooms[first + index] for index in rng.integers(size, size=_ROUTES)):
            facets = shapely.get_parts(shapely.constrained_delaunay_triangles(shapely.make_valid(room)))
            stops.append((facets[int(rng.random() * len(facets))].centroid, {"level": own["level"]}))
    return stops


def _write_imdf(rooms: Rows, doors: Rows, folder: Path) -> None:
    def feature(shape: shapely.Geometry, own: dict[str, Any]) -> dict[str, Any]:
        geometry = reprojected(shape, CRS, "EPSG:4326").__geo_interface__
        return {"geometry": geometry, "properties": {**own, "level_id": f"level-{own['level']}"}}

    folder.mkdir()
    files = {
        "level": [{"id": f"level-{key}", "properties": {"ordinal": key}} for key in {own["level"] for _, own in rooms}],
        "unit": [feature(*row) for row in rooms],
        "opening": [feature(*row) for row in doors],
    }
    for name, features in files.items():
        (folder / f"{name}.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))


def _write_image(rooms: list[shapely.Geometry], path: Path) -> None:
    west, south, east, north = shapely.total_bounds(rooms) + np.array([-5, -5, 5, 5])
    pixels = np.full((int((north - south) / PIXEL) + 1, int((east - west) / PIXEL) + 1), 255, np.uint8)
    x, y = shapely.get_coordinates(shapely.segmentize(shapely.boundary(rooms), PIXEL / 3)).T
    pixels[((north - y) / PIXEL).astype(int), ((x - west) / PIXEL).astype(int)] = 0
    raster = gdal.GetDriverByName("MEM").Create("", *pixels.shape[::-1])
    raster.WriteRaster(0, 0, *pixels.shape[::-1], pixels.tobytes())
    gdal.GetDriverByName("PNG").CreateCopy(str(path), raster)
