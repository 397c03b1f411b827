"""A small run of every algorithm with all its outputs, from files to files."""

import json
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication
from shapely import LineString, Point, box

from indoor_planner.processing_provider.provider import ALGORITHMS
from support.ifc_models import two_storeys
from support.known_answers import ROOT
from support.layers import UTM, layer, on_earth, rows, save
from support.plans import HALL

IDS = [algorithm.ID for algorithm in ALGORITHMS]
_ENDINGS = {"sink": "gpkg", "REPORT": "html", "OUTPUT": "gml", "PROFILE": "json"}


def algorithm_of(name):
    return QgsApplication.processingRegistry().algorithmById(f"indoorplanner:{name}")


def make_inputs(folder):
    """Each algorithm's inputs."""

    def saved(name, shapes, **more):
        own = layer([(on_earth(shape, UTM), {"level": 0, "azimuth": 90.0, **more}) for shape in shapes], UTM)
        return save(own, folder / f"{name}.gpkg")

    rooms = [HALL, box(16, 0, 20, 10)]
    plan = {"INPUT": saved("rooms", rooms), "DOORS": saved("doors", [Point(16, 5)])}
    points = saved("points", [Point(0.01, 2), Point(18, 8)])
    (folder / "beacons.csv").write_text("id,x,y,crs\n1,500002,5700002,EPSG:32632\n")
    (folder / "survey.csv").write_text("x,y,crs,b1\n" + "".join(f"50000{x},5700002,{UTM},-6{x}\n" for x in (3, 6, 9)))
    repeatable = {**plan, "SEED": 3, "ITERATIONS": 2}
    room = {"geometry": on_earth(HALL, "EPSG:4326").__geo_interface__, "properties": {"indoor": "room", "level": 0}}
    (folder / "osm.json").write_text(json.dumps({"features": [room]}))
    (folder / "image.pgm").write_bytes(b"P5 40 40 255 " + np.pad(np.full((34, 34), 255, np.uint8), 3).tobytes())
    gml = {"INPUT": str(ROOT / "tests" / "data" / "core_module_only.gml")}
    return {
        "importfloorplan": {"INPUT": str(folder / "osm.json")},
        "importifc": {"INPUT": str(two_storeys().write(folder / "model.ifc"))},
        "roomsfromlines": {"INPUT": saved("lines", [LineString(one.exterior) for one in rooms])},
        "roomsfromimage": {"INPUT": str(folder / "image.pgm"), "PIXEL_SIZE": 0.1},
        "stacklevels": {"INPUT": [plan["INPUT"]], "DOOR_LAYERS": [plan["DOORS"]]},
        "checkfloorplan": plan,
        "triangulate": plan,
        "placedevices": {**repeatable, "RANGE": 6},
        "placelandmarks": {**repeatable, "POSE_COUNT": 200, "FOV": 360, "SHAPE": 1, "LENGTH": 0.3},
        "placebeacons": {**repeatable, "CELL_SIZE": 2, "RSSI_MIN": -78},
        "calibratebeacons": {**plan, "DEVICES": str(folder / "beacons.csv"), "SURVEY": str(folder / "survey.csv")},
        "designbeacons": {**repeatable, "INPUT": saved("room", [box(0, 0, 4, 3)]), "DOORS": None, "K": 1},
        **{name: {**plan, "DEVICES": points} for name in IDS if name.startswith("evaluate")},
        "designcameras": {**repeatable, "TARGET": 90},
        "evaluatecameras": {
            **plan,
            "DEVICES": saved("cameras", [Point(1, 2)], fov=100, tilt=30, pixels_h=1920, pixels_v=1080),
        },
        "partition": repeatable,
        "navigationgraph": repeatable,
        "route": {**plan, "START": points, "END": points, "PAIRING": 1},
        "exportindoorgml": repeatable,
        "importindoorgml": gml,
        "validateindoorgml": gml,
    }


def outputs(name, folder):
    folder.mkdir(exist_ok=True)
    return {
        one.name(): str(folder / f"{one.name()}.{_ENDINGS.get(one.type()) or _ENDINGS[one.name()]}")
        for one in algorithm_of(name).destinationParameterDefinitions()
    }


def contents(results):
    """The results with each layer's rows, and each other file's text, in place of its path."""

    def content(value):
        ending = str(value).rpartition(".")[2]
        return (
            rows(value)
            if ending == "gpkg"
            else Path(value).read_text("utf-8")
            if ending in ("gml", "html", "json")
            else value
        )

    return {name: content(value) for name, value in results.items()}
