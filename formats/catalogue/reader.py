"""A catalogue's rows as camera models."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from typing import TypeVar

from ...core.cameras.catalogue import ANYWHERE, CEILING, WALL, Model
from ...core.cameras.optics import FISHEYE
from ...core.errors import InputError
from ...core.messages import Message, listing
from ...core.notes import Notes
from . import cells
from .tables import Header, Rows, find_header

_Value = TypeVar("_Value")

_DEGREES, _PIXELS = r"°|o|deg\.?|degrees?|grad", "px|pixels?"
_FEWEST_PIXELS, _MOST_PIXELS = 100, 100_000
_FORMATS = {"720p": "1280x720", "1080p": "1920x1080", "1440p": "2560x1440", "2160p": "3840x2160", "4k": "3840x2160"}
_MOUNTS = {
    WALL: r"walls?|corners?|wand|mur|pared|^1$",
    CEILING: r"ceilings?|pendant|decke|plafond|techo",
    ANYWHERE: r"\bany|both|either|beide|^0$",
}


def read_catalogue(rows: Rows, notes: Notes) -> list[Model]:
    header = _header(rows)
    if header.unknown:
        notes.warn("{CATALOGUE}: did not read the columns {unknown}", unknown=listing(header.unknown))
    models: dict[str, Model] = {}
    currencies: dict[str, int] = {}
    for number, own in rows[header.position + 1 :]:
        texts = [cells.text_of(cell) for cell in own]
        if not any(texts) or texts == header.titles:
            continue
        if sum(map(bool, texts)) == 1:
            notes.warn("{CATALOGUE}: left out row {row}, which holds only '{text}'", row=number, text=max(texts))
            continue
        if any(texts[len(header.titles) :]):
            raise InputError(
                "Row {row} of {CATALOGUE} has more cells than the header: put numbers with a comma in quotes.",
                row=number,
            )
        row = _Row(number, {name: texts[place] for name, place in header.columns.items() if place < len(texts)}, header)
        model = row.model(notes)
        currencies.setdefault(cells.price(row.texts["cost"])[1], number)
        if (first := models.setdefault(model.name.casefold(), model)) != model:
            raise InputError(
                "Row {row} of {CATALOGUE} is a second model named '{name}': give each a name of its own.",
                row=number,
                name=first.name,
            )
    if len(named := [number for currency, number in currencies.items() if currency]) > 1:
        raise InputError(
            "Rows {rows} of {CATALOGUE} are in different currencies: give all in one.", rows=listing(named)
        )
    if not models:
        raise InputError("{CATALOGUE} has no models: add a row, or leave it empty for the examples.")
    notes.info("{CATALOGUE}: read {models}", models=listing(map(_described, models.values())))
    return list(models.values())


def _header(rows: Rows) -> Header:
    header = find_header(rows)
    columns = set(header.columns) if header else set()
    has_angle = bool({"fov", "fov_max"} & columns or {"focal_mm", "sensor_mm"} <= columns)
    missing = [name for name in ("model", "cost", "pixels_h") if name not in columns] + ["fov"] * (not has_angle)
    if missing or not header:
        raise InputError(
            "{CATALOGUE} has no column for {missing}: name its columns model, cost, pixels_h, pixels_v and fov.",
            missing=listing(missing),
        )
    return header


def _described(model: Model) -> Message:
    angles = f"{model.fov_min:g}–{model.fov:g}" if model.fov_min else f"{model.fov:g}"  # noqa: RUF001
    return Message(
        "'{name}' for {cost:.10g} ({across:g} × {down:g}, {angles}°)",  # noqa: RUF001
        name=model.name,
        cost=model.cost,
        across=model.pixels_h,
        down=model.pixels_v,
        angles=angles,
    )


class _Row:
    def __init__(self, number: int, texts: Mapping[str, str], header: Header) -> None:
        self._number, self.texts = number, dict(texts)
        if len(both := cells.sides(texts.get("fov", ""))) == 2 and not texts.get("fov_v"):
            self.texts["fov"], self.texts["fov_v"] = both
        self._titles = {name: header.titles[place] for name, place in header.columns.items()}

    def model(self, notes: Notes) -> Model:
        name, angles = self._needed("model", str, Message("a name")), self._angles()
        across, down = self._pixels()
        is_fisheye = angles[-1] >= FISHEYE
        upright = self._value(
            "fov_v", lambda text: _within(cells.span(text, _DEGREES), 1, 360 if is_fisheye else 179)[-1], _AN_ANGLE
        )
        if is_fisheye and ((upright or FISHEYE) < 0.9 * FISHEYE or down < across / 2):
            notes.warn(
                "{CATALOGUE}: took '{name}' for a fisheye that sees all below it, which a panoramic camera does not",
                name=name,
            )
        is_in_feet = bool(re.search(r"(?<![a-z])(?:ft|feet)\b", self._titles.get("range", "").casefold()))
        is_in_kbps = "kb" in self._titles.get("mbps", "").casefold()
        return Model(
            name,
            self._cost(notes),
            across,
            down,
            angles[-1],
            angles[0] if angles[0] < angles[-1] else None,
            upright,
            self._value("mount", _mount, Message("wall, ceiling or any")) or ANYWHERE,
            self._value(
                "range",
                lambda text: _within([cells.metres(text, is_in_feet)], 0.5, 1e5)[0],
                Message("metres, such as 30"),
            ),
            self._value("watts", lambda text: cells.measure(text, "w|watts?"), Message("watts, such as 6.5")),
            self._value(
                "mbps",
                lambda text: (
                    cells.measure(text, "mbps|mbit/s|mb/s") / (1000 if is_in_kbps and text[-1].isdigit() else 1)
                ),
                Message("megabits a second, such as 4"),
            ),
        )

    def _cost(self, notes: Notes) -> float:
        wanted = Message("a price above 0, such as 220")
        cost = self._needed(
            "cost", lambda text: _within([cells.number(cells.price(text)[0], True)], 1e-6, 1e12)[0], wanted
        )
        if cells.is_ambiguous(cells.price(self.texts["cost"])[0]):
            notes.warn("{CATALOGUE}: read the price '{given}' as {cost:.0f}", given=self.texts["cost"], cost=cost)
        return cost

    def _pixels(self) -> tuple[float, float]:
        def read(text: str) -> list[float]:
            return _within(cells.size(_FORMATS.get(text.casefold(), text), _PIXELS, True), _FEWEST_PIXELS, _MOST_PIXELS)

        wanted = Message("pixels, such as 1920x1080, or 1920 and 1080 in two columns")
        across, *down = self._needed("pixels_h", read, wanted)
        stated = (self._value if down else self._needed)("pixels_v", read, wanted)
        if stated and down and stated[-1] != down[0]:
            raise self._fault("pixels_v", wanted)
        return across, (stated or down)[-1]

    def _angles(self) -> list[float]:
        """Horizontal, narrowest first."""
        stated = {
            name: self._value(name, lambda text: _within(cells.span(text, _DEGREES), 1, 360), _AN_ANGLE)
            for name in ("fov", "fov_min", "fov_max")
        }
        if bool(stated["fov_min"]) != bool(stated["fov_max"]) and not stated["fov"]:
            raise self._fault("fov_max" if stated["fov_min"] else "fov_min", _AN_ANGLE)
        angles = sorted(angle for own in stated.values() for angle in own or ())
        if not angles and (self.texts.get("focal_mm") or "fov" not in self._titles):
            focals = self._needed(
                "focal_mm",
                lambda text: _within(cells.span(text, "mm"), 0.5, 2000),
                Message("millimetres, such as 2.8 or 2.8-12"),
            )
            sensor = self._needed(
                "sensor_mm",
                lambda text: _within(cells.size(text, "mm"), 1, 100),
                Message("the sensor's width in millimetres, such as 5.6"),
            )
            angles = [math.degrees(2 * math.atan(sensor[0] / (2 * focal))) for focal in reversed(focals)]
        if not angles or angles[0] < FISHEYE <= angles[-1]:
            raise self._fault("fov", _AN_ANGLE)
        return angles

    def _needed(self, column: str, read: Callable[[str], _Value], wanted: str) -> _Value:
        if (value := self._value(column, read, wanted)) is None:
            raise self._fault(column, wanted)
        return value

    def _value(self, column: str, read: Callable[[str], _Value], wanted: str) -> _Value | None:
        try:
            return read(self.texts[column]) if self.texts.get(column) else None
        except ValueError:
            raise self._fault(column, wanted) from None

    def _fault(self, column: str, wanted: str) -> InputError:
        given = self.texts.get(column)
        return InputError(
            "Row {row} of {CATALOGUE} ('{name}') has {given} as its {column}: give {wanted}.",
            row=self._number,
            name=self.texts.get("model", ""),
            given=f"'{given}'" if given else Message("nothing"),
            column=self._titles.get(column, column),
            wanted=wanted,
        )


_AN_ANGLE = Message("degrees, such as 100, or 30-100 for a zoom lens")


def _within(values: list[float], least: float, most: float) -> list[float]:
    if not all(least <= value <= most for value in values):
        raise ValueError(values)
    return values


def _mount(text: str) -> str:
    if not (found := [mount for mount, words in _MOUNTS.items() if re.search(words, text.casefold())]):
        raise ValueError(text)
    return found[0] if len(found) == 1 else ANYWHERE
