"""Reads IndoorGML 0.9 to 1.1 and the 2.0 drafts by element names alone, one feature at a time.

No entity is expanded, no DTD is loaded and nothing is fetched.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from lxml import etree

from ..core.errors import InputError
from ..core.messages import Message
from .items import Contents, Face, Item
from .positions import local_name, positions

MOST_BYTES = 500_000_000
MOST_DEPTH = 100
SAFELY = {"resolve_entities": False, "no_network": True, "load_dtd": False, "remove_comments": True, "remove_pis": True}

_HREF = "{http://www.w3.org/1999/xlink}href"
_ROOTS = ("IndoorFeatures", "MultiLayeredGraph", "PrimalSpaceFeatures")
_LAYERS = ("SpaceLayer", "spaceLayer", "ThematicLayer")
_MEMBERS = {
    "cellSpaceMember": "cells",
    "cellSpaceBoundaryMember": "boundaries",
    "cellBoundaryMember": "boundaries",
    "stateMember": "states",
    "nodeMember": "states",
    "transitionMember": "transitions",
    "edgeMember": "transitions",
    "interLayerConnectionMember": "connections",
    "layerConnections": "connections",
}
#: The names that dialects give a role, and the one that is used here.
_ROLES = {
    **dict.fromkeys(("connects", "start", "end"), "connects"),
    **dict.fromkeys(("partialboundedBy", "boundedBy", "boundary"), "partialboundedBy"),
    **dict.fromkeys(("interConnects", "connectedNodes", "connectedCells"), "interConnects"),
    **dict.fromkeys(("ConnectedLayers", "connectedLayers"), "ConnectedLayers"),
    "duality": "duality",
}
_SURFACES = ("{*}Polygon", "{*}PolygonPatch", "{*}Triangle", "{*}Rectangle")
_IDS = etree.XPath(".//@*[local-name() = 'id']", smart_strings=False)
_TOO_DEEP = etree.XPath("/".join("*" * MOST_DEPTH))


def read(path: Path, check: Callable[[], None] = lambda: None) -> Contents:
    reader = _Reader()
    with refusing_bad_xml(), path.open("rb") as file:
        if path.stat().st_size > MOST_BYTES:
            raise InputError(
                "{INPUT} is larger than the limit of {limit} MB: split it by building or storey.",
                limit=MOST_BYTES // 10**6,
            )
        reader.check_root(next(etree.iterparse(file, ("start",), **SAFELY))[1])
        file.seek(0)
        for _, element in etree.iterparse(
            file, tag=[f"{{*}}{name}" for name in (*_MEMBERS, *_LAYERS, *_ROOTS)], **SAFELY
        ):
            check()
            reader.take(element)
    return reader.finished()


@contextmanager
def refusing_bad_xml() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError("{INPUT} cannot be read ({cause}): check its path.", cause=error.strerror or error) from None
    except etree.XMLSyntaxError as error:
        cause, line = " ".join(str(error.msg).split()).split(", line")[0], max(error.lineno or 1, 1)
        if "depth" in cause:
            raise InputError(_too_deep(line)) from None
        if any(words in cause for words in ("Start tag expected", "Document is empty", "no element found")):
            raise InputError("{INPUT} is not XML: give an IndoorGML file, unpacked.") from None
        raise InputError(
            "{INPUT} is cut short or damaged at line {line} ({cause}): get a whole copy.", line=line, cause=cause
        ) from None


def _too_deep(line: int) -> str:
    return Message(
        "{INPUT} nests deeper than the limit of {limit} elements at line {line}: give an IndoorGML file.",
        limit=MOST_DEPTH,
        line=line,
    )


class _Reader:
    def __init__(self) -> None:
        self._contents = Contents()
        self._surfaces: dict[str, Face] = {}
        self._ids: set[str] = set()

    def check_root(self, root: etree._Element) -> None:
        if local_name(root) not in _ROOTS:
            raise InputError(
                "{INPUT} is not IndoorGML, as it starts with <{root}>: give an IndoorGML file.",
                root=local_name(root)[:40],
            )
        subset = root.getroottree().docinfo.internalDTD
        if subset is not None and subset.entities():
            raise InputError("{INPUT} declares entities, which are not read for safety: remove its DOCTYPE.")
        self._contents.namespace = root.nsmap.get(root.prefix, "")
        self._contents.names_1_1 = any("/1.1/" in value for value in root.attrib.values())

    def take(self, element: etree._Element) -> None:
        name, contents = local_name(element), self._contents
        if deep := _TOO_DEEP(element):
            raise InputError(_too_deep(deep[0].sourceline))
        if not contents.srs_name:
            contents.srs_name = next(iter(element.xpath(".//@srsName", smart_strings=False)), "")
        if name in _ROOTS:
            return
        if name in _LAYERS:
            contents.layers.append(Item(_id(element), name, element.sourceline, texts=_texts(element)))
            return
        for own in _IDS(element):
            if own in self._ids:
                contents.repeated.append((own, element.sourceline))
            self._ids.add(own)
        layer = next((_id(one) for one in element.iterancestors() if local_name(one) in _LAYERS), "")
        for feature in element:
            if local_name(feature) != "RouteNode":
                getattr(contents, _MEMBERS[name]).append(self._item(feature, layer))
        element.clear()

    def finished(self) -> Contents:
        for item in self._contents:
            for target, is_reversed in item.borrowed:
                if face := self._surfaces.get(target):
                    item.faces.append([ring[::-1].copy() if is_reversed else ring.copy() for ring in face])
                else:
                    item.links.setdefault("geometry", []).append(target)
        return self._contents

    def _item(self, element: etree._Element, layer: str) -> Item:
        item = Item(_id(element), local_name(element), element.sourceline, layer, _texts(element))
        for child in element:
            name = local_name(child)
            if name in _ROLES and "opengis.net/gml" not in child.tag:
                if (target := self._target(item, child)) is not None:
                    item.links.setdefault(_ROLES[name], []).append(target)
            elif "geom" in name.lower():
                self._add_geometry(item, child)
        return item

    def _target(self, item: Item, link: etree._Element) -> str | None:
        """The id that a link points to. What it holds in place of that is read too."""
        if href := next((own.get(_HREF) for own in (link, *link) if own.get(_HREF) is not None), None):
            target = href.rpartition("#")[2]
            for stub in link.iterchildren("{*}State", "{*}Transition"):
                self._contents.stubs.append((Item(_id(stub), local_name(stub), stub.sourceline, item.layer), target))
            return target
        if not len(link):
            return (link.text or "").strip().lstrip("#") or None
        if any("geom" in local_name(child).lower() for child in link):
            space = self._item(link, item.layer)
            space.id, space.element, space.links = f"{item.id}-space", "CellSpace", {"duality": [item.id]}
            self._contents.state_spaces.append(space)
            return None
        inner, contents = self._item(link[0], item.layer), self._contents
        kinds = {"State": contents.states, "Transition": contents.transitions}
        kinds.get(inner.element, contents.boundaries if "Boundary" in inner.element else contents.cells).append(inner)
        return inner.id

    def _add_geometry(self, item: Item, holder: etree._Element) -> None:
        item.is_solid = next(holder.iter("{*}Solid"), None) is not None
        for surface in holder.iter(*_SURFACES):
            if face := [
                ring
                for side in surface.iterchildren("{*}exterior", "{*}interior")
                if len(ring := _ring(item, side)) > 3
            ]:
                item.faces.append(face)
                self._surfaces[_id(surface)] = face
        for link in holder.iter("{*}baseSurface", "{*}surfaceMember"):
            if href := link.get(_HREF):
                item.borrowed.append((href.rpartition("#")[2], link.getparent().get("orientation") == "-"))
        if not item.faces:
            item.paths += [
                points for own in holder.iter("{*}Point", "{*}LineString", "{*}Curve") if len(points := positions(own))
            ]


def _ring(item: Item, side: etree._Element) -> np.ndarray:
    points = positions(side[0]) if len(side) else np.zeros((0, 3))
    if len(points) and (points[0] != points[-1]).any():
        item.has_open_ring = True
        return np.r_[points, points[:1]]
    return points


def _id(element: etree._Element) -> str:
    stated = next((value for key, value in element.attrib.items() if key.rpartition("}")[2] == "id"), None)
    return stated or f"{local_name(element)}-at-line-{element.sourceline}"


def _texts(element: etree._Element) -> dict[str, str]:
    texts: dict[str, str] = {}
    for child in element:
        if child.text and child.text.strip() and not len(child):
            name = local_name(child)
            key = child.get("codeSpace", name) if name == "name" and "name" in texts else name
            texts.setdefault(
                "name" if key == "cellSpaceName" else key, child.text if key == "name" else child.text.strip()
            )
    return texts
