"""An IMDF or OpenStreetMap file, told apart by its content. Archives are read in memory and never unpacked."""

from __future__ import annotations

import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path, PurePath

from ..core.errors import InputError
from ..core.messages import Message, listing
from ..core.notes import Notes
from ..core.shapes import parts, polygonal, repaired
from . import geojson, imdf, osm_files
from .layers import Layers
from .osm import read_osm

MOST_BYTES = 200_000_000

_WANTED = (*imdf.FILES, "manifest")


def read_floor_plan(path: Path, notes: Notes, check: Callable[[], None] = lambda: None) -> Layers:
    """In longitude and latitude."""
    try:
        layers = _read(path, notes, check)
    except OSError as error:
        raise InputError("{INPUT} cannot be read ({cause}): check its path.", cause=error.strerror or error) from None
    rooms = [replace(room, geometry=polygonal(repaired(room.geometry))) for room in layers.rooms]
    for text, found in (
        (Message("Repaired invalid rooms"), [one for one in layers.rooms if not one.geometry.is_valid]),
        (Message("Left out rooms with no area"), [one for one in rooms if one.geometry.is_empty]),
        (
            Message("These rooms have no level"),
            [one for one in rooms if not one.level] if any(one.level for one in rooms) else [],
        ),
    ):
        if found:
            notes.warn("{what}: {ids}", what=text, ids=listing(one.source_id for one in found))
    layers.rooms = [room for room in rooms if parts(room.geometry, 2)]
    if not layers.rooms:
        raise InputError(
            "{INPUT} has no IMDF units and nothing tagged indoor or buildingpart: "
            "if it holds plain room polygons, give it to the other algorithms as a layer."
        )
    return layers


def unpacked_files(path: Path) -> dict[str, PurePath]:
    """The files of an unpacked IMDF, by kind. The dialog picks only files, so any one stands for its folder."""
    if path.is_dir():
        return _members([*path.glob("*"), *path.glob("*/*")])
    found = _members(path.parent.iterdir()) if path.is_file() and _kind(path) else {}
    return found if len(found) > 1 else {}


def _read(path: Path, notes: Notes, check: Callable[[], None]) -> Layers:
    if (found := unpacked_files(path)) or path.is_dir():
        _check_size(sum(Path(one).stat().st_size for one in found.values()))
        return _imdf({kind: Path(one).read_bytes() for kind, one in found.items()}, notes)
    _check_size(path.stat().st_size)
    with path.open("rb") as file:
        head = file.read(4096)
    start = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if head.startswith(b"PK"):
        return _imdf(_unzipped(path), notes)
    if b"OSMHeader" in head[:32]:
        return read_osm(osm_files.from_pbf(path, check), notes)
    if start.startswith(b"<") and b"<osm" in start:
        return read_osm(osm_files.from_xml(path, notes, check), notes)
    if not start.startswith(b"{"):
        raise InputError("{INPUT} is neither IMDF nor OpenStreetMap: give a ZIP, a folder, or .osm, .pbf or GeoJSON.")
    entries = geojson.entries(path.read_bytes(), "INPUT", notes)
    if any(one.kind == "unit" for one in entries):
        return imdf.read_imdf(entries, "", notes)
    return read_osm(osm_files.from_geojson(entries), notes)


def _kind(path: PurePath) -> str | None:
    stem = path.stem.lower().removesuffix("s")
    is_wanted = stem in _WANTED and path.suffix.lower() in (".geojson", ".json") and "__MACOSX" not in path.parts
    return stem if is_wanted else None


def _members(paths: Iterable[PurePath]) -> dict[str, PurePath]:
    found: dict[str, PurePath] = {}
    for path in paths:
        if (kind := _kind(path)) and found.setdefault(kind, path) is not path:
            raise InputError(
                "{INPUT} holds both {found} and {path}: give one IMDF venue at a time.", found=found[kind], path=path
            )
    return found


def _unzipped(path: Path) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(path) as archive:
            infos = {PurePath(one.filename.replace("\\", "/")): one for one in archive.infolist()}
            found = {kind: infos[name] for kind, name in _members(infos).items()}
            _check_size(sum(one.file_size for one in found.values()))
            # No more than the stated size, which may be a lie.
            return {kind: archive.open(one).read(one.file_size) for kind, one in found.items()}
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError, OSError):
        raise InputError(
            "{INPUT} is a damaged or locked ZIP: get a whole copy, or unpack it and give the folder."
        ) from None


def _imdf(files: Mapping[str, bytes], notes: Notes) -> Layers:
    if "unit" not in files:
        raise InputError("{INPUT} holds no unit.geojson: give an IMDF archive or folder.")
    manifest = geojson.as_table(geojson.parsed(files.get("manifest", b"{}"), "manifest.json"))
    entries = [
        replace(entry, kind=kind)
        for kind in imdf.FILES
        if kind in files
        for entry in geojson.entries(files[kind], f"{kind}.geojson", notes)
    ]
    return imdf.read_imdf(entries, geojson.text(manifest.get("language")), notes)


def _check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise InputError(
            "{INPUT} holds more than the limit of {limit} MB: cut it down to one site.", limit=MOST_BYTES // 10**6
        )
