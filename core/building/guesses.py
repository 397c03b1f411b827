"""What each room and link is: as its fields state it, or else as its category or name suggests.

Nothing further on looks at a category or a name.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from fnmatch import fnmatchcase
from textwrap import shorten

from shapely import Point

from ..errors import InputError
from ..messages import Message, listing
from ..notes import Notes
from .facts import (
    CIRCULATION,
    CLIMBS,
    ESCALATOR,
    LIFT,
    LINK_KINDS,
    RAMP,
    ROOM,
    SHAFT,
    STAIRS,
    TOILET,
    USES,
    VOID,
    WALKWAY,
    Enclosure,
)
from .model import Feature, Room
from .stated import Stated
from .words import is_circulation, is_for_undressing, use_in

#: Categories that say nothing about what a room is for.
_PLAIN = frozenset({"", "room", "area", "yes", "unspecified"})
_LONGEST_SHOWN = 60
_LOWEST_CEILING, _HIGHEST_CEILING, _HIGHEST_FLOOR = 0.5, 100, 9000  # metres


class RoomGuesser:
    """`uses` gives the use of each of the user's categories, in which `*` stands for any text."""

    def __init__(self, uses: Mapping[str, str], notes: Notes) -> None:
        self._uses = {category_code(category): _checked(category, use) for category, use in uses.items()}
        self._unused = dict(zip(map(category_code, uses), uses))
        self._notes, self._stated = notes, Stated("INPUT", notes)
        self._buildings: dict[str, str] = {}
        self._guessed: dict[str, dict[str, None]] = defaultdict(dict)

    def room(self, feature: Feature, has_many_levels: bool) -> Room:
        """As it is drawn. Its `elevation` and `ceiling` count only if they are among what is `stated`."""
        stated = self._stated
        use, enclosure = self._use(feature, has_many_levels)
        if (walled := stated.flag(feature, "walled")) is not None:
            enclosure = Enclosure.WALLED if walled else Enclosure.UNWALLED
        heights = {
            "elevation": stated.metres(feature, "elevation", -_HIGHEST_FLOOR, _HIGHEST_FLOOR),
            "ceiling": stated.metres(feature, "ceiling", _LOWEST_CEILING, _HIGHEST_CEILING),
        }
        building = stated.text(feature, "building")
        return Room(
            feature.id,
            feature.name,
            feature.category,
            feature.material,
            feature.geometry,
            use,
            enclosure,
            stated.admission(feature),
            stated.direction(feature),
            "" if building == "yes" else self._buildings.setdefault(building.casefold(), building),
            heights["elevation"] or 0.0,
            heights["ceiling"] or 0.0,
            frozenset(name for name, value in heights.items() if value is not None),
            is_intimate=use == TOILET or (use == ROOM and self._sounds_intimate(feature)),
        )

    def _sounds_intimate(self, feature: Feature) -> bool:
        """Here a name counts whatever the category is, since a camera in a toilet is worse than a room with none."""
        is_stated = self._stated.text(feature, "use").lower() == ROOM or bool(self._mapped(feature.category))
        is_toilet = not is_stated and use_in_name(feature.name) == TOILET
        return is_toilet or any(map(is_for_undressing, (feature.category, feature.name)))

    def tell(self) -> None:
        """Says what was guessed."""
        for use, texts in self._guessed.items():
            self._notes.info("{INPUT}: guessed the use '{use}' from {texts}", use=use, texts=listing(texts))
        if self._unused:
            self._notes.warn(
                "{USES}: no room has the category {unused}; check the spelling and {CATEGORY_FIELD}",
                unused=listing(self._unused.values()),
            )

    def _use(self, feature: Feature, has_many_levels: bool) -> tuple[str, Enclosure]:
        category, given = feature.category, self._stated.text(feature, "use")
        if use := self._mapped(category) or self._mapped(given) or (given.lower() if given.lower() in USES else ""):
            return use, enclosure_of(use)
        if given and given != category:
            # Older plans keep a second category there.
            if category.lower() in _PLAIN or use_in(given) != ROOM:
                category = given
            else:
                self._stated.refuse(feature, "use", listing(USES))
        is_plain = category.lower() in _PLAIN
        named = use_in_name(feature.name) if is_plain else ROOM
        text, use = (category, use_in(category)) if named == ROOM else (feature.name, named)
        if use != ROOM:
            self._guessed[use][f"'{shorten(text, _LONGEST_SHOWN, placeholder=' …')}'"] = None
        if use == VOID:
            self._notes.warn(
                "{INPUT}: took rooms for voids, which need no coverage, going by their category or name; "
                "give the 'use' to confirm or undo that",
                feature.id,
            )
        if has_many_levels and use not in (*CLIMBS, VOID):
            use = self._of_level_list(feature, use, is_plain and named == ROOM)
        if is_circulation(category):
            return use, Enclosure.PASSAGE
        # A name alone takes no wall away.
        is_unknown = is_plain and use in (ROOM, CIRCULATION)
        return use, Enclosure.UNKNOWN if is_unknown else enclosure_of(use)

    def _of_level_list(self, feature: Feature, use: str, is_unknown: bool) -> str:
        reading = (
            Message("for stairs")
            if is_unknown
            else Message("to repeat on each, with no way between them, going by their category")
        )
        self._notes.info("{INPUT}: took rooms with a list of levels {reading}", feature.id, reading=reading)
        return STAIRS if is_unknown else use

    def _mapped(self, category: str) -> str:
        if not (self._uses and category):
            return ""
        code, text = category_code(category), category.casefold()
        row = code if code in self._uses else next((own for own in self._uses if fnmatchcase(text, own)), "")
        self._unused.pop(row, None)
        return self._uses.get(row, "")


