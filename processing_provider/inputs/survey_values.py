"""Signals and beacon ids as survey apps spell them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

import numpy as np

#: What apps write for a beacon that was not heard. 127 is Bluetooth's own "not available".
_SILENT_WORDS = ("", "-", "--", "na", "n/a", "#n/a", "nan", "null", "none", "-inf")
_SILENT_NUMBERS = (0, 100, 127)
_WEAKEST = -120  # dBm; no receiver hears this, so apps use such values for not heard too
#: A value that stands for not heard is no stronger than this, and far more common than its neighbours.
_STRONGEST_FILLER, _FEWEST_FILLED, _FILLER_EXCESS = -95, 10, 5
_DASHES = dict.fromkeys(map(ord, "\N{MINUS SIGN}\N{EN DASH}\N{EM DASH}\N{HYPHEN}"), "-")
_SIGNAL = re.compile(r"([+-]?) ?(\d+(?:[.,]\d*)?(?:e[+-]?\d+)?) ?(?:dbm?)?")


def signal_of(cell: object) -> float | None:
    """In dBm; None for not heard, and not a number for what is no signal."""
    text = "" if cell is None else _plain(str(cell)).removeprefix("'")
    if text in _SILENT_WORDS:
        return None
    if not (match := _SIGNAL.fullmatch(text)):
        return math.nan
    value = float(match[1] + match[2].replace(",", "."))
    if value in _SILENT_NUMBERS or value <= _WEAKEST:
        return None
    return value if value < 0 else math.nan


def filler_of(signals: Iterable[float]) -> float | None:
    """The number, such as -100, that an app wrote for not heard, if there seems to be one."""
    values = np.fromiter(signals, float)
    weak, counts = np.unique(values[(values <= _STRONGEST_FILLER) & (values % 1 == 0)], return_counts=True)
    if not len(weak):
        return None
    commonest, filled = float(weak[counts.argmax()]), counts.max()
    beside = (np.abs(values - commonest) <= 1).sum() - filled
    return commonest if filled >= max(_FEWEST_FILLED, _FILLER_EXCESS * beside) else None


def key_of(name: object) -> str:
    """The same for the spellings of one id: 7, 007 and 7.0, or AA:0B and aa-0b."""
    text = "" if name is None else _plain(str(name))
    if whole := re.fullmatch(r"'?(\d+)(?:[.,]0+)?", text):
        return whole[1].lstrip("0") or "0"
    return "-".join(re.findall(r"[^\W_]+", text))


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).translate(_DASHES).casefold().split())
