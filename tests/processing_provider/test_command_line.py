"""Through the qgis_process executable, whose GEOS and Python differ from those of the other tests."""

import subprocess
import sys

import numpy as np
import pytest
import shapely
from oracles import sight
from oracles.gml import File
from support.known_answers import POLYTECH, ROOT, needs_data
from support.layers import SAMPLE, command_line, rows

pytestmark = pytest.mark.usefixtures("qgis")

METRIC = "EPSG:32636"


def test_the_demo(tmp_path):
    done = subprocess.run([sys.executable, ROOT / "examples" / "demo.py", tmp_path], capture_output=True, text=True)
    assert "cover 100.0%" in done.stdout and not done.returncode, done.stderr
    assert len(rows(f"{tmp_path}/sample.gpkg|layername=devices")) >= 40
    File(tmp_path / "sample.gml").assert_sound()
    assert (tmp_path / "sample.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("bad", [{"RANGE": 0}, {"LEVEL_FIELD": "storey"}])
def test_bad_input_fails_without_a_traceback(tmp_path, bad):
    done, _ = command_line("placedevices", OUTPUT=tmp_path / "a.gpkg", **SAMPLE, **bad)
    assert done.returncode == 1
    assert next(iter(bad)) in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def polytech_levels():
    """For each level: its rooms, each less the smaller ones, and whether each is a walkway."""
    rooms = sorted(rows(POLYTECH["INPUT"], METRIC), key=lambda room: room["geometry"].area)
    for level in range(6):
        own = [room for room in rooms if room["level"] == level]
        shapes = np.array([room["geometry"] for room in own])
        floors = [
            shape - shapely.union_all(shapes[:index][shape.intersects(shapes[:index])])
            for index, shape in enumerate(shapes)
        ]
        yield level, own, np.array(floors)


@needs_data
def test_polytech_is_covered(tmp_path):
    done, result = command_line("placedevices", RANGE=15, OUTPUT=tmp_path / "devices.gpkg", **POLYTECH)
    assert result["COVERAGE"] == 1, done.stderr
    devices, doors = rows(tmp_path / "devices.gpkg", METRIC), rows(POLYTECH["DOORS"], METRIC)
    assert result["LOWER_BOUND"] <= result["COUNT"] == len(devices)
    for level, rooms, floors in polytech_levels():
        is_open = np.array([room["category"] == "walkway" for room in rooms])
        # Edges in the file miss each other by micrometres: drop the hairlines that leaves, and close the cracks.
        shrunk = shapely.buffer(floors[is_open], -1e-3, join_style="mitre")
        walkways = shapely.union_all(shapely.buffer(shrunk, 2e-3, join_style="mitre"))
        # A few doors are drawn beside their wall, where they are no obstacle.
        edges = shapely.union_all(shapely.boundary(floors)).buffer(0.01)
        lines = [door["geometry"] for door in doors if door["level"] == level]
        closed_doors = sight.segments(*filter(edges.contains, lines))
        eyes = shapely.get_coordinates([row["geometry"] for row in devices if row["level"] == level])
        for space in [*floors[~is_open], *shapely.get_parts(walkways)]:
            points, walls = sight.random_points(space.buffer(-3e-3), int(5 * space.area) + 20), sight.segments(space)
            walls = np.r_[walls, closed_doors]
            # A door shuts the edge that it is drawn on, which it may miss by as much as the edges miss each other.
            points = points[~shapely.dwithin(shapely.multilinestrings(closed_doors), shapely.points(points), 3e-3)]
            own = eyes[shapely.contains_xy(space, *eyes.T)]
            assert np.any([sight.covers(eye, points, walls, 15) for eye in own], axis=0).all()


@needs_data
def test_polytech_cells_tile_its_rooms(tmp_path):
    command_line("partition", OUTPUT=tmp_path / "cells.gpkg", **POLYTECH)
    cells = rows(tmp_path / "cells.gpkg", METRIC)
    assert len(cells) <= 646
    assert max(sight.dent(cell["geometry"]) for cell in cells) < 0.0101
    for level, rooms, floors in polytech_levels():
        for room, floor in zip(rooms, floors):
            own = [cell["geometry"] for cell in cells if (cell["level"], cell["room_id"]) == (level, room["fid"])]
            assert shapely.area(own).sum() == pytest.approx(floor.area, abs=0.005 * floor.length / 4)
            assert shapely.union_all(own).symmetric_difference(floor).buffer(-0.003).is_empty


@needs_data
def test_polytech_exports_valid_indoorgml(tmp_path):
    command_line("exportindoorgml", OUTPUT=tmp_path / "polytech.gml", **POLYTECH)
    file = File(tmp_path / "polytech.gml")
    file.assert_valid()
    file.assert_sound()
    assert len(file.all("CellSpace")) - len(file.all("InterLayerConnection")) == 443
