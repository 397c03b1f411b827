"""OpenStreetMap elements from XML, PBF and GeoJSON."""

from __future__ import annotations

import re
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from xml.parsers import expat

import shapely
from osgeo import gdal
from shapely import Geometry, LineString, Point

from ..core.errors import InputError
from ..core.messages import listing
from ..core.notes import Notes
from .geojson import Entry, as_list, as_table, text
from .osm import Element
from .wkb import shape_from_wkb

_HSTORE = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
#: GDAL's own set-up files most rooms as lines and drops tags, so this one asks for everything as it is.
_GDAL_SETUP = "closed_ways_are_polygons=building\n" + "".join(
    f"[{name}]\nosm_id=yes\nall_tags=yes\n"
    for name in ("points", "lines", "multipolygons", "multilinestrings", "other_relations")
)


def from_geojson(entries: Sequence[Entry]) -> Iterator[Element]:
    """Tags are the properties, or lie under `tags` with the `relations` beside them, as osmtogeojson writes them."""
    for entry in entries:
        if entry.geometry:
            tags, relations = (
                as_table(entry.properties.get("tags")) or entry.properties,
                entry.properties.get("relations"),
            )
            of_relations = [as_table(as_table(one).get("reltags")) for one in as_list(relations)]
            levels = tuple(text(own.get("level")) for own in of_relations if own.get("type") == "level")
            tags = {key: text(value) for key, value in tags.items() if text(value)}
            yield Element(entry.id, entry.geometry, tags | _tags(tags.get("other_tags")), levels)


@dataclass
class _Raw:
    """`members` are ids such as node/1, with their roles."""

    point: tuple[float, float] | None = None
    tags: dict[str, str] = field(default_factory=dict)
    members: list[tuple[str, str]] = field(default_factory=list)


def from_xml(path: Path, notes: Notes, check: Callable[[], None]) -> list[Element]:
    """Not through GDAL, which loses ways that come before their nodes and keeps what an editor has deleted."""
    raws, levels = _parsed(path, check), defaultdict(list)
    for raw in raws.values():
        for member, _ in raw.members if raw.tags.get("type") == "level" else ():
            levels[member].append(raw.tags.get("level", ""))

    def shape_of(own_id: str) -> Geometry | None:
        if (raw := raws.get(own_id)) is None or raw.point:
            return raw and Point(raw.point)
        if own_id.startswith("way"):
            points = [raws[node].point if node in raws else None for node, _ in raw.members]
            return LineString(points) if len(points) > 1 and all(points) else None
        ways = [shape_of(member) for member, _ in raw.members if member.startswith("way")]
        return shapely.build_area(shapely.union_all(ways)) if ways and all(ways) else None

    elements, lost = [], []
    for own_id, raw in raws.items():
        check()
        if raw.tags and (not own_id.startswith("relation") or raw.tags.get("type") == "multipolygon"):
            if shape := shape_of(own_id):
                elements.append(Element(own_id, shape, raw.tags, tuple(levels[own_id])))
            else:
                lost.append(own_id)
    if lost:
        notes.warn("Left out ways and relations whose members are missing or make no shape: {lost}", lost=listing(lost))
    return elements


def _parsed(path: Path, check: Callable[[], None]) -> dict[str, _Raw]:
    raws: dict[str, _Raw] = {}
    parser, current = expat.ParserCreate(), _Raw()

    def start(name: str, values: dict[str, str]) -> None:
        nonlocal current
        if name in ("node", "way", "relation"):
            check()
            current = _Raw(_place(values, parser.CurrentLineNumber) if "lon" in values else None)
            if values.get("action") != "delete" and values.get("visible") != "false":
                # Overpass repeats nodes without their tags.
                current = raws.setdefault(f"{name}/{values['id']}", current)
                current.members.clear()
        elif name == "tag":
            current.tags[values["k"]] = values["v"].strip()
        elif name in ("nd", "member") and "ref" in values:
            current.members.append((f"{values.get('type', 'node')}/{values['ref']}", values.get("role", "")))
            if "lon" in values and values.get("type", "node") == "node":
                raws.setdefault(current.members[-1][0], _Raw(_place(values, parser.CurrentLineNumber)))

    def refuse(*_: object) -> None:
        raise InputError("{INPUT} declares entities, which are not read for safety: remove its DOCTYPE.")

    parser.StartElementHandler, parser.EntityDeclHandler = start, refuse
    try:
        with path.open("rb") as file:
            parser.ParseFile(file)
    except (expat.ExpatError, LookupError, ValueError):
        raise InputError(
            "{INPUT} is cut short, damaged or not in the encoding that it states, at line {line}: "
            "get a whole copy in UTF-8.",
            line=parser.CurrentLineNumber,
        ) from None
    return raws


def _place(values: dict[str, str], line: int) -> tuple[float, float]:
    longitude, latitude = float(values["lon"]), float(values["lat"])
    if not (abs(longitude) <= 180 and abs(latitude) <= 90):
        raise InputError("The node at line {line} of {INPUT} is not in longitude and latitude: mend it.", line=line)
    return longitude, latitude


def from_pbf(path: Path, check: Callable[[], None]) -> list[Element]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "osm.ini").write_text(_GDAL_SETUP)
        options = [f"CONFIG_FILE={Path(folder, 'osm.ini')}", "USE_CUSTOM_INDEXING=NO", "MAX_TMPFILE_SIZE=4000"]
        try:
            gdal.ErrorReset()
            source = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["OSM"], options)
            elements = list(_features(source, check)) if source else None
        except RuntimeError:
            elements = None
    if elements is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise InputError("{INPUT} is not a whole OpenStreetMap PBF file: get another copy.")
    # GDAL gives a relation's members as geometry alone.
    levels = defaultdict(list)
    for relation in (one for one in elements if one.tags.get("type") == "level"):
        for member in shapely.get_parts(relation.geometry):
            levels[_corners(member)].append(relation.tags.get("level", ""))
    return [replace(one, levels=tuple(levels[_corners(one.geometry)])) for one in elements]


def _features(source: gdal.Dataset, check: Callable[[], None]) -> Iterator[Element]:
    while (feature := source.GetNextFeature()[0]) is not None:
        check()
        if geometry := feature.GetGeometryRef():
            values = feature.items()
            shape = shape_from_wkb(bytes(geometry.ExportToWkb()))
            yield Element(values.get("osm_id") or values.get("osm_way_id") or "", shape, _tags(values.get("all_tags")))


def _tags(hstore: str | None) -> dict[str, str]:
    return {key: re.sub(r"\\(.)", r"\1", value) for key, value in _HSTORE.findall(hstore or "")}


def _corners(shape: Geometry) -> frozenset[tuple[float, ...]]:
    return frozenset(map(tuple, shapely.get_coordinates(shape).tolist()))
