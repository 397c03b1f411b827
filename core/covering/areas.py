"""What devices cover on the true geometry, whatever facets they were chosen by."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import shapely
from shapely import Geometry

from ..arrays import Shapes, groups
from ..geometry.mesh import Mesh
from ..shapes import GRID, halves, parts, polygonal, united
from .constraints import Seeds
from .expansion import batches, expand
from .sites import Device

#: Metres. Uncovered pieces narrower than this everywhere are rounding, and count as covered.
HAIRLINE = 1e-5


def device_areas(base: Mesh, devices: Sequence[Device], check_cancel: Callable[[], None]) -> Shapes:
    """The area that each device covers. `base` is the space's mesh before refinement."""
    areas = np.array([shapely.MultiPolygon() for _ in devices], object)
    for sensor in dict.fromkeys(device.sensor for device in devices):
        same = [index for index, device in enumerate(devices) if device.sensor == sensor and device.counts]
        constraints = sensor.constraints(base)
        for batch in batches(len(same), base):
            own = same[batch]
            points = shapely.get_coordinates([devices[index].eye for index in own])
            seeds = Seeds(base, points, base.locate(points))
            azimuths = np.array([devices[index].azimuth for index in own])
            outlines = [constraint.outlines(seeds, azimuths) for constraint in constraints]
            # A view ends at the walls by itself, so the facets would add nothing.
            if sensor.convex or not sensor.visibility:
                visits = expand(seeds, constraints)
                reached = [base.polygons[visits.facet[members]] for members in groups(visits.seed, len(own))]
                outlines.insert(0, np.array([shapely.union_all(facets) for facets in reached], object))
            for position, index in enumerate(own):
                check_cancel()
                area, *others = (outline[position] for outline in outlines if outline is not None)
                for other in others:
                    area = polygonal(shapely.intersection(area, other, grid_size=GRID if sensor.convex else None))
                areas[index] = polygonal(area)
    return areas


def covered_by_at_least(areas: Sequence[Geometry] | Shapes, most: int, check: Callable[[], None]) -> list[Geometry]:
    """The places in at least 1, 2, ... `most` of the areas; the list ends early if there are fewer areas."""
    if len(areas) < 2:
        return list(areas)
    # Views meet along walls up to rounding, where an overlay with no grid may lose a whole face without an error.
    if most == 1:
        return [united(np.array(areas, object), check, GRID)]
    first, second = (covered_by_at_least(half, most, check) for half in halves(np.array(areas, object)))
    layers = []
    for count in range(1, min(most, len(areas)) + 1):
        check()
        pieces = [*first[count - 1 : count], *second[count - 1 : count]]
        for own in range(max(1, count - len(second)), min(count - 1, len(first)) + 1):
            pieces.append(polygonal(shapely.intersection(first[own - 1], second[count - own - 1], grid_size=GRID)))
        layers.append(united(np.array(pieces, object), check, GRID))
    return layers


def left_over(floor: Geometry, covered: Geometry) -> list[Geometry]:
    """The pieces of floor outside `covered`."""
    return substantial(shapely.difference(floor, covered, grid_size=GRID))


def substantial(geometry: Geometry) -> list[Geometry]:
    """The polygons in a geometry that are more than hairlines."""
    return [
        piece
        for piece in parts(geometry, 2)
        if piece.area > HAIRLINE * piece.length / 2 or not piece.buffer(-HAIRLINE / 2).is_empty
    ]


def uncovered(floor: Geometry, areas: Sequence[Geometry] | Shapes, k: int, check: Callable[[], None]) -> list[Geometry]:
    """The pieces of floor that lie in fewer than k of the areas."""
    return left_over(floor, [*covered_by_at_least(areas, k, check)[k - 1 :], shapely.Polygon()][0])
