"""What a cell size will cost, found before the memory is spent."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..arrays import slices
from ..building.model import Building
from ..errors import InputError
from ..messages import Message
from ..optimize.stop import Stop
from .points import Points
from .request import Method, Model, Request
from .survey import Survey, in_batches

#: Each of these limits keeps a run to 2 or 3 GB.
MOST_PIXELS = 12_000_000
MOST_CELLS = 1_000_000
MOST_HEAT_CELLS = 500_000
MOST_PAIRS = 30_000_000

_USUAL_PAIRS = 10_000_000
_PAIRS_A_SECOND = 60_000  # of the time limit
_ROUGH_CELLS = 50_000
_LARGEST_BUILDING = 2e6  # m²
_PROBES = 100
_ROUND_SIZES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)


def heard_area(survey: Survey, rise: float, stop: Stop) -> float:
    """The floor area, on average, that hears a beacon this far above a cell's place."""
    places = survey.cells.places
    probed = np.linspace(0, len(places) - 1, min(_PROBES, len(places))).astype(int)
    probes = places[probed]
    areas = shapely.area(survey.polygons(survey.cells.cells))
    heard = []
    for _, signals in in_batches(
        Points(probes.level, probes.xy, probes.z + rise), lambda own: survey.signals(own, places)
    ):
        stop.check_cancel()
        heard += [areas[row].sum() for row in slices(signals.indices, signals.indptr)]
    return float(np.average(heard, weights=areas[probed]))


@dataclass(frozen=True)
class Need:
    building: Building
    request: Request
    is_placing: bool

    @cached_property
    def floor_area(self) -> float:
        return sum(room.polygon.area for level in self.building.levels for room in level.rooms)

    @cached_property
    def box_area(self) -> float:
        """Pixels fill the bounding box on every level; cells need one room's box at a time."""
        levels = self.building.levels
        drawn = [polygon for level in levels for polygon in level.drawn]
        if self.request.radio.model == Model.MULTI_WALL:
            return float(shapely.area(shapely.envelope(drawn)).max())
        return len(levels) * shapely.box(*shapely.total_bounds(drawn)).area

    @property
    def rough_size(self) -> float:
        """A cell size at which a survey is quick."""
        return max(1, math.sqrt(self.floor_area / _ROUGH_CELLS), math.sqrt(5 * self.box_area / MOST_PIXELS))

    def pitch(self, size: float, heard: float, seconds: float) -> float:
        """The distance between positions in the multi-wall model. Where beacons reach far, few positions will do."""
        if self.request.method.is_lazy:
            return size
        wanted = math.sqrt(self.floor_area * heard / min(_USUAL_PAIRS, _PAIRS_A_SECOND * seconds)) / size
        return max(size, min(wanted, math.sqrt(heard) / 8))

    def check(self, heard: float) -> None:
        size = self.request.cell_size
        if excess := self._excess(size, heard):
            sizes = (10.0**power * step for power in range(-3, 9) for step in _ROUND_SIZES)
            # With some room, as the estimate is made anew for the new size.
            fits = next(one for one in sizes if one > size and not self._excess(0.95 * one, heard))
            lazy = replace(self, request=replace(self.request, method=Method.LNS_R))
            hint = "" if lazy._excess(size, heard) else Message(", or {METHOD} 2 (LNS-R)")
            if self.floor_area > _LARGEST_BUILDING:
                hint = Message(
                    ", or check {UNITS} and the CRS, as the floor measures {floor_area:,.0f} km²",
                    floor_area=self.floor_area / 1e6,
                )
            raise InputError(
                "{CELL_SIZE} {size:g} m would need {excess}, too many for the memory: give {fits:g} m or more{hint}.",
                size=size,
                excess=excess,
                fits=fits,
                hint=hint,
            )

    def _excess(self, size: float, heard: float) -> str:
        is_pixels = self.request.radio.model == Model.ENVIRONMENT_FACTOR
        cells, pixels = self.floor_area / size / size, self.box_area / size / size
        pitch = size if is_pixels else self.pitch(size, heard, math.inf)
        # Every position also has its rivals within SPACING.
        rivals = 2 * math.pi * self.request.spacing / pitch * self.request.spacing / pitch
        pairs = self.floor_area / pitch / pitch * (heard / size / size + rivals)
        if self.is_placing and not self.request.method.is_lazy and pairs > MOST_PAIRS:
            return Message("{pairs} pairs of places and positions", pairs=_rounded(pairs))
        if pixels > MOST_PIXELS or (cells > MOST_CELLS and not is_pixels):
            return Message("{count} cells", count=_rounded(pixels if is_pixels else cells))
        if self.request.wants_heat_map and cells > MOST_HEAT_CELLS:
            return Message("{cells} polygons in {CELLS}", cells=_rounded(cells))
        return ""


def _rounded(count: float) -> str:
    if count < 1e9:
        return Message("{count:,.3g} million", count=count / 1e6)
    return Message("{count:,.3g} billion", count=count / 1e9)
