"""Checks on an IndoorGML file that read only its XML."""

from collections import Counter

import numpy as np
import shapely
from lxml import etree
from support.known_answers import DATA

GML = "{http://www.opengis.net/gml/3.2}"
HREF = "{http://www.w3.org/1999/xlink}href"

SUBTYPES = {
    "CellSpace": ["GeneralSpace", "TransitionSpace"],
    "CellSpaceBoundary": ["NavigableBoundary", "ConnectionBoundary", "AnchorBoundary"],
}


def positions(element):
    return np.array([pos.text.split() for pos in element.iter(f"{GML}pos")], float)


def footprint(cell):
    shell, *holes = (positions(ring)[:, :2] for ring in next(cell.iter(f"{GML}Polygon")).iter(f"{GML}LinearRing"))
    return shapely.Polygon(shell, holes)


def volume(cell):
    """Of a solid whose every edge is used once in each direction; positive if its faces look outwards."""
    rings = [positions(ring) for ring in cell.iter(f"{GML}LinearRing")]
    edges = Counter((tuple(a), tuple(b)) for ring in rings for a, b in zip(ring, ring[1:]))
    assert all(edges[b, a] == count for (a, b), count in edges.items())
    rings = [ring - rings[0][0] for ring in rings]
    return sum(ring[0] @ np.cross(ring[:-1], ring[1:]).sum(axis=0) for ring in rings) / 6


class File:
    def __init__(self, path):
        self.tree = etree.parse(str(path))
        named = [element for element in self.tree.iter() if element.get(f"{GML}id")]
        self.by_id = {element.get(f"{GML}id"): element for element in named}
        assert len(self.by_id) == len(named)

    def all(self, name):
        return list(self.tree.iter(*(f"{{*}}{one}" for one in SUBTYPES.get(name, [name]))))

    def targets(self, element, name):
        return [self.by_id[link.get(HREF).removeprefix("#")] for link in element.findall(f"{{*}}{name}")]

    def assert_sound(self):
        for element in self.tree.iter():
            if element.get(HREF):
                assert element.get(HREF)[0] == "#" and element.get(HREF)[1:] in self.by_id
        for cell in self.all("CellSpace"):
            (state,) = self.targets(cell, "duality")
            assert self.targets(state, "duality") == [cell]
            assert footprint(cell).contains(shapely.Point(positions(state)[0]))
            if cell.find(".//{*}Solid") is not None:
                heights = positions(cell)[:, 2]
                assert heights.min() < positions(state)[0, 2] < heights.max()
                assert np.isclose(volume(cell), footprint(cell).area * np.ptp(heights))
        for transition in self.all("Transition"):
            boundaries = self.targets(transition, "duality")
            assert len(boundaries) == (np.ptp(positions(transition)[:, 2]) == 0)
            assert all(self.targets(boundary, "duality") == [transition] for boundary in boundaries)
            for state, end in zip(self.targets(transition, "connects"), positions(transition)[[0, -1]]):
                (cell,) = self.targets(state, "duality")
                assert transition in self.targets(state, "connects")
                assert set(boundaries) <= set(self.targets(cell, "partialboundedBy"))
                assert (positions(state)[0] == end).all()
                assert all(footprint(cell).distance(shapely.Point(positions(one)[0])) < 0.5 for one in boundaries)
        for connection in self.all("InterLayerConnection"):
            states, layers = self.targets(connection, "interConnects"), self.targets(connection, "ConnectedLayers")
            assert layers[0] is not layers[1]
            assert all(layer in state.iterancestors() for state, layer in zip(states, layers))
            room, cell = (
                footprint(own[0]) if (own := self.targets(state, "duality")) else shapely.Point(positions(state)[0])
                for state in states
            )
            assert room.buffer(1e-4).contains(cell)

    def assert_valid(self, version="1.0.3"):
        folder = DATA / "indoorgml" / "schemas"

        class Offline(etree.Resolver):
            def resolve(self, url, _, context):
                if version == "1.1" and url.endswith("indoorgmlcore.xsd"):
                    return self.resolve_filename(str(folder / "indoorgml-1.1" / "indoorgmlcore.xsd"), context)
                return self.resolve_filename(str(folder / url.partition("://")[2]), context) if "://" in url else None

        parser = etree.XMLParser(no_network=True)
        parser.resolvers.add(Offline())
        etree.XMLSchema(etree.parse(str(folder / f"entry-{version}.xsd"), parser)).assertValid(self.tree)
