"""Brings the catalogues in i18n/ up to date with the source: new texts are added empty, and unused ones go."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from html import escape
from pathlib import Path

from indoor_planner.core.messages import PLACE
from indoor_planner.processing_provider.framework.translation import FOLDER, read_catalogue
from indoor_planner.processing_provider.provider import ALGORITHMS

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("plugin", "processing_provider", "formats", "indoorgml", "core")
#: Their first argument is a template.
CALLS = {"Message", "InputError", "_FaultError", "info", "warn", "tr"}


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


def first_arguments() -> Iterator[tuple[Path, ast.expr]]:
    """Of every call in the plugin's source that takes a template."""
    for path in (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.py"))):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if call.args and getattr(call.func, "id", getattr(call.func, "attr", "")) in CALLS:
                yield path, call.args[0]


def all_texts() -> list[str]:
    """Without the templates that only join their values."""
    templates = (node.value for _, node in first_arguments() if isinstance(node, ast.Constant))
    return [text for text in dict.fromkeys([*interface_texts(), *templates]) if PLACE.sub("", text).strip(" .,:")]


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
