"""Text in the user's language.

The engine has no Qt, so it words its messages in English. Here a finished message is matched against the catalogue's
templates, in which %1, %2, ... stand for its values. The catalogues are read as they are, so a clone needs no build.
"""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QXmlStreamReader

FOLDER = Path(__file__).resolve().parents[2] / "i18n"

_PLACE = re.compile(r"%(\d)")
_THOUSANDS = re.compile(r"\d{1,3}(,\d{3})+(\.\d+)?")
_JOINTS = (": ", "; ", ", ", " and ")
_LONGEST = 2_000  # characters


def language() -> str:
    """QGIS's language if there is a catalogue for it, or else English."""
    wanted = QgsApplication.locale()[:2]
    return wanted if _phrases(wanted) else "en"


def tr(text: str) -> str:
    code = QgsApplication.locale()[:2]
    phrases = _phrases(code)

    def translated(part: str) -> str:
        if _THOUSANDS.fullmatch(part):
            return part.replace(",", "\N{NARROW NO-BREAK SPACE}")  # elsewhere a comma marks decimals
        if part in phrases or len(part) > _LONGEST or " " not in part:
            return phrases.get(part, part)
        for pattern, wording in _templates(code):
            if match := pattern.fullmatch(part):
                values = [translated(value) if value != part else value for value in match.groups()]
                return _filled(wording, values)
        if part.endswith("."):
            return f"{translated(part[:-1])}."
        joint = next((joint for joint in _JOINTS if joint in part), None)
        return phrases.get(joint, joint).join(map(translated, part.split(joint, 1))) if joint else part

    return translated(text) if phrases else text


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


def _pattern(source: str) -> re.Pattern[str]:
    # A value that follows another directly is a clause, or nothing.
    with_clauses = re.sub(r"(?<=%\d)%\d", "((?:[,:;] .*)?)", re.escape(source))
    with_quotes = re.sub(r"'%\d'", "'((?:(?!', ).)*?)'", with_clauses)
    return re.compile(_PLACE.sub("(.*?)", with_quotes), re.DOTALL)


def _filled(wording: str, values: list[str]) -> str:
    return _PLACE.sub(lambda place: values[int(place[1]) - 1], wording)


@cache
def _phrases(code: str) -> dict[str, str]:
    path = FOLDER / f"indoor_planner_{code}.ts"
    return {source: text for source, text in read_catalogue(path).items() if text} if path.is_file() else {}


@cache
def _templates(code: str) -> list[tuple[re.Pattern[str], str]]:
    """Those with the most words first. Compiling them is slow, and loading the plugin needs none."""
    phrases = _phrases(code)
    # The list of features that ends a note encloses the rest of it.
    sources = sorted(filter(_PLACE.search, phrases), key=lambda text: ("(feature" not in text, -len(text)))
    return [(_pattern(one), phrases[one]) for one in sources]
