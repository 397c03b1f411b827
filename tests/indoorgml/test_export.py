from itertools import product

import pytest
from oracles.gml import File, footprint, positions
from osgeo import ogr
from qgis.core import QgsProcessingException
from shapely import Point, box
from support.known_answers import needs_data
from support.layers import SAMPLE, Log, layer, on_earth, run
from support.plans import L_SHAPE

from indoor_planner.indoorgml import writer

pytestmark = pytest.mark.usefixtures("qgis")

VARIANTS = list(product(range(3), range(2)))


@pytest.fixture
def export(tmp_path):
    return lambda log=None, **given: File(
        run("exportindoorgml", log, OUTPUT=str(tmp_path / "a.gml"), **given)["OUTPUT"]
    )


@pytest.mark.parametrize(("content", "geometry"), VARIANTS)
def test_the_sample_is_sound(export, content, geometry):
    file = export(CONTENT=content, GEOMETRY=geometry, **SAMPLE)
    file.assert_sound()
    assert len(file.all("SpaceLayer")) == (1 if content else 2)
    assert bool(file.all("Solid")) == (geometry == 0)
    assert {text.text for text in file.all("description")} == {f'storey="{level}":' for level in range(3)}


@needs_data
@pytest.mark.parametrize(("content", "geometry"), VARIANTS)
def test_the_sample_is_valid(export, content, geometry):
    version = (content + geometry) % 2
    export(CONTENT=content, GEOMETRY=geometry, VERSION=version, **SAMPLE).assert_valid(["1.0.3", "1.1"][version])


def test_table_3_on_two_rooms(export):
    file = export(INPUT=layer([L_SHAPE, box(12.3, 0, 15, 3)]), DOORS=layer([Point(12.15, 1.5), Point(15, 1.5)]))
    file.assert_sound()
    names = ("CellSpace", "State", "CellSpaceBoundary", "Transition", "InterLayerConnection")
    assert [len(file.all(name)) for name in names] == [2 + 3, 2 + 3, 2 + 3, 1 + 2, 3]


def test_a_wall_is_no_transition(export):
    rooms = layer([box(0, 0, 3, 3), box(3, 0, 6, 3)])
    assert [len(export(INPUT=rooms, CONTENT=2, SHARED_EDGES=rule).all("Transition")) for rule in (1, 2)] == [0, 1]


def test_names_stay_text(export):
    log = Log()
    file = export(log, INPUT=layer([(box(0, 0, 3, 3), {"name": 'Зал <b> & "x"\x07'})]), CONTENT=2)
    assert file.all("CellSpace")[0].findtext("{*}name") == 'Зал <b> & "x" '
    assert "control characters" in log.text


@pytest.mark.parametrize(
    ("crs", "wanted", "written"),
    [("EPSG:4326", None, "EPSG:32632"), ("EPSG:25832", None, "EPSG:25832"), ("EPSG:3857", "EPSG:25832", "EPSG:25832")],
)
def test_the_file_is_in_a_named_metric_crs(export, crs, wanted, written):
    file = export(INPUT=layer([(on_earth(L_SHAPE, crs), {"level": 2})], crs), CRS=wanted, CONTENT=2)
    assert file.all("Solid")[0].get("srsName") == written
    assert footprint(file.all("CellSpace")[0]).hausdorff_distance(on_earth(L_SHAPE, written)) < 1e-3
    assert set(positions(file.all("CellSpace")[0])[:, 2]) == {6, 9}


def test_gdal_reads_the_2d_cells(export, tmp_path):
    export(INPUT=layer([L_SHAPE]), GEOMETRY=1, CONTENT=1)
    source = ogr.Open(str(tmp_path / "a.gml"))
    assert sum(cell.GetGeometryRef().Area() for cell in source.GetLayerByName("GeneralSpace")) == pytest.approx(57)


def test_a_failed_write_keeps_the_old_file(export, tmp_path, monkeypatch):
    def disk_full(*_):
        raise OSError(28, "No space left on device")

    (tmp_path / "a.gml").write_text("good")
    monkeypatch.setattr(writer, "_connection", disk_full)
    with pytest.raises(QgsProcessingException, match="No space left"):
        export(INPUT=layer([L_SHAPE]))
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.gml": "good"}


def test_weights_are_true_metres_in_a_stretched_crs(export):
    log, rooms = Log(), layer([on_earth(box(x, 0, x + 4, 4), "EPSG:32632") for x in (0, 4)], "EPSG:32632")
    file = export(log, INPUT=rooms, SHARED_EDGES=2, CONTENT=2, CRS="EPSG:3857")
    assert [float(weight.text) for weight in file.all("weight")] == [4]
    assert "1.60 times the true ones" in log.text
