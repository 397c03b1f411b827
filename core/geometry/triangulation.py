"""Constrained Delaunay triangulation, with split edges and a refined interior."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from shapely import LineString, Polygon

from ..arrays import Ints, cross, dot, unit
from ..errors import InputError
from .gluing import glue, separate_meshes
from .mesh import WALL, Mesh, bisect, following, linked, preceding

MOST_FACETS = 1_000_000

_SLACK = 1e-6  # an edge that is a whole number of lengths up to rounding gets no extra piece


def triangulate(
    pieces: Sequence[Polygon],
    passages: Sequence[LineString] = (),
    edge_length: float = math.inf,
    check_cancel: Callable[[], None] = lambda: None,
) -> Mesh:
    """A mesh that adds vertices on the walls alone: a wall of length l gets ceil(l / edge_length) equal parts."""
    # Flipping first removes the facets of no area that may lie along both sides of a shared edge.
    mesh = delaunay(separate_meshes(pieces, check_cancel))
    if len(pieces) > 1 or pieces[0].interiors:
        mesh = delaunay(glue(mesh, passages))
    return split_walls(mesh, edge_length, check_cancel)


def split_walls(mesh: Mesh, edge_length: float, check_cancel: Callable[[], None] = lambda: None) -> Mesh:
    while True:
        check_cancel()
        counts = np.ceil(mesh.edge_lengths / edge_length - _SLACK)
        long = np.flatnonzero((mesh.twins == WALL) & (counts > 1))
        if not len(long):
            return mesh
        mesh = delaunay(bisect(mesh, long, counts[long] // 2 / counts[long]))


def refine(mesh: Mesh, edge_length: float, check_cancel: Callable[[], None] = lambda: None) -> Mesh:
    """Add vertices until no edge is longer than `edge_length`."""
    while True:
        check_cancel()
        longest = mesh.side_lengths.max(axis=1)
        # The longest first: flipping then shortens many of the others without a new vertex.
        long = np.flatnonzero(longest > max(edge_length * (1 + _SLACK), 0.7 * longest.max()))
        if not len(long):
            return mesh
        edges = 3 * long + mesh.side_lengths[long].argmax(axis=1)
        mesh = halve(mesh, edges)


def halve(mesh: Mesh, half_edges: Ints) -> Mesh:
    """Split these edges in the middle. Both halves of an edge may be named."""
    return delaunay(bisect(mesh, np.unique(np.maximum(half_edges, mesh.twins[half_edges]))))


def expected_facets(area: float, perimeter: float, wall_length: float, inner_length: float) -> float:
    """About how many facets splitting and refining will add."""
    return perimeter / wall_length + 4.5 * area / inner_length**2


def check_facet_count(count: float, cure: str) -> None:
    if count > MOST_FACETS:
        raise InputError(
            "The plan would need about {count:,.0f} triangles, over the limit of {limit:,}: {cure}.",
            count=count,
            limit=MOST_FACETS,
            cure=cure,
        )


def delaunay(mesh: Mesh) -> Mesh:
    """Flip inner edges until the two angles opposite each add up to at most 180°."""
    rng = np.random.default_rng(0)
    changed = np.ones(len(mesh), bool)
    while True:
        edges = mesh.diagonals
        own, other = edges // 3, mesh.twins[edges] // 3
        edges = edges[(changed[own] | changed[other]) & (mesh.origins[own] == mesh.origins[other])]
        edges = rng.permutation(edges[_should_flip(mesh, edges)])
        if not len(edges):
            return mesh
        own, other = edges // 3, mesh.twins[edges] // 3
        changed = np.zeros(len(mesh), bool)
        changed[own] = changed[other] = True

        # A facet takes part in one flip a round.
        ticket, holder = np.arange(len(edges)), np.zeros(len(mesh), int)
        holder[np.c_[own, other].ravel()] = np.repeat(ticket, 2)
        edges = edges[(holder[own] == ticket) & (holder[other] == ticket)]
        twins, vertex = mesh.twins[edges], mesh.facets.ravel()
        near, far = vertex[preceding(edges)], vertex[preceding(twins)]
        facets = mesh.facets.copy()
        facets[edges // 3] = np.c_[near, vertex[edges], far]
        facets[twins // 3] = np.c_[far, vertex[following(edges)], near]
        mesh = linked(mesh.vertices, facets, mesh.origins)


def _should_flip(mesh: Mesh, edges: Ints) -> Ints:
    start, end = mesh.starts[edges], mesh.ends[edges]
    near, far = mesh.starts[preceding(edges)], mesh.starts[preceding(mesh.twins[edges])]
    first, second, third, fourth = unit(np.stack([start - near, end - near, end - far, start - far]))
    sine_of_sum = cross(first, second) * dot(third, fourth) + dot(first, second) * cross(third, fourth)
    return (sine_of_sum < -1e-9) & (cross(start - near, far - near) > 0) & (cross(end - far, near - far) > 0)
