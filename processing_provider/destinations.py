"""Output files: checked before the work, and put back if writing fails."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..core.errors import InputError
from .checks import is_empty

_WHOLE_FILE = ""
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


def output_files(
    algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext
) -> list[Path]:
    """The files that the run will write. Raises if one cannot be written, or would destroy an input or an output."""
    used = [
        (parameter.name(), *place)
        for parameter in algorithm.parameterDefinitions()
        if parameter.type() == "source" and (place := _input_table(values.get(parameter.name()), context))
    ]
    for parameter in algorithm.parameterDefinitions():
        name, value = parameter.name(), values.get(parameter.name())
        if parameter.type() in ("file", "raster") and (text := _text(value, context)):
            used.append((name, Path(text).resolve(), _WHOLE_FILE))
        elif parameter.type() == "multilayer":
            used += [
                (name, *place)
                for one in (value if isinstance(value, list) else [value])
                if (place := _input_table(one, context))
            ]
    files = []
    for parameter in algorithm.destinationParameterDefinitions():
        name, text = parameter.name(), _text(values.get(parameter.name()), context)
        match = re.match(r"ogr:dbname='(.+?)' table=\"?([^\"]+)", text)
        if not match and (not text or text == QgsProcessing.TEMPORARY_OUTPUT or re.match(r"\w{2,}:|/vsi", text)):
            continue
        path, table = (Path(match[1]).resolve(), match[2].lower()) if match else (Path(text).resolve(), _WHOLE_FILE)
        for other, other_path, other_table in used:
            if path == other_path and (table == other_table or _WHOLE_FILE in (table, other_table)):
                raise InputError(
                    f"{name} would overwrite '{path}', which is also {other}: choose another file or table."
                )
        used.append((name, path, table))
        _check_writable(name, path)
        if table == _WHOLE_FILE:
            files.append(path)
    return files


def as_table_uri(value: Any) -> Any:
    """`file.gpkg|layername=x`, as inputs are written, in the form that QGIS wants of an output."""
    match = re.fullmatch(r"(.+\.gpkg)\|layername=(.+)", value, re.IGNORECASE) if isinstance(value, str) else None
    return f"ogr:dbname='{match[1]}' table=\"{match[2]}\" (geom)" if match else value


@contextmanager
def restored_on_failure(files: Iterable[Path]) -> Iterator[None]:
    """QGIS empties a file when it opens it, so what was there is kept aside until the new one is whole."""
    paths = [
        part
        for file in files
        for part in (map(file.with_suffix, _SHAPEFILE_PARTS) if file.suffix == ".shp" else [file])
    ]
    with tempfile.TemporaryDirectory() as folder:
        copies = {
            path: shutil.copy2(path, Path(folder, str(index))) for index, path in enumerate(paths) if path.is_file()
        }
        try:
            yield
        except BaseException:
            for path in paths:
                path.unlink(missing_ok=True)
                if path in copies:
                    shutil.copy2(copies[path], path)
            raise


def _check_writable(name: str, path: Path) -> None:
    if os.path.exists(path) and not os.path.isfile(path):
        raise InputError(f"{name} is '{path}', which is not a file: give a file name.")
    if not os.path.isdir(path.parent):
        raise InputError(f"{name} is in the folder '{path.parent}', which does not exist: create it or choose another.")
    try:
        tempfile.TemporaryFile(dir=path.parent).close()
        if path.exists():
            path.open("r+b").close()
    except OSError as error:
        raise InputError(f"{name} cannot be written to '{path}' ({error.strerror}): choose another place.") from None


def _input_table(value: Any, context: QgsProcessingContext) -> tuple[Path, str] | None:
    if is_empty(value):
        return None
    layer = (
        value
        if hasattr(value, "providerType")
        else QgsProcessingUtils.mapLayerFromString(_text(value, context), context)
    )
    if not layer or layer.providerType() != "ogr":
        return None
    named = re.search(r"\|layername=([^|]+)", layer.source())
    return Path(layer.source().split("|")[0]).resolve(), named[1].lower() if named else _WHOLE_FILE


def _text(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_empty(value) else str(value)
