import os

import pytest
from support.plans import program, said

from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize import worker as module
from indoor_planner.core.optimize.solver import Solver, SolverChoice, choose_backend
from indoor_planner.core.optimize.stop import Stop


@pytest.mark.parametrize("choice", [SolverChoice.HIGHS, SolverChoice.PULP])
def test_a_worker_answers_as_its_back_end_does_and_cancel_ends_it(choice):
    backend = choose_backend(choice)
    worker = module.Worker(backend, Notes())
    assert worker.solve(program(20), 60, Stop()).bound == pytest.approx(backend(program(20), 60, None).bound)
    process, folder, polls = worker._process, worker._folder, iter(range(99))
    assert worker.solve(program(400), 600, Stop(600, None, lambda: next(polls) > 5)).values is None
    assert process.poll() is not None and not os.path.exists(folder)


def test_without_a_second_python_the_back_end_runs_here(monkeypatch):
    monkeypatch.setattr(module, "interpreter", lambda: "/bin/false")
    monkeypatch.setattr("indoor_planner.core.optimize.solver._QUICK", 0)
    notes = Notes()
    solver = Solver(notes=notes, worker=module.Worker(choose_backend(), notes))
    assert solver.call_for(program(20), 10, Stop()).values.sum() > 0
    assert "runs inside QGIS" in said(notes)
