"""What every placement is asked for, and what it may leave uncovered."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from shapely import Geometry

from ..arguments import check_numbers, settle_count
from ..errors import InputError
from ..messages import Message
from ..notes import Notes
from ..shapes import smaller_wins
from ..tolerances import SPECK_AREA
from .features import by_level, usable
from .fitting import fitted
from .levels import parse_levels
from .model import Building, Feature, Level

OUT_OF_REACH = Message("no allowed position that was tried covers it")
OVER_BUDGET = Message("over the budget")
BEYOND_TARGET = Message("not needed for the target")
UNFORESEEN = Message("found only by the last check")
SPECK = Message("a speck of under 10 cm²")
NOTHING_NEEDED = Message("{ZONES} gives the whole floor a weight of 0: leave some floor that needs coverage.")

#: Metres. An existing device this far outside the floor is taken to hang on the nearest wall.
FURTHEST_OUTSIDE = 0.5
#: A coverage this close to its bound meets it.
SAME_SHARE = 1e-6


@dataclass(frozen=True)
class Goal:
    """`target` is a share from 0 to 1. `existing_layer` names the existing devices in messages."""

    k: int = 1
    budget: int | None = None
    target: float = 1.0
    existing: Sequence[Feature] = ()
    forbidden: Sequence[Feature] = ()
    zones: Sequence[Feature] = ()
    existing_layer: str = "EXISTING"

    def __post_init__(self) -> None:
        settle_count(self, "k", least=1)
        settle_count(self, "budget", least=0, is_optional=True)
        check_numbers(self, "target", above=0, most=1)

    @property
    def is_partial(self) -> bool:
        return self.budget is not None or self.target < 1


@dataclass(frozen=True)
class Gap:
    """A piece of floor that lacks coverage."""

    level: Level
    polygon: Geometry
    reason: str

    @classmethod
    def of(cls, level: Level, polygon: Geometry, reason: str) -> Gap:
        """With this reason, unless it is too small to matter."""
        return cls(level, polygon, SPECK if polygon.area < SPECK_AREA else reason)


@dataclass(frozen=True)
class Rules:
    """A goal's layers on one level. `zones` are (polygon, weight) and do not overlap; elsewhere the weight is 1."""

    zones: tuple[tuple[Geometry, float], ...]
    forbidden: tuple[Geometry, ...]
    existing: tuple[Feature, ...]


def level_rules(building: Building, goal: Goal, notes: Notes) -> list[Rules]:
    """The rules for each of the building's levels."""
    keys, rules = building.level_keys, []
    zones_on = by_level(usable(goal.zones, "ZONES", [2], notes), "ZONES", keys, notes)
    forbidden_on = by_level(usable(goal.forbidden, "FORBIDDEN", [2], notes), "FORBIDDEN", keys, notes)
    for level, existing in zip(building.levels, existing_by_level(building, goal, notes)):
        zones, forbidden = zones_on[level.key], [feature.geometry for feature in forbidden_on[level.key]]
        polygons = smaller_wins(fitted([zone.geometry for zone in zones], level))
        # Fitting may add to what is forbidden, but frees none of it.
        forbidden += [own for own, drawn in zip(fitted(forbidden, level), forbidden) if not own.equals(drawn)]
        rules.append(Rules(tuple(zip(polygons, map(_weight, zones))), tuple(forbidden), existing))
    return rules


def existing_by_level(building: Building, goal: Goal, notes: Notes) -> list[tuple[Feature, ...]]:
    """The existing devices on each of the building's levels."""
    layer = goal.existing_layer
    existing = [_with_level(feature, layer, building, notes) for feature in usable(goal.existing, layer, [0], notes)]
    found = by_level(existing, layer, building.level_keys, notes)
    return [tuple(found[level.key]) for level in building.levels]


def _weight(zone: Feature) -> float:
    weight = zone.numbers.get("weight", math.nan)
    if not 0 <= weight < math.inf:
        raise InputError(
            "Feature {feature} of {ZONES} has no usable weight: give it a number of 0 or more.", feature=zone.id
        )
    return weight


def _with_level(feature: Feature, layer: str, building: Building, notes: Notes) -> Feature:
    """A device stands on one level; counting it on all would claim coverage that is not there."""
    if parse_levels(feature.level) or len(building.level_keys) == 1:
        return feature
    if 0 not in building.level_keys:
        raise InputError(
            "Feature {feature} of {layer!p} has no level: give it one in a field named 'level'.",
            feature=feature.id,
            layer=layer,
        )
    notes.warn("{layer!p}: put devices with no level on level 0", feature.id, layer=layer)
    return replace(feature, level=0)
