"""A file's coordinates as metres, and the way back."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.notes import Notes
from ..core.units import DEGREE
from .items import Contents

_WIDEST = 2.0  # degrees


@dataclass(frozen=True)
class Ground:
    """`crs` is an id such as EPSG:25832, or empty. `scale` is the metres in one unit of its x and y."""

    crs: str
    scale: Floats

    def to_crs(self, xy: Floats) -> Floats:
        return xy / self.scale


def crs_id(srs_name: str) -> str:
    """From the short, URN and URL forms."""
    if "CRS84" in srs_name:
        return "OGC:CRS84"
    match = re.search(r"EPSG\D+(?:[\d.]*[:/])?(\d{4,6})\b", srs_name, re.IGNORECASE)
    return f"EPSG:{match[1]}" if match else ""


def put_in_metres(contents: Contents, crs: str, unit: float | None, is_swapped: bool, notes: Notes) -> Ground:
    """Changes the items' arrays, so that x is east. `unit` is the metres in a unit, or None for degrees."""
    arrays = [array for item in (*contents, *contents.state_spaces) for array in item.arrays]
    scale = np.array([unit or 1.0] * 3)
    if unit is None and arrays:
        points = np.concatenate(arrays)[:, :2]
        is_swapped = is_swapped and np.abs(points[:, 0]).max() <= 90
        longitudes, latitudes = (points[:, ::-1] if is_swapped else points).T
        if np.ptp(points, axis=0).max() > _WIDEST or np.abs(latitudes).max() > 90 or np.abs(longitudes).max() > 360:
            notes.warn(
                "The coordinates of {INPUT} cannot be degrees of {crs}: took them for metres with no CRS", crs=crs
            )
            crs, is_swapped = "", False
        else:
            scale[:2] = DEGREE * math.cos(math.radians(latitudes.mean())), DEGREE
    if is_swapped:
        notes.info("Read the coordinates north first, as {crs} defines them", crs=crs)
    for array in arrays if is_swapped or (scale != 1).any() else ():
        array[:] = (array[:, [1, 0, 2]] if is_swapped else array) * scale
    return Ground(crs, scale[:2] if crs else np.ones(2))
