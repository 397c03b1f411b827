"""Short, checked calls to a back end, in rounds of growing effort."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Protocol

import numpy as np

from ..installation import install_advice
from ..notes import Notes
from . import highs, pulp_backend, schedule
from .program import Backend, Outcome, Program
from .stop import Stop
from .worker import Worker

#: Back ends overrun their time limit on larger programs, and do not improve on the search there.
MOST_ENTRIES = 200_000
#: Back ends work to tolerances, so their bounds are loosened by this before rounding.
TOLERANCE = 1e-5

_SHORTEST_CALL = 0.05
_QUICK, _BRIEF = 3_000, 0.5  # entries and seconds; such a program is mostly solved before a worker has started


class SolverChoice(IntEnum):
    AUTOMATIC = 0
    HIGHS = 1
    PULP = 2


def choose_backend(choice: SolverChoice = SolverChoice.AUTOMATIC, notes: Notes | None = None) -> Backend | None:
    """The one chosen, or else the other, or none: every search has an answer without one."""
    order = (pulp_backend, highs) if choice == SolverChoice.PULP else (highs, pulp_backend)
    found, notes = next((one for one in order if one.is_available()), None), notes or Notes()
    if found is None:
        notes.warn("Found no solver, so answers and bounds may be weaker: upgrade SciPy to 1.10 or later")
    elif found is highs and choice == SolverChoice.PULP:
        advice = install_advice(["pulp[cbc]"])
        notes.warn("Used HiGHS, as PuLP is not installed or finds no solver: {advice}", advice=advice)
    elif found is pulp_backend and choice == SolverChoice.HIGHS:
        notes.warn("Used PuLP, as HiGHS is missing: upgrade SciPy to 1.10 or later")
    return None if found is None else found.solve


@dataclass(frozen=True)
class Solver:
    """A back end with the run's random numbers and log."""

    backend: Backend | None = field(default_factory=choose_backend)
    rng: np.random.Generator = field(default_factory=lambda: np.random.default_rng(0))
    notes: Notes = field(default_factory=Notes)
    #: Hears the cost of the best full cover, whenever that falls.
    on_cover: Callable[[float], None] = lambda cost: None
    #: Runs the back end in a process that can be ended. Without one, a call cannot be interrupted.
    worker: Worker | None = None

    def call(self, program: Program, effort: int, stop: Stop) -> Outcome:
        """A call that is kept short, since the search has other uses for its time."""
        if program.matrix.nnz > MOST_ENTRIES:
            return Outcome()
        seconds = min(4.0**effort / 2, max(2.5, stop.seconds / 10))
        return self.call_for(program, seconds if stop.iterations is None else math.inf, stop)

    def call_for(self, program: Program, seconds: float, stop: Stop) -> Outcome:
        """One call. Values that break the program are thrown away."""
        seconds = min(seconds, stop.remaining())
        if self.backend is None or seconds < _SHORTEST_CALL or stop.is_cancelled():
            return Outcome()
        try:
            outcome = self._run(self.backend, program, seconds, stop)
        except Exception as error:  # a solver that dies must not cost the answer in hand
            self.notes.warn(
                "The solver failed ({cause}); kept the best answer", cause=str(error).strip() or type(error).__name__
            )
            return Outcome()
        if outcome.values is None:
            return Outcome()
        values = np.where(program.binary, outcome.values.round(), outcome.values)
        rows = program.matrix @ values
        if (rows < program.lower - TOLERANCE).any() or (rows > program.upper + TOLERANCE).any():
            return Outcome()
        return Outcome(values, outcome.bound if math.isfinite(outcome.bound) else -math.inf)

    def _run(self, backend: Backend, program: Program, seconds: float, stop: Stop) -> Outcome:
        if self.worker and not self.worker.is_running and program.matrix.nnz <= _QUICK:
            started = time.monotonic()
            outcome = backend(program, min(seconds, _BRIEF), stop.iterations)
            if seconds <= _BRIEF or time.monotonic() - started < _BRIEF / 2:
                return outcome
        from_worker = self.worker.solve(program, seconds, stop) if self.worker else None
        return from_worker or backend(program, seconds, stop.iterations)


class Search(Protocol):
    """A search that always has an answer in hand."""

    @property
    def size(self) -> int: ...

    @property
    def is_finished(self) -> bool: ...

    def improve(self, effort: int, stop: Stop) -> bool:
        """Work on the answer and the bound; whether either improved."""


def improve_all(searches: Sequence[Search], stop: Stop, patience: float = schedule.Rounds.PATIENCE) -> None:
    """Give the searches rounds of growing effort, until all are finished, time is up or nothing improves any more."""
    last_gain = time.monotonic()
    for effort in range(2 if stop.iterations is not None else 20):
        unfinished = sorted((search for search in searches if not search.is_finished), key=lambda search: search.size)
        weight_left = sum(math.sqrt(search.size) for search in unfinished)
        for search in unfinished:
            stalled = stop.iterations is None and effort > 1 and time.monotonic() - last_gain > patience * stop.seconds
            if stop.reached() or stalled:
                return
            weight = math.sqrt(search.size)
            if search.improve(effort, stop.share(min(1, schedule.Rounds.GENEROSITY * weight / max(weight_left, 1)))):
                last_gain = time.monotonic()
            weight_left -= weight
