"""The peers' side of peers.py. It runs in an environment of its own, as they need a newer numpy than QGIS has.

Arguments: a function here, a file of arrays and a file for the answer.
"""

from __future__ import annotations

import json
import os
import sys
import time
from typing import Any

import numpy as np
from scipy import optimize
from scipy.sparse import csr_matrix

SECONDS = 60


def _matrix(data: Any, name: str) -> csr_matrix:
    indices = data[f"{name}_indices"]
    return csr_matrix((np.ones(len(indices)), indices, data[f"{name}_starts"]), data[f"{name}_shape"])


def spopt(data: Any) -> dict[str, Any]:
    import pulp
    from spopt.locate import LSCP, MCLP

    costs, budget = 1 - _matrix(data, "cover").toarray(), int(data["budget"])
    started = time.monotonic()
    if budget:
        model = MCLP.from_cost_matrix(costs, np.ones(len(costs)), 0.5, budget)
    else:
        model = LSCP.from_cost_matrix(costs, 0.5)
    model.solve(pulp.PULP_CBC_CMD(msg=False, timeLimit=SECONDS), results=False)
    chosen = [column for column, variable in enumerate(model.fac_vars) if variable.value() > 0.5]
    return {"chosen": chosen, "seconds": time.monotonic() - started}


def cp_sat(data: Any) -> dict[str, Any]:
    from ortools.sat.python import cp_model

    cover, groups, model = _matrix(data, "cover"), _matrix(data, "groups"), cp_model.CpModel()
    used = np.array([model.new_bool_var("") for _ in range(cover.shape[1])])
    for row, demand in zip(np.split(cover.indices, cover.indptr[1:-1]), data["demands"].tolist()):
        model.add(cp_model.LinearExpr.sum(used[row].tolist()) >= demand)
    for row in np.split(groups.indices, groups.indptr[1:-1]):
        model.add_at_most_one(used[row].tolist())
    for variable, value in zip(used, np.isin(np.arange(len(used)), data["hint"]).tolist()):
        model.add_hint(variable, value)
    model.minimize(cp_model.LinearExpr.sum(used.tolist()))
    solver, started = cp_model.CpSolver(), time.monotonic()
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = SECONDS, os.cpu_count()
    # Its presolve alone takes the whole minute.
    solver.parameters.cp_model_presolve = False
    solver.parameters.cp_model_probing_level = solver.parameters.symmetry_level = 0
    is_solved = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    chosen = [column for column, variable in enumerate(used) if solver.value(variable)] if is_solved else None
    return {"chosen": chosen, "seconds": time.monotonic() - started}


def highs(data: Any) -> dict[str, Any]:
    cover, groups, started = _matrix(data, "cover"), _matrix(data, "groups"), time.monotonic()
    rows = [optimize.LinearConstraint(cover, lb=data["demands"]), optimize.LinearConstraint(groups, ub=1)]
    costs, options = np.ones(cover.shape[1]), {"time_limit": SECONDS, "presolve": False}
    result = optimize.milp(costs, integrality=1, bounds=(0, 1), constraints=rows, options=options)
    chosen = None if result.x is None else np.flatnonzero(result.x > 0.5).tolist()
    return {"chosen": chosen, "seconds": time.monotonic() - started}


def pyvispoly(data: Any) -> dict[str, Any]:
    from pyvispoly import Point, Polygon, PolygonWithHoles, VisibilityPolygonCalculator

    started = time.monotonic()
    calculator = VisibilityPolygonCalculator(PolygonWithHoles(Polygon([Point(*xy) for xy in data["ring"].tolist()])))
    views = [calculator.compute_visibility_polygon(Point(*xy)) for xy in data["points"].tolist()]
    seconds = time.monotonic() - started
    return {"areas": [abs(float(view.area())) for view in views], "seconds": seconds}


if __name__ == "__main__":
    with open(sys.argv[3], "w") as file:
        json.dump(globals()[sys.argv[1]](np.load(sys.argv[2])), file)
