"""An IndoorGML document. Plane geometry is in the file's CRS; heights are metres."""

from __future__ import annotations

from dataclasses import dataclass

from shapely import LineString, Point, Polygon


@dataclass(frozen=True)
class Storey:
    label: str
    base: float
    height: float


@dataclass(frozen=True)
class Cell:
    """A CellSpace with the State that is its dual."""

    id: str
    name: str
    storey: Storey
    footprint: Polygon
    state: Point

    @property
    def state_id(self) -> str:
        return f"{self.id}-state"


@dataclass(frozen=True)
class Boundary:
    """A CellSpaceBoundary that can be passed. Between two cells it has a Transition along `path`, `metres` long."""

    id: str
    name: str
    storey: Storey
    line: LineString
    cells: tuple[Cell, ...]
    path: LineString | None
    metres: float

    @property
    def transition_id(self) -> str:
        return f"{self.id}-transition"


@dataclass(frozen=True)
class Layer:
    """A SpaceLayer with the cells and boundaries that its States and Transitions stand for."""

    id: str
    name: str
    cells: tuple[Cell, ...]
    boundaries: tuple[Boundary, ...]


@dataclass(frozen=True)
class Connection:
    """An InterLayerConnection: the first cell CONTAINS or EQUALS the second."""

    id: str
    relation: str
    cells: tuple[Cell, Cell]
    layer_ids: tuple[str, str]


@dataclass(frozen=True)
class Document:
    layers: tuple[Layer, ...]
    connections: tuple[Connection, ...]
    srs_name: str | None
