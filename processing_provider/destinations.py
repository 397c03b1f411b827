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

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


def output_files(
    algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext
) -> list[Path]:
    """The files that the run will write. Raises if one cannot be written, or would destroy an input or an output."""
    users: dict[Path, tuple[str, bool]] = {}
    for parameter in algorithm.parameterDefinitions():
        if parameter.type() == "source" and (path := _input_file(values.get(parameter.name()), context)):
            users[path] = parameter.name(), False
    files = []
    for parameter in algorithm.destinationParameterDefinitions():
        name, text = parameter.name(), _text(values.get(parameter.name()), context)
        table = re.match(r"ogr:dbname='(.+?)' ", text)
        if not table and (not text or text == QgsProcessing.TEMPORARY_OUTPUT or re.match(r"\w{2,}:|/vsi", text)):
            continue
        path = Path(table[1] if table else text).resolve()
        other, replaces_file = users.get(path, (None, False))
        if other and (replaces_file or not table):
            raise InputError(f"{name} would overwrite '{path}', which is also {other}: choose another file.")
        users[path] = name, not table
        _check_writable(name, path)
        if not table:
            files.append(path)
    return files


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


def _input_file(value: Any, context: QgsProcessingContext) -> Path | None:
    if is_empty(value):
        return None
    layer = (
        value
        if hasattr(value, "providerType")
        else QgsProcessingUtils.mapLayerFromString(_text(value, context), context)
    )
    return Path(layer.source().split("|")[0]).resolve() if layer and layer.providerType() == "ogr" else None


def _text(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_empty(value) else str(value)
