"""One run of an algorithm in a process of its own, watched for all that a user would wait for."""

from __future__ import annotations

import importlib
import json
import os
import resource
import subprocess
import sys
import threading
import time
import traceback
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.layers import Log, run, start_qgis


@dataclass
class Watch:
    """Seconds, without start-up and imports.

    deaf: the longest time without a look at Cancel, and `deaf_in` the functions that the long ones were in.
    frozen: the longest time for which no other Python thread could run.
    left_behind: child processes and threads at the end.
    """

    seconds: float = 0.0
    gigabytes: float = 0.0
    deaf: float = 0.0
    deaf_in: dict[str, int] = field(default_factory=dict)
    frozen: float = 0.0
    left_behind: int = 0
    error: str = ""
    results: dict[str, Any] = field(default_factory=dict)


def watched(algorithm: str, parameters: dict[str, Any], cancel_after: float = 1e9, gigabytes: float = 8) -> Watch:
    """`gigabytes` caps the address space."""
    job = json.dumps([algorithm, parameters, cancel_after, gigabytes], default=str)
    done = subprocess.run([sys.executable, __file__, job], capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{algorithm} ended with {done.returncode}: {done.stderr}")
    return Watch(**json.loads(done.stdout.splitlines()[-1]))


class _Listener(Log):
    def __init__(self, watch: Watch, cancel_after: float) -> None:
        super().__init__()
        self._watch, self._cancel_after = watch, cancel_after
        self.started = self.last = time.monotonic()

    def isCanceled(self) -> bool:
        now = time.monotonic()
        self._watch.deaf, self.last = max(self._watch.deaf, now - self.last), now
        return now - self.started > self._cancel_after


def _tick(watch: Watch, listener: _Listener) -> None:
    while True:
        before = time.monotonic()
        time.sleep(0.05)
        watch.frozen = max(watch.frozen, time.monotonic() - before - 0.05)
        if time.monotonic() - listener.last > 1:
            stack = traceback.extract_stack(sys._current_frames()[threading.main_thread().ident or 0])
            place = " > ".join([frame.name for frame in stack if "indoor_planner" in frame.filename][-4:])
            watch.deaf_in[place] = watch.deaf_in.get(place, 0) + 1


def _watch(algorithm: str, parameters: dict[str, Any], cancel_after: float) -> Watch:
    engine = "indoor_planner.processing_provider.framework.run"
    for module in ("processing", "networkx", "lxml.etree", "scipy.ndimage", engine):
        importlib.import_module(module)
    watch = Watch()
    listener = _Listener(watch, cancel_after)
    threading.Thread(target=_tick, args=(watch, listener), daemon=True).start()
    threads = threading.active_count()
    try:
        results = run(algorithm, listener, **parameters)
        watch.results = {name: value for name, value in results.items() if isinstance(value, (int, float, str))}
    except QgsProcessingException as error:
        watch.error = str(error)
    listener.isCanceled()
    watch.seconds = time.monotonic() - listener.started
    status = Path("/proc/self/status").read_text()
    watch.gigabytes = int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e9
    children = [child for task in Path("/proc/self/task").glob("*/children") for child in task.read_text().split()]
    watch.left_behind = len(children) + threading.active_count() - threads
    return watch


if __name__ == "__main__":
    *job, cap = json.loads(sys.argv[1])
    resource.setrlimit(resource.RLIMIT_AS, (int(cap * 1e9),) * 2)
    start_qgis()
    print(json.dumps(asdict(_watch(*job))), flush=True)
    os._exit(0)
