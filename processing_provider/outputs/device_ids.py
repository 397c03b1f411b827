"""The ids by which the user knows the devices."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import count

from ...core.building.model import Feature
from ...core.messages import listing
from ...core.notes import Notes

_WHOLE = re.compile(r"0|[1-9]\d{0,17}")


def placed_ids(existing: Sequence[Feature | None], notes: Notes) -> list[int]:
    """An existing device keeps its id if that is a whole number of its own. The others get the next free ones."""
    labels = [feature.label if feature else "" for feature in existing]
    uses = Counter(labels)
    ids = _filled([int(label) if _WHOLE.fullmatch(label) and uses[label] == 1 else None for label in labels])
    if changed := [f"{label} → {number}" for label, number in zip(labels, ids) if label and label != str(number)]:
        notes.warn(
            "{EXISTING}: gave numbers to devices whose id is no whole number of their own ({changed})",
            changed=listing(changed),
        )
    return ids


def evaluated_ids(features: Sequence[Feature], notes: Notes) -> list[int] | list[str]:
    """Each one's own id, as text if any is. Those with none get the next free numbers, in the order of the features."""
    order = sorted(range(len(features)), key=lambda index: (features[index].id < 0, abs(features[index].id)))
    labels = [features[index].label for index in order]
    uses, numbers = (
        Counter(labels),
        _filled([int(one) if _WHOLE.fullmatch(one) else -1 if one else None for one in labels]),
    )
    for feature in (one for one in features if one.label and uses[one.label] > 1):
        notes.warn("{DEVICES}: some devices share their id with another", feature.id)
    ids = dict(zip(order, numbers))
    if -1 in numbers:
        return [feature.label or str(ids[index]) for index, feature in enumerate(features)]
    return [ids[index] for index in range(len(features))]


def _filled(ids: list[int | None]) -> list[int]:
    free = count(max([0, *filter(None, ids)]) + 1)
    return [next(free) if one is None else one for one in ids]
