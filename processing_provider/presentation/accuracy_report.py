"""The accuracy of beacons in words, as results, and as the body of a report."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import numpy as np

from ...core.beacons.accuracy.measure import Accuracy
from ...core.beacons.design.design import BeaconDesign
from ...core.beacons.placement import BeaconPlan
from ...core.building.goal import SPECK
from ...core.messages import Message, listing
from ...core.shapes import ROUNDING, united
from ..framework.translation import tr
from .beacon_styles import ERRORS, OUT_OF_SCOPE, Scale
from .colours import BLIND, INK
from .findings import percent
from .report import Page, Report, mounting_list, table, tag, void_note
from .report_figures import DASHED, SOLID, Axis, LevelMap, Series, chart, escape

_TO_SPARE = 0.9  # of the accuracy
_LEVEL_MOSTLY_RIGHT = 0.9
_COLUMNS = {
    "label": Message("Label"),
    "device_id": Message("Device"),
    "level": Message("Level"),
    "room": Message("Room"),
    "position": Message("Position"),
    "height": Message("Height (m)"),
    "major": Message("Major"),
    "minor": Message("Minor"),
    "existing": Message("Existing"),
}


def accuracy_results(accuracy: Accuracy | None) -> dict[str, float | None]:
    names = ("ERROR_MEDIAN", "ERROR_P90", "WORST_P90", "LEVEL_RIGHT")
    if accuracy is None:
        return dict.fromkeys(names)
    return dict(zip(names, (accuracy.median, accuracy.p90, accuracy.worst_p90, accuracy.level_right)))


def accuracy_findings(plan: BeaconPlan) -> Iterator[Message]:
    if (accuracy := plan.accuracy) is None:
        return
    yield Message(
        "Simulated error: half of the fixes lie within {median} m, and 90 % within {p90} m. On measured sites, the "
        "real median was 0.9 to 1.7 times the simulated one",
        median=_metres(accuracy.median),
        p90=_metres(accuracy.p90),
    )
    if len(plan.scene.building.levels) > 1:
        yield Message(
            "On the worst level 90 % lie within {p90} m. The level is right in {share} of the fixes",
            p90=_metres(accuracy.worst_p90),
            share=percent(accuracy.level_right),
        )
    request = plan.scene.request
    yield Message(
        "It assumes {rssi_1m:g} dBm at 1 m, an exponent of {exponent:g}, a spread of {sigma:g} dB, and a phone that "
        "hears down to {threshold:g} dBm{origin}",
        rssi_1m=request.radio.rssi_1m,
        exponent=request.radio.exponent,
        sigma=request.sigma,
        threshold=request.radio.threshold,
        origin="" if request.radio.losses else Message("; check these with Calibrate beacons before you buy"),
    )


def design_report(design: BeaconDesign) -> Report:
    findings, warnings = list(accuracy_findings(design)), list(_missed_accuracy(design))
    request = design.scene.request
    asked = Message(
        "Asked for: 90 % of the fixes within {wanted:g} m on each level, which is {verdict}; and {k} beacons heard "
        "with {margin:g} dB to spare on {target:g} % of the {area:,.0f} m² in scope, which is what the coverage and "
        "the bound count",
        wanted=design.wanted,
        verdict=Message("met") if design.is_accurate else Message("not met"),
        k=request.k,
        margin=request.margin,
        target=100 * request.target,
        area=sum(floor.area for floor in design.scene.floors),
    )
    findings.insert(0, asked)
    if design.coverage < request.target:
        warnings.append(Message("To cover more, lower {RSSI_MIN} if your phones hear that far, or raise {POWER}"))
    if design.accuracy and design.accuracy.level_right < _LEVEL_MOSTLY_RIGHT:
        warnings.append(
            Message(
                "The level is right in only {share} of the fixes, and the accuracy is measured as if it were known",
                share=percent(design.accuracy.level_right),
            )
        )
    if design.count and design.accuracy and design.accuracy.worst_p90 < _TO_SPARE * design.wanted:
        findings.append(
            Message(
                "The accuracy is better than was asked for: {K}, {MARGIN} and {TARGET} decide the number of beacons"
            )
        )
    return Report(findings, warnings, body=partial(accuracy_body, design), shown=("OUTPUT", "UNCOVERED", "BILL"))


def _missed_accuracy(design: BeaconDesign) -> Iterator[Message]:
    levels = design.scene.building.levels
    if missed := [one for one in (design.accuracy.levels if design.accuracy else ()) if one.p90 > design.wanted]:
        yield Message(
            "{ACCURACY} was not reached, and this is the best that was found: {levels}. A smaller {SPACING} or "
            "a higher {POWER} may help",
            levels=listing(
                Message("{p90} m on level {level}", p90=_metres(one.p90), level=levels[one.level].key) for one in missed
            ),
        )


def accuracy_body(plan: BeaconPlan, page: Page) -> Iterator[str]:
    if plan.accuracy is None:
        return
    yield from _level_table(plan, plan.accuracy)
    if isinstance(plan, BeaconDesign) and plan.curve:
        yield from _curve(plan, plan.accuracy)
    yield from _error_maps(plan, page)
    for row in page.layers.get("BILL", ()):
        cells = [row["count"], *(f"{row[name]:,.2f}" for name in ("unit_cost", "install_cost", "cost"))]
        yield tag("h2", tr("Bill")) + table([tr("New beacons"), tr("Price"), tr("Installing"), tr("Cost")], [cells])
    heading, *rest = mounting_list(page, _COLUMNS)
    uuids = dict.fromkeys(row["uuid"] for row in page.layers["OUTPUT"] if row.get("uuid"))
    yield from (heading, *(tag("p", f"UUID: {one}") for one in uuids), *rest)


def legend(keys: Iterable[tuple[str, str]]) -> str:
    """From names and colours."""
    items = (f'<span style="color:{colour}">&#9632;</span>&nbsp;{escape(tr(name))}' for name, colour in keys)
    return f"<p>{' &ensp; '.join(items)}</p>"


def classes_of(values: Sequence[float], scale: Scale) -> Sequence[int]:
    return np.searchsorted([high for *_, high in scale], values)


def _metres(error: float) -> str:
    """Rounded up, so that it never claims too much."""
    return f"{math.ceil(error * 100 - 1e-9) / 100:.2f}"


def _level_table(plan: BeaconPlan, accuracy: Accuracy) -> list[str]:
    levels, counts = plan.scene.building.levels, Counter(beacon.level for beacon in plan.beacons)
    fixes = {one.level: [_metres(one.median), _metres(one.p90), percent(one.level_right)] for one in accuracy.levels}
    rows = [
        [level.key, f"{floor.area:,.0f}", counts[index], *fixes.get(index, [None] * 3)]
        for index, (level, floor) in enumerate(zip(levels, plan.scene.floors))
    ]
    headers = [
        tr("Level"),
        tr("In scope (m²)"),
        tr("Beacons"),
        tr("Median (m)"),
        tr("90 % within (m)"),
        tr("Level right"),
    ]
    return [tag("h2", tr("Simulated error by level")), table(headers, rows)]


def _curve(design: BeaconDesign, accuracy: Accuracy) -> list[str]:
    points = sorted([*design.curve, (design.count, accuracy.median, accuracy.worst_p90)])
    across = Axis.over(tr("New beacons"), 0, points[-1][0])
    # A few beacons leave places that hear none, whose errors would flatten the rest.
    up = Axis.over(
        tr("Error (m)"),
        0,
        min(max(design.wanted, *(one[2] for one in points)), 4 * max(accuracy.worst_p90, design.wanted)),
    )
    shown = [one for one in points if one[2] <= up.ticks[-1]]
    lines: list[Series] = [
        ([(across.ticks[0], design.wanted), (across.ticks[-1], design.wanted)], f'stroke="{BLIND}"'),
        ([(count, median) for count, median, _ in shown], DASHED),
        ([(count, p90) for count, _, p90 in shown], SOLID),
    ]
    note = tr(
        "The solid line is the error within which 90 % of the fixes on the worst level lie, the dashed one the median, "
        "the red one what was asked for, and the dot this design. Other numbers are this design with beacons added or "
        "taken away: one made for that number may do better, and fewer may leave places with too few beacons."
    )
    return [
        tag("h2", tr("Accuracy against the number of beacons")) + tag("p", note),
        chart(across, up, lines, [([(design.count, accuracy.worst_p90)], f'stroke="{INK}" stroke-width="9"')]),
        table(
            [tr("New beacons"), tr("Median (m)"), tr("90 % within (m)")],
            [[count, *map(_metres, errors)] for count, *errors in points],
        ),
    ]


def _error_maps(plan: BeaconPlan, page: Page) -> Iterator[str]:
    survey, errors = plan.scene.survey, plan.cell_errors(page.check)
    note = tr(
        "The colour is the error within which 90 % of the fixes nearby lie. It shows where the layout is thin; which "
        "spot will be worst in the real building cannot be told. Red areas hear too few beacons."
    )
    yield from (tag("h2", tr("Error maps")), tag("p", note), *void_note(page.building))
    kinds = np.where(np.isfinite(errors), classes_of(errors, ERRORS), -1)
    for index, (level, own) in enumerate(page.levels()):
        drawing = LevelMap(level)
        drawing.add(
            [polygon for polygon, weight in plan.scene.floors[index].pieces if not weight], f'fill="{OUT_OF_SCOPE[1]}"'
        )
        for kind, (_, colour, _) in enumerate(ERRORS):
            cells = np.flatnonzero((kinds == kind) & (survey.cells.places.level == index))
            drawing.add([united(survey.polygons(cells), page.check, ROUNDING)], f'fill="{colour}"')
        drawing.add(
            [row["geometry"] for row in own["UNCOVERED"] if row["reason"] != SPECK],
            f'fill="{BLIND}" fill-opacity=".25" stroke="{BLIND}"',
        )
        for row in own["OUTPUT"]:
            drawing.mark(row["geometry"], row.get("minor", row["device_id"]))
        yield tag("h3", tr("Devices on level {level}: {count:,}", level=level.key, count=len(own["OUTPUT"])))
        yield legend([*((name, colour) for name, colour, _ in ERRORS), OUT_OF_SCOPE]) + drawing.svg()
