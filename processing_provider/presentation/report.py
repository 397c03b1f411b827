"""A placement or an evaluation as one self-contained HTML file."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.building.goal import SPECK
from ...core.building.model import Building, Level
from ...core.messages import Message
from ..framework.translation import language, tr
from ..inputs.field_names import GRID_NORTH
from .colours import BLUE
from .report_figures import DASHED, PERCENT, SOLID, Axis, LevelMap, chart, escape

#: The rows of an output layer, each with its `geometry` in metres.
Records = Sequence[Mapping[str, Any]]

_MOST_CURVE_ROWS = 25
_DEVICE_COLUMNS = {
    "device_id": Message("Device"),
    "level": Message("Level"),
    "room": Message("Room"),
    "position": Message("Position"),
    "height": Message("Height (m)"),
    "azimuth": Message("Azimuth (°)"),
    "fov": Message("Field of view (°)"),
    "range": Message("Range (m)"),
    "length": Message("Length (m)"),
    "slack": Message("May be off by (m)"),
    "existing": Message("Existing"),
}
_STYLE = """
body { font: 15px/1.45 sans-serif; color: #26323f; max-width: 60em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse }
th, td { padding: .15em 1em .15em 0; text-align: left; border-bottom: 1px solid #ddd }
svg { max-width: 100%; height: auto } strong { display: block; color: #b02a37 } h2, h3 { break-after: avoid }
"""


@dataclass(frozen=True)
class Report:
    """Messages without their full stop. `curve` is the coverage with 0, 1, 2, ... new devices.

    The first finding is the coverage. `plan` is the plan in one line, and the `doubts` of it qualify that finding.
    """

    findings: Sequence[str] = ()
    warnings: Sequence[str] = ()
    curve: Sequence[float] = ()
    curve_bounds: Sequence[float] = ()
    plan: str = ""
    doubts: Sequence[str] = ()
    #: Makes what follows the findings and warnings, from the `shown` layers. With none, it is that of a placement.
    body: Callable[[Page], Iterable[str]] | None = None
    shown: Sequence[str] = ("OUTPUT", "AREAS", "UNCOVERED")


@dataclass(frozen=True)
class Page:
    """What a report is made from. Its findings and warnings are whole sentences here, in the user's language."""

    title: str
    report: Report
    building: Building
    crs: str
    layers: Mapping[str, Records]
    settings: Mapping[str, str | bool]
    check: Callable[[], None]

    def levels(self) -> Iterator[tuple[Level, dict[str, Records]]]:
        """Each with its rows of the layers that have levels."""
        for level in self.building.levels:
            self.check()
            yield (
                level,
                {name: [one for one in rows if one.get("level") == level.key] for name, rows in self.layers.items()},
            )


def report_html(page: Page) -> str:
    report = page.report
    body = [tag("h1", page.title), *(tag("p", text) for text in (report.plan, *report.findings[:1]))]
    body += [*(tag("strong", text) for text in report.doubts), *(tag("p", text) for text in report.findings[1:])]
    body += [tag("strong", text) for text in report.warnings]
    body += (report.body or _placement)(page)
    body += [tag("h2", tr("Settings")), table([tr("Parameter"), tr("Value")], list(page.settings.items()))]
    head = f'<meta charset="utf-8"><title>{escape(page.title)}</title><style>{_STYLE}</style>'
    return (
        f'<!DOCTYPE html>\n<html lang="{language()}"><head>{head}</head><body>\n'
        + "\n".join(body)
        + "\n</body></html>\n"
    )


def _placement(page: Page) -> Iterator[str]:
    if len(page.report.curve) > 1:
        yield from _curve_section(page.report.curve, page.report.curve_bounds)
    legend = tr("Blue is covered, and red is not.") if "AREAS" in page.layers else tr("Red is not covered.")
    yield from (tag("h2", tr("Levels")), tag("p", legend), *void_note(page.building))
    for level, own in page.levels():
        drawing = LevelMap(level)
        for row in own.get("AREAS", ()):
            drawing.add([row["geometry"]], f'fill="{BLUE}" opacity=".18"')
        drawing.add_gaps([row["geometry"] for row in own["UNCOVERED"] if row["reason"] != SPECK])
        for row in own["OUTPUT"]:
            drawing.mark(row["geometry"], row["device_id"], row["azimuth"])
        yield tag("h3", tr("Devices on level {level}: {count:,}", level=level.key, count=len(own["OUTPUT"])))
        yield drawing.svg()
    in_room = defaultdict(list)
    for row in page.layers["OUTPUT"]:
        in_room[row["level"], row["room"]].append(str(row["device_id"]))
    rooms = [(*place, len(ids), ", ".join(ids)) for place, ids in in_room.items()]
    yield tag("h2", tr("Devices by room"))
    yield table([tr("Level"), tr("Room"), tr("Count"), tr("Devices")], rooms)
    yield from mounting_list(page, _DEVICE_COLUMNS)


def void_note(building: Building) -> list[str]:
    text = tr("A dashed line marks a void, which is open to the level below.")
    return [tag("p", text)] * any(level.voids for level in building.levels)


def mounting_list(page: Page, headers: Mapping[str, str]) -> list[str]:
    """The fields of OUTPUT that have a header and a value."""
    devices = page.layers["OUTPUT"]
    columns = [name for name in headers if any(row.get(name) is not None for row in devices)]
    return [
        tag("h2", tr("Mounting list")),
        tag("p", tr("Positions are in {crs}, and heights from the floor.", crs=page.crs)),
        *_north_note(devices),
        table([tr(headers[name]) for name in columns], [[row[name] for name in columns] for row in devices]),
    ]


def tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _north_note(devices: Records) -> list[str]:
    turn = next((row[GRID_NORTH] for row in devices if row.get(GRID_NORTH) is not None), 0)
    text = tr("That north is the grid's: add {turn:+.1f}° for an azimuth from true north.", turn=turn)
    notes = [tag("p", tr("Azimuths run clockwise from north.")), *[tag("p", text)] * bool(round(turn, 1))]
    return notes if any(row.get("azimuth") is not None for row in devices) else []


def _curve_section(shares: Sequence[float], bounds: Sequence[float]) -> list[str]:
    last = len(shares) - 1
    counts = sorted({*range(0, last, math.ceil(last / _MOST_CURVE_ROWS)), last})
    # Rounded the safe way: coverage down, its bound up.
    rows = [[count, f"{math.floor(shares[count] * 1000 + 1e-9) / 10} %"] for count in counts]
    note = tr("This plan's devices, the most useful first. A plan made for a smaller budget may cover more.")
    if bounds:
        rows = [
            [
                *row,
                f"{math.ceil(bounds[count] * 1000 - 1e-9) / 10} %" if bounds[count] > shares[count] else tr("the same"),
            ]
            for row, count in zip(rows, counts)
        ]
        note = tr("The best plan found for each number. No plan can pass the dashed line.")
    across = Axis(tr("New devices"), range(0, last + 1, math.ceil(last / 10)), end=last)
    lines = (bounds, DASHED), (shares, SOLID)
    heading = tag("h2", tr("Coverage against the number of devices")) + tag("p", note)
    return [
        heading,
        chart(across, PERCENT, [(enumerate(100 * one for one in own), style) for own, style in lines]),
        table([tr("New devices"), tr("Coverage"), tr("At most")][: len(rows[0])], rows),
    ]


def table(headers: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    lines = ["".join(tag("th", header) for header in headers)]
    lines += ["".join(f"<td>{escape(_text(value))}</td>" for value in row) for row in rows]
    return "<table>\n" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table>"


def _text(value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return "" if value is None else f"{round(value, 2):g}" if isinstance(value, float) else str(value)
