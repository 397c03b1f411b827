"""Every algorithm on polytech.gpkg, on ten copies of it and on an open hall; then time limits and Cancel."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

import large_plans
from watched import Watch, start_qgis, watched

#: A limit this short ends a run at its first full answer.
FIRST = {"TIME_LIMIT": 0.01}
LIMITED = ("placedevices", "placelandmarks", "placebeacons", "partition", "navigationgraph", "exportindoorgml")


def jobs(folder: Path) -> dict[str, dict[str, Any]]:
    """Each algorithm's parameters, in an order in which its inputs exist."""

    def files(*names: str) -> dict[str, Path]:
        return {name: folder / f"{name}.gpkg" for name in names}

    plan, gml = {"INPUT": folder / "rooms.gpkg", "DOORS": folder / "doors.gpkg"}, folder / "plan.gml"
    cameras, landmarks, beacons = files("cameras", "landmarks", "beacons").values()
    made, left = files("OUT_ROOMS", "OUT_WALLS"), files("UNCOVERED")
    return {
        "importfloorplan": {"INPUT": folder / "imdf", **made, **files("OUT_DOORS")},
        "roomsfromlines": {"INPUT": folder / "lines.gpkg", **made},
        "roomsfromimage": {"INPUT": folder / "image.png", "PIXEL_SIZE": large_plans.PIXEL, **made},
        "checkfloorplan": {**plan, **made, **files("PROBLEMS")},
        "triangulate": {**plan, **files("OUTPUT")},
        "placedevices": {**plan, **FIRST, "RANGE": 15, "OUTPUT": cameras, **left, **files("AREAS")},
        "evaluatedevices": {**plan, "RANGE": 15, "DEVICES": cameras, **left},
        "placelandmarks": {**plan, **FIRST, "OUTPUT": landmarks, **left},
        "evaluatelandmarks": {**plan, "DEVICES": landmarks, **left},
        "placebeacons": {**plan, **FIRST, "OUTPUT": beacons, **left},
        "evaluatebeacons": {**plan, "DEVICES": beacons, **left},
        "partition": {**plan, **FIRST, **files("OUTPUT")},
        "navigationgraph": {**plan, **FIRST, **files("NODES", "EDGES")},
        "route": {**plan, "START": folder / "starts.gpkg", "END": folder / "ends.gpkg", **files("OUTPUT")},
        "exportindoorgml": {**plan, **FIRST, "OUTPUT": gml},
        "importindoorgml": {"INPUT": gml, **files("CELLS", "DOORS", "STATES", "TRANSITIONS")},
        "validateindoorgml": {"INPUT": gml, **files("PROBLEMS")},
    }


def finished(algorithm: str, parameters: dict[str, Any], cancel_after: float = 1e9) -> Watch:
    watch = watched(algorithm, parameters, cancel_after)
    if watch.error or watch.left_behind:
        sys.exit(f"{algorithm} failed, or left a process or thread behind: {watch}")
    if watch.deaf > 2:
        print(f"{algorithm} did not look at Cancel for {watch.deaf:.1f} s: {watch.deaf_in}", file=sys.stderr)
    return watch


def first_answers(one: Path, ten: Path, hall: Path) -> dict[tuple[Path, str], float]:
    print("| Algorithm | One: s | GB | Ten: s | GB | Time ratio | Memory ratio | Hall: s | GB | Deaf: s | Frozen: s |")
    print("|---" * 11 + "|")
    seconds = {}
    for algorithm in jobs(one):
        small, large, open_hall = own = [finished(algorithm, jobs(folder)[algorithm]) for folder in (one, ten, hall)]
        seconds |= {(ten, algorithm): large.seconds, (hall, algorithm): open_hall.seconds}
        figures = [small.seconds, small.gigabytes, large.seconds, large.gigabytes]
        figures += [large.seconds / small.seconds, large.gigabytes / small.gigabytes]
        figures += [
            open_hall.seconds,
            open_hall.gigabytes,
            max(one.deaf for one in own),
            max(one.frozen for one in own),
        ]
        print(f"| `{algorithm}` | {' | '.join(f'{figure:.1f}' for figure in figures)} |", flush=True)
    print()
    return seconds


def time_limits(first: dict[tuple[Path, str], float]) -> None:
    """The limit is half as long again as the first answer takes, so that it falls into the search."""
    print("| Algorithm | Plan | Limit | Seconds | Count | Bound | Coverage | GB | Deaf: s | Frozen: s |")
    print("|---" * 10 + "|")
    for (folder, algorithm), seconds in first.items():
        if algorithm in LIMITED:
            limit = max(30, 10 * round(0.15 * seconds))
            watch = finished(algorithm, {**jobs(folder)[algorithm], "TIME_LIMIT": limit})
            results = [watch.results.get(name) for name in ("COUNT", "LOWER_BOUND", "COVERAGE")]
            cells = [f"{watch.seconds:.0f}", *("" if value is None else f"{value:.5g}" for value in results)]
            cells += [f"{figure:.1f}" for figure in (watch.gigabytes, watch.deaf, watch.frozen)]
            print(f"| `{algorithm}` | {folder.name} | {limit} | {' | '.join(cells)} |", flush=True)
    print()


def cancelled(first: dict[tuple[Path, str], float], ten: Path, hall: Path) -> None:
    """On the way to a first answer on the ten copies, and in the search in the hall."""
    moments = {(ten, algorithm): first[ten, algorithm] / 3 for algorithm in LIMITED}
    moments |= {(hall, algorithm): first[hall, algorithm] + 4 for algorithm in LIMITED[:3]}
    waits = []
    for (folder, algorithm), moment in moments.items():
        watch = finished(algorithm, {**jobs(folder)[algorithm], "TIME_LIMIT": 600}, moment)
        if watch.seconds < moment:
            sys.exit(f"{algorithm} ended before it was cancelled.")
        waits.append(watch.seconds - moment)
    print(f"Cancel in {len(waits)} runs: answered within {max(waits):.1f} s, with no process or thread left.\n")


def main() -> None:
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        one, ten, hall = (Path(folder, name) for name in ("one", "ten", "hall"))
        large_plans.copies(1, one)
        large_plans.copies(10, ten)
        large_plans.hall(hall)
        first = first_answers(one, ten, hall)
        time_limits(first)
        cancelled(first, ten, hall)


if __name__ == "__main__":
    main()
