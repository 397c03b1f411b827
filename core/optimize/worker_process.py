"""The solver process: it answers programs until its input closes, and then takes its own children along."""

from __future__ import annotations

import contextlib
import importlib
import math
import os
import queue
import subprocess  # nosec B404
import sys
import threading
from typing import IO, Any, ClassVar

from scipy.sparse import csr_matrix

from .program import Program
from .worker_pipes import receive, send


class _Child(subprocess.Popen):
    """Stands in for Popen, since PuLP gives no handle on the solver that it starts."""

    started: ClassVar[list[_Child]] = []
    starting = threading.Lock()

    def __init__(self, *arguments: Any, **options: Any) -> None:
        with _Child.starting:
            super().__init__(*arguments, **options)
            _Child.started = [*(one for one in _Child.started if one.returncode is None), self]


def _listen(pipe: IO[bytes], calls: queue.SimpleQueue[list[Any]]) -> None:
    with contextlib.suppress(EOFError, OSError):
        while True:
            calls.put(receive(pipe))
    with _Child.starting:
        for child in _Child.started:
            with contextlib.suppress(OSError):
                child.kill()
        os._exit(0)


def _serve(module: str) -> None:
    # Solvers print, and on Windows a library that looks at the standard input blocks while a thread reads it.
    questions, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    subprocess.Popen = _Child  # type: ignore[misc,assignment]
    backend = importlib.import_module(module).solve
    calls: queue.SimpleQueue[list[Any]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(questions, calls), daemon=True).start()
    send(answers)
    while True:
        seconds, nodes, data, indices, starts, costs, lower, upper, binary = calls.get()
        matrix = csr_matrix((data, indices, starts), (len(lower), len(costs)))
        try:
            outcome = backend(Program(costs, matrix, lower, upper, binary), float(seconds), int(nodes) or None)
            send(answers, "", outcome.bound, *([] if outcome.values is None else [outcome.values]))
        except Exception as error:
            send(answers, str(error) or type(error).__name__, -math.inf)


if __name__ == "__main__":
    _serve(sys.argv[1])
