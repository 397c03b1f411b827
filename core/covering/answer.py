"""What a placement method hands back, before it is measured."""

from __future__ import annotations

from dataclasses import dataclass

from shapely import Geometry

from .sites import Device, Site


@dataclass(frozen=True)
class SiteAnswer:
    """The existing and new devices. `hopeless` is floor that no allowed position covers. The audit adds `areas`."""

    site: Site
    devices: tuple[Device, ...]
    hopeless: Geometry
    areas: tuple[Geometry, ...] = ()


@dataclass(frozen=True)
class Answer:
    """`holds_anywhere`: whether the bounds hold for every allowed position, and not only for those tried."""

    sites: tuple[SiteAnswer, ...]
    lower_bound: int | None
    coverage_bound: float | None
    holds_anywhere: bool = False
