"""What a run has to tell its user."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

_MOST_LISTED = 12
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


@dataclass
class Notes:
    """Messages in the order of their first mention; each gathers the features that it is about."""

    _features: dict[tuple[bool, str], dict[int, None]] = field(default_factory=dict)
    #: Every warning so far that is about a feature, with its id.
    warned: dict[tuple[str, int], None] = field(default_factory=dict)
    _warnings: dict[str, dict[int, None]] = field(default_factory=dict)

    def info(self, text: str, feature_id: int | None = None) -> None:
        self._add(False, text, feature_id)

    def warn(self, text: str, feature_id: int | None = None) -> None:
        self._add(True, text, feature_id)

    def take(self) -> list[tuple[bool, str]]:
        """(is a warning, sentence) for each message since the last call."""
        taken, self._features = self._features, {}
        return [(is_warning, _sentence(text, list(ids))) for (is_warning, text), ids in taken.items()]

    @property
    def warnings(self) -> list[str]:
        """Every warning of the run so far as a sentence, taken or not."""
        return [_sentence(text, list(ids)) for text, ids in self._warnings.items()]

    def _add(self, is_warning: bool, text: str, feature_id: int | None) -> None:
        ids = {} if feature_id is None else {feature_id: None}
        self._features.setdefault((is_warning, text), {}).update(ids)
        if is_warning:
            self._warnings.setdefault(text, {}).update(ids)
            self.warned.update(((text, one), None) for one in ids)


def printable(text: str) -> str:
    """Without the characters that would break a line, drive a terminal or turn the writing round."""
    return _UNPRINTABLE.sub(" ", text)


def _sentence(text: str, ids: list[int]) -> str:
    if not ids:
        return f"{text}."
    return f"{text} (features {listing(ids)})." if len(ids) > 1 else f"{text} (feature {ids[0]})."


def listing(items: Iterable[object]) -> str:
    """The first few items, and how many more there are."""
    texts = [str(item) for item in items]
    rest = len(texts) - _MOST_LISTED
    first = ", ".join(texts[:_MOST_LISTED])
    return f"{first} and {rest} more" if rest > 0 else first
