"""The rules that shape an expansion. A new rule is one subclass of Constraint."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, Shapes, distance_to_segment, length, towards
from ..geometry.mesh import Mesh
from ..geometry.visibility import sight, visibility_polygons

#: A circle is drawn as an inscribed polygon with this many sides, so it never claims too much.
CIRCLE_SIDES = 256
#: The share of a range that the inscribed polygon is sure to reach.
SURE_REACH = math.cos(math.pi / CIRCLE_SIDES)

_ANGLE_MARGIN = 1e-6  # degrees


@dataclass(frozen=True)
class Seeds:
    """Where expansions start: (n, 2) points, and the (n,) facets that hold them."""

    mesh: Mesh
    points: Floats
    facets: Ints

    def __len__(self) -> int:
        return len(self.facets)

    def __getitem__(self, which: Ints | slice) -> Seeds:
        return Seeds(self.mesh, self.points[which], self.facets[which])


@dataclass(frozen=True)
class Visits:
    """The expansion of seed[i] has come to facet[i], in by the half-edge entry[i] (-1 at its own facet)."""

    seeds: Seeds
    seed: Ints
    facet: Ints
    entry: Ints

    def __getitem__(self, which: Ints | Bools) -> Visits:
        return Visits(self.seeds, self.seed[which], self.facet[which], self.entry[which])

    @cached_property
    def corners(self) -> Floats:
        """(n, 3, 2) the facet's corners as seen from the seed."""
        return self.seeds.mesh.corners[self.facet] - self.seeds.points[self.seed, None]

    @cached_property
    def bearings(self) -> Floats:
        """(n, 3) the corners' azimuths, unwrapped so that they lie within 180° of the first."""
        bearings = np.degrees(np.arctan2(self.corners[..., 0], self.corners[..., 1]))
        return bearings[:, :1] + _wrapped(bearings - bearings[:, :1])


@dataclass(frozen=True)
class Verdict:
    """How much of each visited facet is covered.

    whole: (n,) surely all of it; answers rest on this.
    some: (n,) possibly part of it. corners: (n, 3) possibly each corner. Bounds rest on these.
    """

    whole: Bools
    some: Bools
    corners: Bools

    @staticmethod
    def full(count: int) -> Verdict:
        return Verdict(np.ones(count, bool), np.ones(count, bool), np.ones((count, 3), bool))

    def __and__(self, other: Verdict) -> Verdict:
        return Verdict(self.whole & other.whole, self.some & other.some, self.corners & other.corners)


class Constraint:
    """The checking function f of Algorithm 1. Every method allows everything until it is overridden."""

    #: Whether `judge` depends on the azimuth.
    is_directed = False

    def begin(self, seeds: Seeds) -> None:
        """Prepare for a batch of seeds."""

    def admits(self, visits: Visits) -> Bools:
        """Whether each expansion may go on into the facet."""
        return np.ones(len(visits.seed), bool)

    def judge(self, visits: Visits, azimuth: float) -> Verdict:
        """How much of each admitted facet a device covers."""
        return Verdict.full(len(visits.seed))

    def outlines(self, seeds: Seeds, azimuths: Floats) -> Shapes | None:
        """For each device, a polygon that cuts the admitted facets to what it truly covers."""
        return None


class Limit(Constraint):
    """A device model's own rule, by where a place lies from the device. It must override `judge` and `outlines` too."""

    is_directed = True  # the safe side: without it, `judge` is asked for north alone

    def reaches(self, offsets: Floats, azimuths: Floats) -> Bools:
        """Whether devices with these (n,) azimuths surely cover the places at these (n, 2) offsets from them."""
        raise NotImplementedError


class Range(Constraint):
    """Within a straight-line distance. By itself, a signal that goes round walls but not through them."""

    def __init__(self, radius: float) -> None:
        self.radius = radius

    def admits(self, visits: Visits) -> Bools:
        mesh, points = visits.seeds.mesh, visits.seeds.points[visits.seed]
        return distance_to_segment(mesh.starts[visits.entry] - points, mesh.ends[visits.entry] - points) <= self.radius

    def judge(self, visits: Visits, azimuth: float) -> Verdict:
        distances = length(visits.corners)
        whole = distances.max(axis=1) <= self.radius * SURE_REACH
        return Verdict(whole, np.ones(len(whole), bool), distances <= self.radius)

    def outlines(self, seeds: Seeds, azimuths: Floats) -> Shapes:
        return shapely.buffer(shapely.points(seeds.points), self.radius, quad_segs=CIRCLE_SIDES // 4)


class Visibility(Constraint):
    """In the line of sight. `reach` only saves work where a Range is in force too.

    The paper's test (2) stops at the first facet that is partly hidden. The sweep also finds what lies behind it,
    such as the room beyond a door.
    """

    def __init__(self, reach: float = math.inf) -> None:
        self.reach = reach

    def begin(self, seeds: Seeds) -> None:
        self._sight = sight(seeds.mesh, seeds.points, seeds.facets, self.reach)

    def admits(self, visits: Visits) -> Bools:
        return self._sight.some[visits.seed, visits.facet]

    def judge(self, visits: Visits, azimuth: float) -> Verdict:
        corners = self._sight.vertices[visits.seed[:, None], visits.seeds.mesh.facets[visits.facet]]
        return Verdict(self._sight.whole[visits.seed, visits.facet], self.admits(visits), corners)

    def outlines(self, seeds: Seeds, azimuths: Floats) -> Shapes:
        return visibility_polygons(seeds.mesh, seeds.points, seeds.facets, self.reach)


class Angle(Constraint):
    """Within a field of view of less than 360°. A device never covers the whole of its own facet."""

    is_directed = True

    def __init__(self, fov: float) -> None:
        self.half = fov / 2

    def judge(self, visits: Visits, azimuth: float) -> Verdict:
        low, high = visits.bearings.min(axis=1), visits.bearings.max(axis=1)
        off_axis, spread = np.abs(_wrapped((low + high) / 2 - azimuth)), (high - low) / 2
        at_home = visits.entry < 0
        return Verdict(
            (off_axis + spread <= self.half - _ANGLE_MARGIN) & ~at_home,
            (off_axis - spread <= self.half + _ANGLE_MARGIN) | at_home,
            np.abs(_wrapped(visits.bearings - azimuth)) <= self.half + _ANGLE_MARGIN,
        )

    def outlines(self, seeds: Seeds, azimuths: Floats) -> Shapes:
        far = 2 * length(np.ptp(seeds.mesh.vertices, axis=0))
        arcs = seeds.points[:, None] + far * towards(azimuths[:, None] + np.linspace(-self.half, self.half, 9))
        return shapely.polygons(np.concatenate([seeds.points[:, None], arcs], axis=1))


def _wrapped(degrees: Floats) -> Floats:
    return degrees - 360 * np.rint(degrees / 360)
