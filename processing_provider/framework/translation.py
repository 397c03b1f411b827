"""Text in the user's language. The catalogues are read as they are, so a clone needs no build."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QXmlStreamReader

from ...core.messages import PLACE, Message, Wording
from ...core.notes import printable

FOLDER = Path(__file__).resolve().parents[2] / "i18n"


def language() -> str:
    """QGIS's language if there is a catalogue for it, or else English."""
    application = QgsApplication.instance()
    # Only the first knows of `qgis --lang`, and only the window sets it.
    wanted = ((application.translation() if application else "") or QgsApplication.locale())[:2]
    return wanted if _phrases(wanted) else "en"


def tr(text: str, /, **values: object) -> str:
    """A template with its values, or a Message."""
    return Message(text, **values).worded(_wording({}))


def worded(message: str, algorithm: QgsProcessingAlgorithm) -> str:
    """For the log: in the window with the labels of the algorithm's parameters, and elsewhere with their ids."""
    parameters = algorithm.parameterDefinitions() if utils.iface is not None else ()
    labels = {one.name(): tr("“{label}”", label=one.description()) for one in parameters}
    return printable(Message(message).worded(_wording(labels)))


def read_catalogue(path: Path) -> dict[str, str]:
    """Each source text of a Qt Linguist file with its translation, which may be empty."""
    reader, found, source = QXmlStreamReader(path.read_text(encoding="utf-8")), {}, ""
    while not reader.atEnd():
        if reader.readNextStartElement():
            if reader.name() == "source":
                source = reader.readElementText()
            elif reader.name() == "translation":
                found[source] = reader.readElementText()
    return found


def fits(source: str, translation: str) -> bool:
    """Whether it is there, and has the same places for values."""
    return bool(translation) and set(PLACE.findall(source)) == set(PLACE.findall(translation))


def _wording(labels: dict[str, str]) -> Wording:
    phrases = _phrases(language())
    thousands = "\N{NARROW NO-BREAK SPACE}" if phrases else ","  # elsewhere a comma marks decimals
    return Wording(lambda template: phrases.get(template, template), lambda name: labels.get(name, name), thousands)


@cache
def _phrases(code: str) -> dict[str, str]:
    path = FOLDER / f"indoor_planner_{code}.ts"
    known = read_catalogue(path) if path.is_file() else {}
    return {source: text for source, text in known.items() if fits(source, text)}
