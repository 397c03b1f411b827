"""Beside spopt, CP-SAT, HiGHS and pyvispoly, one after the other on the same input. Answers are checked here.

Arguments: the Python that has the peers, and optionally some of `covers`, `views` and `beacons`.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from scipy.sparse import csr_matrix

from indoor_planner.core.beacons import request as radio
from indoor_planner.core.beacons.full_cover import FullCover
from indoor_planner.core.beacons.scene import set_scene
from indoor_planner.core.building.build import build
from indoor_planner.core.building.model import Feature, Level
from indoor_planner.core.building.spaces import find_spaces
from indoor_planner.core.covering.mounts import grid_points
from indoor_planner.core.geometry.triangulation import triangulate
from indoor_planner.core.geometry.visibility import in_sight, visibility_polygons
from indoor_planner.core.notes import Notes
from indoor_planner.core.optimize.conflicts import cliques
from indoor_planner.core.optimize.cover import side_by_side, solve
from indoor_planner.core.optimize.problem import CoverProblem
from indoor_planner.core.optimize.solver import Solver
from indoor_planner.core.optimize.stop import Stop

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from oracles.beacon_layouts import reference_is_covered, reference_plan, references
from oracles.sight import random_points
from support.known_answers import POLYTECH, galleries
from support.layers import command_line, rows, start_qgis

REACH, PLACE_PITCH, CANDIDATE_PITCH, BUDGET = 15, 2.5, 3, 20
VIEWPOINTS = 2_000
PATIENCE = 100  # seconds after which a solver that was given 60 is ended


def peer(name: str, patience: float | None = None, **arrays: Any) -> dict[str, Any]:
    for key, matrix in [item for item in arrays.items() if isinstance(item[1], csr_matrix)]:
        del arrays[key]
        arrays |= {f"{key}_indices": matrix.indices, f"{key}_starts": matrix.indptr, f"{key}_shape": matrix.shape}
    with tempfile.TemporaryDirectory() as folder:
        given, answer = Path(folder, "given.npz"), Path(folder, "answer.json")
        np.savez(given, **arrays)
        command = [sys.argv[1], Path(__file__).with_name("peers_side.py"), name, given, answer]
        try:
            subprocess.run(command, check=True, timeout=patience)
        except subprocess.TimeoutExpired:
            return {"chosen": None}
        return json.loads(answer.read_text())


def features(source: str, crs: str | None = None, origin: tuple[float, float] = (0, 0)) -> list[Feature]:
    return [
        Feature(
            number,
            shapely.transform(row["geometry"], lambda points: points - origin),
            row["level"],
            category=row.get("category") or "",
            material=row.get("material") or "",
        )
        for number, row in enumerate(rows(source, crs))
    ]


def camera_matrix(level: Level) -> csr_matrix:
    """Places by candidates, both on grids, with the doors open."""
    blocks = []
    for space in find_spaces(level, doors_open=True):
        mesh = triangulate(space.pieces, space.passages)
        places, candidates = (grid_points(mesh, pitch) for pitch in (PLACE_PITCH, CANDIDATE_PITCH))
        if len(places) and len(candidates):
            blocks.append(in_sight(mesh, places, mesh.locate(places), candidates, mesh.locate(candidates), REACH))
    matrix = side_by_side(blocks)
    return matrix[matrix.getnnz(axis=1) > 0]


def covers() -> None:
    print(f"| Level | Places, candidates | Model | Ours | spopt | Ours: s | spopt: s | Share |\n{'|---' * 8}|")
    for level in build(*(features(own, "EPSG:32636", (353_500, 6_655_000)) for own in POLYTECH.values())).levels:
        matrix = camera_matrix(level)
        for budget in (None, BUDGET) if matrix.shape[0] > 500 else ():
            started = time.monotonic()
            chosen = solve(CoverProblem(matrix, budget=budget)).chosen
            seconds, theirs = time.monotonic() - started, peer("spopt", cover=matrix, budget=budget or 0)
            answers = [(len(own), matrix[:, own].toarray().any(axis=1).sum()) for own in (chosen, theirs["chosen"])]
            if any(count > budget if budget else covered < matrix.shape[0] for count, covered in answers):
                sys.exit(f"An answer on level {level.key} fails the check: {answers}")
            cells = [level.key, "{:,}, {:,}".format(*matrix.shape), "MCLP" if budget else "LSCP"]
            cells += [covered if budget else count for count, covered in answers]
            cells += [f"{seconds:.2f}", f"{theirs['seconds']:.1f}", f"{seconds / theirs['seconds']:.3f}"]
            print(f"| {' | '.join(map(str, cells))} |", flush=True)


def views() -> None:
    print(f"| Gallery | Ours: s | pyvispoly: s | Ratio | Largest difference in area |\n{'|---' * 5}|")
    for gallery in (one for one in galleries() if one["vertices"] == 1000):
        room = shapely.orient_polygons(gallery["polygon"])
        points, started = random_points(room, VIEWPOINTS), time.monotonic()
        mesh = triangulate([room])
        polygons = visibility_polygons(mesh, points, mesh.locate(points))
        seconds = time.monotonic() - started
        theirs = peer("pyvispoly", ring=shapely.get_coordinates(room)[:-1], points=points)
        difference = np.abs(shapely.area(polygons) / theirs["areas"] - 1).max()
        figures = f"{seconds:.3f} | {theirs['seconds']:.2f} | {theirs['seconds'] / seconds:.0f} | {difference:.0e}"
        print(f"| {gallery['name']} | {figures} |", flush=True)


def beacons() -> None:
    print(f"| Building | Ours (bound) | Greedy start | CP-SAT | HiGHS |\n{'|---' * 5}|")
    request = radio.Request(radio=radio.Radio(radio.Model.ENVIRONMENT_FACTOR))
    for reference in references():
        plan = reference_plan(reference["building"])
        with tempfile.TemporaryDirectory() as folder:
            done, ours = command_line("placebeacons", **plan, OUTPUT=Path(folder, "a.gpkg"))
            if not ours or not reference_is_covered(reference, Path(folder, "a.gpkg")):
                sys.exit(f"Building {reference['building']} fails the check. {done.stderr}")
        scene = set_scene(build(features(plan["INPUT"]), walls=features(plan["WALLS"])), request, Stop(), Notes())
        full = FullCover(scene, Solver(), Stop())
        problem = CoverProblem(full.matrix, full.demands, conflicts=full.conflicts)
        hint = solve(problem, Stop(iterations=1)).chosen
        given = {"cover": full.matrix, "demands": full.demands, "groups": cliques(problem.conflicts, Stop(600))}
        cells = [reference["building"], f"{ours['COUNT']:g} ({ours['LOWER_BOUND']:g})", len(hint)]
        for name in ("cp_sat", "highs"):
            chosen = peer(name, PATIENCE, **given, hint=hint)["chosen"]
            if chosen and (not problem.covered(chosen).all() or problem.as_part().has_conflict(chosen)):
                sys.exit(f"The answer of {name} fails the check.")
            cells.append(len(chosen) if chosen else "none")
        print(f"| {' | '.join(map(str, cells))} |", flush=True)


if __name__ == "__main__":
    start_qgis()
    for table in sys.argv[2:] or ("covers", "views", "beacons"):
        globals()[table]()
        print()
