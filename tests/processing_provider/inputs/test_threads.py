"""A run owns what it uses: nothing that happens in the window meanwhile, or that happened in a thread before, tells."""

import itertools
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from shapely import Point, box
from support.known_answers import ROOT
from support.layers import SAMPLE, UTM, Log, layer, on_earth, rows, run, save
from support.small_jobs import algorithm_of

from indoor_planner.core.errors import Cancelled
from indoor_planner.processing_provider.framework.compat import field, steady_journal
from indoor_planner.processing_provider.inputs import frame
from indoor_planner.processing_provider.inputs.level_filter import level_test, narrow, restore
from indoor_planner.processing_provider.inputs.snapshots import snapshot

pytestmark = pytest.mark.usefixtures("qgis")


def script(name, *arguments):
    """With freed memory spoilt, so that reading it crashes every time."""
    spoilt = os.environ | {"MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    spoilt["PYTHONPATH"] = os.pathsep.join([str(ROOT / "tests"), *filter(None, [os.environ.get("PYTHONPATH")])])
    command = [sys.executable, Path(__file__).parent / name, *arguments]
    done = subprocess.run(command, env=spoilt, capture_output=True, text=True, timeout=200)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:4326", "EPSG:32632"])
def test_a_thread_that_has_ended_changes_no_later_run(crs, tmp_path):
    assert script("thread_script.py", crs, tmp_path) == [f"6 {crs}"] * 3


def test_a_frame_that_is_not_true_to_scale_is_refused(monkeypatch):
    transform = frame.transform
    idle = lambda source, target: (lambda points: points) if "tmerc" in source + target else transform(source, target)  # noqa: E731
    monkeypatch.setattr(frame, "transform", idle)
    with pytest.raises(QgsProcessingException, match="cannot be measured in true metres"):
        run("placedevices", INPUT=layer([on_earth(box(0, 0, 9, 9), "EPSG:3857")], "EPSG:3857"))


@pytest.mark.parametrize("is_reversed", [False, True])
def test_the_projects_datum_transformation_is_used(is_reversed):
    crs = [QgsCoordinateReferenceSystem(name) for name in ("EPSG:25832", UTM)]
    context, shift = QgsProcessingContext(), -6 if is_reversed else 6
    operations = context.transformContext()
    operations.addCoordinateOperation(
        *crs[:: -1 if is_reversed else 1], f"+proj=pipeline +step +proj=affine +xoff={shift}"
    )
    context.setTransformContext(operations)
    rooms = layer([on_earth(room, UTM) for room in (box(0, 0, 6, 4), box(6, 0, 10, 4))], UTM)
    given = {"INPUT": rooms, "DEVICES": layer([on_earth(Point(1, 1), UTM)], "EPSG:25832")}
    assert algorithm_of("evaluatedevices").run(given, context, Log())[0]["COVERAGE"] == pytest.approx(0.4)


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def test_what_happens_to_a_layer_once_a_run_is_prepared_does_not_reach_it(project, tmp_path):
    layers = {
        name: project.addMapLayer(QgsVectorLayer(SAMPLE[name], name).materialize(QgsFeatureRequest()))
        for name in SAMPLE
    }
    given = {name: own.id() for name, own in layers.items()} | {"ITERATIONS": 1, "REPORT": str(tmp_path / "a.html")}
    expected = run("placedevices", **given, DOORS_OPEN=True)["COUNT"]
    algorithm, context, log = algorithm_of("placedevices").create(), QgsProcessingContext(), Log()
    context.setProject(project)
    assert algorithm.prepare(given | {"DOORS_OPEN": True}, context, log)
    layers["INPUT"].setSubsetString("level = 1")
    layers["WALLS"].dataProvider().truncate()
    project.removeMapLayer(layers["DOORS"])
    assert algorithm.runPrepared(given, context, log)["COUNT"] == expected
    algorithm.postProcess(context, log)


def stored(source, kind, folder):
    if kind == "memory":
        return source
    if kind == "delimitedtext":
        path = run("checkfloorplan", INPUT=source, OUT_ROOMS=str(folder / "rooms.csv"))["OUT_ROOMS"]
        return QgsVectorLayer(f"file://{path}?wktField=WKT", "rooms", kind)
    return QgsVectorLayer(save(source, folder / f"rooms.{kind}"))


@pytest.mark.parametrize("kind", ["memory", "gpkg", "shp", "geojson", "delimitedtext"])
def test_a_run_reads_the_levels_that_the_box_hides_but_keeps_the_users_filter(project, kind, tmp_path):
    shapes = [(box(0, 0, 4, 4), {"level": level, "name": name}) for level, name in zip((0, 1, 2, 1), "abcd")]
    rooms = project.addMapLayer(stored(layer(shapes), kind, tmp_path))
    if kind == "geojson":
        rooms.setCrs(QgsCoordinateReferenceSystem())

    def names(source=rooms):
        return [row["name"] for row in rows(run("partition", INPUT=source)["OUTPUT"])]

    with steady_journal():
        rooms.setSubsetString("\"name\" <> 'd'")
    ids = {feature["name"]: feature.id() for feature in rooms.getFeatures()}
    assert narrow(rooms, '("level" IN (1))') and [row["name"] for row in rows(rooms)] == ["b"]
    assert names() == names(rooms.id()) == ["a", "b", "c"]
    rooms.selectByIds([ids["a"], ids["b"]])
    assert names(QgsProcessingFeatureSourceDefinition(rooms.id(), True)) == ["a", "b"]
    assert names(QgsProcessingFeatureSourceDefinition(rooms.id(), False, 1)) == ["a"]
    if kind != "delimitedtext":
        assert rooms.startEditing() and rooms.deleteFeature(ids["b"])
        assert rooms.addAttribute(field("note", str))
        added = QgsFeature(rooms.fields())
        added.setGeometry(QgsGeometry.fromWkt(box(9, 0, 12, 4).wkt))
        added["level"], added["name"] = 1, "e"
        assert rooms.addFeature(added) and names() == ["a", "e", "c"]
        assert rooms.isEditable() and [row["name"] for row in rows(rooms)] == ["e"]
        rooms.rollBack()


@pytest.mark.parametrize(("own", "wanted"), [("", "abc"), ("\"name\" <> 'c'", "ab")])
def test_a_run_from_the_history_reads_the_levels_that_the_box_hid(project, own, wanted, tmp_path):
    shapes = [(box(0, 0, 4, 4), {"level": level, "name": name}) for level, name in enumerate("abc")]
    rooms = project.addMapLayer(stored(layer(shapes), "gpkg", tmp_path))
    with steady_journal():
        rooms.setSubsetString(own)
    assert narrow(rooms, level_test(['"level" IN (1)'])) and len(rows(rooms)) == 1
    recorded = rooms.source()
    restore(rooms)
    assert "".join(row["name"] for row in rows(run("partition", INPUT=recorded)["OUTPUT"])) == wanted


@pytest.mark.parametrize("is_narrowed", [False, True])
@pytest.mark.parametrize("looks", [1, 3])
def test_a_cancelled_copy_lets_go_of_its_file(project, is_narrowed, looks, tmp_path, monkeypatch):
    """QGIS has four connections to a file, and the fifth reader would freeze the window."""
    shapes = [(box(0, 0, 4, 4), {"level": level}) for level in range(4)]
    rooms = project.addMapLayer(stored(layer(shapes), "gpkg", tmp_path))
    assert not is_narrowed or narrow(rooms, level_test(['"level" IN (1)']))
    opened, context, count = [], QgsProcessingContext(), itertools.count(1)

    def watch(owner, read):
        monkeypatch.setattr(owner, "getFeatures", lambda *given: opened.append(read(*given)) or opened[-1])

    def check_cancel():
        if next(count) == looks:
            raise Cancelled

    source, twin = QgsProcessingFeatureSource(rooms, context), rooms.clone()
    monkeypatch.setattr(rooms, "clone", lambda: twin)
    for owner in (source, twin):
        watch(owner, owner.getFeatures)
    with pytest.raises(Cancelled):
        snapshot("INPUT", source, rooms, check_cancel)
    assert opened and all(one.isClosed() for one in opened)


def test_unloading_cancels_a_run_and_waits_for_it():
    from indoor_planner.processing_provider.provider import IndoorPlannerProvider

    provider, has_begun, log = IndoorPlannerProvider(), threading.Event(), Log()
    provider.refreshAlgorithms()
    idle, busy = (provider.algorithm("placedevices").create() for _ in range(2))
    log.pushInfo = lambda text: (has_begun.set(), Log.pushInfo(log, text))
    given = {"INPUT": layer([box(0, 0, 90, 90)]), "RANGE": 5, "TIME_LIMIT": 600}
    thread = threading.Thread(target=lambda: busy.run(given, QgsProcessingContext(), log))
    thread.start()
    assert has_begun.wait(60)
    provider.end_runs()
    assert "Cancelled" in log.text
    thread.join()
    sip.delete(provider)
    assert idle.id() == "indoorplanner:placedevices"
    assert not idle.run(given, QgsProcessingContext(), log)[1] and "has been disabled" in log.text
