"""An integer program as sparse arrays, whatever solves it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from scipy.sparse import csr_matrix

from ..arrays import Bools, Floats


@dataclass(frozen=True)
class Program:
    """Minimise costs · x subject to lower <= matrix x <= upper, with x between 0 and 1 and whole where `binary`."""

    costs: Floats
    matrix: csr_matrix
    lower: Floats
    upper: Floats
    binary: Bools


@dataclass(frozen=True)
class Outcome:
    """The best values found, if any, and a proven lower bound on the objective."""

    values: Floats | None = None
    bound: float = -math.inf


#: Solves a program within a number of seconds and, if given, of branch-and-bound nodes.
Backend = Callable[[Program, float, "int | None"], Outcome]
