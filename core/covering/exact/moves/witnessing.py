"""New witnesses, new candidates for those that lack any, and giving up the floor that nothing reaches."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import shapely

from ....arrays import Floats, random_inside
from ...areas import device_areas, uncovered
from ...mounts import Spots
from ...request import Mount
from ..optics import Poses
from ..overlay import overlay
from ..pool import aimed, aimed_at
from ..state import State
from ..witnesses import witnesses_in

#: Of the range. Floor this near to what nothing reaches is given up too: each new position would win a sliver of it.
_FRINGE = 0.02


def check_chosen(state: State) -> bool:
    """Whether the chosen devices cover the floor. If not, its gaps get witnesses."""
    if gaps := state.best.offer(state.chosen_poses):
        add_witnesses(state, witnesses_in(gaps, state.solver.rng))
    return not gaps


def add_witnesses(state: State, points: Floats) -> None:
    """Afterwards the candidates can cover every witness."""
    ground, table = state.ground, state.table
    demands = ground.demands(points)
    table.add_witnesses(ground.optics.poses(points[demands > 0]), demands[demands > 0])
    if table.is_short.any():
        _add_candidates_for(state, table.witnesses[table.is_short])
    if table.is_short.any():
        _give_up(state)


def _add_candidates_for(state: State, witnesses: Poses) -> None:
    ground, table, request = state.ground, state.table, state.ground.request
    spots = Spots.free(np.zeros((0, 2)))
    if not ground.hopeless.is_empty and request.sensor.range < math.inf and not len(state.best):
        return  # see _FRINGE
    if request.mount == Mount.ANYWHERE:
        own = witnesses[np.arange(len(witnesses)).repeat(2 * request.k)]
        inwards = random_inside(ground.mesh.corners[own.facets], state.solver.rng) - own.points
        near = own.points + inwards * np.minimum(1, state.pitch / np.maximum(np.hypot(*inwards.T), 1e-9))[:, None]
        spots += Spots.free(near[ground.mounts.allows(near)])
    if request.mount == Mount.WALLS or (request.mount == Mount.ANYWHERE and not ground.mounts.barred.is_empty):
        seeing = ground.optics.with_sensor(replace(request.sensor, visibility=True, fov=360, convex=False))
        if faces := overlay(seeing, ground.mounts, witnesses, request.k):
            spots += faces.spots
    before = len(table.candidates)
    table.add_candidates(aimed(ground.optics, spots))
    if request.sensor.fov < 360:
        table.add_candidates(aimed_at(ground.optics, table.candidates, witnesses, 2 * request.k))
    if len(table.candidates) > before:
        table.keep_for_good()


def _give_up(state: State) -> None:
    """Take the floor that the candidates cannot cover out of the problem."""
    ground, table, sensor = state.ground, state.table, state.ground.request.sensor
    if ground.hopeless.is_empty:
        positions = ground.optics.poses(np.unique(table.candidates.points, axis=0))
        all_round = [replace(device, sensor=replace(sensor, fov=360)) for device in ground.devices(positions)]
        areas = [*ground.existing, *device_areas(ground.mesh, all_round, ground.check)]
        lost = uncovered(ground.needed, areas, ground.request.k, ground.check)
        has_fringe = sensor.range < math.inf and ground.request.mount != Mount.CORNERS
        ground.give_up(shapely.buffer(lost, _FRINGE * sensor.range if has_fringe else 0) if lost else [])
        table.keep_for_good()
        table.keep_witnesses(ground.demands(table.witnesses.points) > 0)
    short = shapely.points(table.witnesses.points[table.is_short])
    ground.give_up(shapely.buffer(short, state.pitch / 10, quad_segs=2))
    table.keep_witnesses(ground.demands(table.witnesses.points) > 0)
