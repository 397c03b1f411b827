"""Landmarks beside three metaheuristics at equal time, as in Figures 6 and 7 of the landmark paper, and on polytech.

The metaheuristics move each landmark along the usable walls, laid end to end. They get the poses' visible stretches
for free, a vectorised score, no penalty for overlaps, their libraries' default settings, and the best of three runs.
"""

from __future__ import annotations

import contextlib
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import shapely
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.algorithms.soo.nonconvex.pso import PSO
from pymoo.core.problem import Problem
from pymoo.optimize import minimize
from qgis.core import QgsApplication
from scipy.optimize import dual_annealing
from shapely import Point, box

from indoor_planner.core.building.build import BuildingOptions, build
from indoor_planner.core.building.model import Feature
from indoor_planner.core.landmarks.programs import Task, candidates, partial_cover
from indoor_planner.core.landmarks.request import Request
from indoor_planner.core.landmarks.scene import Scene
from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize.solver import Solver
from indoor_planner.core.optimize.stop import Stop

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.known_answers import DATA, POLYTECH
from support.layers import command_line, rows
from support.plans import building

SECONDS = 3
RUNS = 3
BUDGETS = (2, 5, 10, 20, 40)
ROOMS = {
    "Hall with columns": box(0, 0, 30, 20)
    - shapely.union_all([Point(x, y).buffer(0.5, cap_style="square") for x in (8, 15, 22) for y in (6, 14)]),
    "Corridors and bays": shapely.union_all(
        [box(0, 0, 40, 4), box(18, 0, 22, 25), box(0, 0, 9, 14), box(22, 15, 36, 25)]
    )
    - box(27, 18, 31, 21),
}

#: The shares covered by (plans, landmarks) positions from 0 to 1.
Score = Callable[[np.ndarray], np.ndarray]


class TimeIsUp(Exception):
    pass


def best_found(search: Callable[[Score, int, int], object], task: Task, budget: int, seed: int) -> float:
    walls, starts = task.starts.union(), task.starts
    ends = np.cumsum(walls.high - walls.low)
    # Between two neighbouring interval ends the same poses see a landmark, so a score is a few table rows.
    breaks = np.unique(np.r_[starts.low, starts.high])
    table = np.packbits(starts.matrix(len(task.demands), (breaks[:-1] + breaks[1:]) / 2).toarray().T, axis=1)
    best, deadline = 0.0, time.monotonic() + SECONDS

    def score(plans: np.ndarray) -> np.ndarray:
        nonlocal best
        if time.monotonic() > deadline:
            raise TimeIsUp
        wall = np.searchsorted(ends, plans * ends[-1]).clip(0, len(ends) - 1)
        row = np.searchsorted(breaks[1:-1], walls.high[wall] - (ends[wall] - plans * ends[-1]))
        shares = np.unpackbits(np.bitwise_or.reduce(table[row], axis=1), axis=1).sum(axis=1) / task.total
        best = max(best, float(shares.max()))
        return shares

    with contextlib.suppress(TimeIsUp):
        search(score, budget, seed)
    return best


def annealing(score: Score, budget: int, seed: int) -> None:
    # The score is a step function, so a gradient search would only waste time.
    dual_annealing(
        lambda plan: -1000 * score(plan[None])[0], [(0, 1)] * budget, maxiter=10**9, no_local_search=True, seed=seed
    )


def population(algorithm: type) -> Callable[[Score, int, int], None]:
    def search(score: Score, budget: int, seed: int) -> None:
        class Placement(Problem):
            def _evaluate(self, plans: np.ndarray, out: dict[str, np.ndarray], *_: object, **__: object) -> None:
                out["F"] = -score(plans)

        minimize(Placement(n_var=budget, n_obj=1, xl=0, xu=1), algorithm(), ("n_gen", 10**9), seed=seed)

    return search


def against_metaheuristics() -> None:
    print(f"| Room | Landmarks | Ours | Bound | Annealing | Genetic | Swarm |\n{'|---' * 7}|")
    for name, room in ROOMS.items():
        scene = Scene(building([room]), Request(length=0.3, pose_count=1000), np.random.default_rng(0), Notes(), Stop())
        task = scene.task(scene.views(scene.source.given))
        for budget in BUDGETS:
            ours = partial_cover(task, budget, 1.0, Stop(SECONDS), Solver())
            shares = [task.share(ours.stations), ours.share_bound]
            for search in (annealing, population(GA), population(PSO)):
                shares.append(max(best_found(search, task, budget, seed) for seed in range(RUNS)))
            print(f"| {name} | {budget} | {' | '.join(f'{share:.3f}' for share in shares)} |", flush=True)
    print()


def on_polytech() -> None:
    layers = [
        [
            Feature(number, row["geometry"], row["level"], category=row.get("category", ""))
            for number, row in enumerate(rows(source, "EPSG:32636"))
        ]
        for source in POLYTECH.values()
    ]
    middle = shapely.get_coordinates(layers[0][0].geometry)[0]
    layers = [
        [
            Feature(one.id, shapely.transform(one.geometry, lambda xy: xy - middle), one.level, category=one.category)
            for one in own
        ]
        for own in layers
    ]
    plan, started = build(*layers, options=BuildingOptions("1")), time.monotonic()
    scene = Scene(plan, Request(length=0.3, pose_count=20_000), np.random.default_rng(0), Notes(), Stop())
    count = len(candidates(scene.task(scene.views(scene.source.given)))[0])
    print(f"{count:,} candidates in {time.monotonic() - started:.1f} s.\n")
    print(f"| Run | Count | Bound | `COVERABLE` | `TEST_COVERAGE` | Of the coverable | Seconds |\n{'|---' * 7}|")
    for clearance in (0, 0.5):
        with tempfile.TemporaryDirectory() as folder:
            started, given = (
                time.monotonic(),
                {"LEVELS": 1, "POSE_COUNT": 20_000, "LENGTH": 0.3, "CLEARANCE": clearance},
            )
            done, result = command_line("placelandmarks", OUTPUT=Path(folder, "out.gpkg"), **POLYTECH, **given)
        if result is None:
            sys.exit(done.stderr)
        shares = result["COVERABLE"], result["TEST_COVERAGE"], result["TEST_COVERAGE"] / result["COVERABLE"]
        figures = f"{result['COUNT']:g} | {result['LOWER_BOUND']:g} | {' | '.join(f'{share:.3f}' for share in shares)}"
        print(f"| `CLEARANCE={clearance}` | {figures} | {time.monotonic() - started:.0f} |", flush=True)


def main() -> None:
    against_metaheuristics()
    if DATA.is_dir():
        application = QgsApplication([], False)
        application.initQgis()
        on_polytech()


if __name__ == "__main__":
    main()
