import sys

import cv2
import numpy as np
import pytest
from shapely.geometry import Polygon

from textsep.algorithms.areas import geos, partition
from textsep.algorithms.areas.arcs import Arcs
from textsep.algorithms.areas.chances import Chances
from textsep.algorithms.areas.coverage import coverage
from textsep.algorithms.areas.street_names import street_names
from textsep.algorithms.areas.tracing import trace
from textsep.algorithms.areas.words import Words, by_area
from textsep.algorithms.lines.geometry.paths import Runs, as_pairs
from textsep.errors import DependencyError
from textsep.tests.plans import assert_coverage
from textsep.training.maps.dice import Dice


def polygons_of(found):
    return [Polygon(as_pairs(outer), list(map(as_pairs, holes))) for _, (outer, *holes) in found]


def traced(sides):
    chances = Chances(*sides.shape)
    chances.sides[:] = sides
    return trace(chances, map)


def two_rooms(wall=255, gap=0):
    sides = np.zeros((150, 200), np.uint8)
    sides[29:121, 99:101] = wall
    sides[70 : 70 + gap, 99:101] = 0
    sides[29:121, (29, 30, 169, 170)] = sides[(29, 30, 119, 120), 29:171] = 255
    return sides


@pytest.mark.parametrize("seed", range(12))
def test_any_ridges_give_a_valid_coverage(seed, monkeypatch):
    monkeypatch.setattr(partition, "DISTRICT", (64, 100, 1024)[seed % 3])
    dice = Dice(seed)
    ridges = np.minimum(*(abs(dice.relief((170, 203), dice.scale(6, 50), 0.6)) for _ in range(2)))
    polygons = polygons_of(traced((300 - 1300 * ridges).clip(0, 255).astype(np.uint8)).polygons)
    assert len(polygons) > 8
    assert_coverage(polygons)


@pytest.mark.parametrize("district", [32, 100, 1024])
def test_a_gap_is_closed_and_districts_leave_no_vertex(district, monkeypatch):
    monkeypatch.setattr(partition, "DISTRICT", district)
    rooms = polygons_of(traced(two_rooms(gap=14)).polygons)
    assert [len(room.exterior.coords) for room in rooms] == [5, 5]
    assert [room.bounds for room in rooms] == [pytest.approx((x, 30, x + 70, 120), abs=0.6) for x in (30, 100)]


def test_certainty_is_that_of_the_weakest_side_and_a_faint_one_parts_nothing():
    areas = traced(two_rooms(wall=165))
    assert [areas.certainties[number] for number, _ in areas.polygons] == pytest.approx([0.65] * 2, abs=0.03)
    assert len(traced(two_rooms(wall=100)).polygons) == 1


@pytest.mark.parametrize(("marked", "street", "count"), [(90, 0, 2), (0, 0, 4), (90, 14, 4)])
def test_a_line_that_was_partly_taken_for_a_grids_parts_nothing_unless_it_stops_at_a_street(marked, street, count):
    sides = two_rooms() & 254
    sides[74:76] = 254
    sides[74:76, :marked] |= 1
    sides[74:76, 172 : 172 + street] = 0
    inside = [one for one in polygons_of(traced(sides).polygons) if one.bounds[0] > 20 and one.bounds[2] < 180]
    assert [one.area for one in inside] == pytest.approx([140 * 90 / count] * count, rel=0.03)


def test_a_turned_square_has_four_sharp_corners():
    corners = cv2.boxPoints(((80, 80), (90, 90), 25))
    sides = cv2.polylines(
        np.zeros((160, 160), np.uint8), [((corners - 0.5) * 8).astype(np.int32)], True, 255, 2, shift=3
    )
    (square,) = polygons_of(traced(cv2.GaussianBlur(sides, (0, 0), 1)).polygons)
    assert len(square.exterior.coords) == 5
    assert square.hausdorff_distance(Polygon(corners)) < 0.7


@pytest.mark.parametrize("hidden", [[], ["shapely.ops"]], ids=["shapely", "gdal"])
def test_arcs_that_cross_leave_no_sliver(hidden, monkeypatch):
    for name in hidden:
        monkeypatch.setitem(sys.modules, name, None)
    paths = [
        [0, 20, 20 + 20j, 20j, 0],
        [19.5 + 10j, 40, 40 + 20j, 19.5 + 10j],
        [5 + 5j, 5 + 9j, 9 + 9j, 9 + 5j, 5 + 5j],
    ]
    found = coverage(Arcs(np.concatenate(paths), Runs.sized([5, 4, 5]), np.array([(1, 0), (2, 0), (1, 0)])))
    assert [(number, len(rings)) for number, rings in found] == [(1, 2), (2, 1)]
    assert_coverage(polygons_of(found))


def test_without_geos_the_cure_is_named(monkeypatch):
    for name in ("shapely.ops", "osgeo.ogr"):
        monkeypatch.setitem(sys.modules, name, None)
    with pytest.raises(DependencyError, match="shapely"):
        geos.library()


def words(*labels):
    texts, middles, chords = zip(*labels)
    return Words(texts, np.array(middles, complex), np.array(chords, complex), np.full(len(texts), 12.0))


def test_several_readings_stand_in_reading_order():
    said = words(
        ("Yard", 60 + 90j, 30),
        ("Mill", 85 + 70j, 20),
        ("Old", 50 + 71j, 20),
        ("نو", 115 + 70j, 15),
        ("باغ", 150 + 70j, 20),
    )
    assert sorted(by_area(said, traced(two_rooms()).partition).values()) == ["Old Mill Yard", "باغ نو"]


@pytest.mark.parametrize(
    ("written", "names"),
    [
        (("Calle", "della", "Madonna", ""), ["Calle della Madonna"] * 4),
        (("Rue", "Haute", "Rue", "Basse"), ["Rue Haute"] * 2 + ["Rue Basse"] * 2),
        (("Mill", "Street", "Park", "Avenue"), ["Mill Street"] * 2 + ["Park Avenue"] * 2),
        (("Broadway", "", "12", "Broadway"), ["Broadway"] * 4),
        (("", "آزادی", "", "خیابان"), ["خیابان آزادی"] * 4),
    ],
)
def test_a_name_is_joined_along_its_street(written, names):
    along = [np.array((x, x + 100), complex)[:: (1, -1)[x == 100]] for x in range(0, 400, 100)]
    across = [np.array((x, x + 100j)) for x in (100, 200)]
    said = words(*((text, 50 + 100 * place + 2j, 40) for place, text in enumerate(written) if text))
    assert street_names([*along, *across], said, np.ones(len(said.texts), bool)) == [*names, None, None]
