"""The radio models against `radio`, and against losses worked out by hand."""

import math

import numpy as np
import pytest
import shapely
from oracles import radio
from shapely import LineString, Point, box
from shapely.affinity import rotate
from support.plans import building, features, random_floor, said

from indoor_planner.core.beacons.hearing import hdop
from indoor_planner.core.beacons.materials import Materials
from indoor_planner.core.beacons.placement import evaluate
from indoor_planner.core.beacons.request import Model, Radio, Request
from indoor_planner.core.errors import InputError
from indoor_planner.core.notes import Notes

PIXELS = Radio(Model.ENVIRONMENT_FACTOR)
LEFT, RIGHT, APART = box(0, 0, 5, 4), box(5, 0, 10, 4), box(5.3, 0, 10, 4)
EDGE = LineString([(5, 0), (5, 4)])
CORRIDOR = {"category": "corridor"}
DOOR = LineString([(5, 1), (5, 2)])


def heat(plan, beacons, **request):
    existing = features([(Point(x, y), {"level": level}) for level, x, y in beacons])
    return evaluate(plan, Request(existing=existing, wants_heat_map=True, **request)).heat


def at(hearing, x, y, level=0):
    places = hearing.sample.places
    return int(np.argmin(np.hypot(*(places.xy - (x, y)).T) + 100 * (places.level != level)))


def of(shape, material):
    return shape, {"material": material}


def high(shape, height):
    return shape, {"material": "metal", "facts": {"height": height}}


@pytest.mark.parametrize(
    ("rooms", "doors", "walls", "loss"),
    [
        ([box(0, 0, 10, 4)], [], [], 0),
        ([LEFT, RIGHT], [], [], 3),
        ([(LEFT, {"category": "corridor"}), (RIGHT, {"category": "lobby"})], [], [], 0),
        ([of(LEFT, "Brick"), of(RIGHT, "glass")], [], [], 7),
        ([LEFT, APART], [], [], 7),
        ([of(LEFT, "glass"), of(APART, "concrete")], [], [], 12),
        ([LEFT, box(5.7, 0, 10, 4)], [], [], 14),
        ([LEFT, box(5.3, 1, 10, 2)], [], [], 7),
        ([box(0, 0, 10, 4) - box(5, 0, 5.12, 3)], [], [], 7),
        ([box(0, 0, 10, 4)], [], [high(box(4, 1, 6, 2), 0.9)], 0),
        ([box(0, 0, 10, 4)], [], [high(box(4, 1, 6, 2), 1.8)], 25),
        ([box(0, 0, 10, 4)], [], [high(EDGE, 1.1)], 0),
        ([LEFT, RIGHT], [], [high(EDGE, 1.1)], 0),
        ([LEFT, APART], [], [high(box(5, 0, 5.3, 4), 1.1)], 0),
        ([LEFT, RIGHT], [], [high(box(4, 1, 5, 2), 0.9)], 3),
        ([LEFT, RIGHT], [], [high(box(4, 1, 5, 2), 0.9), high(box(5, 1, 6, 2.5), 0.9)], 3),
        ([LEFT, RIGHT], [], [high(box(4, 1, 5.05, 2), 0.9)], 3),
        ([LEFT, APART], [], [high(box(4, 1, 5, 2), 0.9)], 7),
        ([box(0, 0, 12, 5), RIGHT], [], [high(box(4, 1, 5, 2), 0.9)], 3),
        ([LEFT, RIGHT], [], [high(box(4, 1, 5, 2), 0.9), of(EDGE, "concrete")], 12),
        ([(LEFT, CORRIDOR), (RIGHT, CORRIDOR)], [], [high(box(4, 1, 5, 2), 0.9)], 0),
        ([box(0, 0, 10, 4)], [], [high(box(1, 0.5, 4, 3), 0.9)], 0),
        ([LEFT, RIGHT], [], [of(EDGE, "concrete")], 12),
        ([LEFT, RIGHT], [], [of(EDGE, "glass"), of(EDGE.reverse(), "concrete")], 12),
        ([LEFT, RIGHT], [], [of(LineString([(5, 3), (5, 4)]), "concrete")], 3),
        ([LEFT, RIGHT], [], [of(LineString([(5.1, 0), (5.1, 4)]), "concrete")], 12),
        ([LEFT, APART], [], [of(LineString([(5.15, 0), (5.15, 4)]), "concrete")], 12),
        ([LEFT, APART], [], [of(box(5, 0, 5.3, 4), "concrete")], 12),
        ([box(0, 0, 10, 4)], [], [of(box(5, 1, 5.3, 3), "metal")], 25),
        ([box(0, 0, 10, 4)], [], [of(LineString([(5, 1), (5, 3)]), "steel")], 25),
        ([box(0, 0, 10, 4)], [], [LineString([(5, 0), (5, 1.5), (5, 4)])], 7),
        ([LEFT, RIGHT], [DOOR], [of(EDGE, "concrete")], 3),
        ([LEFT, RIGHT], [of(DOOR, "metal")], [], 25),
        ([LEFT, APART], [DOOR], [], 3),
        ([LEFT, RIGHT], [DOOR], [of(box(4.8, 0, 5.2, 4), "concrete")], 3),
    ],
)
def test_each_wall_counts_once(rooms, doors, walls, loss):
    hearing = heat(building(rooms, doors, walls), [(0, 2.5, 1.5)], radio=Radio(rssi_min=-120))
    expected = -59 - 20 * math.log10(math.hypot(5, 1.3)) - loss
    assert hearing.strongest[at(hearing, 7.5, 1.5)] == pytest.approx(expected, abs=1e-4)


