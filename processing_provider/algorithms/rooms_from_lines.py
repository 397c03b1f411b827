from __future__ import annotations

from typing import Any

from ..framework.algorithm import Algorithm
from ..framework.declare import ANY_GEOMETRY, POINTS, Parameter, advanced, choice, input_field, layer, number, positive
from ..framework.late_imports import WHEN_RUN
from ..parameters import common

if WHEN_RUN:
    from ...formats.line_work import Tracing, rooms_from_lines
    from ..framework.run import Run
    from ..inputs.line_work import read_drawing
    from ..outputs.plan_layers import write_plan


class RoomsFromLines(Algorithm):
    """Makes rooms, doors and walls from a DXF drawing or any layer of wall lines.

    It closes small gaps, takes door-sized ones and door swings for doors, and drops the slivers between double wall
    lines. Filter the layer to its walls and doors first, since furniture and dimension lines would count as walls.
    """

    ID = "roomsfromlines"
    TITLE = "Rooms from lines"
    GROUP = "Plans"
    TAGS = ("dxf", "cad", "autocad", "polygonize", "walls", "drawing")

    def declare(self) -> list[Parameter]:
        units = common.units().options()
        return [
            layer("INPUT", "Wall lines", "Lines, or polygons whose outlines count.", [ANY_GEOMETRY], optional=False),
            layer("LABELS", "Room labels", "Points with a name or text. Empty: the texts of a DXF file.", [POINTS]),
            choice(
                "UNITS",
                "Units of a drawing with no CRS",
                "The outputs keep the drawing's coordinates, and record its unit in the field unit_m.",
                [*units, "As a DXF file states, or else metres"],
                len(units),
            ),
            number("GAP", "Widest gap to close (m)", "Between a loose end and another line.", 0.1, 0, 10),
            common.least_area(),
            *advanced(
                number("DOOR_WIDTH", "Widest door (m)", "A gap in a wall from 0.6 m to this is a door.", 2, 0, 10),
                positive("WALL_THICKNESS", "Thickest wall (m)", "Narrower floor is the inside of a wall.", 0.6, 5),
                input_field("LEVEL_FIELD", "Level field", "Left empty, it is found by its usual names."),
            ),
            *common.plan_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        frame, lines, labels = read_drawing(run)
        tracing = Tracing(*map(run.number, ("GAP", "MIN_AREA", "DOOR_WIDTH", "WALL_THICKNESS")))
        layers = rooms_from_lines(lines, labels, tracing, run.notes, run.stop.check_cancel)
        return write_plan(run, layers, frame.crs, frame.from_metres, frame.unit)
