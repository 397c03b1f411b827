"""What walls are made of, and what that does to a signal."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..messages import Message
from ..notes import Notes

#: Name, loss in dB for the multi-wall model, and the paper's environment factor. Planning values, not measurements.
DEFAULTS = (
    ("open", 0, 2),
    ("drywall", 3, 2.5),
    ("glass", 3, 10),
    ("wood", 3, 2.5),
    ("door", 3, 2.5),
    ("solid", 7, 4.5),
    ("brick", 7, 4.5),
    ("concrete", 12, 4.5),
    ("metal", 25, 10),
    ("slab", 18, 4.5),
)

_SYNONYMS = {
    "open": "air, none, void, opening, open space, free space",
    "drywall": "dry wall, plasterboard, plaster, gypsum, gyprock, sheetrock, gwb, stud, partition, trockenbau, "
    "gipskarton, rigips, gips",
    "glass": "glazing, glazed, window, windows, glas, fenster, verre",
    "wood": "wooden, timber, plywood, chipboard, mdf, oak, holz, bois",
    "door": "doors, tür",
    "solid": "massive, massiv, stone, stein",
    "brick": "bricks, brickwork, masonry, block, blockwork, cmu, ziegel, mauerwerk, brique",
    "concrete": "cement, reinforced, rc, beton, béton, stahlbeton",
    "metal": "steel, iron, aluminium, aluminum, metall, stahl",
    "slab": "floor, ceiling, floor slab, decke",
}
_MEANING = {word: name for name, words in _SYNONYMS.items() for word in (name, *words.split(", "))}
#: In a longer name these say little: a glass partition is glass, and a solid wood door is wood.
_VAGUE = frozenset(
    {"partition", "door", "doors", "solid", "massive", "block", "stud", "reinforced", "floor", "ceiling"}
)


@dataclass(frozen=True)
class Material:
    name: str
    loss: float
    factor: float


class Materials:
    """The default table with the user's rows laid over it.

    `cells` run row by row: a name, a loss and a factor. A row with one number sets the column that is in use.
    `losses` are a profile's. They replace the defaults, and so do the rows that differ from the defaults.
    """

    def __init__(
        self, cells: Sequence[object] = (), uses_factor: bool = False, losses: Mapping[str, float] | None = None
    ) -> None:
        self._uses_factor = uses_factor
        self._table = {name: Material(name, loss, factor) for name, loss, factor in DEFAULTS}
        rows = _rows(cells)
        if losses:
            rows = [(name, numbers) for name, numbers in rows if (name, *numbers) not in DEFAULTS]
        for name, fitted in ((_plain(name), fitted) for name, fitted in (losses or {}).items()):
            self._table[name] = Material(name, fitted, self._table.get(name, self._table["solid"]).factor)
        #: The names that were taken for solid.
        self.unknown: set[str] = set()
        named = {name for name, _ in rows}
        #: The user's own materials that nothing has been made of so far.
        self.unused = {name for name in named if _MEANING.get(name) in (None, *named)} - set(self._table)
        for name, numbers in rows:
            if len(numbers) == 1 and uses_factor:
                numbers = [None, *numbers]
            known = self._table.get(name) or self._table[_MEANING.get(name, "solid")]
            loss, factor = (*numbers, None, None)[:2]
            material = Material(name, known.loss if loss is None else loss, known.factor if factor is None else factor)
            if len(numbers) > 2 or all(number is None for number in numbers):
                raise InputError(
                    "{MATERIALS} has a faulty row for '{name}': give a name, a loss in dB and a factor.", name=name
                )
            if not (0 <= material.loss < math.inf and 1 <= material.factor < math.inf):
                raise InputError(
                    "{MATERIALS} has a bad value for '{name}': give a loss from 0 dB and a factor from 1.", name=name
                )
            # A synonym stands for its material, unless that has a row too.
            self._table[name if name in self._table or _MEANING.get(name, name) in named else _MEANING[name]] = material

    def __getitem__(self, name: str) -> Material:
        return self._table[name]

    def __iter__(self) -> Iterator[Material]:
        return iter(self._table.values())

    def by_name(self) -> dict[str, Material]:
        return dict(self._table)

    def strength(self, material: Material) -> float:
        return material.factor if self._uses_factor else material.loss

    def find(self, text: str, otherwise: str, layer: str, feature_id: int, notes: Notes) -> Material:
        """The material that a field names, or `otherwise` where it is empty. An unknown one counts as solid."""
        if not text:
            return self._table[otherwise]
        name = _plain(text)
        if name in self._table:
            self.unused.discard(name)
            return self._table[name]
        words = [name] if name in _MEANING else [word for word in name.split() if self._of_word(word, alone=False)]
        found = [self._of_word(word) for word in [word for word in words if word not in _VAGUE] or words]
        material = max(filter(None, found), key=self.strength, default=self._table["solid"])
        self.unused.discard(material.name)
        value = Message("factor {factor:g}", factor=material.factor) if self._uses_factor else f"{material.loss:g} dB"
        if found:
            notes.info(
                "{layer!p}: took the material '{given}' for {material}, {value}",
                layer=layer,
                given=text,
                material=material.name,
                value=value,
            )
        else:
            self.unknown.add(name)
            notes.warn(
                "{layer!p}: used {value}, as for solid, for the material '{given}', which is not in {MATERIALS}",
                feature_id,
                layer=layer,
                value=value,
                given=text,
            )
        return material

    def _of_word(self, word: str, alone: bool = True) -> Material | None:
        material = self._table.get(word) or self._table.get(_MEANING.get(word, ""))
        # An air brick is not air.
        return material if alone or _MEANING.get(word) != "open" else None


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+|\d+", text.casefold())) or text


def _rows(cells: Sequence[object]) -> list[tuple[str, list[float | None]]]:
    """Each name with the numbers after it. An empty cell is None; empty rows are skipped."""
    rows: list[tuple[str, list[float | None]]] = []
    for cell in cells:
        text = "" if cell is None else str(cell).strip()
        try:
            number = float(text.lower().replace(",", ".").removesuffix("db")) if text else None
        except ValueError:
            rows.append((_plain(text), []))
            continue
        if number is not None and not rows:
            raise InputError(
                "{MATERIALS} starts with the number {given}: begin each row with a material's name.", given=text
            )
        if rows and (number is not None or len(rows[-1][1]) < 2):
            rows[-1][1].append(number)
    return rows
