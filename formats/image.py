"""Free space and walls from a picture of a plan or an occupancy map."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import shapely
from osgeo import gdal
from scipy import ndimage

from ..core.arrays import Bools
from ..core.errors import InputError
from ..core.notes import Notes
from ..core.shapes import parts
from .gaps import WIDE_OPENING, warn_of_open_floor
from .layers import Layers, Part
from .outlines import outlines
from .ros import RosMap

MOST_PIXELS = 50_000_000
FREE = ("free", "floor", "open", "air", "room", "free space", "open space")
OUTSIDE = ("outside", "unknown")

Colour = tuple[int, int, int]

_UNKNOWN = 205  # the grey that ROS gives to what it has not seen
_INK = 0.75  # of white
_NARROWEST = 0.3  # metres of floor
_THICKEST_WALL = 1.2  # metres
_TINT = 90  # of 255; anything darker is ink, however wide


@dataclass(frozen=True)
class Reading:
    """Lengths are metres. `colours` gives each a material, or a word in FREE or OUTSIDE."""

    pixel: float
    colours: Mapping[Colour, str]
    ros: RosMap | None = None
    least_area: float = 1.0
    speck: float = 0.3
    widest_door: float = 2.0


def open_image(path: str) -> gdal.Dataset:
    try:
        raster = gdal.OpenEx(path, gdal.OF_RASTER)
    except RuntimeError:
        raster = None
    if raster is None or not raster.RasterCount:
        raise InputError("{INPUT} cannot be opened as an image: check the path and format of '{path}'.", path=path)
    if raster.RasterXSize * raster.RasterYSize > MOST_PIXELS:
        raise InputError(
            "{INPUT} has more than the limit of {limit} million pixels: shrink or crop it.", limit=MOST_PIXELS // 10**6
        )
    return raster


def rooms_from_image(raster: gdal.Dataset, reading: Reading, notes: Notes, check: Callable[[], None]) -> Layers:
    """In pixels: x is the column and y the row."""
    free, walls, knows_outside = _classes(_rgb(raster), reading, notes, check)
    check()
    specks = _specks(~free, reading.speck / reading.pixel)
    if specks.any():
        notes.info(
            "Took {count:,} marks smaller than {SPECK_SIZE} for floor", count=ndimage.label(specks, np.ones((3, 3)))[1]
        )
    free |= specks
    check()
    if not knows_outside:
        free &= _within_walls(free, reading, notes, check)
    check()
    # This takes out the insides of walls drawn as two lines, and the rays that a laser sends through windows.
    floors = outlines(_wide_parts(free, _NARROWEST / reading.pixel), check)
    rooms = [floor for floor in floors if floor.area * reading.pixel**2 >= reading.least_area]
    if not rooms:
        raise InputError("{INPUT} shows no floor as large as {MIN_AREA}: check {PIXEL_SIZE} and {COLOURS}.")
    if len(rooms) < len(floors):
        notes.info(
            "Left out {count:,} pieces of floor that are smaller than {MIN_AREA}", count=len(floors) - len(rooms)
        )
    layers, floor = Layers([Part(room, "0") for room in rooms]), shapely.STRtree(rooms)
    for material, mask in walls.items():
        for wall in outlines(mask & ~specks, check):
            check()
            pieces = parts(wall - shapely.union_all(floor.geometries[floor.query(wall, "intersects")]), 2)
            layers.walls += [Part(piece, "0", material=material) for piece in pieces if piece.area >= 1]
    return layers


def _rgb(raster: gdal.Dataset) -> np.ndarray:
    """(3, rows, columns) bytes, on white where it is transparent."""
    first = raster.GetRasterBand(1)
    try:
        data = raster.ReadRaster(buf_type=gdal.GDT_UInt16, band_list=list(range(1, min(raster.RasterCount, 4) + 1)))
    except RuntimeError:
        data = None
    if data is None:
        raise InputError("{INPUT} is cut short or damaged: get a whole copy of the image.")
    bands = np.frombuffer(data, np.uint16).reshape(-1, raster.RasterYSize, raster.RasterXSize)
    if palette := first.GetColorTable():
        entries = np.array([palette.GetColorEntry(index) for index in range(palette.GetCount())], np.uint8)
        bands = entries.T.take(bands[0], axis=1, mode="clip")
    elif (most := int(bands.max())) > 255 or 0 < most < 16:
        bands = np.linspace(0, 255, most + 1).astype(np.uint8)[bands]
    colours = bands[:3] if len(bands) > 2 else bands[[0, 0, 0]]
    if len(bands) in (2, 4):
        colours = 255 - (255 - colours).astype(np.uint16) * bands[-1] // 255
    return colours.astype(np.uint8)


def _classes(
    rgb: np.ndarray, reading: Reading, notes: Notes, check: Callable[[], None]
) -> tuple[Bools, dict[str, Bools], bool]:
    """The free pixels, the walls by material, and whether the picture marks the outside."""
    if reading.colours:
        names, nearest = _nearest(rgb, {(255, 255, 255): FREE[0], **reading.colours}, notes)
        masks = {name: np.isin(nearest, np.flatnonzero(names == name)) for name in dict.fromkeys(names.tolist())}
        free = np.isin(nearest, np.flatnonzero(np.isin(names, FREE)))
        walls = {name: mask for name, mask in masks.items() if name not in (*FREE, *OUTSIDE)}
        return free, walls, bool(np.isin(names, OUTSIDE).any())
    grey, ros = rgb.sum(axis=0, dtype=np.uint16) // 3, reading.ros
    if ros is None and ((grey == _UNKNOWN).mean() < 0.1 or (grey == 254).sum() <= (grey == 255).sum()):
        notes.info("Took light pixels for floor and dark ones for walls; {COLOURS} can say otherwise")
        is_light = grey >= _INK * np.percentile(grey[::3, ::3], 90)
        check()
        tinted = _wide_parts(~is_light & (grey > _TINT), _THICKEST_WALL / reading.pixel)
        if area := tinted.sum() * reading.pixel**2:
            notes.warn(
                "Took {area:,.0f} m² of wide, tinted areas for floor: if they are obstacles, give {COLOURS}", area=area
            )
        check()
        is_light |= tinted
        if area := _wide_parts(~is_light, _THICKEST_WALL / reading.pixel).sum() * reading.pixel**2:
            notes.warn(
                "Took {area:,.0f} m² of wide, dark areas for walls: if they are rooms, give {COLOURS}", area=area
            )
        return is_light, {"": ~is_light}, False
    notes.info("Read {INPUT} as a ROS occupancy map")
    chance = np.arange(256) / 255 if ros and ros.negate else 1 - np.arange(256) / 255
    is_free = chance < (ros.free if ros else 0.196)
    # ROS 2 saves a threshold that makes its own grey for the unknown count as free.
    is_free[_UNKNOWN] &= bool(ros and ros.negate)
    return is_free[grey], {"": (chance > (ros.occupied if ros else 0.65))[grey]}, True


def _nearest(rgb: np.ndarray, colours: Mapping[Colour, str], notes: Notes) -> tuple[np.ndarray, np.ndarray]:
    """The colours' names, and each pixel's index into them."""
    nearest, least = np.zeros(rgb.shape[1:], np.uint16), np.full(rgb.shape[1:], 999, np.int16)
    for index, colour in enumerate(colours):
        distance = sum(np.abs(band.astype(np.int16) - value) for band, value in zip(rgb, colour))
        nearest[distance < least] = index
        least = np.minimum(least, distance)
    if (share := (least > 150).mean()) > 0.002:
        notes.warn("{share:.1%} of the pixels are unlike every colour in {COLOURS}: gave each the nearest", share=share)
    return np.array(list(colours.values())), nearest


def _specks(marks: Bools, pixels: float) -> Bools:
    labels, _ = ndimage.label(marks, np.ones((3, 3)))
    sizes = [max(side.stop - side.start for side in box) for box in ndimage.find_objects(labels)]
    return np.r_[False, np.array(sizes) < pixels - 1e-6][labels]


def _wide_parts(mask: Bools, pixels: float) -> Bools:
    width = min(round(pixels), *mask.shape) // 2 * 2 + 1
    return ndimage.maximum_filter(ndimage.minimum_filter(mask, width, mode="constant"), width)


def _within_walls(free: Bools, reading: Reading, notes: Notes, check: Callable[[], None]) -> Bools:
    inside = free & _enclosed(free, reading.widest_door / reading.pixel)
    check()
    if inside.sum() < 0.05 * free.sum() and not _wide_parts(inside, _THICKEST_WALL / reading.pixel).any():
        notes.warn("The walls in {INPUT} enclose nothing, so the whole picture counts as the building")
        return free
    behind_wide_openings = free & ~inside & _enclosed(free, WIDE_OPENING / reading.pixel)
    check()
    lost = _wide_parts(behind_wide_openings, reading.widest_door / reading.pixel)
    warn_of_open_floor(lost.sum() * reading.pixel**2, notes)
    return inside


def _enclosed(free: Bools, widest_gap: float) -> Bools:
    half = min(math.ceil(widest_gap / 2), min(free.shape) // 2)
    labels, _ = ndimage.label(~ndimage.maximum_filter(np.pad(~free, half + 1), 2 * half + 1))
    return ~ndimage.maximum_filter(labels == labels[0, 0], 2 * half + 1)[half + 1 : -half - 1, half + 1 : -half - 1]
