"""Repeatable runs, runs side by side, Cancel, failing solvers and limits. Times are in benchmarks/scale.py."""

import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from support.layers import Log, command_line, layer, run
from support.small_jobs import IDS, contents, outputs

from indoor_planner.core.navigation import ways
from indoor_planner.core.optimize import highs, pulp_backend, solver, worker
from indoor_planner.core.optimize.stop import Stop
from indoor_planner.processing_provider.inputs.snapshots import MOST_VERTICES

SEARCHES = ["placedevices", "placelandmarks", "placebeacons", "partition", "navigationgraph", "exportindoorgml"]


class Polled(Log):
    """Counts the looks at Cancel, and says yes from the first count for which `is_time` does."""

    def __init__(self, is_time=lambda polls: False):
        super().__init__()
        self.polls, self._is_time, self._is_pressed = 0, is_time, False

    def isCanceled(self):
        self.polls += 1
        self._is_pressed = self._is_pressed or self._is_time(self.polls)
        return self._is_pressed


def children():
    return {child for task in Path("/proc/self/task").glob("*/children") for child in task.read_text().split()}


@pytest.fixture
def always_a_worker(monkeypatch):
    monkeypatch.setattr(solver, "_QUICK", 0)


@pytest.fixture(scope="module")
def alone(small_inputs, tmp_path_factory):
    """Each search's results when it runs by itself."""
    folder = tmp_path_factory.mktemp("alone")
    return {name: contents(run(name, **small_inputs[name], **outputs(name, folder / name))) for name in SEARCHES}


def test_searches_that_run_at_once_repeat_what_they_give_alone(small_inputs, alone, tmp_path):
    together = threading.Barrier(len(SEARCHES))

    class Waiting(Log):
        def pushInfo(self, text):
            if text.startswith("Rooms: ") and "floor" in text:
                together.wait(60)

    def job(name):
        return run(name, Waiting(), **small_inputs[name], **outputs(name, tmp_path / name))

    with ThreadPoolExecutor(len(SEARCHES)) as threads:
        for name, results in zip(SEARCHES, list(threads.map(job, SEARCHES))):
            assert contents(results) == alone[name], name


@pytest.mark.parametrize("name", SEARCHES[:3])
def test_another_process_repeats_a_run_and_another_seed_need_not(name, small_inputs, alone, tmp_path):
    _, results = command_line(name, **small_inputs[name], **outputs(name, tmp_path))
    assert contents(results)["OUTPUT"] == alone[name]["OUTPUT"]
    if name == "placelandmarks":
        other = run(name, **{**small_inputs[name], "SEED": 4}, **outputs(name, tmp_path / "other"))
        assert contents(other)["OUTPUT"] != alone[name]["OUTPUT"]


@pytest.mark.parametrize("name", IDS)
def test_cancel_at_any_point_writes_nothing_and_leaves_nothing_running(name, small_inputs, tmp_path):
    whole, before = Polled(), (children(), threading.active_count())
    run(name, whole, **small_inputs[name], **outputs(name, tmp_path / "whole"))
    for share in (0, 0.4, 0.8):
        log = Polled(lambda polls, share=share: polls > share * whole.polls)
        assert run(name, log, **small_inputs[name], **outputs(name, tmp_path / "cut")) == {}
        assert "Cancelled" in log.text and not list((tmp_path / "cut").iterdir())
        assert (children(), threading.active_count()) == before


@pytest.mark.usefixtures("always_a_worker")
def test_cancel_ends_the_solvers_process(small_inputs):
    before = children()
    assert run("partition", Polled(lambda polls: children() != before), **small_inputs["partition"]) == {}
    assert children() == before


@pytest.mark.parametrize("name", SEARCHES[:4])
def test_without_any_solver_there_is_an_answer_and_a_warning(name, small_inputs, alone, monkeypatch):
    for backend in (highs, pulp_backend):
        monkeypatch.setattr(backend, "is_available", lambda: False)
    results = run(name, log := Log(), **small_inputs[name])
    assert "Warning: Found no solver" in log.text and results["COVERAGE"] > 0.8 * alone[name]["COVERAGE"]
    assert (results["LOWER_BOUND"] or 0) <= alone[name]["COUNT"]


@pytest.mark.usefixtures("always_a_worker")
def test_a_solver_whose_process_is_killed_leaves_the_best_answer(small_inputs, monkeypatch):
    before, send = children(), worker.send

    def kill_and_send(*call):
        for child in children() - before:
            os.kill(int(child), signal.SIGKILL)
        send(*call)

    monkeypatch.setattr(worker, "send", kill_and_send)
    results = run("partition", log := Log(), **small_inputs["partition"])
    assert "Warning: The solver failed" in log.text and children() == before
    assert results["COVERAGE"] == 1 and results["LOWER_BOUND"] <= results["COUNT"]


def test_sparing_ends_a_phase_early_by_a_share_of_the_time_used():
    stop = Stop(1000, started=Stop().started - 400)
    assert stop.sparing(0.5).remaining() == pytest.approx(400, abs=30) and stop.sparing(2).reached()


@pytest.mark.usefixtures("qgis")
def test_a_layer_with_too_many_vertices_is_refused():
    turns = np.linspace(0, 2 * np.pi, MOST_VERTICES // 100)
    walls = layer([shapely.LineString(np.c_[np.cos(turns), np.sin(turns)])])
    walls.dataProvider().addFeatures(list(walls.getFeatures()) * 100)
    with pytest.raises(QgsProcessingException, match="WALLS has more than the limit of 1,000,000 vertices: simplify"):
        run("partition", INPUT=layer([shapely.box(0, 0, 9, 9)]), WALLS=walls)


@pytest.mark.usefixtures("qgis")
def test_a_needle_of_a_view_is_refused():
    with pytest.raises(QgsProcessingException, match="FOV would give over a million"):
        run("placedevices", INPUT=layer([shapely.box(0, 0, 20, 12)]), FOV=0.01)


@pytest.mark.usefixtures("qgis")
def test_a_floor_with_too_many_lines_of_sight_is_refused(monkeypatch):
    monkeypatch.setattr(ways, "MOST_SIGHT_LINES", 1000)
    turns = np.linspace(0, 2 * np.pi, 200, endpoint=False)
    room = shapely.Polygon((10 + 0.1 * (np.arange(200) % 2))[:, None] * np.c_[np.cos(turns), np.sin(turns)])
    with pytest.raises(QgsProcessingException, match="100 corners have more than the limit"):
        run("route", INPUT=layer([room]), START=layer([shapely.Point(0, 0)]), END=layer([shapely.Point(1, 1)]))
