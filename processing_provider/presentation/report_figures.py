"""The report's maps and charts, as SVG."""

from __future__ import annotations

import html
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import shapely
from shapely import Geometry, Point

from ...core.building.model import Level
from ...core.building.spaces import find_spaces
from ...core.notes import printable
from ...core.shapes import parts
from .colours import BLIND, BLUE, DEVICE, DOOR, INK

_WIDTH, _HEIGHT, _MARGIN = 900, 700, 24  # pixels


def escape(text: str) -> str:
    return html.escape(printable(text))


class LevelMap:
    """A level's floor. What is added lies on it, and under its walls."""

    def __init__(self, level: Level) -> None:
        self._level = level
        self._west, self._south, self._east, self._north = shapely.total_bounds([room.polygon for room in level.areas])
        self.scale = min(_WIDTH / (self._east - self._west), _HEIGHT / (self._north - self._south))
        self._floors = [space.floor for space in find_spaces(level, for_sight=True)]
        self._items: list[str] = []
        self._marks: list[str] = []
        self.add(self._floors, 'fill="#f4f5f7"')
        self.add([level.void], f'fill="white" stroke="{INK}" stroke-dasharray="4"')

    def at(self, x: float, y: float) -> tuple[float, float]:
        return round(_MARGIN + (x - self._west) * self.scale, 1), round(_MARGIN + (self._north - y) * self.scale, 1)

    def add(self, shapes: Iterable[Geometry], style: str) -> None:
        self._items.append(self._path(shapes, style))

    def add_gaps(self, shapes: Sequence[Geometry]) -> None:
        self.add(shapes, f'fill="{BLIND}" fill-opacity=".55" stroke="{BLIND}"')
        spots = "".join(
            "M{:g},{:g}h.01".format(*self.at(*one.coords[0])) for shape in shapes for one in parts(shape, 0)
        )
        self._items.append(f'<path d="{spots}" stroke="{BLIND}" stroke-width="3" stroke-linecap="round" opacity=".6"/>')

    def mark(self, point: Point, label: object, azimuth: float | None = None, colour: str = DEVICE) -> None:
        """A dot above the walls."""
        x, y = self.at(point.x, point.y)
        if azimuth is not None:
            ahead = f"{12 * math.sin(math.radians(azimuth)):.1f},{-12 * math.cos(math.radians(azimuth)):.1f}"
            self._marks.append(f'<path d="M{x},{y}l{ahead}" stroke="{colour}" stroke-width="2"/>')
        self._marks.append(f'<circle cx="{x}" cy="{y}" r="3.5" fill="{colour}" stroke="white"/>')
        # Twice, as the browser inside QGIS would draw an outline over the letters.
        for paint in ('stroke="white" stroke-width="2.5" aria-hidden="true"', f'fill="{colour}"'):
            self._marks.append(f'<text x="{x + 5:g}" y="{y - 4:g}" font-size="10" {paint}>{escape(str(label))}</text>')

    def svg(self) -> str:
        level, (right, bottom) = self._level, self.at(self._east, self._south)
        walls = [*self._floors, *(contact.line for contact in (*level.contacts, *level.rims) if not contact.is_open)]
        doors = (side for door in level.doors for side in door.sides)
        metres = 10 ** math.floor(math.log10(200 / self.scale))
        bar = metres * self.scale
        items = [
            *self._items,
            self._path(walls, f'fill="none" stroke="{INK}"'),
            self._path(doors, f'fill="none" stroke="{DOOR}" stroke-width="2"'),
            *self._marks,
            f'<path d="M{_MARGIN},{bottom + 16:g}h{bar:.1f}" stroke="{INK}" stroke-width="3"/>',
            f'<text x="{_MARGIN + bar + 6:.1f}" y="{bottom + 20:g}" font-size="12">{metres:g} m</text>',
        ]
        return _svg(max(right, 270) + 2 * _MARGIN, bottom + _MARGIN + 4, items)

    def _path(self, shapes: Iterable[Geometry], style: str) -> str:
        plain = [shape.simplify(0.2 / self.scale) for shape in shapes]
        lines = [
            line
            for shape in plain
            for line in (*parts(shape, 1), *(ring for part in parts(shape, 2) for ring in shapely.get_rings(part)))
        ]
        steps = "".join("M" + " ".join("{:g},{:g}".format(*self.at(*point)) for point in line.coords) for line in lines)
        return f'<path d="{steps}" fill-rule="evenodd" {style}/>'


@dataclass(frozen=True)
class Axis:
    """It runs from its first tick to its `end`, or else to its last tick. `form` makes a tick's text."""

    title: str
    ticks: Sequence[float]
    form: str = "{:,.10g}"
    end: float | None = None

    @classmethod
    def over(cls, title: str, least: float, most: float, form: str = "{:,.10g}") -> Axis:
        """With round ticks."""
        rough = (most - least) / 8 or 1
        step = next(own for one in (1, 2, 5, 10) if (own := one * 10 ** math.floor(math.log10(rough))) >= rough)
        first = math.floor(least / step)
        return cls(title, [one * step for one in range(first, max(math.ceil(most / step), first + 1) + 1)], form)

    def share(self, value: float) -> float:
        return (value - self.ticks[0]) / ((self.end or self.ticks[-1]) - self.ticks[0])


#: Points, and the SVG attributes of the line through them.
Series = tuple[Iterable[tuple[float, float]], str]
SOLID, DASHED = f'stroke="{BLUE}" stroke-width="2.5"', f'stroke="{INK}" stroke-dasharray="4"'
PERCENT = Axis("", range(0, 101, 25), "{:g} %")


def chart(across: Axis, up: Axis, lines: Sequence[Series], dots: Sequence[Series] = ()) -> str:
    left, top, width, height = 72, 12, 520, 240

    def places(points: Iterable[tuple[float, float]]) -> list[str]:
        return [f"{left + width * across.share(x):.1f},{top + height * (1 - up.share(y)):.1f}" for x, y in points]

    def text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
        return f'<text x="{x:.1f}" y="{y:.1f}" font-size="12" text-anchor="{anchor}"{more}>{escape(words)}</text>'

    items = [text(left + width / 2, top + height + 38, across.title)]
    items.append(text(-top - height / 2, 14, up.title, more=' transform="rotate(-90)"'))
    for tick in up.ticks:
        y = top + height * (1 - up.share(tick))
        items += [
            f'<path d="M{left},{y:g}h{width}" stroke="#ddd"/>',
            text(left - 8, y + 4, up.form.format(tick), "end"),
        ]
    items += [
        text(left + width * across.share(one), top + height + 18, across.form.format(one)) for one in across.ticks
    ]
    for points, style in dots:
        items.append(f'<path d="{"".join(f"M{one}h.01" for one in places(points))}" stroke-linecap="round" {style}/>')
    items += [f'<polyline points="{" ".join(places(points))}" fill="none" {style}/>' for points, style in lines]
    return _svg(left + width + 30, top + height + 46, items)


def _svg(width: float, height: float, items: Sequence[str]) -> str:
    return (
        f'<svg width="{width:.0f}" height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}">{"".join(items)}</svg>'
    )
