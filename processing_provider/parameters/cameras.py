"""The parameters and outputs that designing and evaluating cameras share."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..framework.declare import POINTS, POLYGONS, TABLE, Parameter, layer, number, positive, sink
from . import common, designs

OWN_FIELDS = "azimuth, tilt, fov, pixels_h and pixels_v; optionally height, fov_v, range, model, cost and label"


def needs() -> list[Parameter]:
    return [
        layer(
            "CATALOGUE",
            "Camera catalogue",
            "A table, such as a CSV or XLSX file, with the columns model, cost, pixels_h, pixels_v and fov. Empty "
            "means five generic models with example prices.",
            [TABLE],
        ),
        designs.scope(),
        positive(
            "PIXEL_DENSITY",
            "Detail on the floor in scope (px/m)",
            "25 detects a person, 62.5 observes, 125 recognises and 250 identifies.",
            62.5,
        ),
        designs.needs(
            "Rows such as office, recognise. A need is px/m, detect, observe, recognise or identify; none for no "
            "coverage; or private, which keeps cameras and their sight out. Toilets, showers and changing rooms are "
            "private unless a row says otherwise.",
            "Need, such as observe, 125, none or private",
        ),
        designs.zones(
            "Polygons that override the scope and the needs. Their 'density' field is px/m or a word such as identify, "
            "and their 'weight' field says how much they matter. 0 in either needs no coverage."
        ),
    ]


def details() -> list[Parameter]:
    return [
        number(
            "DOOR_DENSITY",
            "Detail on faces at outer doors (px/m)",
            "For the face of someone who comes in. 0 means that no faces are needed.",
            250,
            0,
            1e5,
        ),
        positive("HEIGHT", "Mounting height (m)", "Above the floor. A lower ceiling brings a camera down to it.", 2.5),
        number(
            "TARGET_HEIGHT", "Height to be seen (m)", "Above the floor: 1.6 for faces, 0 for the floor.", 1.6, 0, 100
        ),
        common.doors_open(),
        common.devices_for_each_place(1),
        designs.install_cost(),
        positive("STORAGE_DAYS", "Days of recording", "For the storage in the bill, recording day and night.", 30),
    ]


def outputs(is_design: bool) -> list[Parameter | QgsProcessingOutputDefinition]:
    return [
        sink(
            "OUTPUT",
            "Cameras",
            "PointZ. Fields: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range, label, "
            "model, cost, tilt, fov_v, pixels_h, pixels_v, purpose (door or area), grid_north.",
            POINTS,
            not is_design,
        ),
        sink(
            "AREAS",
            "Detail",
            "Each camera's floor in bands. Fields: device_id, label, level, area, density (its least), detail.",
            POLYGONS,
            True,
        ),
        common.uncovered(),
        sink(
            "BILL",
            "Bill of cameras",
            "A row for each model that is to be bought. Fields: model, count, unit_cost, install_cost, and the sums "
            "cost, watts, mbps and storage_gb.",
            TABLE,
            True,
        ),
        common.report(),
        QgsProcessingOutputNumber("COUNT", "Cameras to be bought"),
        QgsProcessingOutputNumber("COST", "Cost of those cameras, installed"),
        QgsProcessingOutputNumber("COVERAGE", "Share of the floor in scope that is covered, 0 to 1"),
        QgsProcessingOutputNumber("DOORS_COVERED", "Outer doors at which faces are seen"),
        QgsProcessingOutputNumber("DOOR_COUNT", "Outer doors at which faces are needed"),
    ]
