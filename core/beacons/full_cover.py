"""Beacons for the whole floor: by the chosen method, and then checked and mended on fresh points.

A search exploits the gaps between the places that it is given, so those that a plan fails join them.
"""

from __future__ import annotations

import math
import time
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Bools, Ints
from ..optimize.bounds import cover_bound
from ..optimize.cover import solve
from ..optimize.mending import mend
from ..optimize.problem import CoverProblem, Part
from ..optimize.solver import TOLERANCE, Solver
from ..optimize.stop import Stop
from .hearing import Hearing
from .paper.instance import Instance
from .paper.methods import run_method
from .paper.programs import Programs
from .points import joined
from .request import Method
from .rows import Rows, coverage_matrix, holder_matrix, rows_for_failures, spacing_conflicts
from .scene import Scene
from .schedule import Covering, Paper
from .survey import Sample

_TOP_UP_ROUNDS = 10
#: Gaps of this share of the floor are slivers of shadow. They are reported, but each would cost a beacon.
_SLIVERS = 0.001
_POINTS_A_SQUARE_METRE = 25
_FEWEST_POINTS, _MOST_POINTS = 50_000, 400_000


def fresh_sample(scene: Scene, rng: np.random.Generator) -> Sample:
    is_scoped = scene.request.scope is not None
    area = sum(room.polygon.area for level in scene.building.levels for room in level.rooms)
    area = sum(floor.area for floor in scene.floors) if is_scoped else area
    return scene.survey.fresh(int(np.clip(_POINTS_A_SQUARE_METRE * area, _FEWEST_POINTS, _MOST_POINTS)), rng, is_scoped)


