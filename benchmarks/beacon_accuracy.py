"""calibratebeacons on measured and made-up surveys, and designbeacons beside a plain simulator.

Arguments choose the parts: surveys, made_up, designs, scale.
"""

from __future__ import annotations

import csv
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import shapely

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from large_plans import copies
from oracles import beacon_fixes, radio
from oracles.beacon_layouts import plain_model, positions
from support import beacon_surveys
from support.known_answers import DATA, POLYTECH
from support.layers import SAMPLE, layer, rows, run, start_qgis
from watched import watched

SITES = ("flat", "tetam", "uji_lib")
OFFICE = {
    name: DATA / "known-answers" / "office" / file for name, file in (("INPUT", "rooms.csv"), ("WALLS", "walls.csv"))
}
MADE_UP_SURVEYS, FIXES = 40, 4000


def table(path: Path) -> list[dict[str, str]]:
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def surveys(folder: Path) -> None:
    print(
        f"| Site | `RSSI_1M` | `EXPONENT` | `SIGMA` | Real median | Simulated | Real 90 % | Simulated |\n{'|---' * 8}|"
    )
    for site in SITES:
        own = DATA / "radio" / site
        plan = {"INPUT": str(own / "rooms.csv")} | (
            {"WALLS": str(walls)} if (walls := own / "walls.csv").exists() else {}
        )
        fit = run(
            "calibratebeacons",
            **plan,
            DEVICES=str(own / "beacons.csv"),
            SURVEY=str(own / "survey.csv"),
            PROFILE=str(folder / "profile.json"),
        )
        beacons, survey = table(own / "beacons.csv"), table(own / "survey.csv")
        weakest = min(float(row["rssi"]) for row in survey if row["rssi"])
        real = real_errors(plan, json.loads(Path(fit["PROFILE"]).read_text()), beacons, survey, weakest)
        devices = layer(
            [(shapely.Point(float(one["x"]), float(one["y"])), {"height": float(one["z"])}) for one in beacons]
        )
        simulated = run(
            "evaluatebeacons",
            **plan,
            DEVICES=devices,
            PROFILE=fit["PROFILE"],
            RSSI_MIN=weakest,
            RECEIVER_HEIGHT=float(survey[0]["z"]),
        )
        errors = np.median(real), simulated["ERROR_MEDIAN"], np.quantile(real, 0.9), simulated["ERROR_P90"]
        figures = f"{fit['RSSI_1M']:.1f} | {fit['EXPONENT']:.2f} | {fit['SIGMA']:.2f}"
        print(f"| {site} | {figures} | {' | '.join(f'{one:.1f}' for one in errors)} |", flush=True)


def real_errors(
    plan: dict[str, str],
    profile: dict[str, Any],
    beacons: list[dict[str, str]],
    survey: list[dict[str, str]],
    weakest: float,
) -> np.ndarray:
    """Each survey point is located from its real readings."""
    drawn = table(Path(plan["WALLS"])) if "WALLS" in plan else []
    walls = [(shapely.from_wkt(one["WKT"]), profile["materials"][one["material"] or "solid"]) for one in drawn]
    floor = shapely.from_wkt(table(Path(plan["INPUT"]))[0]["WKT"]) - shapely.union_all(
        [shapely.Polygon(), *(wall for wall, _ in walls)]
    )
    grid, inner = beacon_fixes.grid_on(floor), floor.buffer(-0.002)
    senders = np.array([[float(one[axis]) for axis in "xyz"] for one in beacons])
    senders[:, :2] = [shapely.shortest_line(inner, shapely.Point(one[:2])).coords[0] for one in senders]
    places = beacon_fixes.at_height(grid, float(survey[0]["z"]))
    signals = beacon_fixes.one_level(senders, places, walls, profile["rssi_1m"], profile["exponent"])
    at: dict[tuple[float, float], dict[str, float]] = {}
    for row in survey:
        at.setdefault((float(row["x"]), float(row["y"])), {})[row["beacon"]] = float(row["rssi"] or "nan")
    readings = np.array([[own[beacon["id"]] for beacon in beacons] for own in at.values()])
    best, _ = beacon_fixes.most_likely(readings, signals, profile["sigma"], weakest)
    return np.linalg.norm(grid[best] - list(at), axis=1)


