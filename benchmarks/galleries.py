"""Both methods on art galleries with published optima. The first rows are our Table 8 of the covering paper."""

from __future__ import annotations

import sys
import time
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from indoor_planner.core.covering.placement import Placement, place
from indoor_planner.core.covering.request import Method, Mount, Request
from indoor_planner.core.optimize.stop import Stop

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from oracles import sight
from support.known_answers import galleries
from support.plans import building


def checked(gallery: dict[str, Any], optimum: int | None, **request: Any) -> tuple[Placement, float]:
    """The placement and its seconds. It ends the run if a point is unseen or a bound is above the optimum."""
    room, vertices, started = gallery["polygon"], gallery["vertices"], time.monotonic()
    limit = 10 if vertices <= 100 and not gallery["holes"] else 60 if vertices <= 500 else 120
    placement = place(building([room]), Request(**request), Stop(limit))
    seconds, unseen, walls = time.monotonic() - started, sight.random_points(room, 2000), sight.segments(room)
    for device in placement.devices:
        unseen = unseen[~sight.in_sight(device.point.coords[0], unseen, walls)]
    if len(unseen) or (optimum and placement.holds_anywhere and (placement.lower_bound or 0) > optimum):
        sys.exit(f"{gallery['name']} fails the check with {request}.")
    return placement, seconds


def main() -> None:
    print("| Set | Vertices | Galleries | Mean optimum | Exact: at the optimum | proved | median s | worst s ", end="")
    print(f"| Corners: at the optimum | Facets: ratio | difference |\n{'|---' * 11}|")
    for (name, vertices), group in groupby(galleries(), lambda one: (one["set"], one["vertices"])):
        own = list(group)
        exact, seconds = zip(*(checked(one, one["point_guards"]) for one in own))
        optima = np.array([one["point_guards"] or np.nan for one in own])
        cells = [name, vertices, len(own), "", "", sum(one.is_optimal and one.holds_anywhere for one in exact)]
        cells += [f"{np.median(seconds):.1f}", f"{max(seconds):.1f}", "", "", ""]
        if own[0]["point_guards"]:
            cells[3:5] = f"{optima.mean():.2f}", (optima == [one.count for one in exact]).sum()
        if own[0]["vertex_guards"]:
            guards = [one["vertex_guards"] for one in own]
            cells[8] = sum(checked(one, best, mount=Mount.CORNERS)[0].count == best for one, best in zip(own, guards))
        if own[0]["point_guards"] and vertices <= 100:
            counts = np.array([checked(one, None, method=Method.FACET_EXPANSION)[0].count for one in own])
            cells[9:] = f"{(counts / optima).mean():.3f}", f"{(counts - optima).mean():.2f}"
        print(f"| {' | '.join(map(str, cells))} |", flush=True)
    print()


if __name__ == "__main__":
    main()
