"""Brings the catalogues in i18n/ up to date with the source: new texts are added empty, and unused ones go."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from html import escape
from itertools import count
from pathlib import Path

from indoor_planner.processing_provider.framework.translation import FOLDER, read_catalogue
from indoor_planner.processing_provider.provider import ALGORITHMS

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("plugin", "processing_provider", "formats", "indoorgml", "core")
#: What these hold is for programs.
WORD_LISTS = {
    "_SYNONYMS",
    "_WORDS",
    "_STYLE",
    "_KINDS",
    "_VERTICAL",
    "FREE",
    "OUTSIDE",
    "TAGS",
    "NAME",
    "_JOINTS",
    "_FOUND",
}
#: What these take is for programs, or is read from the algorithms themselves.
CALLS = {
    "compile", "match", "XPath", "xpath", "split", "replace", "ValueError", "RuntimeError", "Cell", "layer", "choice",
    "flag", "number", "positive", "whole", "sink", "described", "input_field", "table", "QgsProcessingOutputNumber",
    "QgsProcessingOutputString", "QgsProcessingOutputBoolean",
}  # fmt: skip
NOT_SHOWN = {"Start tag expected", "Document is empty", "no element found", "int | None", "Indoor Planner"}
#: In these files one capitalised word is a text too.
LABEL_FILES = ("report.py", "styles.py", "menu.py")

_PROSE = re.compile(r"(^|[ (])[A-Za-z][a-z]+[:,;]? |(^|\S )[a-z]{2,}($|[ .:,;])")
_MARKUP = re.compile(r'</|/>|<[a-z?!]+[ :>]|="|\+proj|\n|\b(IS|NOT|IN) [(A-Za-z]')


def interface_texts() -> Iterator[str]:
    for algorithm in ALGORITHMS:
        yield from (algorithm.TITLE, algorithm.GROUP)
        yield from (" ".join(paragraph.split()) for paragraph in algorithm.__doc__.split("\n\n"))
        for item in algorithm().declare():
            yield item.description()
            yield from [item.help()] if hasattr(item, "help") else ()
            yield from (
                text for name in ("options", "headers") if hasattr(item, name) for text in getattr(item, name)()
            )


def texts_in(node: ast.AST, has_labels: bool) -> Iterator[str]:
    called = getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""
    targets = {getattr(one, "id", "") for one in (getattr(node, "target", None), *getattr(node, "targets", ()))}
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if called in CALLS or targets & WORD_LISTS or is_docstring or getattr(node, "name", "") == "declare":
        return
    text, inner = "", list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        text = node.value
    elif isinstance(node, ast.JoinedStr):
        places = count(1)
        text = "".join(one.value if isinstance(one, ast.Constant) else f"%{next(places)}" for one in node.values)
        inner = [one.value for one in node.values if isinstance(one, ast.FormattedValue)]
    if called == "tr" and isinstance(node.args[0], ast.Constant):
        yield node.args[0].value
    elif (" " in text and _PROSE.search(text) and not _MARKUP.search(text)) or (
        has_labels and re.fullmatch("[A-Z][a-z]+", text)
    ):
        yield text
    for child in inner:
        yield from texts_in(child, has_labels)


def all_texts() -> list[str]:
    texts = list(interface_texts())
    for path in (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.py"))):
        texts += texts_in(ast.parse(path.read_text(encoding="utf-8")), path.name in LABEL_FILES)
    return [text for text in dict.fromkeys(texts) if text and text not in NOT_SHOWN]


def write_catalogue(path: Path, known: dict[str, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        f'<TS version="2.1" language="{path.stem.rpartition("_")[2]}"><context><name>IndoorPlanner</name>',
    ]
    for text in all_texts():
        wording, state = escape(known.get(text, ""), False), "" if known.get(text) else ' type="unfinished"'
        lines.append(
            f"<message><source>{escape(text, False)}</source>\n  <translation{state}>{wording}</translation></message>"
        )
    path.write_text("\n".join([*lines, "</context></TS>\n"]), encoding="utf-8")


if __name__ == "__main__":
    for catalogue in FOLDER.glob("*.ts"):
        write_catalogue(catalogue, read_catalogue(catalogue))
