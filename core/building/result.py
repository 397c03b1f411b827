"""What every placement, and a partition, claims."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from .goal import SAME_SHARE, Gap
from .model import Feature


class Result:
    """`coverage` is a share from 0 to 1, measured on the result, and `gaps` are the floor that it leaves.

    Fewer than `lower_bound` cannot cover as much. Under a budget, as many cannot cover more than `coverage_bound`.
    The bounds hold for every allowed position if `holds_anywhere`, and else for those that were tried.
    """

    coverage: float
    gaps: tuple[Gap, ...]
    lower_bound: int | None
    coverage_bound: float | None
    holds_anywhere: bool

    @property
    def count(self) -> int:
        raise NotImplementedError

    @property
    def falls_short(self) -> bool:
        """Whether it leaves out something that the bound counts as covered, or that another plan might cover."""
        raise NotImplementedError

    @property
    def is_optimal(self) -> bool:
        """The bound on the count decides, where there is one. To cover nothing with nothing is no feat."""
        if self.coverage < SAME_SHARE or self.falls_short:
            return False
        if self.lower_bound is not None:
            return self.count == self.lower_bound
        return self.coverage_bound is not None and self.coverage >= self.coverage_bound - SAME_SHARE


class Placed(Protocol):
    @property
    def existing(self) -> Feature | None:
        """Its feature, if it is not new."""


class DeviceResult(Result):
    """`devices` are the existing ones and the new ones, of which there are `count`."""

    @property
    def devices(self) -> Sequence[Placed]:
        raise NotImplementedError

    def features(self) -> list[Feature]:
        """The devices as a request's `existing` and `document_of` take them."""
        raise NotImplementedError

    @property
    def count(self) -> int:
        return sum(device.existing is None for device in self.devices)
