"""Seeded rooms with the features that break geometry code. It imports nothing from the plugin."""

import numpy as np
import shapely
from shapely import Point, Polygon, box
from shapely.affinity import rotate, translate


def _touching_holes(room, rng):
    """A chain of diamonds that meet at their tips, starting on the south wall."""
    x = rng.integers(3, 8)
    holes = [[(x, y), (x + 0.75, y + 1), (x, y + 2), (x - 0.75, y + 1)] for y in (0, 2)]
    return room - shapely.MultiPolygon([Polygon(hole) for hole in holes[: rng.integers(1, 3)]])


def _slivers(room, rng):
    x, y, width = rng.uniform(1, 9), rng.uniform(1, 6), rng.choice([1e-4, 2e-3, 3e-2])
    spike = Polygon([(x, 1), (x + rng.uniform(-1, 1), -rng.uniform(1, 4)), (x + width, 1)])
    return (room | spike) - Polygon([(-1, y), (rng.uniform(1, 3), y + rng.uniform(-0.5, 0.5)), (-1, y + width)])


def _millimetre_gaps(room, rng):
    x, gap = rng.uniform(7, 9), rng.choice([1e-3, 3e-3, 8e-3])
    return room - box(x, gap, x + 0.6, 2) - box(x + rng.choice([0, 0.3]), 2 + gap, x + 0.6, 3.5)


def _curved_walls(room, rng):
    apse = Point(rng.uniform(3, 8), 7).buffer(rng.uniform(1, 2.5), quad_segs=12)
    return (room | apse) - Point(rng.uniform(1.5, 9), rng.uniform(5, 6)).buffer(0.4, quad_segs=6)


def _with_idle_vertices(room, rng):
    """Collinear and repeated ones."""
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(room.segmentize(rng.uniform(1, 4)))]
    shell, *holes = (np.repeat(ring, rng.choice([1, 1, 2, 3], len(ring)), axis=0) for ring in rings)
    return Polygon(shell, holes)


FEATURES = (_touching_holes, _slivers, _millimetre_gaps, _curved_walls, _with_idle_vertices)


def awkward_room(seed):
    """Every five seeds in a row have every feature."""
    rng = np.random.default_rng(seed)
    room = box(0, 0, 11, 7) | box(9, 5, rng.integers(12, 16), rng.integers(8, 12))
    for index, add in enumerate(FEATURES):
        if index == seed % len(FEATURES) or rng.random() < 0.35:
            changed = max(shapely.get_parts(add(room, rng)), key=shapely.area)
            room = changed if changed.is_valid else room
    return room


def far_away(shape, angle):
    """Turned anticlockwise, and moved to coordinates in the millions."""
    return translate(rotate(shape, angle, (0, 0)), 4_321_987.654, 7_654_321.123)
