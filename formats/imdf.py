"""Apple's Indoor Mapping Data Format: units, openings and fixtures, on levels by their ordinal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ..core.messages import Message, joined, listing
from ..core.notes import Notes
from ..core.shapes import parts
from .geojson import Entry, as_table, text
from .layers import Layers, Part

FILES = ("level", "unit", "opening", "fixture")

_MATERIALS = ("brick", "concrete", "drywall", "glass", "wood")
_SOLID = (*_MATERIALS, "column", "structure", "wall", "obstruction")
_NO_ROOMS = (
    "address", "amenity", "anchor", "building", "detail", "fixture", "footprint", "geofence", "kiosk", "occupant",
    "relationship", "section", "venue",
)  # fmt: skip


def read_imdf(entries: Sequence[Entry], language: str, notes: Notes) -> Layers:
    ordinals = {one.id: text(one.properties.get("ordinal")) for one in entries if one.kind == "level"}
    layers, skipped = Layers(), Counter[tuple[str, str]]()
    for entry in (one for one in entries if one.kind != "level"):
        values, kind = entry.properties, entry.kind
        category, level = text(values.get("category")).lower(), text(values.get("level_id"))
        name = _label(values.get("name"), language) or _label(values.get("alt_name"), language)
        part = Part(entry.geometry, ordinals.get(level) or level, name, category, source_id=entry.id)
        is_area = bool(parts(entry.geometry, 2))
        if kind == "opening" and entry.geometry:
            layers.doors.append(replace(part, material=text(as_table(values.get("door")).get("material"))))
        elif is_area and category in _SOLID:
            layers.walls.append(replace(part, material=category if category in _MATERIALS else ""))
        elif is_area and kind not in _NO_ROOMS and category != "opentobelow":
            # Files that only resemble IMDF have types such as corridor.
            category = "area" if category == "unenclosedarea" else category or kind * (kind != "unit")
            layers.rooms.append(replace(part, category=category))
        else:
            skipped[category or kind, entry.geometry.geom_type if entry.geometry else Message("with no geometry")] += 1
            continue
        if level and not ordinals.get(level) and (ordinals or len(level) > 30):
            notes.warn("{INPUT} lacks the ordinals of some levels, so they keep their ids: give the whole IMDF archive")
    if skipped:
        counts = listing(joined(" ", (count, *words)) for words, count in skipped.items())
        notes.info("Left out what is no floor, door or wall: {counts}", counts=counts)
    return layers


def _label(value: object, language: str) -> str:
    if not isinstance(value, dict):
        return text(value)
    return text(value.get(language) or value.get(language.split("-")[0]) or next(filter(None, value.values()), None))
