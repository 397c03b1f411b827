"""The PuLP back end: CBC, or any solver that PuLP finds. Works with PuLP 2.6 to 4."""

from __future__ import annotations

import math
import warnings
from typing import Any

import numpy as np

from .program import Outcome, Program


def is_available() -> bool:
    try:
        return _solver(1, None) is not None
    except ImportError:
        return False


def solve(program: Program, seconds: float, nodes: int | None) -> Outcome:
    import pulp

    problem = pulp.LpProblem("program", pulp.LpMinimize)
    new_variable = getattr(problem, "add_variable", pulp.LpVariable)
    variables = [
        new_variable(f"x{index}", 0, 1, pulp.LpInteger if binary else pulp.LpContinuous)
        for index, binary in enumerate(program.binary)
    ]

    def total(columns: np.ndarray, factors: np.ndarray) -> Any:
        return pulp.lpSum(float(factor) * variables[column] for column, factor in zip(columns, factors))

    costly = np.flatnonzero(program.costs)
    problem += total(costly, program.costs[costly])
    matrix = program.matrix
    for start, end, lower, upper in zip(matrix.indptr, matrix.indptr[1:], program.lower, program.upper):
        row = total(matrix.indices[start:end], matrix.data[start:end])
        if lower == upper:
            problem += row == float(lower)
            continue
        if lower > -math.inf:
            problem += row >= float(lower)
        if upper < math.inf:
            problem += row <= float(upper)

    statistics = problem.solve(_solver(seconds, nodes))
    values = np.array([variable.varValue or 0.0 for variable in variables])
    return Outcome(values, float(program.costs @ values) if _is_proved(problem, statistics) else -math.inf)


def _is_proved(problem: Any, statistics: Any) -> bool:
    import pulp

    if isinstance(statistics, int):
        # Before PuLP 4 the status reads "optimal" for any answer that the time limit cut short.
        return problem.sol_status == pulp.LpSolutionOptimal
    return statistics.status == pulp.LpSolveStatus.Optimal


def _solver(seconds: float, nodes: int | None) -> Any:
    import pulp

    settings = {"msg": False, "timeLimit": seconds, "gapRel": 0}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)
        for name in ("COIN_CMD", "PULP_CBC_CMD"):
            if hasattr(pulp, name):
                solver = getattr(pulp, name)(**settings, options=[f"maxNodes {nodes}"] if nodes else [])
                if solver.available():
                    return solver
        others = pulp.listSolvers(onlyAvailable=True)
        return pulp.getSolver(others[0], msg=False, timeLimit=seconds) if others else None
