"""placebeacons through qgis_process, with every plan checked by the tests' plain radio models."""

from __future__ import annotations

import resource
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from oracles.beacon_layouts import reference_is_covered, reference_plan, references, shares_on_fresh_points
from support.known_answers import DATA, POLYTECH
from support.layers import SAMPLE, command_line, start_qgis

REFERENCE_RUNS = {"LNS-R, 60 s": {"METHOD": 2}, "Automatic, 10 s": {"TIME_LIMIT": 10}}
#: Name, layers, a CRS in metres for the check, and parameters.
REAL_RUNS: list[tuple[str, dict[str, str], str | None, dict[str, object]]] = [
    ("Sample", SAMPLE, None, {}),
    ("Sample", SAMPLE, None, {"MAX_HDOP": 3}),
    ("polytech", POLYTECH, "EPSG:32636", {"TIME_LIMIT": 120}),
]
FRESH_POINTS = 10_000


def placed(output: Path, **parameters: object) -> dict[str, Any]:
    done, result = command_line("placebeacons", OUTPUT=output, **parameters)
    return result or sys.exit(done.stderr)


def reference_buildings(output: Path) -> None:
    print(f"| Building | Reference LNS-R | Best known | {' | '.join(REFERENCE_RUNS)} |\n{'|---' * 5}|")
    totals = [0] * 4
    for reference in references():
        counts = [reference["lns_r"], reference["best_known"]]
        cells = list(map(str, counts))
        for parameters in REFERENCE_RUNS.values():
            result = placed(output, **reference_plan(reference["building"]), **parameters)
            if not reference_is_covered(reference, output):
                sys.exit(f"Building {reference['building']} with {parameters} fails the check.")
            counts.append(round(result["COUNT"]))
            cells.append(f"{result['COUNT']:g} ({result['LOWER_BOUND']:g})")
        totals = [total + count for total, count in zip(totals, counts)]
        print(f"| {reference['building']} | {' | '.join(cells)} |", flush=True)
    print(f"| Total | {' | '.join(map(str, totals))} |\n")


def real_plans(output: Path) -> None:
    print(f"| Run | Count | Bound | `COVERAGE` | Hear three | HDOP up to 3 | Seconds | Peak GB |\n{'|---' * 8}|")
    for name, plan, crs, parameters in REAL_RUNS:
        started = time.monotonic()
        result = placed(output, **plan, **parameters)
        # The peak is over all runs so far, so they go from small to large.
        seconds, peak = time.monotonic() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1e6
        shares = [result["COVERAGE"], *shares_on_fresh_points(plan, output, FRESH_POINTS, crs)]
        name += "".join(f" `{key}={value}`" for key, value in parameters.items())
        figures = " | ".join(f"{share:.4f}" for share in shares)
        print(
            f"| {name} | {result['COUNT']:g} | {result['LOWER_BOUND']:g} | {figures} | {seconds:.0f} | {peak:.1f} |",
            flush=True,
        )
    print()


def main() -> None:
    if not DATA.is_dir():
        sys.exit("The benchmarks need ../shared/data: see docs/benchmarks.md.")
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        real_plans(Path(folder, "beacons.gpkg"))
        reference_buildings(Path(folder, "beacons.gpkg"))


if __name__ == "__main__":
    main()
