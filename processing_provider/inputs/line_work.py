"""A layer of line work and its labels, in metres."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.building.model import Feature
from ...core.shapes import parts
from ...formats import dxf
from ..framework.run import Run
from .features import features_of, in_metres
from .frame import UNITS, Frame
from .plan import frame_of, read_layer
from .snapshots import snapshot_of_file

_WIDEST = 2_000  # metres


def read_drawing(run: Run) -> tuple[Frame, list[Feature], list[Feature]]:
    """The frame, the lines and the labels."""
    source = run.layer("INPUT")
    path = Path(source.path)
    is_dxf = path.suffix.lower() == ".dxf" and path.is_file()
    if is_dxf and source.is_whole:
        # QGIS shows one kind of a drawing's geometry at a time, and by default that of its first entity.
        lines = snapshot_of_file("INPUT", f"{path}|geometrytype=LineString", run.stop.check_cancel)
        source = replace(lines, crs=source.crs) if lines and lines.rows else source
    stated, choice = dxf.stated_unit(path) if is_dxf else None, run.whole("UNITS")
    unit = UNITS[choice] if choice < len(UNITS) else stated or 1.0
    if stated and stated != unit:
        run.notes.warn(
            "{INPUT} states a unit of {stated:g} m: used {unit:g} m, as {UNITS} says", stated=stated, unit=unit
        )

    features = features_of(run, "INPUT", source, ("level", "material"), (), unit)
    on_paper = source.with_value("PaperSpace")
    if on_paper:
        run.notes.info("{INPUT}: left out {on_paper:,} entities of its paper space", on_paper=len(on_paper))
    features = [one for one in features if one.id not in on_paper and not (is_dxf and parts(one.geometry, 0))]
    frame = frame_of(run, source, features, unit)
    if (width := np.ptp(np.reshape(frame.extent.bounds, (2, 2)), axis=0).max()) > _WIDEST:
        run.notes.warn("{INPUT} is {width:,.1f} km wide, which is unlike a building: check {UNITS}", width=width / 1000)
    labels = read_layer(run, frame, "LABELS", ("level", "name"))
    if is_dxf and not run.has("LABELS"):
        labels = in_metres(dxf.texts(path), frame, source.crs, "INPUT")
    labels = [replace(label, name=dxf.mended(label.name)) for label in labels]
    return frame, in_metres(features, frame, source.crs, "INPUT"), labels
