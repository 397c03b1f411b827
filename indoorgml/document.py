"""An IndoorGML document to write. Plane geometry is in the file's CRS; heights are metres."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from shapely import LineString, Polygon

from ..core.arrays import Floats

ROOM_LAYER, CELL_LAYER = "layer-rooms", "layer-cells"
#: Metres to which the cells of a layer meet. A coarser snapping would move them, and shut the thin walls between them.
TOLERANCES = {ROOM_LAYER: 2e-5, CELL_LAYER: 2e-5}


@dataclass(frozen=True)
class Storey:
    label: str
    base: float
    height: float


@dataclass(frozen=True)
class State:
    """`cell` is the id of its dual. A device has none, but `attributes`. `position` is (3,)."""

    id: str
    name: str
    storey: Storey
    position: Floats
    cell: str | None = None
    attributes: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Cell:
    """`element` is its type in the navigation module, and `category` its function."""

    id: str
    element: str
    space_class: str
    category: str
    footprint: Polygon
    state: State


@dataclass(frozen=True)
class Boundary:
    """A door, an entrance or an opening, with the ids of its cells and of its Transition if it has one."""

    id: str
    element: str
    name: str
    storey: Storey
    line: LineString
    cells: tuple[str, ...]
    transition: str | None


@dataclass(frozen=True)
class Transition:
    """`path` is (n, 3), and `metres` long. One between levels has no `boundary`."""

    id: str
    name: str
    storey: Storey
    states: tuple[str, ...]
    path: Floats
    metres: float
    boundary: str | None


@dataclass(frozen=True)
class Layer:
    """A SpaceLayer with the cells and boundaries that its States and Transitions stand for."""

    id: str
    name: str
    layer_class: str
    states: tuple[State, ...]
    cells: tuple[Cell, ...] = ()
    boundaries: tuple[Boundary, ...] = ()
    transitions: tuple[Transition, ...] = ()


@dataclass(frozen=True)
class Connection:
    """An InterLayerConnection: the first State's space CONTAINS or EQUALS the second's."""

    id: str
    relation: str
    states: tuple[str, str]
    layers: tuple[str, str]


@dataclass(frozen=True)
class Document:
    """`has_solids` is off for 2D geometry."""

    layers: tuple[Layer, ...]
    connections: tuple[Connection, ...]
    srs_name: str | None
    has_solids: bool
