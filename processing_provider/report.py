"""A placement or an evaluation as one self-contained HTML file."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from ..core.building.model import Building
from .drawings import curve_chart, level_map

#: The rows of an output layer, each with its `geometry` in metres.
Records = Sequence[Mapping[str, Any]]

_MOST_CURVE_ROWS = 25
_DEVICE_COLUMNS = {
    "device_id": "Device",
    "level": "Level",
    "room": "Room",
    "height": "Height (m)",
    "azimuth": "Azimuth (°)",
    "fov": "Field of view (°)",
    "range": "Range (m)",
    "length": "Length (m)",
    "slack": "May be off by (m)",
    "existing": "Existing",
}
_STYLE = """
body { font: 15px/1.45 sans-serif; color: #26323f; max-width: 60em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse }
th, td { padding: .15em 1em .15em 0; text-align: left; border-bottom: 1px solid #ddd }
svg { max-width: 100%; height: auto } .warning { color: #b02a37 } h2, h3 { break-after: avoid }
"""


@dataclass(frozen=True)
class Report:
    """Sentences without their full stop. `curve` is the coverage with 0, 1, 2, ... new devices."""

    findings: Sequence[str]
    warnings: Sequence[str] = ()
    curve: Sequence[float] = ()
    curve_bounds: Sequence[float] = ()


def report_html(
    title: str, report: Report, building: Building, layers: Mapping[str, Records], settings: Mapping[str, str]
) -> str:
    body = [f"<h1>{escape(title)}</h1>", *(f"<p>{escape(text)}.</p>" for text in report.findings)]
    body += [f'<p class="warning">{escape(text)}.</p>' for text in report.warnings]
    if len(report.curve) > 1:
        body += _curve_section(report.curve, report.curve_bounds)
    body.append(f"<h2>Levels</h2><p>{'Blue is covered. ' * ('AREAS' in layers)}Red is uncovered. North is up.</p>")
    for level in building.levels:
        own = {name: [row for row in rows if row["level"] == level.key] for name, rows in layers.items()}
        body.append(f"<h3>Level {escape(str(level.key))}: {len(own['OUTPUT']):,} devices</h3>")
        body.append(level_map(level, own["OUTPUT"], own.get("AREAS", ()), own["UNCOVERED"]))
    devices = layers["OUTPUT"]
    columns = [name for name in _DEVICE_COLUMNS if any(row.get(name) is not None for row in devices)]
    body += [
        "<h2>Devices</h2>",
        _table([_DEVICE_COLUMNS[name] for name in columns], [[row[name] for name in columns] for row in devices]),
    ]
    body += ["<h2>Settings</h2>", _table(["Parameter", "Value"], list(settings.items()))]
    head = f'<meta charset="utf-8"><title>{escape(title)}</title><style>{_STYLE}</style>'
    return f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head><body>\n' + "\n".join(body) + "\n</body></html>\n"


def _curve_section(shares: Sequence[float], bounds: Sequence[float]) -> list[str]:
    last = len(shares) - 1
    counts = sorted({*range(0, last, math.ceil(last / _MOST_CURVE_ROWS)), last})
    # Rounded the safe way: coverage down, its bound up.
    rows = [[count, f"{math.floor(shares[count] * 1000 + 1e-9) / 10} %"] for count in counts]
    note = "This plan's devices, the most useful first. A plan made for a smaller budget may cover more."
    if bounds:
        rows = [
            [*row, f"{math.ceil(bounds[count] * 1000 - 1e-9) / 10} %" if bounds[count] > shares[count] else "the same"]
            for row, count in zip(rows, counts)
        ]
        note = "The best plan found for each number. No plan can pass the dashed line."
    heading = f"<h2>Coverage against the number of devices</h2><p>{note}</p>"
    return [heading, curve_chart(shares, bounds), _table(["New devices", "Coverage", "At most"][: len(rows[0])], rows)]


def _table(headers: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    lines = ["".join(f"<th>{escape(header)}</th>" for header in headers)]
    lines += ["".join(f"<td>{escape(_text(value))}</td>" for value in row) for row in rows]
    return "<table>\n" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table>"


def _text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else f"{round(value, 2):g}" if isinstance(value, float) else str(value)
