"""The best full cover of one space so far."""

from __future__ import annotations

import time

from shapely import Geometry

from ...optimize.stop import Stop
from .ground import Ground
from .optics import Poses


class Incumbent:
    """Devices get in only through `offer`, which holds them against the true floor. `run` is the whole run's limit."""

    def __init__(self, ground: Ground, nothing: Poses, run: Stop) -> None:
        self._ground, self._poses, self._run, self._check_seconds = ground, nothing, run, 0.0

    def __len__(self) -> int:
        return len(self._poses)

    @property
    def poses(self) -> Poses:
        return self._poses

    @property
    def is_late(self) -> bool:
        """Whether the run has no time for another check and for measuring its result, which takes as long."""
        return self._run.remaining() < 2 * self._check_seconds

    def offer(self, poses: Poses) -> list[Geometry]:
        """The floor that these devices leave bare. If there is none and they are fewer, they are the new best."""
        started = time.monotonic()
        gaps = self._ground.gaps(poses)
        self._check_seconds = time.monotonic() - started
        if not gaps and len(poses) < len(self._poses):
            self._poses = poses
        return gaps

    def begin_with(self, poses: Poses) -> None:
        """The first answer, which may leave gaps too thin to hold a witness. The audit reports any such."""
        if len(self._poses):
            raise ValueError("There is a first answer already.")
        self._poses = poses
