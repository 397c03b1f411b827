"""The level at 1 m, the exponent and the materials' losses that a survey shows, and how well they predict it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...building.model import Building, Feature
from ...errors import InputError
from ...messages import listing
from ...notes import Notes
from ...optimize.stop import Stop
from ..barriers import Barriers
from ..profile import Profile
from ..request import Radio, Request
from ..scene import Beacon, building_barriers, existing_beacons, sources
from .fit import Fit, Regression
from .paths import crossings
from .readings import Readings, Scan, gather
from .suspects import BeaconFit, beacon_fits
from .terms import Terms, Value

_FOLDS, _FEWEST_POINTS, _ENOUGH_POINTS = 10, 3, 5
_LEAST_SIGMA = 0.1  # dB
_MOST_LUCK = 2  # standard deviations
#: A link with no more chance to be heard says nothing, and in a large building most links are such.
_HOPELESS = 1e-6


@dataclass(frozen=True)
class Phone:
    """`error` is on readings left out. It `misses_from` that signal down, if it missed any."""

    name: str
    rssi_1m: Value
    heard: int
    error: float
    misses_from: float | None


@dataclass(frozen=True)
class Calibration:
    """`predicted` holds each link's signal, by a fit that left its point out. It has these `chances` to be heard.

    `surprises` are the residuals less what a weak reading gains on average by having been heard at all.
    `losses` are for the materials in the building. `sigma_before` is the error of `radio`, the values started from.
    """

    radio: Radio
    readings: Readings
    beacons: Sequence[Beacon]
    exponent: Value
    losses: dict[str, Value]
    phones: Sequence[Phone]
    beacon_fits: Sequence[BeaconFit]
    predicted: Floats
    chances: Floats
    surprises: Floats
    distances: Floats
    sigma: float
    sigma_before: float

    @property
    def weakest(self) -> Phone:
        return min(self.phones, key=lambda phone: phone.rssi_1m.value)

    @property
    def profile(self) -> Profile:
        values = {"rssi_1m": self.weakest.rssi_1m, "exponent": self.exponent, **self.losses}
        losses = {name: one.loss for name, one in self.radio.materials.by_name().items() if name != "open"}
        return Profile(
            round(self.weakest.rssi_1m.value, 2),
            round(self.exponent.value, 3),
            round(self.sigma, 2),
            losses | {name: round(loss.value, 2) for name, loss in self.losses.items()},
            tuple(name for name in ("rssi_1m", "exponent", *losses) if name not in values or not values[name].is_told),
        )


def calibrate(
    building: Building,
    beacons: Sequence[Feature],
    scans: Sequence[Scan],
    radio: Radio | None = None,
    notes: Notes | None = None,
    stop: Stop | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Calibration:
    """The scans name the beacons by their `label`. `radio` has the heights, and the values to start from."""
    radio, notes, stop = radio or Radio(), notes or Notes(), stop or Stop()
    # Each material that the table lacks is fitted as one of its own.
    building_barriers(building, probe := replace(radio), stop, Notes())
    unknown = dict.fromkeys(sorted(probe.materials.unknown), radio.materials["solid"].loss)
    radio = replace(radio, losses={**(radio.losses or {}), **unknown})
    barriers = building_barriers(building, radio, stop, notes)
    by_label = _by_label(
        existing_beacons(building, Request(radio=radio, existing=beacons, existing_layer="DEVICES"), notes)
    )
    readings = gather(building, scans, list(by_label), radio, notes, stop.check_cancel)
    folds = _folds(readings, notes)
    used = [by_label[label] for label in readings.labels]
    progress(0.2)

    senders, pairs = sources(building, used), (readings.beacon, readings.point)
    ends = np.c_[senders.xy, senders.z][readings.beacon], np.c_[readings.places.xy, readings.places.z][readings.point]
    distances, known = np.linalg.norm(ends[0] - ends[1], axis=1), _own_gains(used, notes)[readings.beacon]

    def fitted(table: Radio, walls: Sequence[Barriers]) -> tuple[Terms, Regression, Fit]:
        counts = crossings(building, table, walls, senders, readings.places, stop.check_cancel)
        terms = Terms(readings, radio, distances, {name: own[pairs] for name, own in counts.items()}, unknown)
        regression = Regression(readings, terms.design, known, terms.priors, stop.check_cancel)
        return terms, regression, regression.fit(np.ones(len(distances), bool))

    terms, regression, fit = fitted(radio, barriers)
    # Of two materials in one place the lossier counts, and the fit may have changed which that is.
    found = {name: one.loss for name, one in radio.materials.by_name().items()}
    found |= {name: one.value for name, one in terms.values(regression, fit)[2].items()}
    after = replace(radio, material_cells=(), losses=found)
    if _names(again := building_barriers(building, after, stop, Notes())) != _names(barriers):
        terms, regression, fit = fitted(after, again)

    predicted, is_heard = regression.signals(fit), readings.heard > 0
    chances = fit.chance_heard(predicted, readings.phone)
    matters = is_heard | (chances > _HOPELESS)
    for fold in range(folds.max() + 1):
        progress(0.5 + 0.45 * fold / (folds.max() + 1))
        predicted[folds == fold] = regression.signals(regression.fit(matters & (folds != fold), fit))[folds == fold]
    residuals, (levels, exponent, losses) = readings.mean - predicted, terms.values(regression, fit)
    phones = []
    for index, (name, level) in enumerate(zip(readings.phones, levels)):
        own = readings.phone == index
        misses_from = float(fit.thresholds[index]) if (readings.heard < readings.scans)[own].any() else None
        phones.append(Phone(name, level, int(is_heard[own].sum()), _rms(residuals[own & is_heard]), misses_from))
    before = _rms((readings.mean - known - terms.design @ terms.priors[:, 0])[is_heard])
    # A reading far above a hopeless prediction is no luck.
    surprises = residuals - np.minimum(fit.luck(predicted, readings.phone), _MOST_LUCK * fit.sigma)
    fits, sigma = beacon_fits(readings, surprises, chances), max(_rms(residuals[is_heard]), _LEAST_SIGMA)
    return Calibration(
        radio, readings, used, exponent, losses, phones, fits, predicted, chances, surprises, distances, sigma, before
    )


def _by_label(beacons: Sequence[Beacon]) -> dict[str, Beacon]:
    labels = [beacon.existing.label if beacon.existing else "" for beacon in beacons]
    if twice := [label for label, count in Counter(labels).items() if count > 1 and label]:
        raise InputError(
            "{DEVICES} has several beacons with one id ({labels}): give each its own.", labels=listing(twice)
        )
    return {label: beacon for label, beacon in zip(labels, beacons) if label and beacon.room}


def _own_gains(beacons: Sequence[Beacon], notes: Notes) -> Floats:
    """The decibels by which each beacon's own `rssi_1m` is above that of the middle one."""
    own = np.array([one.existing.numbers.get("rssi_1m", np.nan) if one.existing else np.nan for one in beacons])
    if np.isnan(own).all():
        return np.zeros(len(own))
    if np.isnan(own).any():
        notes.warn("{DEVICES}: ignored the field 'rssi_1m', as some beacons lack it, and took all to be equally strong")
        return np.zeros(len(own))
    notes.info(
        "{DEVICES}: the signal at 1 m is fitted for a beacon whose 'rssi_1m' is {usual:g} dBm", usual=np.median(own)
    )
    return own - np.median(own)


def _folds(readings: Readings, notes: Notes) -> Ints:
    """For each link, the fit that leaves it out. All that was read at one point is left out together."""
    places = readings.places
    spots, spot = np.unique(np.c_[places.level, places.xy.round(2)], axis=0, return_inverse=True)
    spot = spot.ravel()[readings.point]
    hearing = np.unique(spot[readings.heard > 0])
    if len(hearing) < _FEWEST_POINTS:
        raise InputError(
            "{SURVEY} hears beacons at fewer than {fewest} points, too few to check a fit: measure at 20 or more.",
            fewest=_FEWEST_POINTS,
        )
    if len(hearing) < _ENOUGH_POINTS:
        notes.warn("{SURVEY} has only {count} points, so the fit is rough: measure at 20 or more", count=len(hearing))
    folds = np.arange(len(spots))
    folds[hearing] = np.arange(len(hearing))
    return folds[spot] % min(_FOLDS, len(hearing))


def _names(barriers: Sequence[Barriers]) -> list[str]:
    return [kind.material.name for own in barriers for kind in own.kinds]


def _rms(values: Floats) -> float:
    return math.sqrt(np.mean(values**2))
