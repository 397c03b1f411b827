"""What a run has to tell its user."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from .messages import Message, listing

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


@dataclass
class Notes:
    """Messages in the order of their first mention; each gathers the features that it is about."""

    _features: dict[tuple[bool, Message], dict[int, None]] = field(default_factory=dict)
    #: Every warning so far that is about a feature, with its id.
    warned: dict[tuple[str, int], None] = field(default_factory=dict)
    _warnings: dict[Message, dict[int, None]] = field(default_factory=dict)

    def info(self, text: str, feature_id: int | None = None, /, **values: object) -> None:
        """`text` is a template for the values, or a Message. It has no full stop, unlike an InputError's."""
        self._add(False, Message(text, **values), feature_id)

    def warn(self, text: str, feature_id: int | None = None, /, **values: object) -> None:
        self._add(True, Message(text, **values), feature_id)

    def take(self) -> list[tuple[bool, Message]]:
        """(is a warning, sentence) for each message since the last call."""
        taken, self._features = self._features, {}
        return [(is_warning, sentence(text, list(ids))) for (is_warning, text), ids in taken.items()]

    @property
    def warnings(self) -> list[Message]:
        """Every warning of the run so far as a sentence, taken or not."""
        return [sentence(text, list(ids)) for text, ids in self._warnings.items()]

    def _add(self, is_warning: bool, text: Message, feature_id: int | None) -> None:
        ids = {} if feature_id is None else {feature_id: None}
        self._features.setdefault((is_warning, text), {}).update(ids)
        if is_warning:
            self._warnings.setdefault(text, {}).update(ids)
            self.warned.update(((text, one), None) for one in ids)


def sentence(text: str, ids: Sequence[int] = ()) -> Message:
    """With the features that it is about, and its full stop."""
    if len(ids) > 1:
        return Message("{text} (features {ids}).", text=text, ids=listing(ids))
    return Message("{text} (feature {id}).", text=text, id=ids[0]) if ids else Message("{text}.", text=text)


def printable(text: str) -> str:
    """Without the characters that would break a line, drive a terminal or turn the writing round."""
    return _UNPRINTABLE.sub(" ", text)
