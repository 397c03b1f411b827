"""A calibration in words, and as a report."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
from shapely import Point

from ...core.beacons.calibration.calibrate import Calibration
from ...core.beacons.calibration.terms import Value
from ...core.messages import Message, listing
from ..framework.translation import tr
from .accuracy_report import classes_of, legend
from .beacon_styles import RESIDUALS
from .colours import BLIND, BLUE, DEVICE
from .report import Page, Report, table, tag
from .report_figures import DASHED, Axis, LevelMap, chart

_MOST_DOTS = 5_000
_LEAST_SLAB = 3  # dB
_USUAL_SIGMA = 7  # dB; the measured sites had at most 5.1
_FLATTEST = 1.5  # exponent
_FURTHER = 2  # times the longest distance in the survey
_DOT = 5  # pixels


def calibration_report(result: Calibration) -> Report:
    return Report(list(_findings(result)), list(_warnings(result)), body=partial(_body, result), shown=())


def _findings(result: Calibration) -> Iterator[Message]:
    readings, profile = result.readings, result.profile
    yield Message(
        "Signal at 1 m: {rssi_1m:.1f} dBm; exponent: {exponent:.2f}; error on points left out of the fit: "
        "{sigma:.1f} dB, against {before:.1f} dB without calibration",
        rssi_1m=profile.rssi_1m,
        exponent=profile.exponent,
        sigma=profile.sigma,
        before=result.sigma_before,
    )
    yield Message(
        "Points: {points:,}; beacons: {beacons:,}; readings heard: {heard:,}; not heard: {unheard:,}",
        points=len(np.unique(readings.point)),
        beacons=len(readings.labels),
        heard=int((readings.heard > 0).sum()),
        unheard=int((readings.heard == 0).sum()),
    )
    if told := [f"{name} {loss.value:.1f}" for name, loss in result.losses.items() if loss.is_told]:
        yield Message("Losses in dB: {losses}", losses=listing(told))
    if untold := [f"{name} {one.value:.1f}" for name, one in result.losses.items() if not one.is_told]:
        yield Message(
            "The survey cannot tell these losses, so they lean on their defaults: {losses}",
            losses=listing(untold),
        )
    if len(result.phones) > 1:
        yield Message(
            "The profile is for the weakest phone, '{weakest}'. Signals at 1 m in dBm: {phones}",
            weakest=result.weakest.name,
            phones=listing(f"'{phone.name}' {phone.rssi_1m.value:.1f}" for phone in result.phones),
        )
    if (weakest := _heard_down_to(result)) < result.radio.threshold - 2:
        yield Message(
            "Every phone heard down to {weakest:.0f} dBm: a design with that as its weakest usable signal needs fewer "
            "beacons than with the default of {usual:g} dBm",
            weakest=weakest,
            usual=result.radio.threshold,
        )
    if spread := readings.scan_spread:
        yield Message(
            "The error is that of the mean of a point's scans. For fixes from single scans, give a spread of "
            "{single:.1f} dB",
            single=math.hypot(result.sigma, spread),
        )


def _heard_down_to(result: Calibration) -> float:
    """On the profile's scale. A phone that missed nothing has shown no more than its weakest reading."""
    readings = result.readings
    of_values = readings.phone[readings.owners]
    return max(
        max(readings.values[of_values == index].min(), phone.misses_from or -math.inf)
        - phone.rssi_1m.value
        + result.profile.rssi_1m
        for index, phone in enumerate(result.phones)
    )


def _warnings(result: Calibration) -> Iterator[Message]:
    if suspects := [one.label for one in result.beacon_fits if one.is_suspect]:
        yield Message(
            "The beacons with these ids fit badly: {labels}. Check their place, id, power and battery, "
            "and calibrate again",
            labels=listing(suspects),
        )
    if not (result.exponent.is_told and result.weakest.rssi_1m.is_told):
        yield Message(
            "The survey cannot tell the exponent from the signal at 1 m, so they are held near their defaults: measure "
            "both close to the beacons and far from them"
        )
    if result.sigma > _USUAL_SIGMA:
        yield Message(
            "The error is far above the usual 3 to 5 dB: check the places, levels and ids in {DEVICES} and {SURVEY}"
        )
    if (slab := result.losses.get("slab")) and slab.value < _LEAST_SLAB:
        yield Message("A slab that loses next to nothing is unlikely: check the levels in {DEVICES} and {SURVEY}")
    profile, longest, threshold = result.profile, float(result.distances.max()), result.radio.threshold
    reach = 10 ** ((profile.rssi_1m - threshold) / (10 * profile.exponent))
    if profile.exponent < _FLATTEST and reach > _FURTHER * longest:
        yield Message(
            "The signal falls unusually slowly, and the survey reaches only {longest:.0f} m from a beacon: in a larger "
            "building this profile overstates the coverage",
            longest=longest,
        )
    for phone in result.phones:
        # On the profile's scale, which is the weakest phone's.
        if (
            phone.misses_from is not None
            and (floor := phone.misses_from - phone.rssi_1m.value + profile.rssi_1m) > threshold + 2
        ):
            yield Message(
                "A phone misses signals that count as heard by default: design with a weakest usable signal of "
                "{floor:.0f} dBm or more",
                floor=floor,
            )


