"""Where inputs and outputs are stored, and whether two of them are in each other's way."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ...core.errors import InputError

#: Formats in which one table can be written while another is read.
DATABASES = (".gpkg", ".sqlite", ".db", ".spatialite")

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
#: The files that belong to one of each kind, by their endings.
_SIDECARS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}
#: What is read from a folder that is given as an input.
_IN_FOLDERS = (".shp", ".tab", ".mif", ".csv", ".geojson")


@dataclass(frozen=True)
class Place:
    """A file, or one table of a database. `owner` is the parameter that uses it."""

    owner: str
    path: Path
    table: str | None = None

    def meets(self, other: Place) -> bool:
        """Letter case is ignored, as Windows and macOS ignore it."""
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        if os.path.realpath(self.path).casefold() == os.path.realpath(other.path).casefold():
            return True
        return os.path.exists(self.path) and os.path.exists(other.path) and os.path.samefile(self.path, other.path)


def check_apart(written: Iterable[Place], used: Iterable[Place]) -> None:
    """Raises if what is written would destroy something that is used, or that another output writes."""
    taken = list(used)
    for place in written:
        for other in taken:
            if other.owner != place.owner and place.meets(other):
                raise InputError(
                    "{output!p} would overwrite '{path}', which is also {other!p}: choose another file or table.",
                    output=place.owner,
                    path=other.path,
                    other=other.owner,
                )
        taken.append(place)


def sidecars(path: Path) -> list[Path]:
    """The files that would belong to this one, whether or not they exist."""
    if path.suffix.lower() in DATABASES:
        return [path.with_name(path.name + ending) for ending in ("-wal", "-shm", "-journal")]
    return [path.with_suffix(one) for one in _SIDECARS.get(path.suffix.lower(), ()) if one != path.suffix.lower()]


def places_of_file(owner: str, path: Path, table: str | None = None) -> Iterator[Place]:
    """A file with its sidecars, or the data in a folder."""
    if os.path.isdir(path):
        for file in path.glob("*"):
            if file.suffix.lower() in _IN_FOLDERS and table in (None, file.stem) and os.path.isfile(file):
                yield from places_of_file(owner, file)
    elif path.suffix.lower() in DATABASES:
        yield Place(owner, path, table)
    elif path.name:
        yield from (Place(owner, file) for file in (path, *sidecars(path)))
        if path.suffix.lower() == ".csv" and os.path.exists(path.with_suffix(".prj")):
            yield Place(owner, path.with_suffix(".prj"))


def place_in_database(owner: str, uri: str) -> Place:
    parts = QgsDataSourceUri(uri)
    table = parts.table() if parts.schema() in ("", "public") else f"{parts.schema()}.{parts.table()}"
    return Place(owner, Path(parts.database() or parts.service()), table or None)


def file_of(layer: QgsMapLayer) -> str:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""


def places_of_layer(owner: str, layer: QgsMapLayer, project: QgsProject | None) -> Iterator[Place]:
    """Its own storage, and that of the layers from which it is joined or made."""
    layers = [layer]
    for one in layers:
        if isinstance(one, QgsVectorLayer):
            sources = [join.joinLayer() for join in one.vectorJoins()]
            sources += [project.mapLayer(own.layerId()) for own in one.dependencies()] if project else []
            layers += [source for source in sources if source is not None and source not in layers]
        if path := file_of(one):
            table = QgsProviderRegistry.instance().decodeUri(one.providerType(), one.source()).get("layerName")
            yield from places_of_file(owner, Path(path), table or None)
            yield from (place for file in _behind(path) for place in places_of_file(owner, Path(file)))
        elif QgsDataSourceUri(one.source()).table():
            yield place_in_database(owner, one.source())


def _behind(path: str) -> list[str]:
    """The files that a virtual one reads."""
    from osgeo import gdal

    source = gdal.OpenEx(path) if path.lower().endswith(".vrt") else None
    return (source and source.GetFileList()) or []
