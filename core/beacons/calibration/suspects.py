"""The beacons that fit far worse than the others, which are often not where the layer says."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri

from ...arrays import Floats, groups
from .readings import Readings

_WORSE = 1.4  # times the usual beacon's error
_NOTICEABLE = 3  # dB
_CHANCE = 0.01  # that a survey with sound beacons names one
_FEWEST_EXPECTED, _SELDOM = 5, 0.4  # points at which it should be heard, and the share of those at which it was


@dataclass(frozen=True)
class BeaconFit:
    """It was `heard` at this many points, where the model `expected` that many. `bias` and `error` are decibels."""

    label: str
    heard: int
    expected: float
    bias: float | None
    error: float | None
    is_suspect: bool


def beacon_fits(readings: Readings, residuals: Floats, chances: Floats) -> list[BeaconFit]:
    """`chances` are those of hearing each link in one scan."""
    links = groups(readings.beacon, len(readings.labels))
    heard = [residuals[own[readings.heard[own] > 0]] for own in links]
    errors = [math.sqrt(np.mean(own**2)) if len(own) else None for own in heard]
    usual, found = float(np.median([one for one in errors if one is not None])), []
    for label, own, misfits, error in zip(readings.labels, links, heard, errors):
        by_chance = math.sqrt(chdtri(len(misfits), _CHANCE / len(links)) / len(misfits)) if len(misfits) else math.inf
        is_off = error is not None and error > max(usual * max(_WORSE, by_chance), _NOTICEABLE)
        expected, share = float(chances[own].sum()), (readings.heard[own] / readings.scans[own]).sum()
        is_quiet = expected >= _FEWEST_EXPECTED and share < min(
            _SELDOM * expected, expected - 3 * math.sqrt(expected) + 2
        )
        bias = float(misfits.mean()) if len(misfits) else None
        found.append(BeaconFit(label, len(misfits), expected, bias, error, bool(is_off or is_quiet)))
    return found
