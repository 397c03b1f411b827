"""The paper's methods by name."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Ints
from ...optimize.solver import Solver
from ...optimize.stop import Stop
from ..request import Method
from ..schedule import Paper
from .instance import Instance
from .programs import Programs
from .searches import Record, destroy, evolve, random_start, search, uniform_start

_PORTFOLIO = ((Method.LNS_R, Paper.PORTFOLIO_RANDOM), (Method.EA, Paper.PORTFOLIO_EVOLUTION), (Method.LNS_COP, 1.0))


def run_method(
    method: Method, instance: Instance, programs: Callable[[], Programs], solver: Solver, stop: Stop
) -> Ints:
    """The fewest beacons that the method finds. Only methods that solve programs ask for `programs`."""
    record = Record(solver.on_cover)
    for member, share in _PORTFOLIO if method == Method.PORTFOLIO else ((method, 1.0),):
        _run(member, instance, programs, record, stop.share(share))
    return np.array(record.best, int)


def _run(method: Method, instance: Instance, programs: Callable[[], Programs], record: Record, stop: Stop) -> None:
    if method == Method.EA:
        evolve(instance, record, stop)
    elif method == Method.COP:
        search(programs().whole_building(stop), destroy, iter(()), record)
    elif method == Method.LNS_COP:
        steps = record.steps(stop, patience=3 * len(instance.levels))
        start = programs().level_by_level(stop.share(Paper.FIRST_LEVELS))
        search(start, lambda old: programs().redo_a_level(old, stop), steps, record)
    elif method == Method.LNS_COP_R:
        start = programs().level_by_level(stop.share(Paper.FIRST_LEVELS_BEFORE_RANDOM))
        search(start, destroy, record.steps(stop), record)
    else:
        search(
            (random_start if method == Method.LNS_R else uniform_start)(instance), destroy, record.steps(stop), record
        )
