"""Each beacon's label and iBeacon ids. An existing beacon keeps those that it has."""

from __future__ import annotations

import re
import uuid
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

import shapely

from ...core.beacons.scene import Beacon
from ...core.errors import InputError
from ...core.messages import Message
from ...core.notes import Notes
from ..framework.run import Run
from ..inputs.plan import Plan

_LARGEST = 65_535


@dataclass(frozen=True)
class Ids:
    label: str = ""
    uuid: str = ""
    major: int | None = None
    minor: int | None = None


class Naming:
    """Reads the ids that are given, so that a faulty one stops the run before the work."""

    def __init__(self, run: Run, plan: Plan) -> None:
        self._plan, self._given = plan, dict(_given(run))
        theirs = Counter(one.uuid for one in self._given.values() if one.uuid)
        typed = _uuid(run.text("UUID"), Message("{UUID}"))
        self._uuid = typed or next(iter(dict(theirs.most_common(1))), "") or _made_up(plan)
        uses = Counter((one.uuid or self._uuid, one.major, one.minor) for one in self._given.values())
        for feature, one in self._given.items():
            if typed and one.uuid not in ("", typed):
                run.notes.warn("{EXISTING}: some beacons keep a uuid other than {UUID}", feature)
            if one.minor is not None and uses[one.uuid or self._uuid, one.major, one.minor] > 1:
                run.notes.warn(
                    "{EXISTING}: some beacons share all their ids, so that no phone can tell them apart", feature
                )

    def of(self, beacons: Sequence[Beacon]) -> list[Ids]:
        """A level has one major, and no two beacons have one minor, unless existing ones do."""
        building, kept = self._plan.building, self._given.values()
        given = [self._given.get(one.existing.id, Ids()) if one.existing else Ids() for one in beacons]
        majors = {beacon.level: own.major for beacon, own in zip(beacons, given) if own.major is not None}
        # Those on levels that are not planned are taken too.
        minors, labels, found = _free({one.minor for one in kept}), {one.label for one in kept}, []
        for beacon, own in zip(beacons, given):
            key = building.levels[beacon.level].key
            if beacon.level not in majors:
                taken = {*majors.values(), *(one.major for one in kept)}
                majors[beacon.level] = next(
                    one for one in count(building.level_keys.index(key) + 1) if one not in taken
                )
            major = majors[beacon.level] if own.major is None else own.major
            minor = next(minors) if own.minor is None else own.minor
            label = own.label or next(one for number in count(minor) if (one := f"B{key}-{number:03}") not in labels)
            labels.add(label)
            found.append(Ids(label, own.uuid or self._uuid, major, minor))
        return found


def _free(taken: set[int | None]) -> Iterator[int]:
    """First those after the highest, since a gap may be a beacon that was taken down and is still known somewhere."""
    first = max([0, *filter(None, taken)]) + 1
    yield from range(first, _LARGEST + 1)
    yield from (number for number in range(1, first) if number not in taken)
    raise InputError("There are more beacons than minor ids: design fewer {LEVELS} at a time.")


def _given(run: Run) -> Iterator[tuple[int, Ids]]:
    if not run.has("EXISTING"):
        return
    table = run.with_notes(Notes()).layer("EXISTING")
    for row, *cells in zip(table.rows, *(table.column(table.field(name)) for name in Ids.__annotations__)):
        label, text, major, minor = ("" if cell is None else str(cell).strip() for cell in cells)
        whose = Message("The uuid of feature {feature} of {EXISTING}", feature=row.id)
        yield row.id, Ids(label, _uuid(text, whose), _number(major, "major", row.id), _number(minor, "minor", row.id))


def _uuid(text: str, whose: str) -> str:
    try:
        return str(uuid.UUID(text)) if text else ""
    except ValueError:
        raise InputError(
            "{whose} cannot be '{given}': give 32 hexadecimal digits, or leave it empty.", whose=whose, given=text
        ) from None


def _number(text: str, field: str, feature: int) -> int | None:
    if text and not (re.fullmatch(r"\d{1,9}(\.0*)?", text) and float(text) <= _LARGEST):
        raise InputError(
            "Feature {feature} of {EXISTING} has '{given}' as its {field}: give a whole number from 0 to 65535.",
            feature=feature,
            given=text,
            field=field,
        )
    return int(float(text)) if text else None


def _made_up(plan: Plan) -> str:
    """From the plan's shape and place, so that a run repeats and two buildings differ."""
    rooms = shapely.get_coordinates([one.geometry for one in plan.features["INPUT"]])
    place = plan.frame.from_metres(shapely.get_coordinates(plan.frame.extent))
    return str(uuid.uuid5(uuid.NAMESPACE_OID, rooms.round(2).tobytes().hex() + place.round(6).tobytes().hex()))
