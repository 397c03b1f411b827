"""Readers for the outside data in ../shared/data, which is not part of the repository."""

import csv
from pathlib import Path

import numpy as np
import pytest
import shapely
from scipy.sparse import lil_matrix

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT.parent / "shared" / "data"
SET_COVER = DATA / "known-answers" / "set-cover"
POLYTECH = {
    name: f"{DATA}/plans/polytech.gpkg|layername={table}" for name, table in (("INPUT", "rooms"), ("DOORS", "doors"))
}

needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="../shared/data is absent")


def set_cover_optima():
    if not DATA.is_dir():
        return {}
    with open(SET_COVER / "optima.csv") as file:
        return {row["instance"]: int(row["known_optimum"]) for row in csv.DictReader(file)}


def galleries():
    """Rows of art-gallery.csv, with a `polygon` and whole numbers; an optimum that is not published is None."""
    if not DATA.is_dir():
        return []
    csv.field_size_limit(10**8)
    with open(DATA / "known-answers" / "art-gallery.csv") as file:
        rows = list(csv.DictReader(file))
    numbers = ("vertices", "holes", "point_guards", "vertex_guards")
    return [
        {
            **row,
            "polygon": shapely.from_wkt(row["wkt"]),
            **{name: int(row[name]) if row[name] else None for name in numbers},
        }
        for row in rows
    ]


def path_queries():
    """The map, and (n, 5) queries: x0, y0, x1, y1 and the shortest length."""
    folder = DATA / "known-answers"
    return shapely.from_wkt((folder / "paths-map.wkt").read_text()), np.loadtxt(
        folder / "paths.csv", delimiter=",", skiprows=1
    )


def read_set_cover(name):
    from indoor_planner.core.optimize.problem import CoverProblem  # late, as the oracles use this module

    numbers = iter(map(int, (SET_COVER / f"{name}.txt").read_text().split()))
    rows, columns = next(numbers), next(numbers)
    costs = np.array([next(numbers) for _ in range(columns)])
    matrix = lil_matrix((rows, columns), dtype=bool)
    for row in range(rows):
        matrix[row, [next(numbers) - 1 for _ in range(next(numbers))]] = True
    return CoverProblem(matrix.tocsr(), costs=costs)
