import ast
import re
import runpy

import pytest
from qgis import utils
from qgis.core import (
    QgsProcessingException,
    QgsSettings,
)
from shapely import Point, box
from support.known_answers import ROOT
from support.layers import Log, layer, run
from support.refusals import refusal
from support.small_jobs import IDS, algorithm_of

from indoor_planner.core.messages import Message
from indoor_planner.processing_provider.framework.translation import FOLDER, read_catalogue, worded

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.ts")), ids=lambda path: path.stem)
def test_every_text_is_translated_with_its_values(path):
    known = read_catalogue(path)
    assert set(known) == set(runpy.run_path(str(ROOT / "scripts" / "catalogues.py"))["all_texts"]()), "run 'make i18n'"
    for source, text in known.items():
        assert text and sorted(re.findall("{.*?}", source)) == sorted(re.findall("{.*?}", text)), source


@pytest.fixture
def german():
    settings = QgsSettings()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "de_DE")
    yield
    settings.remove("locale")


@pytest.mark.usefixtures("german")
def test_no_english_is_left_in_logs_errors_and_reports(tmp_path):
    log, rooms = Log(), layer([box(0, 0, 9, 4), box(8, 0, 12, 4)])
    plan = {"INPUT": rooms, "DOORS": layer([Point(3, 2)]), "TIME_LIMIT": 1, "REPORT": str(tmp_path / "a.html")}
    for algorithm in ("checkfloorplan", "navigationgraph", "placelandmarks", "placebeacons"):
        run(algorithm, log, **plan)
    run("placedevices", log, **plan, RANGE=2, BUDGET=2)
    with pytest.raises(QgsProcessingException) as error:
        run("placedevices", **plan, LEVELS="7")
    text = "\n".join(
        [
            log.text,
            str(error.value),
            re.sub("<style>.*</style>|<[^>]*>", " ", (tmp_path / "a.html").read_text(), flags=re.S),
        ]
    )
    assert "(Objekt 1)" in text and "Wählen Sie aus 0" in text
    # What is quoted is a value of a field, and the results are listed by QGIS.
    text = re.sub("'.*?'|Results: .*", "", text)
    assert not re.findall(r".*\b(?:the|and|of|is|are|with|no|feature|from|at)\b.*", text)


def test_every_message_is_a_template_whose_capitals_are_parameters():
    arguments = list(runpy.run_path(str(ROOT / "scripts" / "catalogues.py"))["first_arguments"]())
    parameters = {one.name() for name in IDS for one in algorithm_of(name).parameterDefinitions()}
    assert len(arguments) > 300
    for path, node in arguments:
        # What is put together before it is a template can be found in no catalogue.
        assert not isinstance(node, (ast.JoinedStr, ast.BinOp, ast.IfExp)), (path, node.lineno)
        if isinstance(node, ast.Constant):
            assert set(re.findall("{([A-Z][A-Z0-9_]*)}", node.value)) <= parameters, node.value
            assert not set(re.findall(r"(?<!{)\b[A-Z][A-Z0-9_]*\b", node.value)) & parameters - {"CRS"}, node.value


def test_the_window_names_parameters_by_their_labels_and_a_script_by_their_ids(monkeypatch):
    assert "Only one of PIXELS and PIXEL_DENSITY" in refusal(PIXELS=1920)
    monkeypatch.setattr(utils, "iface", object())
    algorithm = algorithm_of("placedevices")
    message = Message("{name!p} and {RANGE}, but not {START}, in '{room}'", name="DOORS", room="{RANGE}")
    assert worded(message, algorithm) == "“Doors” and “Range (m)”, but not START, in '{RANGE}'"


@pytest.mark.usefixtures("german")
def test_the_users_own_words_are_not_translated():
    assert "'Rooms'" in refusal(LEVEL_FIELD="Rooms")
