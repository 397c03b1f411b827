"""A survey's scans, gathered into one link for each point, phone and beacon."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...arrays import Floats, Ints
from ...building.features import by_level, usable
from ...building.goal import FURTHEST_OUTSIDE
from ...building.levels import parse_levels
from ...building.model import Building, Feature
from ...errors import InputError
from ...messages import listing
from ...notes import Notes
from ..points import Points
from ..request import Radio
from ..scene import nudged_into, space_at

_MOST_LINKS = 3_000_000
_MOST_PHONES = 40


@dataclass(frozen=True)
class Scan:
    """What one phone received at one point, in dBm by the beacons' labels. None is not heard.

    The feature has the point and its level, and among its numbers it may have a `height`.
    """

    feature: Feature
    signals: Mapping[str, float | None]
    phone: str = ""


@dataclass(frozen=True)
class Readings:
    """Each link has a `point`, a `phone` and a `beacon`, as indices into `places`, `phones` and `labels`.

    Of its `scans` some were `heard`, with this `mean` and `variance` in dBm.
    `values` are the heard scans themselves, each of the link in `owners`.
    """

    places: Points
    phones: tuple[str, ...]
    labels: tuple[str, ...]
    point: Ints
    phone: Ints
    beacon: Ints
    scans: Ints
    heard: Ints
    mean: Floats
    variance: Floats
    values: Floats
    owners: Ints

    @property
    def scan_spread(self) -> float | None:
        """The decibels by which one scan differs from the mean of its link, if any were repeated."""
        freedom = (self.heard - 1).clip(0).sum()
        return float(np.sqrt((self.variance * self.heard).sum() / freedom)) if freedom else None


def gather(
    building: Building,
    scans: Sequence[Scan],
    labels: Sequence[str],
    radio: Radio,
    notes: Notes,
    check: Callable[[], None],
) -> Readings:
    """`labels` are those of the beacons that can be used."""
    places, points = _points(building, [scan.feature for scan in scans], radio, notes, check)
    usable_labels = set(labels)
    placed = [(scan, point) for scan, point in zip(scans, points) if point >= 0]
    hearing = {
        scan.phone
        for scan, _ in placed
        if any(value is not None and label in usable_labels for label, value in scan.signals.items())
    }
    if not hearing:
        raise InputError(
            "{SURVEY} has no reading of a beacon in {DEVICES} on the floor of {INPUT}: check their ids, levels and CRS."
        )
    if deaf := sorted({scan.phone for scan, _ in placed} - hearing):
        notes.warn("{SURVEY}: left out phones that heard nothing ({phones})", phones=listing(deaf))
    if len(hearing) > _MOST_PHONES:
        raise InputError(
            "{SURVEY} names {count:,} phones, too many to fit: give each model one name in the field 'phone'.",
            count=len(hearing),
        )
    placed = [(scan, point) for scan, point in placed if scan.phone in hearing]
    named = {label for scan, _ in placed for label in scan.signals}
    if absent := [label for label in labels if label not in named]:
        notes.warn("{DEVICES}: left out beacons that {SURVEY} never names ({labels})", labels=listing(absent))
    phones = {name: index for index, name in enumerate(sorted(hearing))}
    beacons = {label: index for index, label in enumerate(label for label in labels if label in named)}
    rows = []
    for scan, point in placed:
        check()
        site = point * len(phones) + phones[scan.phone]
        rows += [(site, beacons[label], value) for label, value in scan.signals.items() if label in beacons]
    return _linked(places, tuple(phones), tuple(beacons), np.array(rows, float), notes)


def _linked(places: Points, phones: tuple[str, ...], labels: tuple[str, ...], rows: Floats, notes: Notes) -> Readings:
    """From (n, 3) rows of a site, which is a point and a phone, a beacon, and a value that may be no number."""
    sites, site = np.unique(rows[:, 0].astype(int), return_inverse=True)
    if (count := len(sites) * len(labels)) > _MOST_LINKS:
        raise InputError(
            "{SURVEY} has {count:,} pairs of a point and a beacon, too many for the memory: filter it to fewer points.",
            count=count,
        )
    link, is_heard = site * len(labels) + rows[:, 1].astype(int), np.isfinite(rows[:, 2])
    values, owners = rows[is_heard, 2], link[is_heard]
    listed, heard = np.bincount(link, minlength=count), np.bincount(owners, minlength=count)
    mean = np.bincount(owners, values, count) / np.maximum(heard, 1)
    variance = np.bincount(owners, (values - mean[owners]) ** 2, count) / np.maximum(heard, 1)
    scans = listed
    if is_heard.all():
        scans = np.repeat(listed.reshape(len(sites), -1).max(axis=1), len(labels))
        if not listed.all():
            notes.info("{SURVEY} lists only what was heard, so a beacon that is missing at a point counts as not heard")
    kept = np.flatnonzero(scans)
    point, phone = np.divmod(sites[kept // len(labels)], len(phones))
    beacon, owners = kept % len(labels), np.searchsorted(kept, owners)
    return Readings(
        places,
        phones,
        labels,
        point,
        phone,
        beacon,
        scans[kept],
        heard[kept],
        mean[kept],
        variance[kept],
        values,
        owners,
    )


def _points(
    building: Building, features: Sequence[Feature], radio: Radio, notes: Notes, check: Callable[[], None]
) -> tuple[Points, Ints]:
    """The distinct places, and that of each feature or -1."""
    same: dict[tuple[object, ...], list[int]] = {}
    boxes = shapely.bounds(np.array([one.geometry for one in features], object)).reshape(-1, 4).round(3)
    for index, (feature, box) in enumerate(zip(features, boxes.astype(str).tolist())):
        same.setdefault((*box, str(feature.level), feature.numbers.get("height")), []).append(index)
    found: dict[tuple[int, float, float, float], int] = {}
    points = np.full(len(features), -1)
    for members in same.values():
        check()
        if place := _place(building, features[members[0]], radio, notes):
            points[members] = found.setdefault(place, len(found))
    table = np.array(list(found), float).reshape(-1, 4)
    return Points(table[:, 0].astype(np.int16), table[:, 1:3], table[:, 3]), points


def _place(building: Building, feature: Feature, radio: Radio, notes: Notes) -> tuple[int, float, float, float] | None:
    """The level's index, x, y and z."""
    keys, single = parse_levels(feature.level), usable([feature], "SURVEY", [0], notes)
    if len(single) > 1 or len(keys) > 1 or (single and not keys and len(building.level_keys) > 1):
        raise InputError(
            "Feature {feature} of {SURVEY} is not one point on one level: give it one, in a field named 'level'.",
            feature=feature.id,
        )
    found = by_level(single, "SURVEY", building.level_keys, notes)
    index = next((index for index, level in enumerate(building.levels) if found[level.key]), None)
    if index is None:
        if any(found.values()):
            notes.info("{SURVEY}: left out the points on levels that {LEVELS} does not name")
        return None
    level, point = building.levels[index], shapely.Point(single[0].geometry)
    nearest = level.rooms[level.room_tree.nearest(point)]
    height = feature.numbers.get("height", min(radio.receiver_height, nearest.ceiling))
    if not 0 <= height <= nearest.ceiling:
        raise InputError(
            "Feature {feature} of {SURVEY} has the height {height:g}, which is not between its floor and its ceiling: "
            "give metres above the floor.",
            feature=feature.id,
            height=height,
        )
    floor = space_at(point, level, nearest, radio)
    if floor.distance(point) > FURTHEST_OUTSIDE:
        notes.warn("{SURVEY}: left out points that are outside the floor", feature.id)
        return None
    if (inside := nudged_into(floor, point)) is not point:
        notes.info("{SURVEY}: took points on or in a wall to be in the nearest room", feature.id)
    return index, inside.x, inside.y, level.elevation + height
