"""What a file holds, as it was read and whatever its dialect."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ..core.arrays import Floats

#: A surface's rings, each (n, 3), the outer one first.
Face = list[Floats]


@dataclass(eq=False)
class Item:
    """A cell, boundary, State, Transition, connection or layer.

    texts: by element name, or by code space for further names. links: the ids that each role points to.
    faces, paths: its geometry; a point is a path of one position. borrowed: ids of surfaces that are elsewhere.
    """

    id: str
    element: str
    line: int
    layer: str = ""
    texts: dict[str, str] = field(default_factory=dict)
    links: dict[str, list[str]] = field(default_factory=dict)
    faces: list[Face] = field(default_factory=list)
    paths: list[Floats] = field(default_factory=list)
    borrowed: list[tuple[str, bool]] = field(default_factory=list)
    is_solid: bool = False
    has_open_ring: bool = False

    def linked(self, role: str) -> list[str]:
        return self.links.get(role, [])

    @property
    def arrays(self) -> list[Floats]:
        return [*(ring for face in self.faces for ring in face), *self.paths]


@dataclass
class Contents:
    """state_spaces: the spaces that version 0.9 draws inside its States. repeated: ids used twice, with their lines.

    stubs: States and Transitions that have an id of their own but only point to another, and that one's id.
    """

    cells: list[Item] = field(default_factory=list)
    boundaries: list[Item] = field(default_factory=list)
    states: list[Item] = field(default_factory=list)
    transitions: list[Item] = field(default_factory=list)
    connections: list[Item] = field(default_factory=list)
    layers: list[Item] = field(default_factory=list)
    state_spaces: list[Item] = field(default_factory=list)
    repeated: list[tuple[str, int]] = field(default_factory=list)
    stubs: list[tuple[Item, str]] = field(default_factory=list)
    srs_name: str = ""
    namespace: str = ""
    names_1_1: bool = False

    def __iter__(self) -> Iterator[Item]:
        for own in (self.cells, self.boundaries, self.states, self.transitions, self.connections, self.layers):
            yield from own

    @cached_property
    def by_id(self) -> dict[str, Item]:
        return {item.id: item for item in reversed(list(self))}

    @cached_property
    def cell_of(self) -> dict[str, Item]:
        """Each State's cell, by the State's id. A cell's id stands for itself, as some Transitions use it."""
        cells = {cell.id: cell for cell in self.cells}
        found = {state: cell for cell in self.cells for state in cell.linked("duality")}
        found |= {state.id: cells[one] for state in self.states for one in state.linked("duality") if one in cells}
        return found | cells

    def dangling(self) -> Iterator[tuple[Item, str, str]]:
        """(item, role, target) for each reference to nothing."""
        for item in self:
            yield from ((item, role, one) for role, own in item.links.items() for one in own if one not in self.by_id)
