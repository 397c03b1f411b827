"""Our version of Table 1 of the beacon paper, on random buildings made by its recipe."""

from __future__ import annotations

import argparse

import numpy as np
from buildings import random_building

from indoor_planner.core.beacons.placement import place
from indoor_planner.core.beacons.request import Method, Model, Radio, Request
from indoor_planner.core.building.model import Building
from indoor_planner.core.errors import InputError
from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize.solver import Solver, choose_backend
from indoor_planner.core.optimize.stop import Stop
from indoor_planner.core.optimize.worker import Worker

PROGRAM_SIZES, LAZY_SIZES = (100, 75, 50, 40), (100, 75, 50, 25, 20, 10, 5)
#: Pixel sizes in centimetres: the paper's rows, and the few that a quick run takes.
SIZES = {
    Method.COP: (PROGRAM_SIZES, (100,)),
    Method.LNS_R: (LAZY_SIZES, (100, 25, 5)),
    Method.LNS_U: (LAZY_SIZES, (100,)),
    Method.LNS_COP: (PROGRAM_SIZES, (100,)),
    Method.LNS_COP_R: (PROGRAM_SIZES, (100,)),
    Method.EA: (LAZY_SIZES[:5], (100,)),
    Method.PORTFOLIO: ((100,), (100,)),
    Method.AUTOMATIC: (PROGRAM_SIZES, (100, 75)),
}


def count(building: Building, method: Method, centimetres: int, seconds: float) -> float:
    """Infinite if the size is refused or a place is left short."""
    request = Request(radio=Radio(Model.ENVIRONMENT_FACTOR), cell_size=centimetres / 100, method=method)
    worker = Worker(choose_backend(), Notes())
    try:
        plan = place(building, request, Stop(seconds), Solver(worker=worker))
    except InputError:
        return np.inf
    finally:
        worker.close()
    return plan.count if plan.coverage == 1 else np.inf


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--buildings", type=int, default=3, help="the paper has 29")
    parser.add_argument("--seconds", type=float, default=30, help="for each run; the paper has 600")
    parser.add_argument("--all-sizes", action="store_true", help="every pixel size of the paper's table")
    options = parser.parse_args()
    buildings = [random_building(seed) for seed in range(options.buildings)]
    runs = [(method, size) for method, sizes in SIZES.items() for size in sizes[not options.all_sizes]]
    counts = np.array([[count(building, *run, options.seconds) for building in buildings] for run in runs])
    print("| Approach | Pixel (cm) | Solvable | Best | Beacons |\n|---|---|---|---|---|")
    for (method, size), own in zip(runs, counts):
        solved = np.isfinite(own)
        best, mean = (solved & (own == counts.min(axis=0))).sum(), f"{own[solved].mean():.0f}" if solved.any() else ""
        name = method.name.replace("_", "-") if len(method.name) < 9 or "_" in method.name else method.name.title()
        print(f"| {name} | {size} | {solved.mean():.0%} | {best} | {mean} |")


if __name__ == "__main__":
    main()
