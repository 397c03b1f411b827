"""A radio profile: what a calibration found, as JSON."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass

from ..errors import InputError
from ..messages import listing
from ..notes import Notes

FORMAT, VERSION = "indoor-planner radio profile", 1

_RANGES = {"rssi_1m": (-130, 30), "exponent": (1, 10), "sigma": (0.1, 30), "power": (-60, 30)}
_MOST_LOSS = 1000  # dB
_KEYS = ("format", "version", *_RANGES, "materials", "assumed")


@dataclass(frozen=True)
class Profile:
    """`losses` are decibels by material. `assumed` names the values that the survey could not tell.

    `power` is the dBm at which the surveyed beacons sent, if that is known.
    """

    rssi_1m: float
    exponent: float
    sigma: float
    losses: Mapping[str, float]
    assumed: tuple[str, ...] = ()
    power: float | None = None

    def as_json(self) -> str:
        values = (FORMAT, VERSION, self.rssi_1m, self.exponent, self.sigma, self.power, dict(self.losses), self.assumed)
        return json.dumps(dict(zip(_KEYS, values)), indent=2, ensure_ascii=False) + "\n"


def parse_profile(content: str | bytes, notes: Notes) -> Profile:
    """Bytes may be UTF-8, -16 or -32."""
    try:
        found = json.loads(content, object_pairs_hook=_distinct)
    except json.JSONDecodeError as error:
        raise InputError(
            "{PROFILE} is not valid JSON at line {line}: correct it, or give the file that Calibrate beacons wrote.",
            line=error.lineno,
        ) from None
    except (ValueError, RecursionError):
        raise InputError("{PROFILE} is no JSON text in UTF-8: give the file that Calibrate beacons wrote.") from None
    if not isinstance(found, dict) or not isinstance(found.get("materials"), dict) or "version" not in found:
        raise InputError("{PROFILE} has no 'version' or no 'materials': give the file that Calibrate beacons wrote.")
    if found["version"] != VERSION:
        raise InputError(
            "{PROFILE} has the version {given}, not {version}: update the plugin, or calibrate again.",
            given=f"{found['version']!r:.40}",
            version=VERSION,
        )
    if unknown := [key for key in found if key not in _KEYS]:
        notes.warn("{PROFILE}: ignored {unknown}, which a radio profile does not have", unknown=listing(unknown))
    rssi_1m, exponent, sigma = (_number(found, key, *_RANGES[key]) for key in ("rssi_1m", "exponent", "sigma"))
    power = None if found.get("power") is None else _number(found, "power", *_RANGES["power"])
    losses = {name: _number(found["materials"], name, 0, _MOST_LOSS) for name in found["materials"]}
    assumed = found["assumed"] if isinstance(found.get("assumed"), list) else ()
    return Profile(rssi_1m, exponent, sigma, losses, tuple(map(str, assumed)), power)


def _distinct(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found: dict[str, object] = {}
    for key, value in ((key.strip().casefold(), value) for key, value in pairs):
        if key in found:
            raise InputError("{PROFILE} has '{key}' twice: remove one.", key=key)
        found[key] = value
    return found


def _number(values: Mapping[str, object], key: str, least: float, most: float) -> float:
    value = values.get(key)
    if isinstance(value, bool) or not isinstance(value, (int, float)) or not least <= value <= most:
        raise InputError(
            "{PROFILE} has {given} as its '{key}': give a number from {least:g} to {most:g}, with no quotes.",
            given=json.dumps(value, ensure_ascii=False)[:40],
            key=key,
            least=least,
            most=most,
        )
    return float(value)
