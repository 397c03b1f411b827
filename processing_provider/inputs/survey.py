"""A survey, long or wide, and the beacons that it is of."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ...core.beacons.calibration.readings import Scan
from ...core.building.model import Feature
from ...core.errors import InputError
from ...core.messages import listing
from ..framework.run import Run
from .features import field_number
from .plan import Plan, read_features
from .snapshots import Snapshot
from .survey_columns import Columns, find_columns, with_header
from .survey_values import filler_of, key_of, signal_of


def read_survey(run: Run, plan: Plan) -> tuple[list[Feature], list[Scan]]:
    """The beacons, with the ids by which the scans name them as their labels, and the scans."""
    devices, survey = (with_header(run.layer(name), name, run.notes) for name in ("DEVICES", "SURVEY"))
    for name, table in (("DEVICES", devices), ("SURVEY", survey)):
        if not table.rows:
            raise InputError("{name!p} has no features: check its file, filter or selection.", name=name)
    beacons = _points(run, plan, "DEVICES", devices, ["rssi_1m"])
    places = _points(run, plan, "SURVEY", survey, [])
    columns = find_columns(survey, devices, run.notes)
    # Two spellings of one id get one label, which the calibration then refuses.
    labels = {key_of(label): label for label in columns.ids if key_of(label)}
    beacons = [replace(one, label=labels.get(key_of(label), "")) for one, label in zip(beacons, columns.ids)]
    for beacon in (one for one in beacons if not one.label):
        run.notes.warn("{DEVICES}: left out beacons that have no id", beacon.id)
    scans = [
        Scan(place, signals, phone)
        for place, signals, phone in zip(places, _signals(run, survey, columns, labels), _phones(run, survey, columns))
        if signals
    ]
    return beacons, scans


def _points(run: Run, plan: Plan, name: str, table: Snapshot, numbers: Sequence[str]) -> list[Feature]:
    """A field `z` is the height if there is no field `height`, and if it can be one."""
    features = read_features(run, plan.frame, name, table, ("level",), [*numbers, "height"])
    if not (field := table.field("z")) or any("height" in one.numbers for one in features):
        return features
    texts = ["" if cell is None else str(cell).strip() for cell in table.column(field)]
    heights = [field_number(text, name, one.id, field) if text else None for one, text in zip(features, texts)]
    given = [height for height in heights if height is not None]
    ceiling = max(room.ceiling for level in plan.building.levels for room in level.rooms)
    if any(given) and min(given) >= 0 and max(given) <= ceiling:
        run.notes.info("{name!p}: {role} from '{field}'", name=name, role="height", field=field)
        return [
            one if height is None else replace(one, numbers={**one.numbers, "height": height})
            for one, height in zip(features, heights)
        ]
    if given:
        run.notes.warn(
            "{name!p}: ignored the field '{field}', which holds no heights above the floor, and used {usual!p}",
            name=name,
            field=field,
            usual="HEIGHT" if name == "DEVICES" else "RECEIVER_HEIGHT",
        )
    return features


def _signals(run: Run, survey: Snapshot, columns: Columns, labels: dict[str, str]) -> list[dict[str, float | None]]:
    """For each row."""
    found: list[dict[str, float | None]] = [{} for _ in survey.rows]
    strangers: dict[str, None] = {}
    value_of, label_of = cache(signal_of), cache(lambda name: labels.get(key_of(name)))
    for key, field in columns.signals.items():
        names = columns.beacons or [labels[key or ""]] * len(found)
        for row, own, name, cell in zip(survey.rows, found, names, survey.column(field)):
            run.stop.check_cancel()
            if (label := label_of(name)) is None:
                strangers[name or "''"] = None
                continue
            own[label] = value = value_of(None if cell is None else str(cell))
            if value is not None and math.isnan(value):
                raise InputError(
                    "Feature {feature} of {SURVEY} has '{given}' as its {field}: give dBm below 0, such as -70, or "
                    "nothing where the beacon was not heard.",
                    feature=row.id,
                    given=cell,
                    field=field,
                )
    if strangers:
        run.notes.warn(
            "{SURVEY}: left out readings of beacons that are not in {DEVICES} ({labels})", labels=listing(strangers)
        )
    if (filler := filler_of(value for own in found for value in own.values() if value is not None)) is not None:
        run.notes.warn(
            "{SURVEY}: took {filler:g} for not heard, as it is far more common than the values beside it", filler=filler
        )
        return [{label: None if value == filler else value for label, value in own.items()} for own in found]
    return found


def _phones(run: Run, survey: Snapshot, columns: Columns) -> list[str]:
    """For each row, in the first spelling of its name."""
    names = ["" if cell is None else " ".join(str(cell).split()) for cell in survey.column(columns.phone)]
    spellings = {name.casefold(): name for name in reversed(names)}
    if any(spellings):
        run.notes.info("{name!p}: {role} from '{field}'", name="SURVEY", role="phone", field=columns.phone)
    if len(spellings) > 1 and "" in spellings:
        run.notes.warn("{SURVEY}: took the rows that name no phone to be from one more phone")
    return [spellings[name.casefold()] for name in names]
