"""Programs (8), (10), (11) and (12) of the landmark paper, with K landmarks a pose.

    (8)   minimise Σ x_j             subject to  Σ_j a_ij x_j >= K
    (10)  maximise Σ weight_i y_i    subject to  Σ_j a_ij x_j >= K y_i,  Σ x_j <= L

(11) and (12) add x_u + x_v <= 1 for landmarks that would overlap. The first two, on the candidate intervals, bound
every plan. Mostly their landmarks can be pulled apart, and then that is the answer.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, connected_labels
from ..optimize.cover import solve
from ..optimize.problem import CoverProblem, CoverResult
from ..optimize.solver import Solver
from ..optimize.stop import Stop
from .candidates import candidate_intervals, exclusions, implied_poses, packed_positions, rival_counts
from .intervals import SAME, Intervals
from .mounting import Rail
from .schedule import Choosing

MOST_ENTRIES = 6_000_000

_MOST_WITH_EXCLUSIONS = 1_500_000
_MOST_FOR_A_PROOF = 200_000
_RETRIES = 3


@dataclass(frozen=True)
class Task:
    """`starts` are where each pose sees a new landmark start. `demands` are 0 for poses that need or can get none.

    `settled` is the weight that existing landmarks cover, and `total` that of all poses.
    """

    starts: Intervals
    demands: Ints
    weights: Floats
    spacing: float
    settled: float
    total: float

    def covered(self, stations: Floats) -> Bools:
        return (self.demands > 0) & (self.starts.counts(len(self.demands), stations) >= self.demands)

    def share(self, stations: Floats) -> float:
        return (self.settled + float(self.weights[self.covered(stations)].sum())) / self.total

    def only(self, poses: Bools) -> Task:
        return replace(self, starts=self.starts[poses[self.starts.owner]], demands=self.demands * poses)

    def problem(
        self, lows: Floats, highs: Floats, budget: int | None = None, target: float = 1.0, start: Floats | None = None
    ) -> CoverProblem:
        """On stretches of stations. With `start`, they are real positions and exclude each other."""
        weights = self.weights * (self.demands > 0)
        needed = (target * self.total - self.settled) / (weights.sum() or 1)
        return CoverProblem(
            self.starts.matrix(len(weights), lows, highs),
            self.demands,
            weights,
            budget=budget,
            target=1 if target == 1 else float(np.clip(needed, 1e-12, 1)),
            conflicts=None if start is None else exclusions(lows, self.spacing),
            start=() if start is None else np.searchsorted(lows, start - SAME / 2),
        )

    def entries(self, stations: Floats) -> int:
        return int(self.starts.spans(stations, stations)[1].sum())

    def as_share(self, share_of_open: float) -> float:
        return min(1.0, (self.settled + share_of_open * float(self.weights[self.demands > 0].sum())) / self.total)


@dataclass(frozen=True)
class Choice:
    """Sorted starts that do not overlap. The bounds hold for any landmarks on the usable walls."""

    stations: Floats
    lower_bound: int
    share_bound: float


def candidates(task: Task) -> tuple[Floats, Floats, Floats]:
    """Each candidate's first station, last station and middle, once for every landmark that it may take.

    Where they are too many, neighbours are lumped. A lump counts for all that any of them does, so bounds stay true.
    """
    lows, highs = candidate_intervals(task.starts)
    middles, copies = (lows + highs) / 2, int(task.demands.max(initial=1))
    lump = math.ceil(copies * task.entries(middles) / MOST_ENTRIES) or 1
    first = np.arange(0, len(lows), lump)
    last = np.minimum(first + lump, len(lows)) - 1
    return middles[first].repeat(copies), middles[last].repeat(copies), middles[(first + last) // 2].repeat(copies)


def choose(task: Task, budget: int | None, target: float, stop: Stop, solver: Solver) -> Choice:
    if not task.demands.any():
        return Choice(np.zeros(0), 0, task.as_share(1))
    if target < task.as_share(1) - 1e-12:
        return partial_cover(task, budget, target, stop, solver)
    choice = full_cover(task, stop if budget is None else stop.share(Choosing.FULL_UNDER_BUDGET), solver)
    if budget is None or (len(choice.stations) <= budget and task.covered(choice.stations)[task.demands > 0].all()):
        return Choice(choice.stations, choice.lower_bound, task.as_share(1))
    return partial_cover(task, budget, 1.0, stop, solver)


def full_cover(task: Task, stop: Stop, solver: Solver) -> Choice:
    """The fewest landmarks for all poses, or for all that can be served without an overlap."""
    kept = ~implied_poses(task.starts, task.demands)
    for _ in range(_RETRIES):
        choice = _cover_all(task.only(kept), stop, solver)
        # A pose that was given up no longer stands for those that it implied.
        covered = task.covered(choice.stations)
        if not (missed := (task.demands > 0) & ~covered & ~kept).any():
            break
        kept |= missed
    return choice


def quick_cover(task: Task, stop: Stop, solver: Solver) -> Floats:
    """Program (8) alone: the few landmarks that find no room are left out."""
    return _relaxed_cover(task.only(~implied_poses(task.starts, task.demands)), stop, solver)[0]


def _relaxed_cover(task: Task, stop: Stop, solver: Solver) -> tuple[Floats, Floats, CoverResult]:
    """The stations pulled apart, and as they were chosen."""
    lows, highs, middles = candidates(task)
    relaxed = solve(task.problem(lows, highs), stop, solver)
    chosen = middles[relaxed.chosen]
    return Rail(task.starts, task.demands, chosen, task.spacing, stop).pulled_apart(), chosen, relaxed


def _cover_all(task: Task, stop: Stop, solver: Solver) -> Choice:
    stations, chosen, relaxed = _relaxed_cover(task, stop.afresh(Choosing.RELAXED), solver)
    group = _groups(task)
    is_troubled = np.isin(group, group[(task.demands > 0) & ~task.covered(stations)])
    if not is_troubled.any():
        return Choice(stations, round(relaxed.lower_bound), 1.0)

    hard = task.only(is_troubled)
    stays = ~_held(hard.starts, stations)
    own = _with_exclusions(
        hard, stations[~stays], None, 1.0, stop.share(Choosing.EXCLUSIONS), solver, len(chosen) - stays.sum()
    )
    stations, bound = np.sort(np.r_[stations[stays], own.stations]), round(relaxed.lower_bound)
    if not (covered := task.covered(stations))[task.demands > 0].all():
        served = task.only(covered)
        bound = round(
            solve(served.problem(*candidates(served)[:2]), stop.afresh(Choosing.SERVED_BOUND), solver).lower_bound
        )
    # The untroubled groups' share of the bound is what they use, if the relaxation was solved to the end.
    if relaxed.lower_bound == relaxed.cost:
        bound = max(bound, int((~_held(hard.starts, chosen)).sum()) + own.lower_bound)
    return Choice(stations, min(bound, len(stations)), 1.0)


def partial_cover(task: Task, budget: int | None, target: float, stop: Stop, solver: Solver) -> Choice:
    """The most weight from the budget, or the fewest landmarks for the target."""
    if target * task.total <= task.settled:
        return Choice(np.zeros(0), 0, 1.0)
    lows, highs, middles = candidates(task)
    relaxed = solve(task.problem(lows, highs, budget, target), stop.afresh(Choosing.RELAXED_PARTIAL), solver)
    stations = Rail(task.starts, task.demands, middles[relaxed.chosen], task.spacing, stop).pulled_apart()
    choice = Choice(stations, round(relaxed.lower_bound), task.as_share(relaxed.share_bound))
    if task.share(stations) >= min(target, task.as_share(relaxed.share)) - 1e-12:
        return choice
    real = _with_exclusions(task, stations, budget, target, stop, solver, len(relaxed.chosen))
    best = max(real.stations, stations, key=lambda own: (min(task.share(own), target), -len(own)))
    # A bound on the count is for the target, and says nothing of a plan that misses it.
    is_met = task.share(best) >= min(target, task.as_share(relaxed.share)) - 1e-12
    return Choice(best, max(choice.lower_bound, real.lower_bound) * is_met, min(choice.share_bound, real.share_bound))


def _with_exclusions(
    task: Task, start: Floats, budget: int | None, target: float, stop: Stop, solver: Solver, count: int
) -> Choice:
    """Program (11) or (12), on as many positions as are affordable. `count` is about how many it will use."""
    starts, k = task.starts, int(task.demands.max())
    lows, highs = candidate_intervals(starts)
    stretches = starts.union()
    in_a_row = int((stretches.high - stretches.low).max() / task.spacing) + 1 if task.spacing else 1
    chain, both_ways = min(in_a_row, budget or 2 * count + k), np.arange(-k, k + 1)
    options = [
        (starts.low, np.arange(chain), _MOST_FOR_A_PROOF),
        (np.r_[starts.low, starts.high], both_ways, _MOST_WITH_EXCLUSIONS),
    ]
    options += [(np.r_[lows, highs][:: 2**power], both_ways, _MOST_WITH_EXCLUSIONS) for power in range(20)]
    for option, (seeds, steps, most) in enumerate(options):  # noqa: B007
        if len(seeds) * len(steps) < most:
            stations = packed_positions(starts, np.r_[seeds, start], task.spacing, steps)
            if task.entries(stations) + rival_counts(stations, task.spacing).sum() <= most:
                break
    result = solve(task.problem(stations, stations, budget, target, start), stop.afresh(Choosing.PROGRAM), solver)
    # A better plan has fewer landmarks than this one, or at most the budget, and so no longer row of them.
    if option > 0 or (chain < in_a_row and chain < (budget or len(result.chosen) - 1)):
        return Choice(stations[result.chosen], 0, 1.0)
    return Choice(stations[result.chosen], round(result.lower_bound), task.as_share(result.share_bound))


def _groups(task: Task) -> Ints:
    """A label for each pose, such that landmarks for different labels neither help nor hinder each other."""
    starts, count = task.starts, len(task.demands)
    stretches = starts.union(task.spacing + 100 * SAME)
    stretch = np.searchsorted(stretches.low, starts.low, side="right") - 1
    return connected_labels(count + len(stretches), starts.owner, count + stretch)[1][:count]


def _held(starts: Intervals, stations: Floats) -> Bools:
    order = np.argsort(stations)
    held = np.zeros(len(stations), bool)
    held[order] = starts.union().matrix(1, stations[order]).toarray()[0]
    return held
