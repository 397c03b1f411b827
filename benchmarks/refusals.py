"""Input past each stated limit, with 3 GB of address space, of which QGIS takes more than one."""

from __future__ import annotations

import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

import shapely
from watched import start_qgis, watched

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.layers import SAMPLE, layer, save


def cases(folder: Path) -> dict[str, tuple[str, dict[str, Any]]]:
    round_rooms = [shapely.Point(10 * index, 0).buffer(4, quad_segs=250) for index in range(1100)]
    points = save(layer([shapely.Point(index, 0) for index in range(1001)]), folder / "points.gpkg")
    with (folder / "large.gml").open("wb") as file:
        file.truncate(600_000_000)
    with zipfile.ZipFile(folder / "large.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("unit.geojson", b" " * 210_000_000)
    with (folder / "large.pgm").open("wb") as file:
        file.truncate(file.write(b"P5 30000 30000 255 ") + 30_000**2)
    return {
        "1.1 million vertices": ("placedevices", {"INPUT": save(layer(round_rooms), folder / "round.gpkg")}),
        "`EDGE_LENGTH=0.001`": ("triangulate", {**SAMPLE, "EDGE_LENGTH": 0.001, "REFINE": True}),
        "`RANGE=0.01`": ("placedevices", {**SAMPLE, "RANGE": 0.01}),
        "`RANGE=0.01 METHOD=1`": ("placedevices", {**SAMPLE, "RANGE": 0.01, "METHOD": 1}),
        "`RANGE=0.02`": ("partition", {**SAMPLE, "RANGE": 0.02}),
        "`POSE_COUNT=1000000000`": ("placelandmarks", {**SAMPLE, "POSE_COUNT": 10**9}),
        "`CELL_SIZE=0.01`": ("placebeacons", {**SAMPLE, "CELL_SIZE": 0.01}),
        "`CELL_SIZE=0.001 MODEL=1`": ("evaluatebeacons", {**SAMPLE, "DEVICES": points, "CELL_SIZE": 0.001, "MODEL": 1}),
        "1,001 points, all to all": ("route", {**SAMPLE, "START": points, "END": points, "PAIRING": 1}),
        "600 MB": ("importindoorgml", {"INPUT": folder / "large.gml"}),
        "A ZIP that holds 210 MB": ("importfloorplan", {"INPUT": folder / "large.zip"}),
        "900 million pixels": ("roomsfromimage", {"INPUT": folder / "large.pgm", "PIXEL_SIZE": 0.01}),
    }


def main() -> None:
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        watches = {name: watched(*job, gigabytes=3) for name, job in cases(Path(folder)).items()}
    for name, watch in watches.items():
        print(f"{name}: {watch.error}")
        if not any(words in watch.error for words in ("limit of", "too many")):
            sys.exit("That is no refusal by a limit.")
    seconds, gigabytes = (max(getattr(one, name) for one in watches.values()) for name in ("seconds", "gigabytes"))
    print(f"All {len(watches)} were refused within {seconds:.1f} s and {gigabytes:.1f} GB.\n")


if __name__ == "__main__":
    main()
