"""Which columns of a survey hold what, and which field of the beacons they go by."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.errors import InputError
from ...core.messages import listing
from ...core.notes import Notes
from ..framework.compat import plain
from ..outputs.spreadsheets import as_layer
from .field_names import USUAL_NAMES
from .snapshots import Snapshot
from .survey_values import key_of, signal_of

_SIGNALS = ("rssi", "rssi-dbm", "rss", "signal", "signal-strength", "dbm")
_PHONES = ("phone", "phone-id", "phoneid", "phone-model", "smartphone", "receiver", "device-model", "model", "device")
_BEACONS = ("beacon", "beacon-id", "beaconid")
_PAIR = "major-minor"
#: In order of trust.
_IDS = (*_BEACONS, _PAIR, "id", "device-id", "name", "label", "mac", "mac-address", "address", "minor")
_AXES = ("x", "y", "z", "easting", "northing", "lon", "long", "lng", "lat", "longitude", "latitude")
_PLACE = (*_AXES, "wkt", "crs", "height", *USUAL_NAMES["level"])
_UNIT = re.compile(r"\s*[(\[]\s*(?:m|dbm?)\s*[)\]]\s*$", re.IGNORECASE)
_AFFIX = re.compile(r"^(?:rssi|rss|signal)-?|-?(?:rssi|rss|dbm)$")
_PREFIX = re.compile(r"^(?:beacon|b|x)-?")
_MOST_TITLE_ROWS = 10


@dataclass(frozen=True)
class Columns:
    """`ids` holds the id of each row of the beacons.

    A long survey has the `beacons` that each row names and its one column of `signals`, under the key None. A wide one
    has a column of `signals` for each id's key.
    """

    ids: Sequence[str]
    signals: Mapping[str | None, str]
    beacons: Sequence[str] | None
    phone: str | None


def with_header(table: Snapshot, name: str, notes: Notes) -> Snapshot:
    """With plain column names. GDAL takes a header for data if it holds a number, as that of a wide survey does."""
    fields = list(table.fields)
    rows = [row for row in table.rows if not row.geometry.isNull() or any(_text(plain(one)) for one in row.values)]
    for index, row in enumerate(() if table.has_geometry else rows[:_MOST_TITLE_ROWS]):
        texts = [_text(one) for one in map(plain, row.values)]
        if len({key_of(_UNIT.sub("", text)) for text in texts} & set(_PLACE)) > 1:
            fields, rows = texts, rows[index + 1 :]
            break
    fields = [_UNIT.sub("", field) for field in fields]
    _refuse_twins(name, [key for key, count in Counter(map(key_of, fields)).items() if count > 1 and key])
    table = replace(table, fields=fields, rows=rows)
    table = table if table.has_geometry else as_layer(table, name, notes)
    if rows and not table.has_geometry:
        raise InputError(
            "{name!p} has no columns named x and y, only {fields}: name them so, in the first line of the file.",
            name=name,
            fields=listing(fields),
        )
    return table


def find_columns(survey: Snapshot, devices: Snapshot, notes: Notes) -> Columns:
    columns = _find(survey, devices, notes)
    # QGIS gives the second column of a name this ending.
    second = set(survey.fields) - set(columns.signals.values())
    _refuse_twins("SURVEY", [field for field in columns.signals.values() if f"{field}_1" in second])
    if columns.beacons and columns.phone and "phone" not in key_of(columns.phone):
        # A field such as 'device' is about the beacons if it never differs for one of them.
        pairs = set(zip(columns.beacons, map(_text, survey.column(columns.phone))))
        return replace(columns, phone=None) if len(pairs) == len(set(columns.beacons)) else columns
    return columns


def _refuse_twins(name: str, twins: Sequence[str]) -> None:
    if twins:
        raise InputError(
            "{name!p} has two columns named {names}: remove or rename one.", name=name, names=listing(twins)
        )


def _find(survey: Snapshot, devices: Snapshot, notes: Notes) -> Columns:
    ids = _id_columns(devices)
    if not ids:
        raise InputError("{DEVICES} has no ids: add a field named id, beacon, device_id or name.")
    fields = {key_of(field): field for field in survey.fields}
    phone = next((fields[key] for key in _PHONES if key in fields), None)
    signal, named = next((fields[key] for key in _SIGNALS if key in fields), None), _id_columns(survey)
    if signal and named:
        return _long(signal, named, ids, phone, notes)
    others = [field for key, field in fields.items() if key not in (*map(key_of, _PLACE), *_PHONES)]
    matches = {field: _wide_columns(others, set(map(key_of, own)) - {""}) for field, own in ids.items()}
    id_field = max(matches, key=lambda field: len(matches[field]))
    if not (columns := matches[id_field]):
        raise InputError(
            "{SURVEY} has neither the fields 'beacon' and 'rssi' nor a column named after a beacon in {DEVICES}: "
            "rename its columns, which are {fields}.",
            fields=listing(survey.fields),
        )
    _warn_of_rivals(id_field, [field for field in ids if len(matches[field]) == len(columns)], ids, notes)
    notes.info(
        "{SURVEY}: one column for each of {count:,} beacons, by the '{field}' of {DEVICES}",
        count=len(columns),
        field=id_field,
    )
    if strays := [field for field in others if field not in columns.values() and _holds_signals(survey.column(field))]:
        notes.warn("{SURVEY}: left out columns that name no beacon in {DEVICES} ({fields})", fields=listing(strays))
    return Columns(ids[id_field], dict(columns.items()), None, phone)


def _long(
    signal: str, named: Mapping[str, Sequence[str]], ids: Mapping[str, Sequence[str]], phone: str | None, notes: Notes
) -> Columns:
    # A column of row numbers may match by chance, so one that is called 'beacon' has no rival.
    keys = {field: Counter(map(key_of, named[field])) for field in [one for one in named if one in _BEACONS] or named}
    known = {field: set(map(key_of, own)) - {""} for field, own in ids.items()}
    matches = {(one, other): sum(keys[one][key] for key in known[other]) for one in keys for other in known}
    field, id_field = max(matches, key=lambda pair: (matches[pair], pair[0] == pair[1]))
    if not matches[field, id_field]:
        raise InputError(
            "{SURVEY} names no beacon of {DEVICES}: give both the same ids, not {named} and {ids}.",
            named=listing(list(dict.fromkeys(named[field]))[:3]),
            ids=listing(ids[id_field][:3]),
        )
    if field != id_field:
        _warn_of_rivals(id_field, [one for one in ids if matches[field, one] == matches[field, id_field]], ids, notes)
    notes.info(
        "{SURVEY}: signals from '{signal}', and beacons from '{field}' by the '{id_field}' of {DEVICES}",
        signal=signal,
        field=field,
        id_field=id_field,
    )
    return Columns(ids[id_field], {None: signal}, named[field], phone)


def _warn_of_rivals(chosen: str, equals: Sequence[str], ids: Mapping[str, Sequence[str]], notes: Notes) -> None:
    if rivals := [field for field in equals if list(map(key_of, ids[field])) != list(map(key_of, ids[chosen]))]:
        notes.warn(
            "{DEVICES}: took the ids from '{field}', though '{rival}' fits {SURVEY} as well; rename the wrong field",
            field=chosen,
            rival=rivals[0],
        )


def _id_columns(table: Snapshot) -> dict[str, list[str]]:
    fields = {key_of(field): field for field in table.fields}
    found = {key: list(map(_text, table.column(fields[key]))) for key in (*_IDS, "major") if key in fields}
    if "major" in found and "minor" in found:
        found[_PAIR] = [f"{major}-{minor}" if minor else "" for major, minor in zip(found["major"], found["minor"])]
    return {key: found[key] for key in _IDS if any(found.get(key, ()))}


def _wide_columns(fields: Sequence[str], ids: set[str]) -> dict[str, str]:
    """By the key of the id. The column of the beacon 7 may also be called rssi_7 or b7."""
    found: dict[str, str] = {}
    for field in fields:
        bare = _AFFIX.sub("", key_of(field))
        key = next((one for one in map(key_of, (field, bare, _PREFIX.sub("", bare))) if one in ids), None)
        if key in found:
            raise InputError(
                "{SURVEY} has two columns for one beacon, '{one}' and '{other}': remove one.",
                one=found[key],
                other=field,
            )
        if key is not None:
            found[key] = field
    return found


def _holds_signals(cells: Sequence[object]) -> bool:
    signals = [one for one in map(signal_of, set(map(_text, cells))) if one is not None]
    return bool(signals) and all(one < 0 for one in signals)


def _text(cell: object) -> str:
    return "" if cell is None else str(cell).strip().removesuffix(".0" if isinstance(cell, float) else "")
