"""Random buildings by the recipe in section 5.1 of the beacon paper."""

from __future__ import annotations

import numpy as np
from shapely import box

from indoor_planner.core.building.build import build
from indoor_planner.core.building.model import Building, Feature

WALLS_A_LEVEL = 25
MATERIALS = ("drywall", "solid", "glass")


def random_building(seed: int) -> Building:
    """3, 5 or 7 levels of 30, 40 or 50 m a side. The paper gives no wall lengths, so the ends are random."""
    rng = np.random.default_rng(seed)
    levels, sides = rng.choice([3, 5, 7]), rng.choice([30.0, 40.0, 50.0], 2)
    walls: list[Feature] = []
    for level in range(levels):
        for _ in range(WALLS_A_LEVEL):
            axis, thickness = rng.integers(2), rng.uniform(0.25, 0.6)
            corners = np.empty((2, 2))
            corners[:, axis] = np.sort(rng.uniform(0, sides[axis], 2))
            corners[:, 1 - axis] = rng.uniform(0, sides[1 - axis] - thickness) + np.array([0, thickness])
            walls.append(Feature(len(walls), box(*corners.ravel()), level, material=rng.choice(MATERIALS)))
    return build([Feature(level, box(0, 0, *sides), level) for level in range(levels)], walls=walls)