def _body(result: Calibration, page: Page) -> Iterator[str]:
    def row(name: str, one: Value, digits: int = 1) -> list[object]:
        numbers = (f"{number:.{digits}f}" for number in (one.value, one.doubt, one.start))
        return [name, *numbers, tr("the survey") if one.is_told else tr("mostly the default")]

    rows = [row(tr("Signal at 1 m (dBm)"), result.weakest.rssi_1m), row(tr("Path loss exponent"), result.exponent, 2)]
    rows += [row(tr("Loss of {material} (dB)", material=name), loss) for name, loss in result.losses.items()]
    yield tag("h2", tr("Fitted values")) + table(
        ["", tr("Value"), tr("Standard error"), tr("Default"), tr("From")], rows
    )
    if len(result.phones) > 1:
        headers = [
            tr("Phone"),
            tr("Signal at 1 m (dBm)"),
            tr("Readings heard"),
            tr("Error (dB)"),
            tr("Misses from (dBm)"),
        ]
        rows = [
            [one.name, *map(_short, (one.rssi_1m.value, one.heard, one.error, one.misses_from))]
            for one in result.phones
        ]
        yield tag("h2", tr("Phones")) + table(headers, rows)
    yield from _scatter(result)
    yield from _maps(result, page)
    headers = [
        tr("Beacon"),
        tr("Readings heard"),
        tr("Expected"),
        tr("Stronger by (dB)"),
        tr("Error (dB)"),
        tr("Fits badly"),
    ]
    fits = sorted(result.beacon_fits, key=lambda one: (not one.is_suspect, -(one.error or 0)))
    rows = [
        [one.label, one.heard, round(one.expected), _short(one.bias), _short(one.error), one.is_suspect] for one in fits
    ]
    yield tag("h2", tr("Beacons")) + table(headers, rows)


def _short(number: float | None) -> float | None:
    return None if number is None else round(number, 1) + 0


def _scatter(result: Calibration) -> list[str]:
    readings = result.readings
    heard = np.flatnonzero(readings.heard)
    heard = heard[:: math.ceil(len(heard) / _MOST_DOTS)]
    pairs = np.c_[result.predicted[heard], readings.mean[heard]]
    is_suspect = np.array([one.is_suspect for one in result.beacon_fits])[readings.beacon[heard]]
    across, up = (Axis.over(title, pairs.min(), pairs.max()) for title in (tr("Predicted (dBm)"), tr("Measured (dBm)")))
    dots = [
        (pairs[which].tolist(), f'stroke="{colour}" stroke-width="3" opacity=".6"')
        for which, colour in ((~is_suspect, BLUE), (is_suspect, BLIND))
    ]
    note = tr(
        "Each dot is one beacon at one point, predicted by a fit that left the point out. On the dashed line the two "
        "agree. Red dots are of beacons that fit badly."
    )
    diagonal = [(across.ticks[end], across.ticks[end]) for end in (0, -1)]
    return [tag("h2", tr("Measured against predicted")) + tag("p", note), chart(across, up, [(diagonal, DASHED)], dots)]


def _maps(result: Calibration, page: Page) -> Iterator[str]:
    readings, places = result.readings, result.readings.places
    heard = np.flatnonzero(readings.heard)
    counts = np.bincount(readings.point[heard], minlength=len(places))
    means = np.bincount(readings.point[heard], result.surprises[heard], len(places)) / counts.clip(1)
    kinds = np.where(counts, classes_of(means, RESIDUALS), -1)
    note = tr(
        "Each point shows how its readings differ on average from what the fit expects of those that are heard. A "
        "patch of one colour hints at a wall that the plan lacks or has too many. Beacons have their ids, in red if "
        "they fit badly."
    )
    yield tag("h2", tr("Residuals")) + tag("p", note)
    for index, (level, _) in enumerate(page.levels()):
        beacons = [(one, fit) for one, fit in zip(result.beacons, result.beacon_fits) if one.level == index]
        if not (beacons or (places.level == index).any()):
            continue
        drawing = LevelMap(level)
        for kind, (_, colour, _) in enumerate(RESIDUALS):
            spots = places.xy[(kinds == kind) & (places.level == index)]
            drawing.add([Point(xy).buffer(_DOT / drawing.scale, quad_segs=3) for xy in spots], f'fill="{colour}"')
        for beacon, fit in beacons:
            drawing.mark(beacon.point, fit.label, colour=BLIND if fit.is_suspect else DEVICE)
        yield tag("h3", tr("Level {level}", level=level.key))
        yield legend((name, colour) for name, colour, _ in RESIDUALS) + drawing.svg()