def test_slabs_count_for_levels_that_are_not_planned():
    plan = building([(LEFT, {"level": level}) for level in (0, 1, 2)], levels="0,2")
    hearing = heat(plan, [(0, 2.5, 1.5)], radio=Radio(rssi_min=-130))
    assert hearing.strongest[at(hearing, 2.5, 1.5, 1)] == pytest.approx(-59 - 20 * math.log10(4.7) - 36, abs=1e-4)


def test_a_path_through_a_slab_inside_a_wall_loses_the_whole_wall():
    wall = (box(2.7, 0, 3.4, 3), {"level": 0, "material": "concrete"})
    plan = building([(LEFT, {"level": level}) for level in (0, 1)], walls=[wall])
    hearing = heat(plan, [(0, 2.5, 1.5)], radio=Radio(rssi_min=-130))
    expected = -59 - 20 * math.log10(math.hypot(2, 1.7)) - 18 - 12
    assert hearing.strongest[at(hearing, 4.5, 1.5, 1)] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("seed", range(6))
def test_multi_wall_equals_plain_crossings(seed):
    rng, rooms, lines, levels = np.random.default_rng(seed), [], [], []
    for level in range(2):
        own_rooms, _, own_lines, _ = random_floor(2 * seed + level)
        own_lines = [(own_lines[1], "concrete")]
        rooms += [(room, {"level": level}) for room in own_rooms]
        lines += [(line, {"level": level, "material": material}) for line, material in own_lines]
        levels.append(radio.WallLosses(own_rooms, lines=own_lines))
    beacons = [
        (values["level"], *(np.array(room.centroid.coords[0]) + rng.uniform(-0.9, 0.9, 2))) for room, values in rooms
    ]
    hearing = heat(building(rooms, walls=lines), beacons)
    places = hearing.sample.places
    for level in range(2):
        own = places.level == level
        expected = radio.heard(levels, beacons, level, places.xy[own]).sum(axis=0)
        # The plain model takes paths within 6 mm of a junction for one wall.
        assert (hearing.counts[own] == expected).mean() > 0.98


