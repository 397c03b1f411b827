"""The numbers in a catalogue's cells, with their units and currencies. One that cannot be read raises a ValueError."""

from __future__ import annotations

import re
import unicodedata

from ...core.units import FOOT

_CURRENCY = re.compile(
    r"(?:us|c|ca|a|au|nz|hk|r|s)?\$|[€£¥₹₽₩₪₺₴฿元円원]|(?<![a-z])(?:euros?|eur|usd|gbp|chf|s?fr|jpy|cny|rmb|cad|aud|nzd|sek|nok|"
    r"dkk|kr|pln|zł|czk|kč|huf|ft|ron|rub|руб|inr|rs|krw|brl|mxn|zar|aed|sgd|hkd|ils)(?![a-z])\.?"  # noqa: RUF001
)
_SAME_CURRENCY = {
    "€": "eur",
    "euro": "eur",
    "euros": "eur",
    "£": "gbp",
    "usd": "$",
    "us$": "$",
    "fr": "chf",
    "sfr": "chf",
}
_BETWEEN = re.compile(r"\s*(?:-|–|—|~|\.\.\.?|to|bis|à)\s*")  # noqa: RUF001
_BY = re.compile(r"\s*(?:[x×х*]|by)\s*")  # noqa: RUF001
_EMPTY = ("", "-", "–", "—", "n/a", "na", "null", "none", "#n/a")  # noqa: RUF001
_GROUPED = r"[1-9]\d{{0,2}}(?:{}\d{{3}})+"


def text_of(cell: object) -> str:
    """Empty for what stands for no value."""
    text = " ".join(unicodedata.normalize("NFKC", "" if cell is None else str(cell)).replace("\u200b", "").split())
    text = re.sub(r'^="(.*)"$', r"\1", text).removeprefix("'")
    return "" if text.casefold() in _EMPTY else text.removesuffix(".0" if isinstance(cell, float) else "")


def is_ambiguous(text: str) -> bool:
    """Whether its one separator could mark decimals or thousands."""
    return bool(re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text))


def number(text: str, is_large: bool = False) -> float:
    """1.234 is over a thousand if such numbers are usual. Otherwise it is not, and 1,234 cannot be read."""
    text = text.strip().removeprefix("+")
    for group, point in ((",", "."), (".", ","), (" ", ",."), ("'’", ".,")):  # noqa: RUF001
        grouped = re.fullmatch(rf"({_GROUPED.format(f'[{group}]')})(?:[{point}](\d+))?", text)
        if grouped and (is_large or not is_ambiguous(text)):
            return float(f"{re.sub(r'[^0-9]', '', grouped[1])}.{grouped[2] or 0}")
    if not re.fullmatch(r"(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d{1,2})?", text) or (is_ambiguous(text) and "," in text):
        raise ValueError(text)
    return float(text.replace(",", "."))


def price(text: str) -> tuple[str, str]:
    """The number as it is written, and the currency, if it names one."""
    text = text.casefold()
    currencies = {_SAME_CURRENCY.get(one.rstrip("."), one.rstrip(".")) for one in _CURRENCY.findall(text)}
    return re.sub(r"[.,] ?[-–—]+$", "", _CURRENCY.sub("", text).strip()), min(currencies, default="")  # noqa: RUF001


def measure(text: str, units: str) -> float:
    """`units` is a pattern for what may follow the number."""
    return number(re.sub(rf"\s*(?:{units})$", "", text.casefold()))


def span(text: str, units: str) -> list[float]:
    """One value, or the two ends of a range, lowest first."""
    ends = _BETWEEN.split(text.casefold())
    if len(ends) > 2:
        raise ValueError(text)
    return sorted(measure(end, units) for end in ends)


def sides(text: str) -> list[str]:
    return _BY.split(text.casefold())


def size(text: str, units: str, is_large: bool = False) -> list[float]:
    """One value, or a width and a height. A remark in brackets may follow."""
    both = sides(re.sub(rf"\s*(?:{units})(?![a-z])", "", re.sub(r"\s*\(.*\)$", "", text.casefold())))
    if len(both) > 2:
        raise ValueError(text)
    return [number(side, is_large) for side in both]


def metres(text: str, is_in_feet: bool) -> float:
    """A unit in the cell wins over the column's."""
    if re.search(r"(?:ft|feet|')$", text.casefold()):
        return measure(text, "ft|feet|'") * FOOT
    return measure(text, "m|metres|meters") * (FOOT if is_in_feet and not text[-1].isalpha() else 1)
