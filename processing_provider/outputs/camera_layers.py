"""A camera design or evaluation as output layers."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import count

from ...core.building.levels import LevelKey
from ...core.cameras.bands import bands, detail_of, watches_door
from ...core.cameras.cameras import Camera
from ...core.cameras.result import Design
from ...core.messages import Message
from ..framework.run import Run
from ..inputs.plan import Plan
from .device_rows import DEVICE_FIELDS, device_ids, device_row, gap_table, id_field, with_grid_north
from .tables import MULTIPOLYGON, NO_GEOMETRY, POINT_Z, Table

_FIELDS = {
    "label": str, "model": str, "cost": float, "tilt": float, "fov_v": float, "pixels_h": int, "pixels_v": int,
    "purpose": str,
}  # fmt: skip
_BILL_FIELDS = {"model": str, "count": int} | dict.fromkeys(
    ("unit_cost", "install_cost", "cost", "watts", "mbps", "storage_gb"), float
)
_GIGABYTES_A_DAY = 86_400 / 8 / 1000  # at 1 Mbit/s


def camera_tables(run: Run, plan: Plan, design: Design) -> dict[str, Table]:
    purposes = ["door" if watches_door(design, index) else "area" for index in range(len(design.cameras))]
    cameras = camera_table(run, plan, design.cameras, purposes)
    rows, label = list(cameras.rows), 1 + list(cameras.fields).index("label")
    areas = (
        (
            one.polygon,
            rows[one.camera][1],
            rows[one.camera][label],
            design.cameras[one.camera].level.key,
            one.polygon.area,
            one.density,
            detail_of(one.density),
        )
        for one in bands(design, run.stop.check_cancel)
    )
    fields = {
        "device_id": cameras.fields["device_id"],
        "label": str,
        "level": LevelKey,
        "area": float,
        "density": float,
        "detail": str,
    }
    gaps = gap_table(design.gaps)
    # These are no floor that COVERAGE lacks, so they have no area.
    faces = [
        (one.face.patch, one.level.key, Message("faces at this door: {reason}", reason=one.reason), 0.0)
        for one in design.entrances
        if one.reason
    ]
    return {
        "OUTPUT": cameras,
        "AREAS": Table(MULTIPOLYGON, fields, areas),
        "UNCOVERED": Table(gaps.shape, gaps.fields, [*gaps.rows, *faces]),
        "BILL": Table(NO_GEOMETRY, _BILL_FIELDS, list(_bill(design, run.number("STORAGE_DAYS")))),
    }


def camera_table(run: Run, plan: Plan, cameras: Sequence[Camera], purposes: Sequence[str] = ()) -> Table:
    ids, rows = device_ids(run, [camera.existing for camera in cameras]), []
    for number, label, camera, purpose in zip(ids, labels(cameras), cameras, purposes or [""] * len(cameras)):
        pose, lens, room = camera.pose, camera.pose.lens, camera.room if camera.stage else None
        rows.append(
            (
                *device_row(number, "camera", camera.level, camera.point, room, camera.height, None)[:-1],
                camera.is_standing,
                *(None if lens.is_fisheye else pose.azimuth, lens.fov, lens.range if lens.range < math.inf else None),
                *(label, camera.name or None, camera.cost, pose.tilt, lens.fov_v),
                *(math.floor(lens.pixels_h), lens.pixels_v and math.floor(lens.pixels_v), purpose),
            )
        )
    return with_grid_north(Table(POINT_Z, DEVICE_FIELDS | id_field(ids) | _FIELDS, rows), plan.frame)


def labels(cameras: Sequence[Camera]) -> list[str]:
    """Such as C2-07, for the seventh camera on level 2. One that has a label keeps it."""
    given = [str(camera.existing.facts.get("label", "")).strip() if camera.existing else "" for camera in cameras]
    taken, numbers = set(given), defaultdict[LevelKey, Iterator[int]](lambda: count(1))
    free = (
        (label for number in numbers[camera.level.key] if (label := f"C{camera.level.key}-{number:02}") not in taken)
        for camera in cameras
    )
    return [label or next(own) for label, own in zip(given, free)]


def _bill(design: Design, days: float) -> Iterator[tuple[object, ...]]:
    install = design.scene.request.install_cost
    for (name, price, model), number in Counter((one.name, one.cost, one.model) for one in design.bought).most_common():
        watts, mbps = (
            None if own is None else round(own * number, 6)
            for own in ((model.watts, model.mbps) if model else (None, None))
        )
        storage = None if mbps is None else round(mbps * _GIGABYTES_A_DAY * days, 1)
        yield (
            None,
            name or None,
            number,
            price,
            install,
            round(number * ((price or 0) + install), 6),
            watts,
            mbps,
            storage,
        )
