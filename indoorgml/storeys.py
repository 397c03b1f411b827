"""The level of each item: as its file names it, or else by its height."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ..core.building.levels import LevelKey, parse_levels
from ..core.notes import Notes
from .items import Contents, Item
from .solids import Body

_PAIR = re.compile(r'([A-Za-z_]+)\s*=\s*(?:"([^"]*)"|([^;:/\n"]*))')
_LEVEL_WORDS = ("storey", "story", "level", "floor")
_FLAT_STOREY = 0.8  # metres; in a file with no solids z may be a floor's number


def described(item: Item) -> dict[str, str]:
    """The pairs in a description such as `storey="1":indoor="room":` or `level=4; room=office`."""
    return {
        key.lower(): quoted or bare.strip() for key, quoted, bare in _PAIR.findall(item.texts.get("description", ""))
    }


def stated_level(item: Item) -> LevelKey | None:
    pairs = described(item)
    label = item.texts.get("level") or next((pairs[word] for word in _LEVEL_WORDS if pairs.get(word)), "")
    keys = parse_levels(label)
    return keys[0] if keys else None


class Storeys:
    def __init__(self, contents: Contents, bodies: Mapping[Item, Body], notes: Notes) -> None:
        self._contents, self._bodies = contents, bodies
        heights = np.array([body.height for body in bodies.values() if body.height > 0])
        self._height = float(np.median(heights)) if len(heights) else _FLAT_STOREY
        # Doors and furniture do not start at the floor, so only the taller cells count.
        tall = {
            cell: body.base for cell, body in bodies.items() if not len(heights) or body.height >= 0.7 * self._height
        }
        floors = tall or {state: float(state.paths[0][0, 2]) for state in contents.states if state.paths}
        named: dict[LevelKey, list[float]] = {}
        for item, base in floors.items():
            if (key := stated_level(item)) is not None:
                named.setdefault(key, []).append(base)
        self._floors = sorted(((float(np.median(own)), key) for key, own in named.items()), key=lambda own: own[0])
        if not named:
            self._floors = self._by_height(sorted(floors.values()))
            if len(self._floors) > 1:
                notes.info(
                    "{INPUT} names no storeys: found {floors} by height, with level 0 nearest to z = 0",
                    floors=len(self._floors),
                )

    def of(self, item: Item) -> LevelKey:
        cell = self._contents.cell_of.get(item.id, item)
        for own in (cell, item):
            if (key := stated_level(own)) is not None:
                return key
        if cell in self._bodies:
            return self.at(self._bodies[cell].base)
        return self.at(min((float(own[:, 2].min()) for own in item.arrays), default=0.0), 0.05)

    def at(self, z: float, slack: float = 0.4) -> LevelKey:
        below = [key for base, key in self._floors if base <= z + slack * self._height]
        return below[-1] if below else self._floors[0][1] if self._floors else 0

    def _by_height(self, bases: list[float]) -> list[tuple[float, LevelKey]]:
        floors = bases[:1]
        for base in bases:
            if base > floors[-1] + 0.6 * self._height:
                floors.append(base)
        ground = int(np.abs(floors).argmin()) if floors else 0
        return [(base, index - ground) for index, base in enumerate(floors)]
