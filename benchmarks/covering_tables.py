"""Our Tables 4 to 7 of the covering paper, on plans made by its recipes. `galleries.py` prints Table 8."""

from __future__ import annotations

import argparse
import math
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from shapely import Polygon

from indoor_planner.core.covering.candidates import Sampling, find_candidates
from indoor_planner.core.covering.expansion import centroid_seeds
from indoor_planner.core.covering.placement import Placement, place
from indoor_planner.core.covering.request import Method, Request, Sensor
from indoor_planner.core.geometry.triangulation import triangulate
from indoor_planner.core.optimize.cover import solve
from indoor_planner.core.optimize.problem import CoverProblem
from indoor_planner.core.optimize.stop import Stop

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.plans import building, corridor, corridor_tree, star_hall

SECONDS = 3
EDGE_LENGTH = 1.5  # half a corridor's width
RATIOS = (0.1, 0.2, 0.3)
#: The paper does not give the range of its Table 4.
SENSORS = {"Range": Sensor(False, 10), "Convexity": Sensor(False, convex=True), "Visibility": Sensor()}


def placed(rooms: Sequence[Polygon], **request: Any) -> list[Placement]:
    return [place(building([room]), Request(**request), Stop(SECONDS)) for room in rooms]


def means(rooms: Sequence[Polygon], figure: str, **request: Any) -> list[float]:
    """For facet expansion, then the exact method."""
    runs = (placed(rooms, method=method, **request) for method in (Method.FACET_EXPANSION, Method.EXACT))
    return [float(np.mean([getattr(one, figure) for one in own])) for own in runs]


def sampled_coverage(room: Polygon, sensor: Sensor) -> list[float]:
    """What as many devices as all seeds need can cover from a sample of the seeds, with no seed added."""
    mesh, rng = triangulate([room], edge_length=EDGE_LENGTH).as_base(), np.random.default_rng(0)
    sampling, nothing = Sampling(1, math.inf, Stop(), rng), np.zeros(len(mesh), int)
    whole = find_candidates(centroid_seeds(mesh), sensor.constraints(mesh), np.zeros(1), nothing, True, sampling).whole
    budget = len(solve(CoverProblem(csr_matrix(whole)), Stop(SECONDS)).chosen)
    samples = (whole[:, rng.permutation(len(mesh))[: math.ceil(ratio * len(mesh))]] for ratio in RATIOS)
    return [
        solve(CoverProblem(csr_matrix(own), 1, mesh.areas.clip(0), budget=budget), Stop(SECONDS)).share
        for own in samples
    ]


def table(title: str, headers: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    print(f"{title}\n\n| {' | '.join(headers)} |\n{'|---' * len(headers)}|")
    for row in rows:
        cells = [f"{cell:.{3 if cell <= 1 else 2}f}" if isinstance(cell, float) else str(cell) for cell in row]
        print(f"| {' | '.join(cells)} |")
    print(flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plans", type=int, default=10, help="of each type; the paper has 100")
    count = parser.parse_args().plans
    types = {
        number: [make(seed) for seed in range(count)]
        for number, make in enumerate((corridor, corridor_tree, star_hall), 1)
    }
    methods = ["Facets", "Exact"]
    table(
        "Table 4: coverage from a share of the seeds. The exact method has no seeds.",
        ["Type", "Constraint", *map(str, RATIOS)],
        [
            [number, name, *np.mean([sampled_coverage(room, sensor) for room in rooms], axis=0)]
            for number, rooms in types.items()
            for name, sensor in SENSORS.items()
        ],
    )
    lengths = np.array([(room.length - 6) / 2 for room in types[1]])
    table(
        f"Table 5: sensors in type 1, which is {lengths.mean():.0f} m long on average.",
        ["Range (m)", "Baseline", *methods],
        [
            [reach, np.ceil(lengths / 2 / reach).mean(), *means(types[1], "count", sensor=Sensor(False, reach))]
            for reach in (5, 10, 20)
        ],
    )
    table(
        "Table 6: guards.",
        ["Type", "Vertices", *methods],
        [
            [number, np.mean([len(room.exterior.coords) - 1 for room in rooms]), *means(rooms, "count")]
            for number, rooms in types.items()
        ],
    )
    table(
        "Table 7: coverage of type 3.",
        ["Guards", *methods],
        [[budget, *means(types[3], "coverage", budget=budget)] for budget in (1, 2, 3)],
    )


if __name__ == "__main__":
    main()
