"""The main job on the sample building, through qgis_process: devices, convex cells, IndoorGML and a picture."""

from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from osgeo import gdal
from picture import draw

HERE = Path(__file__).resolve().parent
SAMPLE = HERE / "sample_building.gpkg"
PLAN = {
    name: f"{SAMPLE}|layername={layer}" for name, layer in (("INPUT", "rooms"), ("DOORS", "doors"), ("WALLS", "walls"))
}
RANGE = 10


def run(algorithm: str, **parameters: object) -> dict[str, Any]:
    arguments = [f"{name}={value}" for name, value in (PLAN | parameters).items()]
    command = [
        HERE.parent / "scripts" / "qgis_process",
        "--json",
        "run",
        f"indoorplanner:{algorithm}",
        "--",
        *arguments,
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{algorithm} failed:\n{done.stdout}{done.stderr}")
    return json.loads(done.stdout[done.stdout.index("{") :])["results"]


def main(folder: Path) -> None:
    gdal.UseExceptions()
    folder.mkdir(parents=True, exist_ok=True)
    package, gml, picture = (folder / f"sample.{ending}" for ending in ("gpkg", "gml", "png"))
    package.unlink(missing_ok=True)
    gdal.VectorTranslate(str(package), str(SAMPLE))

    def table(name: str) -> str:
        return f"{package.resolve()}|layername={name}"

    print(f"Planning {SAMPLE.name} ...", flush=True)
    devices = run(
        "placedevices", RANGE=RANGE, OUTPUT=table("devices"), AREAS=table("areas"), UNCOVERED=table("uncovered")
    )
    print(
        f"  Cameras  {devices['COUNT']:g} of {RANGE} m range cover {devices['COVERAGE']:.1%} of the floor; "
        f"the proven bound is {devices['LOWER_BOUND']:g} ({devices['BOUND_SCOPE']})"
    )
    cells = run("partition", OUTPUT=table("cells"))
    print(f"  Cells    {cells['COUNT']:g} convex cells; the cuts tried need at least {cells['LOWER_BOUND']:g}")
    run("exportindoorgml", OUTPUT=gml.resolve())
    draw(package, picture, RANGE)
    print(f"  Layers   {package}\n  Model    {gml} (IndoorGML)\n  Picture  {picture}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "build/demo"))
