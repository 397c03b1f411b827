"""Which of a file's cells are the floor, and which room each State stands in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

import shapely

from ..core.building.levels import LevelKey
from ..core.notes import Notes
from .items import Contents, Item
from .solids import Body


def overlays(
    contents: Contents, rooms: Mapping[Item, Body], levels: Mapping[Item, LevelKey], notes: Notes
) -> set[Item]:
    """The cells of the layers that lie over an earlier one, such as the reach of lamps or sensors."""
    members: dict[str, dict[Item, None]] = defaultdict(dict)
    for state in contents.states:
        if (cell := contents.cell_of.get(state.id)) and cell in rooms:
            members[state.layer][cell] = None
    thematic = {layer.id for layer in contents.layers if layer.texts.get("class", "TOPOGRAPHIC") != "TOPOGRAPHIC"}
    floor: list[Item] = []
    found: set[Item] = set()
    for layer in sorted(members, key=thematic.__contains__):
        own = list(members[layer])
        middles = [rooms[cell].footprint.point_on_surface() for cell in own] if floor else []
        pairs = shapely.STRtree([rooms[cell].footprint for cell in floor]).query(middles or None, "within")
        if floor and 2 * len({one for one, other in pairs.T if levels[own[one]] == levels[floor[other]]}) > len(own):
            notes.warn(
                "The cells of layer '{layer}' lie over other cells: marked them as overlay, which is no floor",
                layer=layer,
            )
            found.update(own)
        else:
            floor += own
    return found


def rooms_of_states(contents: Contents, rooms: Mapping[Item, Body]) -> dict[str, Item]:
    """By id. A State with no cell, or one whose cell has no shape, belongs to the room that it stands in."""
    found, cells = dict(contents.cell_of), list(rooms)
    tree = shapely.STRtree([body.footprint for body in rooms.values()])
    layers = {state.layer for state in contents.states if found.get(state.id) in rooms}
    for state in contents.states:
        if state.paths and state.layer in layers and not (state.id in found and found[state.id].faces):
            point = state.paths[0][0]
            near = (cells[one] for one in tree.query(shapely.Point(point[:2])))
            if len(holders := [cell for cell in near if rooms[cell].holds(point)]) == 1:
                found[state.id] = holders[0]
    return found
