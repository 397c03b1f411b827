"""A text for the user as a template with values, so that it can be worded in another language or with labels.

    Message("{layer!p} has {count:,} rooms: check {UNITS}", layer=name, count=len(rooms))

A name in capitals is a parameter of the algorithm, and so is a value marked `!p`. A value that is a Message is worded
in its turn. Any other is the user's own data, and is shown as it is.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

PLACE = re.compile(r"\{(\w+)(!p)?(?::([^{}]*))?\}")

_MOST_LISTED = 12


@dataclass(frozen=True)
class Wording:
    """By default English, with each parameter's id."""

    template: Callable[[str], str] = str
    parameter: Callable[[str], str] = str
    thousands: str = ","


class Message(str):
    """As a string it is the default wording, which is also what output fields hold."""

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Message:
        if isinstance(template, Message):
            return template
        message = super().__new__(cls, _filled(template, values, Wording()))
        message.template, message.values = template, values
        return message

    def worded(self, wording: Wording) -> str:
        return _filled(wording.template(self.template), self.values, wording)


def joined(joint: str, items: Iterable[object]) -> Message:
    """Like `str.join`. The joint and the items may be messages."""
    values = {f"item{index}": item for index, item in enumerate(items)}
    return Message("{joint}".join(f"{{{name}}}" for name in values), joint=joint, **values)


def parameter(name: str) -> Message:
    return Message("{name!p}", name=name)


def listing(items: Iterable[object]) -> Message:
    """The first few items, and how many more there are."""
    items = list(items)
    first, rest = joined(", ", items[:_MOST_LISTED]), len(items) - _MOST_LISTED
    return Message("{first} and {rest} more", first=first, rest=rest) if rest > 0 else first


def _filled(template: str, values: dict[str, object], wording: Wording) -> str:
    def shown(place: re.Match[str]) -> str:
        name, is_parameter, style = place.groups("")
        if name not in values:
            return wording.parameter(name) if name.isupper() else place[0]
        value = values[name]
        if isinstance(value, Message):
            return value.worded(wording)
        if is_parameter:
            return wording.parameter(str(value))
        return format(value, style).replace(",", wording.thousands) if "," in style else format(value, style)

    return PLACE.sub(shown, template)
