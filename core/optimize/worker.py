"""A back end in a second Python process, so that Cancel and the time limit can end a call.

`multiprocessing` would start the QGIS executable on Windows and macOS, so the interpreter is looked for by name.
"""

from __future__ import annotations

import contextlib
import importlib
import io
import math
import os
import shutil
import signal
import subprocess  # nosec B404
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import IO, Any

import numpy as np
from scipy.sparse import csr_matrix

from ..notes import Notes
from .program import Backend, Outcome, Program
from .stop import Stop

_GRACE = 1.5  # seconds by which a call may overrun, its start-up included


class Worker:
    """The process starts with the first call and lives until `close`."""

    def __init__(self, backend: Backend, notes: Notes) -> None:
        self._module, self._notes = backend.__module__, notes
        self._python = _interpreter()
        self._process: subprocess.Popen[bytes] | None = None
        self._folder, self._has_started, self._is_new = "", False, True

    @property
    def is_running(self) -> bool:
        return self._process is not None

    def solve(self, program: Program, seconds: float, stop: Stop) -> Outcome | None:
        """None if no process can be started here. A call that is ended has no values."""
        if self._python is None:
            return None
        deadline = time.monotonic() + min(1.5 * seconds, stop.started + stop.seconds - time.monotonic()) + _GRACE
        try:
            process = self._process or self._start(self._python)
            with ThreadPoolExecutor(1) as threads:
                answer = threads.submit(self._exchange, process, program, seconds, stop.iterations)
                try:
                    while not wait([answer], 0.05).done:
                        stop.heartbeat()
                        if stop.is_cancelled() or time.monotonic() > deadline:
                            return Outcome()
                finally:
                    if not answer.done():
                        self.close()
                return answer.result()
        except (OSError, EOFError):
            self.close()
            if self._has_started:
                raise
            self._python = None
            self._notes.info("The solver runs inside QGIS, as no second Python would start: Cancel may wait for it")
            return None

    def close(self) -> None:
        if self._process is None:
            return
        process, self._process = self._process, None
        with contextlib.suppress(OSError):
            if hasattr(os, "killpg"):
                os.killpg(process.pid, signal.SIGKILL)  # PuLP's solver is a process of its own
            process.kill()
        process.wait()
        for pipe in filter(None, (process.stdin, process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _start(self, python: str) -> subprocess.Popen[bytes]:
        self._folder = tempfile.mkdtemp(prefix="indoor_planner_")
        settings = {"PYTHONPATH": os.pathsep.join(sys.path), **dict.fromkeys(("TMP", "TMPDIR"), self._folder)}
        # Our own module, run by this installation's Python.
        self._process = subprocess.Popen(  # noqa: S603  # nosec B603
            [python, "-m", __name__, self._module],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=self._folder,
            env={**os.environ, **settings},
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._is_new = True
        return self._process

    def _exchange(self, process: Any, program: Program, seconds: float, nodes: int | None) -> Outcome:
        if self._is_new:
            _receive(process.stdout)
            self._is_new, self._has_started = False, True
        matrix = program.matrix
        vectors = (program.costs, program.lower, program.upper, program.binary)
        _send(process.stdin, seconds, nodes or 0, matrix.data, matrix.indices, matrix.indptr, *vectors)
        error, bound, *values = _receive(process.stdout)
        if str(error):
            raise RuntimeError(str(error))
        return Outcome(values[0] if values else None, float(bound))


def _interpreter() -> str | None:
    own, version = Path(sys.executable or "."), "{}.{}".format(*sys.version_info)
    places = [own] if own.name.lower().startswith("python") else []
    for folder in (Path(sys.exec_prefix), own.parent):
        places += [folder / "python.exe", folder / "bin" / f"python{version}", folder / f"python{version}"]
    return next((str(place) for place in places if place.is_file()), None)


def _send(pipe: IO[bytes], *arrays: Any) -> None:
    packed = io.BytesIO()
    np.savez(packed, *arrays)
    pipe.write(packed.tell().to_bytes(8, "little") + packed.getvalue())
    pipe.flush()


def _receive(pipe: IO[bytes]) -> list[Any]:
    size = int.from_bytes(pipe.read(8), "little")
    # A length that makes no sense is something else's text on the pipe.
    if not 0 < size < 2**32 or len(packed := pipe.read(size)) < size:
        raise EOFError("its process ended")
    return list(np.load(io.BytesIO(packed)).values())


def _serve(module: str) -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # solvers print
    backend = importlib.import_module(module).solve
    _send(answers)
    while True:
        seconds, nodes, data, indices, starts, costs, lower, upper, binary = _receive(sys.stdin.buffer)
        matrix = csr_matrix((data, indices, starts), (len(lower), len(costs)))
        try:
            outcome = backend(Program(costs, matrix, lower, upper, binary), float(seconds), int(nodes) or None)
            _send(answers, "", outcome.bound, *([] if outcome.values is None else [outcome.values]))
        except Exception as error:
            _send(answers, str(error) or type(error).__name__, -math.inf)


if __name__ == "__main__":
    _serve(sys.argv[1])
