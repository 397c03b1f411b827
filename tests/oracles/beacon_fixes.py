"""Simulated fixes and made-up surveys, written plainly from their definitions. It imports nothing from the plugin."""

import numpy as np
import shapely
from scipy.stats import norm

from oracles.sight import random_points


def one_level(beacons, places, walls=(), rssi_1m=-59, exponent=2):
    """(beacons, places) dBm between (n, 3) points. `walls` are (line or polygon, loss); a polygon's face costs half."""
    distances = np.linalg.norm(beacons[:, None] - places, axis=2)
    signals = rssi_1m - 10 * exponent * np.log10(np.maximum(distances, 1))
    starts, ends = beacons[:, None, :2], places[None, :, :2]

    def side(first, second, point):
        along, offset = second - first, point - first
        return along[..., 0] * offset[..., 1] - along[..., 1] * offset[..., 0] > 0

    for shape, loss in walls:
        for line in shapely.get_parts(shape.boundary if shape.area else shape):
            corners = shapely.get_coordinates(line)
            for one, other in zip(corners, corners[1:]):
                crosses = (side(one, other, starts) != side(one, other, ends)) & (
                    side(starts, ends, one) != side(starts, ends, other)
                )
                signals -= crosses * loss / (2 if shape.area else 1)
    return signals


def at_height(xy, height):
    return np.c_[xy, np.full(len(xy), height)]


def grid_on(floor, pitch=0.5):
    west, south, east, north = floor.bounds
    xy = np.mgrid[west + 0.53 * pitch : east : pitch, south + 0.48 * pitch : north : pitch].reshape(2, -1).T
    return xy[shapely.contains_xy(floor, *xy.T)]


def most_likely(readings, signals, sigma, threshold):
    """For each row of readings, the index of the best place among (beacons, places) signals, and its log-likelihood."""
    silent, found = norm.logcdf(threshold, signals, sigma), []
    for own in readings:
        heard = ~np.isnan(own)
        scores = -((own[heard, None] - signals[heard]) ** 2).sum(axis=0) / (2 * sigma**2) + ~heard @ silent
        found.append((scores.argmax(), scores.max()))
    best, scores = np.array(found).T
    return best.astype(int), scores


def simulate(signals_at, floors, scopes, sigma, threshold, count, seed=0):
    """By level in scope: the errors, and how often the level is right. `signals_at(level, xy)` is (beacons, places)."""
    rng, found = np.random.default_rng(seed), {}
    grids = {level: grid_on(floor) for level, floor in floors.items()}
    on_grid = {level: signals_at(level, xy) for level, xy in grids.items()}
    for level, scope in scopes.items():
        truths = random_points(scope, count, seed)
        readings = rng.normal(signals_at(level, truths).T, sigma)
        readings[readings < threshold] = np.nan
        best = {other: most_likely(readings, signals, sigma, threshold) for other, signals in on_grid.items()}
        is_right = best[level][1] >= np.max([scores for _, scores in best.values()], axis=0)
        found[level] = np.linalg.norm(grids[level][best[level][0]] - truths, axis=1), is_right.mean()
    return found


def made_up_readings(signals, sigma, unheard, rng):
    """With noise, and not a number for this share of them, the weakest."""
    readings = rng.normal(signals, sigma)
    return np.where(readings < np.quantile(readings, unheard), np.nan, readings)
