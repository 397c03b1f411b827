"""Finds a catalogue's header, and what each column holds."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...core.errors import InputError
from ...core.messages import listing
from .cells import text_of

#: Each row's number in its file or layer, and its cells.
Rows = Sequence[tuple[int, Sequence[object]]]

#: The names of each column, with its own first.
_NAMES = (
    "model, name, model name, camera, camera model, product, modell, modèle, modelo",
    "cost, price, unit cost, unit price, list price, preis, kosten, prix, precio",
    "pixels h, h pixels, horizontal pixels, pixels horizontal, resolution, pixels, auflösung, résolution",
    "pixels v, v pixels, vertical pixels, pixels vertical",
    "fov, fov h, hfov, h fov, horizontal fov, field of view, horizontal field of view, bildwinkel",
    "fov min, min fov, hfov min",
    "fov max, max fov, hfov max",
    "fov v, vfov, v fov, vertical fov, vertical field of view",
    "focal mm, focal, focal length, focal length mm, brennweite",
    "sensor mm, sensor, sensor width, sensor width mm",
    "mount, mounting, montage",
    "range, range m, range ft, ir range, max range, reichweite",
    "watts, watt, power, power w, leistung",
    "mbps, bitrate, bit rate, datenrate",
)
_COLUMNS = {
    name.replace(" ", ""): (own.split(", ")[0].replace(" ", "_"), rank)
    for own in _NAMES
    for rank, name in enumerate(own.split(", "))
}
_CURRENCY = r"(?:in)?(?:eur|usd|gbp|chf)$"
_MOST_BYTES = 5_000_000


@dataclass(frozen=True)
class Header:
    """`position` is that of its row among the rows. `columns` gives each known column's place among the `titles`."""

    position: int
    titles: list[str]
    columns: dict[str, int]

    @property
    def unknown(self) -> list[str]:
        return [title for index, title in enumerate(self.titles) if title and index not in self.columns.values()]


def find_header(rows: Rows) -> Header | None:
    """The first row that names three columns or more."""
    for position, (_, cells) in enumerate(rows):
        titles = [text_of(cell) for cell in cells]
        named = sorted((*_COLUMNS[key], index) for index, key in enumerate(map(_key, titles)) if key in _COLUMNS)
        if len({name for name, _, _ in named}) >= 3:
            for (name, rank, first), (other, other_rank, second) in zip(named, named[1:]):
                if (name, rank) == (other, other_rank):
                    raise InputError(
                        "{CATALOGUE} has two columns for one value ({titles}): remove or rename one.",
                        titles=listing([titles[first], titles[second]]),
                    )
            return Header(position, titles, {name: index for name, _, index in reversed(named)})
    return None


def _key(title: str) -> str:
    plain = re.sub(r"[\W_]+", "", re.sub(r"[(\[].*[)\]]", "", title.casefold()))
    return re.sub(_CURRENCY, "", plain)


def read_csv(path: Path) -> Rows:
    """With the separator by which it has a header. GDAL would take a title for one, and drop the cells beyond it."""
    if path.stat().st_size > _MOST_BYTES:
        raise InputError("{CATALOGUE} is larger than 5 MB: give a table with one row for each camera model.")
    data = path.read_bytes()
    try:
        text = data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    readings = []
    for separator in ",;\t|":
        reader = csv.reader(io.StringIO(text.rstrip("\x1a"), newline=None), delimiter=separator, skipinitialspace=True)
        try:
            readings.append([(reader.line_num, cells) for cells in reader])
        except csv.Error as error:
            raise InputError("{CATALOGUE} cannot be read as CSV ({cause}): save it again.", cause=str(error)) from None
    return next((rows for rows in readings if find_header(rows)), readings[0])
