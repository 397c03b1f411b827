"""The HiGHS back end, through SciPy."""

from __future__ import annotations

import math

import numpy as np
from scipy import optimize
from scipy.sparse import csc_matrix

from .program import Outcome, Program


def is_available() -> bool:
    return hasattr(optimize, "milp")


def solve(program: Program, seconds: float, nodes: int | None) -> Outcome:
    matrix = csc_matrix(program.matrix, dtype=float)
    # SciPy 1.14 rejects 64-bit indices.
    matrix.indices, matrix.indptr = matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32)
    options = {"time_limit": seconds, "mip_rel_gap": 0.0} | ({"node_limit": nodes} if nodes else {})
    result = optimize.milp(
        program.costs,
        constraints=optimize.LinearConstraint(matrix, program.lower, program.upper),
        integrality=program.binary.astype(np.uint8),
        bounds=optimize.Bounds(0, 1),
        options=options,
    )
    if result.x is None:
        return Outcome()
    bound = result.fun if result.status == 0 else result.mip_dual_bound
    return Outcome(result.x, -math.inf if bound is None else bound)
