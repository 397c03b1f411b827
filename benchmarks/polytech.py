"""The main job on polytech.gpkg through qgis_process, timed with its start-up."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.known_answers import DATA, POLYTECH
from support.layers import command_line

#: Algorithm, parameters, and the target in seconds where there is one.
RUNS: list[tuple[str, dict[str, object], int | None]] = [
    ("placedevices", {"RANGE": 15}, 60),
    ("placedevices", {"RANGE": 15, "DOORS_OPEN": True}, None),
    ("placedevices", {"RANGE": 15, "FOV": 90, "MOUNT": 1, "TIME_LIMIT": 120}, 120),
    ("placedevices", {"RANGE": 15, "VISIBILITY": False}, None),
    ("placedevices", {"RANGE": 15, "BUDGET": 100}, None),
    ("placedevices", {"RANGE": 15, "TIME_LIMIT": 1}, None),
    ("placedevices", {"RANGE": 15, "METHOD": 1}, None),
    ("partition", {}, 20),
    ("partition", {"RANGE": 5}, None),
    ("partition", {"CONVEX": False, "VISIBILITY": True}, None),
    ("partition", {"CONVEX": False, "RANGE": 8}, None),
    ("partition", {"BUDGET": 100}, None),
    ("exportindoorgml", {}, None),
]


def main() -> None:
    if not DATA.is_dir():
        sys.exit("The benchmarks need ../shared/data: see docs/benchmarks.md.")
    print("| Run | Count | Coverage | Bound | Scope | Seconds | Target |\n|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for algorithm, parameters, target in RUNS:
            output = Path(folder, "out.gml" if algorithm == "exportindoorgml" else "out.gpkg")
            started = time.monotonic()
            done, result = command_line(algorithm, OUTPUT=output, **POLYTECH, **parameters)
            seconds = time.monotonic() - started
            if result is None:
                sys.exit(done.stderr)
            figures = [
                result.get("COUNT"),
                result.get("COVERAGE"),
                result.get("LOWER_BOUND") or result.get("COVERAGE_BOUND"),
            ]
            cells = " | ".join("" if figure is None else f"{figure:.4g}" for figure in figures)
            name = " ".join([algorithm, *(f"{key}={value}" for key, value in parameters.items())])
            print(
                f"| `{name}` | {cells} | {result.get('BOUND_SCOPE', '')} | {seconds:.0f} | {target or ''} |", flush=True
            )


if __name__ == "__main__":
    main()
