"""The filter that the level box adds to a layer, kept apart from the user's own."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ..framework.compat import OPENING, steady_journal

#: Properties of a layer, so that both filters survive in a saved project.
_OWN, _ADDED = "indoor_planner/own_filter", "indoor_planner/level_filter"
#: Tests that are never true. They mark the box's filter where only the text survives, as in Processing's history.
_FIRST, _LAST = "'level box'=''", "''='level box'"
_MARKED = re.compile(rf"\({_FIRST} OR .*? OR {_LAST}\)", re.DOTALL)


def level_test(tests: Sequence[str]) -> str:
    """The filter for features that pass any of the tests."""
    return f"({' OR '.join([_FIRST, *tests, _LAST])})"


def is_narrowed(layer: QgsVectorLayer) -> bool:
    return layer.customProperty(_OWN) is not None or bool(_MARKED.search(layer.subsetString()))


def own_filter(layer: QgsVectorLayer) -> str:
    """The layer's filter without what the level box added."""
    own, added, now = layer.customProperty(_OWN), layer.customProperty(_ADDED), layer.subsetString()
    if own is None:
        if not (marked := _MARKED.search(now)):
            return now
        own, added = "", marked[0]
    # The user may have edited the filter since.
    edited = now.replace(f" AND {added}", "").replace(f"{added} AND ", "").replace(added, "1=1")
    return own if now == _both(own, added) else edited


def narrow(layer: QgsVectorLayer, added: str) -> bool:
    """Whether the layer took the filter."""
    with OPENING, steady_journal():
        own = layer.subsetString()
        if not layer.setSubsetString(_both(own, added)):
            layer.setSubsetString(own)
            return False
        layer.setCustomProperty(_OWN, own)
        layer.setCustomProperty(_ADDED, added)
        return True


def restore(layer: QgsVectorLayer) -> None:
    if is_narrowed(layer):
        with OPENING, steady_journal():
            layer.setSubsetString(own_filter(layer))
            layer.removeCustomProperty(_OWN)
            layer.removeCustomProperty(_ADDED)


def _both(own: str, added: str) -> str:
    return f"({own}) AND {added}" if own else added
