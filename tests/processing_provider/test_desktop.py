"""Models, styles and selections."""

import pytest
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from shapely import box
from support.known_answers import ROOT
from support.layers import SAMPLE, Log, layer, rows, run

pytestmark = pytest.mark.usefixtures("qgis")


def run_model(name, output, path, **inputs):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "examples" / f"{name}.model3"))
    outputs = {
        one.name(): str(path) if one.description() == output else "TEMPORARY_OUTPUT"
        for one in model.destinationParameterDefinitions()
    }
    processing.run(model, {**inputs, **outputs, "seconds": 2}, feedback=Log())


def test_the_example_models_one_after_the_other(tmp_path):
    gml, beacons = tmp_path / "a.gml", tmp_path / "b.gpkg"
    run_model("plan_to_indoorgml", "IndoorGML", gml, rooms=SAMPLE["INPUT"], doors=SAMPLE["DOORS"])
    assert "SENSOR" in gml.read_text(encoding="utf-8")
    run_model("indoorgml_to_beacons", "Beacons", beacons, file=str(gml))
    assert {beacon["level"] for beacon in rows(beacons)} == {0, 1, 2}


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.model3")), ids=lambda path: path.stem)
def test_the_model_designer_finds_the_example_models_valid(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])


def test_a_model_that_was_saved_with_the_first_release_runs(tmp_path):
    gml = run("exportindoorgml", INPUT=layer([box(0, 0, 9, 6)]), OUTPUT=str(tmp_path / "a.gml"))["OUTPUT"]
    run_model("../tests/data/released_model", "Beacons", tmp_path / "b.gpkg", file=gml)
    assert len(rows(tmp_path / "b.gpkg")) == 3


def test_selected_features_only():
    rooms = QgsProject.instance().addMapLayer(layer([box(0, 0, 4, 4), box(5, 0, 9, 4), box(10, 0, 14, 4)]))
    rooms.selectByIds([1, 3])
    assert run("placedevices", INPUT=QgsProcessingFeatureSourceDefinition(rooms.id(), True))["COUNT"] == 2
    QgsProject.instance().removeMapLayer(rooms)


def test_a_geopackage_keeps_each_tables_style_also_when_written_again(tmp_path):
    tables = {name: f"{tmp_path}/a.gpkg|layername={name.lower()}" for name in ("OUTPUT", "AREAS")}
    for _ in range(2):
        run("placedevices", INPUT=layer([box(0, 0, 4, 4)]), FOV=100, MOUNT=2, **tables)
    devices, areas = map(QgsVectorLayer, tables.values())
    assert [item.label() for item in devices.renderer().legendSymbolItems()] == ["New", "Existing"]
    assert areas.renderer().symbol().opacity() < 0.5 and areas.listStylesInDatabase()[0] == 1