def made_up(folder: Path) -> None:
    misses = []
    for seed in range(MADE_UP_SURVEYS):
        survey = beacon_surveys.made_up(seed)
        fit = run("calibratebeacons", **beacon_surveys.as_layers(survey), PROFILE=str(folder / "profile.json"))
        losses = json.loads(Path(fit["PROFILE"]).read_text())["materials"]
        misses.append(
            [fit["EXPONENT"] - survey.exponent, *(losses[name] - loss for name, loss in survey.losses.items())]
        )
    print(f"| Error | Exponent | {' | '.join(survey.losses)} |\n{'|---' * 5}|")
    for name, figures in (("Mean", np.mean(misses, axis=0)), ("Largest", np.abs(misses).max(axis=0))):
        print(f"| {name} | {' | '.join(f'{one:.2f}' for one in figures)} |")


def office_p90(output: Path) -> float:
    beacons = beacon_fixes.at_height(np.array([one[1:] for one in positions(output)]), 2.5)
    walls = [(one["geometry"], radio.LOSSES[one["material"]]) for one in rows(OFFICE["WALLS"])]
    floors = {0: rows(OFFICE["INPUT"])[0]["geometry"]}

    def signals_at(level: int, xy: np.ndarray) -> np.ndarray:
        return beacon_fixes.one_level(beacons, beacon_fixes.at_height(xy, 1.2), walls)

    return float(np.quantile(beacon_fixes.simulate(signals_at, floors, floors, 5, -90, 5 * FIXES)[0][0], 0.9))


def sample_p90(output: Path, cells: Path) -> float:
    """With doors, three levels and an atrium."""
    beacons, (levels, floors) = positions(output), plain_model(SAMPLE)
    in_scope = [cell for cell in rows(cells) if cell["in_scope"]]
    scopes = {key: shapely.union_all([one["geometry"] for one in in_scope if one["level"] == key]) for key in floors}

    def signals_at(level: int, xy: np.ndarray) -> np.ndarray:
        return np.array([radio.rssi(levels, beacon, level, xy, -115) for beacon in beacons])

    found, largest = (
        beacon_fixes.simulate(signals_at, floors, scopes, 5, -85, FIXES),
        max(one.area for one in scopes.values()),
    )
    errors = [own[: round(FIXES * scopes[key].area / largest)] for key, (own, _) in found.items()]
    return float(np.quantile(np.concatenate(errors), 0.9))


def designed(name: str, parameters: dict[str, Any], plain_p90: Any = None) -> None:
    watch = watched("designbeacons", parameters)
    result = watch.results or sys.exit(watch.error)
    figures = [f"{result[one]:g}" for one in ("COUNT", "LOWER_BOUND")] + [f"{result['COVERAGE']:.4f}"]
    figures += [f"{result[one]:.2f}" for one in ("WORST_P90", "ERROR_P90")] + [
        f"{plain_p90():.2f}" if plain_p90 else ""
    ]
    print(
        f"| {name} | {' | '.join(figures)} | {watch.seconds:.0f} | {watch.gigabytes:.2f} | {watch.deaf:.1f} |",
        flush=True,
    )


def design_header() -> None:
    claims = "Count | Bound | `COVERAGE` | `WORST_P90` | `ERROR_P90` | Plain simulator"
    print(f"| Plan | {claims} | Seconds | Peak GB | Deaf to Cancel (s) |\n{'|---' * 10}|")


def designs(folder: Path) -> None:
    design_header()
    output, cells = folder / "beacons.gpkg", folder / "cells.gpkg"
    for seed in range(3):
        asked = {"ACCURACY": 3, "SIGMA": 5, "RSSI_MIN": -90, "SPACING": 0, "SEED": seed}
        designed(f"Office, seed {seed}", {**OFFICE, **asked, "OUTPUT": output}, lambda: office_p90(output))
    designed("Sample", {**SAMPLE, "OUTPUT": output, "CELLS": cells}, lambda: sample_p90(output, cells))


def scale(folder: Path) -> None:
    design_header()
    designed("polytech", {**POLYTECH, "OUTPUT": folder / "one.gpkg"})
    copies(10, ten := folder / "ten")
    designed("Ten copies", {"INPUT": ten / "rooms.gpkg", "DOORS": ten / "doors.gpkg", "OUTPUT": folder / "ten.gpkg"})


def main() -> None:
    if not DATA.is_dir():
        sys.exit("The benchmarks need ../shared/data: see docs/benchmarks.md.")
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        for part in (surveys, made_up, designs, scale):
            if part.__name__ in sys.argv or len(sys.argv) == 1:
                part(Path(folder))
                print()


if __name__ == "__main__":
    main()
