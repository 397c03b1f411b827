"""Which features of a layer are devices of one job, and the ids by which their user knows them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import count

from ...core.building.model import Feature
from ...core.notes import Notes, listing

#: For each job, what its devices' `kind` may say.
_WORDS = {
    "camera": r"camera|kamera|cctv|^sensor$",
    "beacon": r"beacon|bluetooth|\bble\b",
    "landmark": r"landmark|marker|apriltag|aruco",
}
_WHOLE = re.compile(r"0|[1-9]\d{0,17}")


def of_kind(features: Sequence[Feature], kind: str, layer: str, notes: Notes) -> list[Feature]:
    """Without those whose kind belongs to another job. A kind that names none, such as `dome`, is taken to fit."""
    kept = []
    for feature in features:
        named = [own for own, words in _WORDS.items() if re.search(words, feature.category, re.IGNORECASE)]
        if named and kind not in named:
            notes.warn(
                f"{layer}: left out devices of the kind '{feature.category}', which is another job's", feature.id
            )
        else:
            kept.append(feature)
    return kept


def placed_ids(existing: Sequence[Feature | None], notes: Notes) -> list[int]:
    """An existing device keeps its id if that is a whole number of its own. The others get the next free ones."""
    labels = [feature.label if feature else "" for feature in existing]
    uses = Counter(labels)
    ids = _filled([int(label) if _WHOLE.fullmatch(label) and uses[label] == 1 else None for label in labels])
    if changed := [f"{label} → {number}" for label, number in zip(labels, ids) if label and label != str(number)]:
        notes.warn(f"EXISTING: gave numbers to devices whose id is no whole number of their own ({listing(changed)})")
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
        notes.warn("DEVICES: some devices share their id with another", feature.id)
    ids = dict(zip(order, numbers))
    if -1 in numbers:
        return [feature.label or str(ids[index]) for index, feature in enumerate(features)]
    return [ids[index] for index in range(len(features))]


def _filled(ids: list[int | None]) -> list[int]:
    free = count(max([0, *filter(None, ids)]) + 1)
    return [next(free) if one is None else one for one in ids]