@pytest.mark.parametrize(("seed", "size"), [(0, 1), (1, 1), (2, 0.5), (3, 0.25), (4, 2), (5, 1)])
def test_pixels_equal_the_plain_rule(seed, size):
    rng, walls = np.random.default_rng(seed), []
    for _ in range(4):
        corners = rng.uniform(0, (50, 12), (6, 2)).round(0 if seed == 1 else 6)
        shapes = [box(x, y, x + 0.4, y + 5) for x, y in corners]
        walls.append([(rotate(one, 30 * (seed == 5)), str(rng.choice(list(radio.FACTORS)))) for one in shapes])
    plan = building(
        [(box(0, 0, 60, 18), {"level": level}) for level in range(4)],
        walls=[(shape, {"level": level, "material": name}) for level, own in enumerate(walls) for shape, name in own],
    )
    beacons = [(index % 4, *rng.uniform(0, (60, 18))) for index in range(12)]
    expected, floor = radio.pixel_counts(60, 18, walls, beacons, size)
    assert heat(plan, beacons, radio=PIXELS, cell_size=size).counts.tolist() == expected[floor].tolist()


def test_a_thin_wall_on_a_pixel_border_still_blocks():
    hearing = heat(building([box(0, 0, 10, 4)], walls=[of(EDGE, "glass")]), [(0, 2.5, 1.5)], radio=PIXELS)
    assert hearing.counts[[at(hearing, 4.5, 3.5), at(hearing, 7.5, 1.5)]].tolist() == [1, 0]


def test_hdop_equals_the_plain_formula_and_is_missing_along_a_line():
    beacons = [(0, 2.5, 1.5), (0, 5.5, 1.5), (0, 8.5, 1.5)]
    hearing = heat(building([box(0, 0, 10, 4)]), beacons)
    expected = [radio.hdop(beacons, 0, point) for point in hearing.sample.places.xy]
    assert hdop(hearing.terms) == pytest.approx(expected)
    assert np.isinf(expected).sum() == 10


def test_cells_tile_each_room_however_small():
    rooms = [rotate(box(0, 0, 7, 5), 20), box(10.1, 0.1, 10.4, 0.4)]
    hearing = heat(building(rooms), [(0, 3, 3)], cell_size=2)
    cells = hearing.scene.survey.polygons(hearing.sample.cells)
    assert shapely.area(cells).sum() == pytest.approx(35.09) == shapely.union_all(cells).area
    assert shapely.contains_xy(cells, *hearing.sample.places.xy.T).all()


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("GLASS", "glass"), (" Dry-wall ", "drywall"), ("Plasterboard", "drywall"), ("reinforced_concrete", "concrete"),
        ("glass partition", "glass"), ("Solid wood door", "wood"), ("steel door", "metal"), ("Stahlbeton", "concrete"),
        ("air brick", "brick"), ("concrete200", "concrete"), ("massive wall", "solid"),
    ],
)  # fmt: skip
def test_materials_match_in_any_case_and_by_synonym(text, name):
    notes = Notes()
    assert Materials().find(text, "solid", "WALLS", 1, notes).name == name
    assert not any(is_warning for is_warning, _ in notes.take())


def test_an_unknown_material_is_named_with_its_value():
    notes = Notes()
    assert Materials().find("Straw bale", "door", "WALLS", 4, notes).loss == 7
    assert "7 dB, as for solid, for the material 'Straw bale', which is not in MATERIALS (feature 4)" in said(notes)


def test_the_table_changes_and_adds_rows():
    table = Materials(
        ["Glass", "6,5", 8, "", None, "", "Straw Bale", 2, "", "steel", 30, "metal", 25, "Beton", 9, "x", 1]
    )
    found = [table.find(text, "", "", 0, Notes()) for text in ("glazing", "straw_bale", "Steel", "metal")]
    assert [(one.loss, one.factor) for one in found] == [(6.5, 8), (2, 4.5), (30, 10), (25, 10)]
    assert (table["concrete"].loss, table.unused) == (9, {"x"})
    assert Materials(["glass", 6], uses_factor=True)["glass"].factor == 6


@pytest.mark.parametrize("cells", [[3, "glass"], ["glass"], ["glass", "lots", 3], ["glass", -1], ["glass", 1, 2, 3]])
def test_a_faulty_table_is_refused(cells):
    with pytest.raises(InputError, match="MATERIALS"):
        Materials(cells)