def enclosure_of(use: str) -> Enclosure:
    """Where the field `walled` is empty."""
    if use in (TOILET, LIFT, SHAFT):
        return Enclosure.SHUT
    if use in (ESCALATOR, RAMP):
        return Enclosure.UNKNOWN
    return Enclosure.PASSAGE if use == CIRCULATION else Enclosure.ROOM


def telling_category(room: Room) -> str:
    """For a file with no field for the use: the room's category, or its use if a reader would not guess that."""
    return room.category if room.use in (use_in(room.category), ROOM) else room.use


def link_kind(feature: Feature, notes: Notes) -> str:
    """A line of no known kind counts as stairs, so that no step-free route takes it."""
    if (given := feature.category.lower()) in LINK_KINDS:
        return given
    named = next((use for use in map(use_in, (given, feature.name)) if use in CLIMBS), "")
    is_level = use_in(given) == CIRCULATION or "bridge" in given
    kind = named or (LIFT if isinstance(feature.geometry, Point) else WALKWAY if is_level else STAIRS)
    text = Message(
        "{LINKS}: guessed the kind '{kind}' where it is none of {kinds}", kind=kind, kinds=listing(LINK_KINDS)
    )
    (notes.info if named or isinstance(feature.geometry, Point) else notes.warn)(text, feature.id)
    return kind


def use_in_name(name: str) -> str:
    """A room from a drawing has all its labels as its name. Most of those that tell decide, but for a void or a shaft,
    which takes them all."""
    uses = [use_in(label) for label in name.split(";")]
    use = max(sorted(set(uses) - {ROOM}, key=lambda own: (own not in CLIMBS, own)), key=uses.count, default=ROOM)
    return ROOM if use in (VOID, SHAFT) and len(set(uses)) > 1 else use


def category_code(category: object) -> str:
    """A table may hold the code 12 as 12.0."""
    return str(category).strip().casefold().removesuffix(".0")


def _checked(category: str, use: str) -> str:
    if (plain := str(use).strip().lower()) not in USES:
        raise InputError(
            "{USES} gives '{category}' the use '{use}': choose from {uses}.",
            category=category,
            use=use,
            uses=listing(USES),
        )
    return plain
