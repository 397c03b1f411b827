"""Checks on a script's arguments. The algorithms check their parameters first, so these stay in English."""

from __future__ import annotations

import math
from enum import IntEnum
from numbers import Real
from typing import TypeVar

from .errors import InputError

_Option = TypeVar("_Option", bound=IntEnum)


class ArgumentError(InputError, ValueError):
    """An argument of the wrong kind, or out of its range."""

    def __init__(self, name: str, value: object, wanted: str) -> None:
        super().__init__("{name} is {value}: give {wanted}.", name=name, value=f"{value!r:.60}", wanted=wanted)


def check_numbers(
    owner: object,
    *names: str,
    above: float = -math.inf,
    least: float = -math.inf,
    most: float = math.inf,
    is_optional: bool = False,
) -> None:
    """The owner's attributes of these names. Optional ones may be None."""
    for name in names:
        value = getattr(owner, name)
        number = float(value) if isinstance(value, Real) else math.nan
        if not (above < number <= most and number >= least) and not (is_optional and value is None):
            limits = {"above": above, "of at least": least, "up to": most}
            words = [f"{word} {limit:g}" for word, limit in limits.items() if math.isfinite(limit)]
            raise ArgumentError(name, value, f"a number {' and '.join(words)}".strip())


def settle_count(owner: object, name: str, least: int, is_optional: bool = False) -> None:
    """Makes a frozen dataclass's field an int."""
    check_numbers(owner, name, least=least, is_optional=is_optional)
    if (value := getattr(owner, name)) is not None:
        if value % 1:
            raise ArgumentError(name, value, "a whole number")
        object.__setattr__(owner, name, int(value))


def settle_option(owner: object, name: str, kind: type[IntEnum]) -> None:
    """Makes a frozen dataclass's field a member of `kind`."""
    object.__setattr__(owner, name, option(name, getattr(owner, name), kind))


def option(name: str, value: object, kind: type[_Option]) -> _Option:
    """A member or its number. Any other value would pass for the default wherever members are compared."""
    for member in kind:
        if member == value:
            return member
    raise ArgumentError(name, value, "the member " + " or ".join(member.name for member in kind))
