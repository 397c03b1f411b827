"""Every kind of export of the sample and polytech.gpkg, checked three ways, and a file of 10,000 cells."""

from __future__ import annotations

import os
import resource
import subprocess
import sys
import tempfile
import time
from itertools import product
from pathlib import Path

from osgeo import ogr
from shapely import Point, box

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.known_answers import DATA, POLYTECH
from support.layers import EAST, NORTH, SAMPLE, UTM, command_line, layer, run, save, start_qgis

SCHEMAS = DATA / "indoorgml" / "schemas"


def large_file(folder: Path) -> None:
    places = list(product(range(EAST, EAST + 200, 4), range(NORTH, NORTH + 200, 5), range(5)))
    plan = {
        "INPUT": layer([(box(x, y, x + 4, y + 5), {"level": level}) for x, y, level in places], UTM),
        "DOORS": layer([(Point(x, y + 2), {"level": level}) for x, y, level in places], UTM),
    }
    files = {name: folder / f"{name}.gpkg" for name in (*plan, "CELLS", "STATES", "TRANSITIONS", "PROBLEMS")}
    for name, own in plan.items():
        save(own, files[name])
    path = folder / "large.gml"
    print(f"| {len(places):,} cells | Seconds | Most memory so far (MB) |\n|---|---|---|")
    for algorithm, names, given in [
        ("exportindoorgml", tuple(plan), {"CONTENT": 2, "OUTPUT": path}),
        ("importindoorgml", ("CELLS", "STATES", "TRANSITIONS"), {"INPUT": path, "DOORS": folder / "found.gpkg"}),
        ("validateindoorgml", ("PROBLEMS",), {"INPUT": path}),
    ]:
        started = time.monotonic()
        done, result = command_line(algorithm, **{name: files[name] for name in names}, **given)
        if result is None:
            sys.exit(f"{algorithm} ended with {done.returncode}: {done.stderr}")
        memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        print(f"| `{algorithm}` | {time.monotonic() - started:.0f} | {memory:.0f} |", flush=True)


def passes_xmllint(path: Path, version: int) -> bool:
    schema = SCHEMAS / f"entry-{['1.0.3', '1.1'][version]}.xsd"
    environment = {**os.environ, "XML_CATALOG_FILES": str(SCHEMAS / "catalog.xml")}
    command = ["xmllint", "--noout", "--nonet", "--schema", schema, path]
    return subprocess.run(command, env=environment, capture_output=True).returncode == 0


def every_export(folder: Path) -> None:
    print("\n| Plan | Pass xmllint | Pass the validator | 2D cells read by GDAL |\n|---|---|---|---|")
    for name, plan in (("sample", SAMPLE), ("polytech", POLYTECH)):
        cells = run("partition", **plan, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
        valid, sound, read = [], [], []
        for content, geometry, version in product(range(3), range(2), range(2)):
            path = folder / f"{name}{content}{geometry}{version}.gml"
            given = {"CONTENT": content, "GEOMETRY": geometry, "VERSION": version, "CELLS": cells}
            run("exportindoorgml", **plan, **given, OUTPUT=str(path))
            valid.append(passes_xmllint(path, version))
            sound.append(run("validateindoorgml", INPUT=str(path), SCHEMAS=str(SCHEMAS))["VALID"])
            if geometry:
                source = ogr.Open(str(path))
                found = [cell for own in source if own.GetName().endswith("Space") for cell in own]
                with_area = sum(bool(cell.GetGeometryRef() and cell.GetGeometryRef().Area()) for cell in found)
                read.append(with_area == path.read_text().count("<core:cellSpaceMember>"))
        print(f"| {name} | {' | '.join(f'{sum(own)} of {len(own)}' for own in (valid, sound, read))} |", flush=True)


def main() -> None:
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        large_file(Path(folder))
        if DATA.is_dir():
            every_export(Path(folder))


if __name__ == "__main__":
    main()
