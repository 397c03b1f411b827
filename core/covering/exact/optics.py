"""Which points a device covers, in one space."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...arrays import Bools, Floats, Ints, spread
from ...geometry.mesh import Mesh
from ...geometry.visibility import in_sight
from ..constraints import SURE_REACH, Angle, Seeds
from ..expansion import expand
from ..request import Sensor

_PAIRS_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class Poses:
    """points: (n, 2), with the (n,) facets that hold them and (n,) azimuths."""

    points: Floats
    facets: Ints
    azimuths: Floats

    def __len__(self) -> int:
        return len(self.facets)

    def __getitem__(self, which: Ints | Bools | slice | list[int]) -> Poses:
        return Poses(self.points[which], self.facets[which], self.azimuths[which])

    def __add__(self, other: Poses) -> Poses:
        return Poses(
            np.r_[self.points, other.points], np.r_[self.facets, other.facets], np.r_[self.azimuths, other.azimuths]
        )


class Optics:
    """Each facet of `mesh` must be its own origin."""

    def __init__(self, mesh: Mesh, sensor: Sensor, check: Callable[[], None]) -> None:
        self.mesh, self.sensor, self.check = mesh, sensor, check
        #: Whether covering is a matter of sight and distance alone, and so works both ways.
        self.is_mutual = sensor.visibility and not sensor.convex
        self._limits = sensor.limits()
        #: Whether the positions that cover a point are that point's own view.
        self.can_overlay = self.is_mutual and sensor.fov == 360 and not self._limits
        self._constraints = [one for one in sensor.constraints(mesh) if not isinstance(one, Angle)]

    def with_sensor(self, sensor: Sensor) -> Optics:
        return Optics(self.mesh, sensor, self.check)

    def poses(self, points: Floats, azimuths: Floats | float = 0.0) -> Poses:
        self.check()
        return Poses(points, self.mesh.locate(points), np.zeros(len(points)) + azimuths)

    def covers(self, devices: Poses, places: Poses, slack: Floats | float = 0.0) -> csr_matrix:
        """(places, devices). With no slack the answer is safe.

        With `slack` it is hopeful: it holds all that would be covered if moved by up to that much within its facet.
        One number is for the devices; an array is for the places.
        """
        found = self._in_view(devices, places, slack)
        if not self._limits or np.any(slack):
            return found
        place, device = found.nonzero()
        offsets, azimuths = places.points[place] - devices.points[device], devices.azimuths[device]
        kept = np.all([limit.reaches(offsets, azimuths) for limit in self._limits], axis=0)
        return csr_matrix((kept[kept], (place[kept], device[kept])), found.shape)

    def _in_view(self, devices: Poses, places: Poses, slack: Floats | float) -> csr_matrix:
        shape = (len(places), len(devices))
        if not all(shape):
            return csr_matrix(shape, dtype=bool)
        reach = self.sensor.range * (1 if np.any(slack) else SURE_REACH)
        if self.sensor.fov == 360:
            return self._reaches(devices, places, reach, slack)
        # Many azimuths share a position.
        _, first, position = np.unique(devices.points @ (1, 1j), return_index=True, return_inverse=True)
        reached = self._reaches(devices[first], places, reach, slack).T.tocsr()
        ahead, found = np.exp(1j * np.radians(90 - devices.azimuths)), []
        sizes, half = np.diff(reached.indptr), math.radians(self.sensor.fov / 2)
        offsets = (places.points @ (1, 1j))[reached.indices] - np.repeat(devices.points[first] @ (1, 1j), sizes)
        distances = np.maximum(np.abs(offsets), 1e-300)
        spare = (slack[reached.indices] if isinstance(slack, np.ndarray) else slack) / distances
        least = np.cos(np.minimum(half + np.where(spare < 1, np.arcsin(np.minimum(spare, 1)), np.pi), np.pi))
        offsets /= distances
        step = max(1, _PAIRS_AT_ONCE * len(first) // (reached.nnz + 1))
        for start in range(0, len(devices), step):
            self.check()
            own = position[start : start + step]
            pair = spread(reached.indptr[own], sizes[own])
            cosines = (offsets[pair] * np.repeat(ahead[start : start + step].conj(), sizes[own])).real
            within = cosines >= least[pair] - 1e-15
            ends = np.r_[0, within.cumsum()][np.r_[0, sizes[own].cumsum()]]
            found.append(
                csr_matrix((np.ones(ends[-1], bool), reached.indices[pair[within]], ends), (len(own), len(places)))
            )
        return vstack(found, "csr").T.tocsr()

    def _reaches(self, devices: Poses, places: Poses, reach: float, slack: Floats | float) -> csr_matrix:
        if not self.is_mutual:
            reached = self._expansions(devices, places, reach + slack)
            if self.sensor.visibility:
                reached = reached.multiply(self._sight(devices, places, reach, slack))
            return reached.T.tocsr()
        from_devices = isinstance(slack, np.ndarray) or (not slack and len(devices) < len(places))
        if from_devices:
            return self._sight(devices, places, reach, slack).T.tocsr()
        return self._sight(places, devices, reach, slack)

    def _sight(self, eyes: Poses, targets: Poses, reach: float, slack: Floats | float) -> csr_matrix:
        return in_sight(self.mesh, eyes.points, eyes.facets, targets.points, targets.facets, reach, slack, self.check)

    def _expansions(self, devices: Poses, places: Poses, reach: Floats | float) -> csr_matrix:
        """(devices, places)"""
        order, sizes, firsts = self.mesh.by_facet(places.facets)
        reach, found = np.zeros(len(places)) + reach, []
        step = max(16, _PAIRS_AT_ONCE // max(len(places), len(self.mesh)))
        for start in range(0, len(devices), step):
            self.check()
            own = devices[start : start + step]
            visits = expand(Seeds(self.mesh, own.points, own.facets), self._constraints)
            seed, place = (
                visits.seed.repeat(sizes[visits.facet]),
                order[spread(firsts[visits.facet], sizes[visits.facet])],
            )
            within = np.hypot(*(places.points[place] - own.points[seed]).T) <= reach[place]
            found.append(csr_matrix((within[within], (seed[within], place[within])), (len(own), len(places))))
        return vstack(found, "csr")
