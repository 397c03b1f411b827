"""What differs on Windows, macOS, older Linux and QGIS 4.2, imitated."""

import importlib
import os
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest
import shapely
from shapely import LineString, Point, box
from support.layers import layer, run
from support.plans import HALL, program, said
from support.refusals import refusal

from indoor_planner.core import installation
from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize import worker
from indoor_planner.core.optimize.solver import Solver, SolverChoice, choose_backend
from indoor_planner.core.optimize.stop import Stop


def test_a_solver_process_that_is_slow_to_start_costs_no_call(monkeypatch, tmp_path):
    slow, go = tmp_path / "python", tmp_path / "go"
    slow.write_text(f'#!/bin/sh\nwhile [ ! -e {go} ]; do sleep 0.1; done\nexec {sys.executable} "$@"\n')
    slow.chmod(0o755)
    monkeypatch.setattr(worker, "interpreter", lambda: str(slow))
    monkeypatch.setattr("indoor_planner.core.optimize.solver._QUICK", 0)
    own = worker.Worker(choose_backend(), Notes())
    solver = Solver(worker=own)
    assert all(solver.call_for(program(8), 2, Stop()).values is not None for _ in range(2))
    process = own._process
    assert not own.is_running
    go.touch()
    assert own.solve(program(8), 60, Stop()).values is not None and own._process is process
    own.close()


def test_what_other_plugins_put_into_sys_path_does_not_stop_the_solver_process(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "path", [tmp_path, *sys.path, None])
    own = worker.Worker(choose_backend(), notes := Notes())
    assert own.solve(program(8), 60, Stop()).values is not None and not said(notes)
    own.close()


def is_alive(process):
    status = Path(f"/proc/{process}/status")
    return status.exists() and "zombie" not in status.read_text()


def test_cancel_ends_pulps_solver_where_there_are_no_process_groups(monkeypatch):
    monkeypatch.delattr(os, "killpg")
    monkeypatch.setattr(worker, "_PARTING", 20)
    own, solvers = worker.Worker(choose_backend(SolverChoice.PULP), Notes()), []

    def is_solving():
        for task in Path(f"/proc/{own._process.pid}/task").glob("*/children") if own.is_running else ():
            solvers.extend(task.read_text().split())
        return bool(solvers)

    assert own.solve(program(600), 600, Stop(600, None, is_solving)).values is None
    deadline = time.monotonic() + 20
    while any(map(is_alive, solvers)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert solvers and not any(map(is_alive, solvers))


@pytest.mark.usefixtures("qgis")
def test_a_python_without_shapely_2_1_is_told_which_qgis_to_install(monkeypatch):
    from indoor_planner.processing_provider.framework import dependencies

    monkeypatch.delattr("shapely.constrained_delaunay_triangles")
    monkeypatch.setattr(dependencies, "sys", SimpleNamespace(version_info=(3, 9, 5)))
    message = refusal()
    assert "Python 3.9: install QGIS 4" in message and "pip" not in message


@pytest.mark.parametrize(
    ("is_managed", "pip", "prefix", "options"),
    [
        (False, "22.0.2", "/usr", "--user "),
        (True, "23.0.1", "/usr", "--user --break-system-packages "),
        (True, "23.0.1", "/venv", ""),
    ],
)
def test_the_pip_command_has_only_options_that_this_pip_knows(monkeypatch, tmp_path, is_managed, pip, prefix, options):
    (tmp_path / ("EXTERNALLY-MANAGED" if is_managed else "os.py")).touch()
    monkeypatch.setattr("sysconfig.get_path", lambda name: str(tmp_path))
    monkeypatch.setitem(sys.modules, "pip", SimpleNamespace(__version__=pip, __spec__=importlib.util.find_spec("os")))
    monkeypatch.setattr(sys, "base_prefix", "/usr")
    monkeypatch.setattr(sys, "prefix", prefix)
    assert f'{sys.executable} -m pip install {options}"lxml" "numpy<' in installation.install_advice(["lxml"])


def test_on_macos_the_command_names_the_python_inside_the_application(monkeypatch, tmp_path):
    folder = tmp_path / "QGIS 4.app" / "Contents" / "MacOS"
    folder.mkdir(parents=True)
    (folder / "python").touch()
    monkeypatch.setattr("sysconfig.get_path", lambda name: str(folder))
    for name, value in (("platform", "darwin"), ("executable", str(folder / "QGIS")), ("exec_prefix", str(folder))):
        monkeypatch.setattr(sys, name, value)
    assert f'"{folder}/python" -m pip install' in installation.install_advice(["lxml"])


@pytest.mark.usefixtures("qgis")
def test_a_plan_is_read_under_geos_3_10(monkeypatch):
    from_wkb = shapely.from_wkb

    def old_from_wkb(wkb, on_invalid="raise"):
        assert on_invalid != "fix"
        return from_wkb(wkb, on_invalid=on_invalid)

    monkeypatch.setattr(shapely, "geos_version", (3, 10, 2))
    monkeypatch.setattr(shapely, "from_wkb", old_from_wkb)
    monkeypatch.delattr(shapely, "remove_repeated_points")
    rooms = layer([HALL, "POLYGON ((16.002 0, 20 0, 20 0, 20 10, 16 10))"])
    assert (
        run("triangulate", INPUT=rooms, DOORS=layer([Point(16, 5)]))["COUNT"]
        == run("triangulate", INPUT=layer([HALL, box(16, 0, 20, 10)]))["COUNT"]
    )
    assert run("placelandmarks", INPUT=rooms, PATHS=layer([LineString([(1, 1), (1, 1), (9, 1)])]))["COVERAGE"] == 1


def test_a_dialog_that_is_only_a_widget_is_opened_by_exec():
    from indoor_planner.processing_provider.framework.compat import open_dialog

    calls = []
    open_dialog(SimpleNamespace(exec=lambda: calls.append("exec"), show=lambda: calls.append("show")))
    assert calls == ["exec"]
