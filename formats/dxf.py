"""What a DXF file says beside its lines: its unit and its texts."""

from __future__ import annotations

import re
from pathlib import Path

import shapely
from osgeo import gdal

from ..core.building.model import Feature
from ..core.units import CENTIMETRE, FOOT, INCH, MILLIMETRE

#: Metres in each value of $INSUNITS.
_UNITS = {1: INCH, 2: FOOT, 4: MILLIMETRE, 5: CENTIMETRE, 6: 1.0, 10: 0.9144, 14: 0.1, 21: 1200 / 3937}
_HEADER = 200_000  # bytes


def stated_unit(path: Path) -> float | None:
    with path.open("rb") as file:
        match = re.search(rb"\$INSUNITS\s+70\s+(\d+)", file.read(_HEADER))
    return _UNITS.get(int(match[1])) if match else None


def texts(path: Path) -> list[Feature]:
    """In the drawing's coordinates."""
    source, found = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["DXF"]), []
    for entity in source.GetLayer(0) if source else ():
        text, geometry = entity["Text"], entity.GetGeometryRef()
        is_shown = not entity["PaperSpace"] and "AttributeDefinition" not in (entity["SubClasses"] or "")
        if text and is_shown and geometry and geometry.GetGeometryName() == "POINT":
            found.append(Feature(entity.GetFID(), shapely.Point(geometry.GetX(), geometry.GetY()), name=text))
    return found


def mended(text: str) -> str:
    """Some programs write UTF-8 and name a Windows code page."""
    for encoding in ("cp1252", "latin-1"):
        try:
            return text.encode(encoding).decode("utf-8")
        except UnicodeError:
            continue
    return text
