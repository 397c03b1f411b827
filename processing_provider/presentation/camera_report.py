"""The body of the report on a camera design or evaluation."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...core.building.goal import SPECK
from ...core.cameras.result import Design
from ...core.messages import Message
from ..framework.translation import tr
from .camera_findings import money
from .colours import BLIND, DETAIL, DEVICE, GLASS, LOW, PRIVATE, STANDING
from .findings import percent
from .report import Page, mounting_list, table, tag, void_note
from .report_figures import PERCENT, SOLID, Axis, LevelMap, chart, escape

_MILESTONES = (0.5, 0.8, 0.9, 0.95, 0.98, 0.99)
_COLUMNS = {
    "label": Message("Camera"),
    "model": Message("Model"),
    "level": Message("Level"),
    "room": Message("Room"),
    "position": Message("Position"),
    "height": Message("Height (m)"),
    "azimuth": Message("Azimuth (°)"),
    "tilt": Message("Tilt down (°)"),
    "fov": Message("Field of view (°)"),
    "for_faces": Message("Faces at a door"),
    "existing": Message("Existing"),
}
_BILL = {
    "model": Message("Model"),
    "count": Message("Count"),
    "unit_cost": Message("Price"),
    "install_cost": Message("Installing"),
    "cost": Message("Cost"),
    "watts": Message("Power (W)"),
    "mbps": Message("Bit rate (Mbit/s)"),
    "storage_gb": Message("Storage (GB)"),
}
SHOWN = ("OUTPUT", "AREAS", "UNCOVERED", "BILL")


def camera_body(design: Design, curve: Sequence[tuple[float, float]], page: Page) -> Iterator[str]:
    yield from _bill(page)
    if len(curve) > 2:
        yield from _curve(curve)
    keys = [
        *((colour, tr(name)) for _, name, colour in DETAIL),
        (BLIND, tr("In scope, but not covered")),
        (PRIVATE, tr("Private")),
        (GLASS, tr("Glass")),
        (LOW, tr("Low wall or furniture")),
    ]
    yield tag("h2", tr("Levels"))
    yield (
        "<p>" + " ".join(f'<span style="color:{colour}">■</span>&nbsp;{escape(name)}' for colour, name in keys) + "</p>"
    )
    yield from void_note(page.building)
    for level, own in page.levels():
        drawing = LevelMap(level)
        private = [
            level.rooms[room].polygon for stage in design.scene.stages if stage.level is level for room in stage.private
        ]
        drawing.add(private, f'fill="{PRIVATE}"')
        for least, _, colour in DETAIL:
            for row in (
                row
                for row in own["AREAS"]
                if least == max(one for one, _, _ in DETAIL if one <= max(row["density"], DETAIL[0][0]))
            ):
                drawing.add([row["geometry"]], f'fill="{colour}"')
        for wall in (
            wall for wall in level.walls if wall.is_transparent or (wall.height or math.inf) < level.height - 0.5
        ):
            colour = GLASS if wall.is_transparent else LOW
            fill = colour if wall.geometry.area else "none"
            drawing.add([wall.geometry], f'stroke="{colour}" stroke-width="4" fill="{fill}"')
        drawing.add_gaps([row["geometry"] for row in own["UNCOVERED"] if row["reason"] != SPECK])
        for row in own["OUTPUT"]:
            drawing.mark(row["geometry"], row["label"], row["azimuth"], STANDING if row["existing"] else DEVICE)
        yield tag("h3", tr("Cameras on level {level}: {count:,}", level=level.key, count=len(own["OUTPUT"])))
        yield drawing.svg()
    cameras = [{**row, "for_faces": row["purpose"] == "door"} for row in page.layers["OUTPUT"]]
    yield from mounting_list(replace(page, layers={"OUTPUT": cameras}), _COLUMNS)


def _bill(page: Page) -> list[str]:
    rows = page.layers["BILL"]
    columns = [name for name in _BILL if any(row[name] for row in rows)]
    sums = {
        name: sum(row[name] for row in rows) if all(row[name] is not None for row in rows) else None
        for name in ("count", "cost", "watts", "mbps", "storage_gb")
    }
    cells = [[row.get(name) for name in columns] for row in (*rows, {"model": tr("Total"), **sums})]
    cells = [[tr(money(cell)) if isinstance(cell, float) else cell for cell in row] for row in cells]
    return [tag("h2", tr("Bill of cameras")), table([tr(_BILL[name]) for name in columns], cells)] if rows else []


def _curve(points: Sequence[tuple[float, float]]) -> list[str]:
    firsts = (next((index for index, (_, share) in enumerate(points) if share >= own), 0) for own in _MILESTONES)
    rows = [
        [
            percent(points[index][1]),
            index,
            tr(money(points[index][0])),
            f"{points[index][0] / points[-1][0] * 100:.0f} %",
        ]
        for index in sorted({*firsts, len(points) - 1} - {0})
    ]
    note = tr(
        "This design's cameras: those at the doors first, and then those that cover most for their cost. A design made "
        "for a smaller sum may cover more."
    )
    return [
        tag("h2", tr("Coverage against cost")),
        tag("p", note),
        chart(
            Axis.over(tr("Cost"), 0, points[-1][0]), PERCENT, [([(cost, 100 * share) for cost, share in points], SOLID)]
        ),
        table([tr("Coverage"), tr("Cameras"), tr("Cost"), tr("Share of the cost")], rows),
    ]
