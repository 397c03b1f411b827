"""Array types and plane vector arithmetic. Vectors have x and y on the last axis."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

if TYPE_CHECKING:
    from typing import TypeAlias

# The names tell the reader the element type; numpy's stubs differ too much between versions to check it.
Floats: TypeAlias = NDArray[Any]
Ints: TypeAlias = NDArray[Any]
Bools: TypeAlias = NDArray[Any]
Shapes: TypeAlias = NDArray[Any]


def cross(first: Floats, second: Floats) -> Floats:
    """Positive where `second` points to the left of `first`."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def dot(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 0] + first[..., 1] * second[..., 1]


def length(vectors: Floats) -> Floats:
    return np.sqrt(dot(vectors, vectors))


def unit(vectors: Floats) -> Floats:
    """The vectors at length one; zero stays zero."""
    return vectors / np.maximum(length(vectors), 1e-300)[..., None]


def azimuth(vectors: Floats) -> Floats:
    """Degrees clockwise from north."""
    return np.degrees(np.arctan2(vectors[..., 0], vectors[..., 1])) % 360


def towards(azimuths: Floats | float) -> Floats:
    """Unit vectors, from degrees clockwise from north."""
    return np.stack([np.sin(np.radians(azimuths)), np.cos(np.radians(azimuths))], axis=-1)


def angle_between(first: Floats, second: Floats) -> Floats:
    """Radians anticlockwise, from -π to π."""
    return np.arctan2(cross(first, second), dot(first, second))


def leftwards(vectors: Floats) -> Floats:
    """Turned by a right angle, with no rounding."""
    return vectors[..., ::-1] * (-1, 1)


def turned(vectors: Floats, radians: Floats | float) -> Floats:
    """Anticlockwise."""
    cosine, sine = np.cos(radians), np.sin(radians)
    x, y = vectors[..., 0], vectors[..., 1]
    return np.stack([cosine * x - sine * y, sine * x + cosine * y], axis=-1)


def distance_to_segment(start: Floats, end: Floats) -> Floats:
    """From the origin to each segment."""
    along = end - start
    share = np.clip(-dot(start, along) / np.maximum(dot(along, along), 1e-300), 0, 1)
    return length(start + share[..., None] * along)


def random_inside(triangles: Floats, rng: np.random.Generator) -> Floats:
    """A point in each of the (n, 3, 2) triangles."""
    return (triangles * rng.dirichlet(np.ones(3), len(triangles))[..., None]).sum(axis=1)


def groups(labels: Ints, count: int) -> list[Ints]:
    """For each label from 0 to `count` - 1, the indices that carry it, in order. The label -1 is left out."""
    order = np.argsort(labels, kind="stable")
    return slices(order, np.bincount(labels + 1, minlength=count + 1).cumsum()) if count else []


def slices(values: Ints, starts: Ints) -> list[Ints]:
    """From each start to the next; ten times as fast as numpy's split."""
    ends = starts.tolist()
    return [values[start:end] for start, end in zip(ends, ends[1:])]


def spread(starts: Ints, sizes: Ints) -> Ints:
    """The ranges of these starts and sizes, one after the other."""
    ends = np.cumsum(sizes)
    return np.repeat(starts - ends + sizes, sizes) + np.arange(ends[-1] if len(ends) else 0)


def connected_labels(count: int, first: Ints, second: Ints) -> tuple[int, Ints]:
    """The number of components of a graph on `count` nodes with links (first, second), and each node's component."""

    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    components, labels = connected_components(links, directed=False)
    return components, labels.astype(np.int64)
