"""OpenStreetMap's Simple Indoor Tagging and the older buildingpart scheme."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import shapely
from shapely import Geometry, LineString, Point, Polygon
from shapely.affinity import scale

from ..core.building.contacts import OPEN
from ..core.building.levels import parse_levels
from ..core.messages import listing
from ..core.notes import Notes
from ..core.shapes import parts
from ..core.units import CENTIMETRE, DEGREE, FOOT, INCH, MILLIMETRE
from .layers import Layers, Part

_METRE = 1 / DEGREE  # degrees of latitude
_COLUMN = 0.4  # metres across, where only its point is mapped
_LENGTH = re.compile(r"(\d*[.,]?\d+) *(m|cm|mm|ft|in|'|\")?")
_METRES = {None: 1, "m": 1, "cm": CENTIMETRE, "mm": MILLIMETRE, "ft": FOOT, "'": FOOT, "in": INCH, '"': INCH}


@dataclass(frozen=True)
class Element:
    """A node, way or multipolygon in longitude and latitude. `levels` are those of the relations that it is in."""

    id: str
    geometry: Geometry
    tags: Mapping[str, str]
    levels: tuple[str, ...] = ()


def read_osm(elements: Iterable[Element], notes: Notes) -> Layers:
    layers, unclosed, others = Layers(), [], 0
    for element in elements:
        tags, shape = element.tags, element.geometry
        kind = (tags.get("buildingpart") or tags.get("indoor", "")).lower()
        kind = "room" if kind == "yes" and "room" in tags else kind
        if kind in ("room", "area", "corridor", "hall", "verticalpassage") and not parts(shape, 0):
            if isinstance(shape, LineString) and not shape.is_closed:
                unclosed.append(element.id)
            layers.rooms += _on_its_levels(element, _area(shape), _category(tags, kind), "")
        elif kind in ("wall", "column") or (tags.get("barrier") == "wall" and "level" in tags):
            layers.walls += _on_its_levels(element, _wall(shape, kind, tags), kind, tags.get("material", ""))
        elif kind == "door" or (isinstance(shape, Point) and ("door" in tags or tags.get("entrance", "no") != "no")):
            material, width = OPEN if tags.get("door") == "no" else tags.get("material", ""), _width(element, notes)
            layers.doors += [replace(one, width=width) for one in _on_its_levels(element, shape, "", material)]
        else:
            others += 1
    if unclosed:
        notes.warn("Closed the rooms whose ways are open: {unclosed}", unclosed=listing(unclosed))
    if others:
        notes.info("Left out {others:,} features that are not tagged as a room, door or wall", others=others)
    layers.doors = _with_their_rooms_levels(layers, notes)
    return layers


def _on_its_levels(element: Element, shape: Geometry, category: str, material: str) -> Iterator[Part]:
    """A list of levels is one thing that spans them, while `repeat_on` makes copies."""
    tags = element.tags
    span = tags.get("buildingpart:verticalpassage:floorrange", "").replace(" to ", "-")
    own = parse_levels(tags.get("level") or ";".join(element.levels) or span)
    lists = [own] * bool(own) + [(key,) for key in parse_levels(tags.get("repeat_on")) if key not in own]
    for keys in lists or [()]:
        name = tags.get("name") or tags.get("ref", "")
        yield Part(shape, ";".join(map(str, keys)), name, category, material, source_id=element.id)


def _category(tags: Mapping[str, str], kind: str) -> str:
    if tags.get("conveying", "no") != "no" and (tags.get("stairs") == "yes" or tags.get("highway") == "steps"):
        return "escalator"
    if tags.get("highway") == "elevator" or tags.get("elevator") == "yes":
        return "elevator"
    if tags.get("stairs") == "yes" or tags.get("highway") == "steps":
        return "stairs"
    if kind == "verticalpassage":
        return tags.get("buildingpart:verticalpassage", "stairs")
    if kind != "room" and tags.get("room") not in ("stairs", "elevator"):
        return kind
    return next((tags[key] for key in ("room", "amenity") if tags.get(key, "yes") != "yes"), "room")


def _area(shape: Geometry) -> Geometry:
    return Polygon(shape.coords) if isinstance(shape, LineString) and len(shape.coords) > 2 + shape.is_closed else shape


def _wall(shape: Geometry, kind: str, tags: Mapping[str, str]) -> Geometry:
    if isinstance(shape, Point):
        return scale(shape.buffer(_COLUMN / 2 * _METRE, cap_style="square"), 1 / math.cos(math.radians(shape.y)))
    if kind == "column" or tags.get("area") == "yes" or tags.get("type") == "multipolygon":
        return _area(shape)
    # A closed way is a wall round something, and not a block.
    return shape.boundary if parts(shape, 2) else shape


def _width(element: Element, notes: Notes) -> float | None:
    stated = element.tags.get("width") or element.tags.get("door:width", "")
    if match := _LENGTH.fullmatch(stated.strip()):
        return float(match[1].replace(",", ".")) * _METRES[match[2]]
    if stated:
        notes.warn("Left the door width '{stated}' empty, as it is no length", stated=stated)
    if isinstance(line := element.geometry, LineString):
        return scale(line, math.cos(math.radians(line.bounds[1]))).length / _METRE
    return None


def _with_their_rooms_levels(layers: Layers, notes: Notes) -> list[Part]:
    """A door's node is part of its rooms' ways, so it often has no level of its own."""
    rooms = [room for room in layers.rooms if room.level]
    outlines, doors = shapely.STRtree([room.geometry.boundary for room in rooms]), []
    for door in layers.doors:
        if not door.level:
            near = (outlines.query(door.geometry, "dwithin", distance=reach * _METRE) for reach in (1e-3, 0.3))
            levels = [rooms[index].level for index in next(filter(len, near), ())]
            # Stairs span several levels, so the room on the door's other side decides.
            if levels := [level for level in levels if ";" not in level] or levels:
                door = replace(door, level=";".join(map(str, parse_levels(";".join(sorted(levels))))))
                notes.info("Gave doors with no level that of the rooms that they are on")
        doors.append(door)
    return doors
