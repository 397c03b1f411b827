"""Every real plan, by at most one import step, to cameras, beacons and a valid IndoorGML file."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.known_answers import DATA
from support.layers import run, start_qgis
from support.published_plans import REAL_PLANS, plan_layers

SECONDS = 3


def main() -> None:
    if not DATA.is_dir():
        sys.exit("The benchmarks need ../shared/data: see docs/benchmarks.md.")
    start_qgis()
    print(f"| Plan | Cameras | Coverage | Beacons | Coverage | Valid IndoorGML | Seconds |\n{'|---' * 7}|")
    for name in REAL_PLANS:
        started, plan = time.monotonic(), {**plan_layers(name), "TIME_LIMIT": SECONDS}
        results = [run("placedevices", **plan, RANGE=15), run("placebeacons", **plan)]
        with tempfile.TemporaryDirectory() as folder:
            path = run("exportindoorgml", **plan, OUTPUT=f"{folder}/plan.gml")["OUTPUT"]
            is_valid = run("validateindoorgml", INPUT=path, SCHEMAS=str(DATA / "indoorgml" / "schemas"))["VALID"]
        cells = " | ".join(f"{own['COUNT']} | {own['COVERAGE']:.4g}" for own in results)
        print(f"| {name} | {cells} | {'yes' if is_valid else 'no'} | {time.monotonic() - started:.0f} |", flush=True)


if __name__ == "__main__":
    main()
