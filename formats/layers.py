"""What every importer returns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from shapely import Geometry

from ..core.building.model import Building, Feature


@dataclass(frozen=True)
class Part:
    """A room, door or wall. `level` is text, and may be a list such as `0;1`. `width` is a door's, in metres."""

    geometry: Geometry
    level: str = ""
    name: str = ""
    category: str = ""
    material: str = ""
    width: float | None = None
    source_id: str = ""


@dataclass
class Layers:
    rooms: list[Part] = field(default_factory=list)
    doors: list[Part] = field(default_factory=list)
    walls: list[Part] = field(default_factory=list)

    def features(self) -> tuple[list[Feature], list[Feature], list[Feature]]:
        """The rooms, doors and walls as `build` takes them."""
        return _features(self.rooms), _features(self.doors), _features(self.walls)

    @classmethod
    def of(cls, building: Building) -> Layers:
        layers = cls()
        for level in building.levels:
            key = str(level.key)
            for room in level.rooms:
                layers.rooms.append(
                    Part(room.polygon, key, room.name, room.category, room.material, None, str(room.id))
                )
            for door in (*level.doors, *level.gaps):
                kind, line = "door" if len(door.rooms) == 2 else "entrance", door.sides[0]
                layers.doors.append(Part(line, key, door.name, kind, door.material, line.length, str(door.id)))
            layers.walls += [Part(one.geometry, key, "", "", one.material, None, str(one.id)) for one in level.walls]
        return layers

    @classmethod
    def of_cells(cls, cells: Sequence[Mapping[str, Any]], doors: Sequence[Mapping[str, Any]]) -> Layers:
        """From the rows of an imported IndoorGML file. Cells that lie in or over others are no rooms."""
        rooms = [row for row in cells if not (row["subspace_of"] or row["overlay"] or row["obstacle"])]
        obstacles = [row for row in cells if row["obstacle"]]
        return cls(*([_part(row) for row in rows] for rows in (rooms, doors, obstacles)))


def _part(row: Mapping[str, Any]) -> Part:
    texts = row["name"], row.get("category") or row.get("kind"), row.get("material")
    name, category, material = (text or "" for text in texts)
    return Part(row["geometry"], str(row["level"]), name, category, material, row.get("width"), row["id"])


def _features(parts: list[Part]) -> list[Feature]:
    return [
        Feature(
            number,
            one.geometry,
            one.level or None,
            one.name,
            one.category,
            one.material,
            {"width": one.width} if one.width else {},
        )
        for number, one in enumerate(parts, 1)
    ]
