"""Camera designs: the audit against plain rays, the two shops, polytech, and large plans.

Name the parts to run, such as `shops polytech`, or none for all.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

import large_plans
from scale import FIRST, finished
from support.camera_jobs import disagreement
from support.known_answers import DATA, POLYTECH
from support.layers import SAMPLE, start_qgis

from indoor_planner.core.cameras.catalogue import GENERIC

SHOPS = DATA / "known-answers" / "shops"
_HEADER = (
    "| Run | Cameras | Cost | Bound | Scope | Coverage | Seconds | Peak GB | Deaf to Cancel (s) |\n" + "|---" * 9 + "|"
)


def row(name: str, parameters: dict[str, Any], folder: Path) -> None:
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "AREAS", "UNCOVERED", "BILL")}
    watch = finished("designcameras", parameters | outputs)
    count, cost, bound, scope, coverage = (
        watch.results[one] for one in ("COUNT", "COST", "COST_BOUND", "BOUND_SCOPE", "COVERAGE")
    )
    figures = f"{count:,} | {cost:,.0f} | {bound:,.0f} | {scope} | {coverage:.4f} | {watch.seconds:.1f}"
    print(f"| {name} | {figures} | {watch.gigabytes:.2f} | {watch.deaf:.1f} |", flush=True)


def rays(_: Path) -> None:
    points, wrong = zip(*map(disagreement, range(200)))
    print(f"200 plans: at most {max(points):.2f} points from plain rays; {sum(wrong)} places claimed and not seen.\n")


def shops(folder: Path) -> None:
    for shop in (1, 2):
        layers = {
            name: SHOPS / f"shop{shop}_{own}.csv"
            for name, own in (("INPUT", "rooms"), ("WALLS", "walls"), ("ZONES", "zones"))
        }
        for seed in range(3):
            settings = {
                "CATALOGUE": SHOPS / "catalogue.csv",
                "HEIGHT": 3,
                "TARGET": 99.9,
                "TIME_LIMIT": 20,
                "SEED": seed,
            }
            row(f"Shop {shop}, seed {seed}", layers | settings, folder)


def polytech(folder: Path) -> None:
    row("Sample", SAMPLE, folder)
    row("polytech", POLYTECH, folder)


def one_model(folder: Path) -> None:
    for index, model in enumerate(GENERIC):
        cells = (
            model.name,
            model.cost,
            model.pixels_h,
            model.pixels_v,
            model.fov_min or model.fov,
            model.fov,
            model.mount,
        )
        catalogue = folder / f"model{index}.csv"
        catalogue.write_text("model,cost,pixels_h,pixels_v,fov_min,fov_max,mount\n" + ",".join(map(str, cells)))
        row(f"polytech, only {model.name}", POLYTECH | {"CATALOGUE": catalogue}, folder)


def scale(folder: Path) -> None:
    large_plans.copies(1, folder / "one")
    large_plans.copies(10, folder / "ten")
    large_plans.hall(folder / "hall")
    runs = (
        ("polytech, first answer", "one", FIRST),
        ("Ten copies, first answer", "ten", FIRST),
        ("The 200 m hall", "hall", {}),
    )
    for name, plan, limit in runs:
        row(name, {"INPUT": folder / plan / "rooms.gpkg", "DOORS": folder / plan / "doors.gpkg", **limit}, folder)


def main() -> None:
    if not DATA.is_dir():
        sys.exit("The benchmarks need ../shared/data: see docs/benchmarks.md.")
    start_qgis()
    parts = [one for one in (rays, shops, polytech, one_model, scale) if one.__name__ in sys.argv or len(sys.argv) == 1]
    with tempfile.TemporaryDirectory() as folder:
        for part in parts:
            if part is next((one for one in parts if one is not rays), None):
                print(_HEADER)
            part(Path(folder))


if __name__ == "__main__":
    main()
