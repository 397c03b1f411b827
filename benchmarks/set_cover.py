"""Both back ends on Beasley's OR-Library instances, beside their known optima."""

from __future__ import annotations

import sys
import time
from pathlib import Path

from indoor_planner.core.optimize.cover import solve
from indoor_planner.core.optimize.solver import Solver, SolverChoice, choose_backend

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.known_answers import read_set_cover, set_cover_optima


def main() -> None:
    print("| Instance | Optimum | HiGHS: cost, bound, s | PuLP: cost, bound, s |\n|---|---|---|---|")
    for name, optimum in set_cover_optima().items():
        cells = []
        for choice in (SolverChoice.HIGHS, SolverChoice.PULP):
            problem, started = read_set_cover(name), time.monotonic()
            result = solve(problem, solver=Solver(choose_backend(choice)))
            cells.append(f"{result.cost:g}, {result.lower_bound:g}, {time.monotonic() - started:.1f}")
        print(f"| {name} | {optimum} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
