"""What a given layout of devices covers, and which of them it can do without."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ..arrays import Bools
from ..building.goal import Gap
from ..building.model import Building
from ..messages import Message
from ..notes import Notes
from ..optimize.stop import Stop
from ..shapes import GRID, polygonal
from .answer import SiteAnswer
from .areas import uncovered
from .audit import audit
from .placement import Placement, needy_sites
from .request import Request
from .sites import Device

UNSEEN = Message("no device covers it")
TOO_FEW = Message("fewer than {K} devices cover it")


@dataclass(frozen=True)
class Verdict:
    """`sole_area` is the floor that would lose its coverage without the device.

    All that are `redundant` can go together at no loss. Of two twins neither has a sole area, but only one can go.
    """

    device: Device
    area: Geometry
    sole_area: float
    redundant: bool


def evaluate(
    building: Building,
    request: Request,
    notes: Notes | None = None,
    stop: Stop | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> tuple[Placement, list[Verdict]]:
    """The coverage of the request's existing devices, and a verdict on each."""
    stop, sites = stop or Stop(), needy_sites(building, request, notes or Notes())
    found = audit(sites, request.k, stop, lambda share: progress(0.5 * share))
    answers = [SiteAnswer(site, site.existing, shapely.MultiPolygon(), own) for site, own in zip(sites, found.areas)]
    gaps, verdicts = [], []
    for done, (answer, own) in enumerate(zip(answers, found.pieces)):
        gaps += [Gap.of(answer.site.space.level, piece, UNSEEN if request.k == 1 else TOO_FEW) for piece in own]
        verdicts += _verdicts(answer, own, request.k, stop)
        progress(0.5 + 0.4 * done / len(sites))
    return Placement(tuple(answers), tuple(gaps), found.coverage), verdicts


def _verdicts(answer: SiteAnswer, gaps: list[Geometry], k: int, stop: Stop) -> list[Verdict]:
    areas = np.array(answer.areas, object)
    covered = polygonal(shapely.difference(answer.site.needed, shapely.MultiPolygon(gaps), grid_size=GRID))
    tree = shapely.STRtree(areas)

    def sole_area(index: int, kept: Bools) -> float:
        stop.check_cancel()
        near = tree.query(areas[index])
        share = polygonal(shapely.intersection(areas[index], covered, grid_size=GRID))
        return float(
            sum(
                piece.area
                for piece in uncovered(share, areas[near[kept[near] & (near != index)]], k, stop.check_cancel)
            )
        )

    kept = np.ones(len(areas), bool)
    sole = [sole_area(index, kept) for index in range(len(areas))]
    for index in sorted(range(len(areas)), key=lambda one: (round(areas[one].area, 6), -one)):
        kept[index] = sole[index] > 0 or sole_area(index, kept) > 0
    return [Verdict(device, areas[index], sole[index], not kept[index]) for index, device in enumerate(answer.devices)]