class FullCover:
    """After `run`: `chosen` mounts, and a `bound` on the number that cover the same places.

    `sample` has the places to plan on, and `demands` what each still needs from new beacons.
    """

    def __init__(self, scene: Scene, solver: Solver, stop: Stop) -> None:
        self._scene, self._solver, self._stop = scene, solver, stop
        survey, request = scene.survey, scene.request
        self.sample = survey.cells
        if not survey.is_discrete:
            # A share must be planned on random points: at cell centres a search would find it too cheaply.
            cells = survey.fresh(len(survey.cells.cells), solver.rng) if request.is_partial else survey.cells
            corners = survey.corners()
            self.sample = Sample(
                joined([cells.places, corners.places]),
                np.r_[cells.weights, corners.weights],
                np.r_[cells.cells, corners.cells],
            )
        is_needed = (self.sample.weights > 0) | (self.sample.cells < 0)
        self.demands = np.maximum(request.k - Hearing(scene, self.sample, stop).counts, 0) * is_needed
        self.chosen, self.bound = np.zeros(0, int), 0
        self._round_seconds = 0.0
        self._mends = not survey.is_discrete or bool(request.max_hdop)

    @cached_property
    def matrix(self) -> csr_matrix:
        return coverage_matrix(self._scene, self.sample.places, self._stop)

    @cached_property
    def conflicts(self) -> Ints:
        return spacing_conflicts(self._scene, self._scene.survey.mounts)

    def run(self, stop: Stop) -> None:
        if not len(self._scene.survey.mounts):
            return
        if self._scene.request.method == Method.AUTOMATIC:
            self._automatic(stop)
        else:
            self._by_paper(stop)
        for _ in range(_TOP_UP_ROUNDS if self._mends else 0):
            if not self._top_up(stop.share(Covering.TOP_UP_ROUND)) or (
                stop.reached() and not self._scene.request.max_hdop
            ):
                break

    def _automatic(self, stop: Stop) -> None:
        rows = Rows(self.matrix, self.demands, np.ones(len(self.demands), bool))
        del self.matrix  # it lives on in the rows
        proofs: list[tuple[float, Bools]] = []
        reserve = Covering.TOP_UP_RESERVE_WITH_HDOP if self._scene.request.max_hdop else Covering.TOP_UP_RESERVE
        search = stop.sparing(reserve).share(Covering.SEARCH) if self._mends else stop
        is_hurried = stop.iterations is None and search.remaining() < 2 * stop.elapsed()
        stages = Covering.HURRIED_STAGES if is_hurried else Covering.STAGES
        for share, rounds in stages if self._mends else ((1, 0),):
            problem = CoverProblem(rows.matrix, rows.demands, conflicts=self.conflicts, start=self.chosen)
            result = solve(problem, search.afresh(share), self._solver)
            del problem
            self.chosen, before = result.chosen, len(rows.demands)
            if rows.is_needed.all():
                proofs.append((result.lower_bound, result.covered))
            rows = self._mend(rows, rounds, search)
            if len(rows.demands) == before or search.remaining() <= 5 * self._round_seconds:
                break
        if self._scene.request.is_partial:
            self.matrix = rows.matrix[: len(self.demands)]
        # A bound is for the rows that its search covered, and SPACING may have cost some of them since.
        covered = rows.matrix[:, self.chosen].getnnz(axis=1) >= rows.demands
        bounds = [bound for bound, own in proofs if covered[: len(own)][own].all()]
        needed = np.flatnonzero(covered & rows.is_needed & (rows.demands > 0))
        if not bounds and len(needed):
            bounds.append(self._bound(rows.matrix[needed], rows.demands[needed], stop.share(Covering.LATE_BOUND)))
        self.bound = round(max(bounds, default=0))
        if self._mends and search.remaining() <= self._round_seconds:
            self._solver.notes.info("The search used up its time: a longer {TIME_LIMIT} may give a better answer")

    def _mend(self, rows: Rows, rounds: int, stop: Stop) -> Rows:
        """Move beacons until fresh points find no gap. The result has the rows of the gaps that were found."""
        for _ in range(rounds):
            started = time.monotonic()
            # A round that is cut short would add beacons where moving some would do.
            if stop.remaining() <= self._round_seconds or not len(
                (failures := self._failures(stop.share(Covering.FAILURES))[0]).demands
            ):
                break
            rows += failures
            part = CoverProblem(rows.matrix, rows.demands, conflicts=self.conflicts).as_part()
            part = part.select(np.flatnonzero((rows.demands > 0) & (rows.matrix.getnnz(axis=1) >= rows.demands)))
            mended = mend(part, self.chosen, self._solver.rng, stop.share(Covering.MENDING_ROUND))
            self._round_seconds = time.monotonic() - started
            if set(mended) == set(self.chosen):
                break
            self._adopt(mended)
        return rows

    def _adopt(self, chosen: Ints) -> None:
        self.chosen = chosen
        self._solver.on_cover(len(chosen))

    def _by_paper(self, stop: Stop) -> None:
        scene, solver = self._scene, self._solver
        search = stop.share(Paper.SEARCH_BEFORE_MENDING if self._mends else Paper.SEARCH)
        instance = Instance(scene.survey, scene.request, self.sample.places, self.demands, solver.rng, search)
        made: list[Programs] = []

        def programs() -> Programs:
            if not made:
                whole = CoverProblem(self.matrix, instance.demands, conflicts=self.conflicts).as_part()
                made.append(Programs(instance, whole, solver))
            return made[0]

        self.chosen = run_method(scene.request.method, instance, programs, solver, search)
        self.bound = self._bound_on_tight_rows(
            instance, stop.share(Paper.BOUND_BEFORE_MENDING) if self._mends else stop
        )
        if made and (instance.demands[made[0].proof[1]] > 0).all():
            self.bound = max(self.bound, min(made[0].proof[0], len(self.chosen)))

    def _bound_on_tight_rows(self, instance: Instance, stop: Stop) -> int:
        """Any of the covered places give a bound. Those that hear fewest give the best."""
        spare = -instance.demands
        for column in self.chosen.tolist():
            spare[instance.rows_of[column]] += 1
        rows = self._solver.rng.permutation(np.flatnonzero(instance.demands > 0))
        rows = rows[np.argsort(spare[rows], kind="stable")]
        if not len(rows):
            return 0
        matrix = holder_matrix(self._scene, self.sample.places[rows], stop.share(Paper.BOUND_ROWS))
        return self._bound(matrix, instance.demands[rows[: matrix.shape[0]]], stop)

    def _bound(self, matrix: csr_matrix, demands: Ints, stop: Stop) -> int:
        used = np.unique(matrix.indices)
        part = Part(matrix[:, used], demands, np.ones(len(demands)), np.ones(len(used)), used)
        bound, _ = cover_bound(part, len(self.chosen), len(self.chosen) - 1 + 2 * TOLERANCE, stop)
        return max(int(demands.max()), math.ceil(bound - TOLERANCE))

    def _failures(self, stop: Stop) -> tuple[Rows, float]:
        scene, rng = self._scene, self._solver.rng
        hearing = Hearing(scene, fresh_sample(scene, rng), stop).add(scene.survey.mounts[self.chosen])
        return rows_for_failures(hearing, self.chosen, rng, stop)

    def _top_up(self, stop: Stop) -> bool:
        """Add beacons for the fresh points that fail, and move none; whether there were any to add."""
        scene, (rows, share) = self._scene, self._failures(stop)
        if share <= (0 if scene.survey.is_discrete else _SLIVERS):
            return False
        mounts, free = scene.survey.mounts, np.setdiff1d(rows.matrix.indices, self.chosen)
        if len(free) and len(self.chosen):
            free = free[mounts[self.chosen].flat_tree.query(mounts[free].flat)[0] >= scene.request.least_gap]
        # Fine grids offer far more positions than a few gaps need, and each has many rivals.
        rivals = max(1, math.pi * (scene.request.spacing / scene.request.cell_size) ** 2)
        free = np.sort(self._solver.rng.permutation(free)[: int(5e6 / rivals)])
        demands = rows.demands - rows.matrix[:, self.chosen].getnnz(axis=1)
        problem = CoverProblem(rows.matrix[:, free], demands, conflicts=spacing_conflicts(scene, mounts[free]))
        quiet = replace(self._solver, on_cover=lambda count: None)
        added = free[solve(problem, stop.afresh(Covering.TOP_UP_CHOICE), quiet).chosen]
        self._adopt(np.r_[self.chosen, added])
        return len(added) > 0
