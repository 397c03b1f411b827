"""What each output parameter names. Files are written by the plugin itself, so no spelling can mean something else."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from .places import DATABASES, Place, place_in_database, places_of_file

#: Formats that hold several tables.
_CONTAINERS = (*DATABASES, ".xlsx", ".ods")


@dataclass(frozen=True)
class Destination:
    """A file. `driver` is GDAL's, and empty for a file that is no layer.

    With `keeps_others`, only `table` is replaced in it; if that has no name, it is named after the file.
    """

    name: str
    path: Path
    driver: str = ""
    table: str | None = None
    keeps_others: bool = False
    encoding: str = "UTF-8"

    @property
    def real_path(self) -> Path:
        """Through any link, so that the link survives."""
        return Path(os.path.realpath(self.path))


def destination_of(
    algorithm: QgsProcessingAlgorithm, name: str, value: Any, context: QgsProcessingContext
) -> Destination | list[Place]:
    """The file, or else the places that QGIS will write to for us: a temporary layer has none."""
    if algorithm.parameterDefinition(name).type() != "sink":
        return Destination(name, Path(algorithm.parameterAsFileOutput({name: value}, name, context)))
    is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
    text = text_of(value, context)
    provider, rest = re.fullmatch(r"(?:(\w{3,}):(?://)?)?(.*)", text, re.DOTALL).groups()  # type: ignore[union-attr]
    if not text or text == QgsProcessing.TEMPORARY_OUTPUT or provider == "memory":
        return []
    if provider != "ogr" and provider in (*QgsProviderRegistry.instance().providerList(), "postgis"):
        return [place_in_database(name, rest)]
    found = _file(name, rest if provider == "ogr" else text, provider == "ogr")
    if text.startswith("/vsi") or (is_definition and value.useRemapping()):
        return list(places_of_file(name, found.path, found.table))
    encoding = value.createOptions.get("fileEncoding") if is_definition else None
    return replace(found, encoding=encoding) if encoding and encoding.lower() != "system" else found


def text_of(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.valueAsString(context.expressionContext())[0] if isinstance(value, QgsProperty) else str(value)


def _file(name: str, text: str, is_update: bool) -> Destination:
    """From `file`, `file|layername=table`, `ogr:file` or `ogr:dbname='file' table="table"`."""
    if is_update and (uri := QgsDataSourceUri(text)).database():
        # QGIS reads a backslash in there as an escape, which Windows paths that were pasted in do not mean.
        typed = re.search(r"dbname='(.*?)'(?= |$)", text)
        is_pasted = typed and re.search(r"\\", re.sub(r"\\[\\']", "", typed[1]))
        file, table = typed[1] if typed and is_pasted else uri.database(), uri.table()
    else:
        file, *options = text.split("|")
        pairs = {key.strip().lower(): own for key, _, own in (option.partition("=") for option in options)}
        table, is_update = pairs.get("layername"), is_update or bool(options)
    driver = QgsVectorFileWriter.driverForExtension(Path(file).suffix[1:].lower()) if Path(file).suffix else ""
    path = Path(file if driver or os.path.isdir(file) else f"{file}.gpkg")
    is_container = path.suffix.lower() in _CONTAINERS
    return Destination(
        name, path, driver or "GPKG", table if is_container and table else None, is_update and is_container
    )
