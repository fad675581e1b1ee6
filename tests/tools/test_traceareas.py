import sys

import cv2
import numpy as np
import pytest
from osgeo import ogr
from scipy.ndimage import label
from shapely.geometry import Point
from shapely.ops import linemerge, unary_union

import textsep
from textsep.benchmarks.accuracy.areas import of_areas, read_polygons
from textsep.tests.layers import FORMATS
from textsep.tests.maps import Log, town, write
from textsep.tests.plans import BLOCK, BRICK, MARGIN, STREET, assert_coverage, cadastre, shapes_in
from textsep.training.areas.plans import FINE, SHARES, SURROUND, draw_plan


def areas_of(rgb, folder, **settings):
    textsep.run("traceareas", input=write(folder / "map.tif", rgb, place={}), output=folder / "a.geojson", **settings)
    return shapes_in(folder / "a.geojson")


def match(parcel, found):
    return next((pair for pair in found if pair[0].intersection(parcel).area > 0.9 * pair[0].union(parcel).area), None)


@pytest.mark.parametrize(("seed", "angle"), [(0, 0), (1, 0.3), (2, -0.6)])
def test_parcels_have_their_numbers_fills_and_few_vertices(tmp_path, seed, angle):
    rgb, parcels = cadastre(seed, angle)
    found = areas_of(rgb, tmp_path)
    matches = [(match(parcel, found), number, fill) for parcel, number, fill in parcels]
    assert np.mean([bool(pair) and pair[1]["label"] == number for pair, number, _ in matches]) >= 0.95
    greens = [(int(pair[1]["colour"][3:5], 16), fill is BRICK) for pair, _, fill in matches if pair]
    assert max(green for green, is_brick in greens if is_brick) + 25 < min(
        green for green, is_brick in greens if not is_brick
    )
    assert np.median([len(pair[0].exterior.coords) - 1 for pair, _, _ in matches if pair]) == 4


def test_streets_are_one_noded_network_with_their_names(tmp_path):
    found = areas_of(cadastre()[0], tmp_path, output_streets=tmp_path / "s.geojson")
    streets, (x, y) = shapes_in(tmp_path / "s.geojson"), BLOCK + MARGIN - STREET / 2
    assert not any(area.contains(Point(x, y)) for area, _ in found)
    lines = [line for line, _ in streets]
    assert len(linemerge(unary_union(lines)).geoms) == len(linemerge(lines).geoms)
    assert unary_union(lines).buffer(0.01).geom_type == "Polygon"
    assert sum(line.boundary.distance(Point(x, y)) < 5 for line in lines) == 4

    def name_at(*place):
        line, fields = min(streets, key=lambda pair: pair[0].distance(Point(place)))
        assert line.distance(Point(place)) < 5
        return fields["name"]

    assert [name_at(along, y) for along in (100, 350, 600)] == ["Mill Pond Street"] * 3
    assert (name_at(x, 100), name_at(350, y + BLOCK[1])) == ("Rue Haute", None)


@pytest.mark.parametrize("seed", range(6))
def test_any_tiles_and_resolution_give_a_valid_coverage(tmp_path, seed):
    rng, (rgb, parcels) = np.random.default_rng(seed), cadastre(seed, seed / 7)
    zoom = (0.5, 3, *np.exp(rng.uniform(np.log(0.5), np.log(3), 4)))[seed]
    rgb = cv2.resize(rgb, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_CUBIC)
    found = [area for area, _ in areas_of(rgb, tmp_path, reader=0, tile_size=int(rng.integers(130, 600)))]
    assert_coverage(found)
    sizes = [
        (
            next((one.area for one in found if one.contains(Point(np.multiply(parcel.centroid.coords[0], zoom)))), 0),
            parcel.area,
        )
        for parcel, _, _ in parcels
    ]
    assert np.mean([abs(own / zoom**2 / true - 1) < 0.1 for own, true in sizes]) > 0.9


def test_tiles_do_not_show(tmp_path):
    whole, tiled = (areas_of(cadastre(4, 0.2)[0], tmp_path, reader=0, tile_size=size) for size in (1000, 150))
    assert len(whole) == len(tiled)
    assert max(min(one.hausdorff_distance(other) for other, _ in tiled) for one, _ in whole) < 1.5


def yard_and_stable():
    """A hatched house round a yard, a stable with its cross, and a grid line over both."""
    rgb, house = np.full((400, 480, 3), 245, np.uint8), np.zeros((400, 480), bool)
    house[90:290, 60:260], house[150:230, 120:200] = True, False
    rgb[house & (np.add(*np.indices(house.shape)) % 7 < 2)] = 60
    for corners in (((60, 90), (260, 290)), ((120, 150), (200, 230)), ((320, 160), (390, 215))):
        cv2.rectangle(rgb, *corners, (20, 20, 20), 2)
    for ends in (((320, 160), (390, 215)), ((320, 215), (390, 160)), ((0, 40), (480, 250))):
        cv2.line(rgb, *ends, (40, 40, 40), 1, cv2.LINE_AA)
    return cv2.GaussianBlur(rgb, (0, 0), 0.6)


def test_hatching_a_cross_and_a_grid_line_split_nothing(tmp_path):
    found = sorted(areas_of(yard_and_stable(), tmp_path, reader=0), key=lambda pair: -pair[0].area)
    assert [area.area for area, _ in found] == pytest.approx([200**2 - 80**2, 80**2, 70 * 55], rel=0.04)
    assert [len(area.interiors) for area, _ in found] == [1, 0, 0]
    assert found[0][1]["colour"] < "#d" < found[1][1]["colour"]


@pytest.mark.parametrize("form", FORMATS)
def test_holes_reach_every_format(tmp_path, process, form):
    sheet = write(tmp_path / "map.tif", yard_and_stable())
    textsep.run("traceareas", input=sheet, output=tmp_path / f"a.{form}", reader=0, output_crs="EPSG:4326")
    assert process("makeresults", INPUT=sheet, OUTPUT_AREAS=tmp_path / f"b.{form}", READER=0)[0]
    for name in "a" if form == "csv" else "ab":  # QGIS gives a CSV file no geometry
        file = ogr.Open(str(tmp_path / f"{name}.{form}"))
        assert sorted(one.GetGeometryRef().GetGeometryCount() for one in file.GetLayer(0)) == [1, 1, 2], name


@pytest.mark.parametrize("rgb", [np.full((90, 90, 3), 250, np.uint8), town()[0]], ids=["blank", "open lines"])
def test_a_map_with_no_closed_shape_says_so(tmp_path, rgb):
    log = Log()
    assert areas_of(rgb, tmp_path, feedback=log, output_streets=tmp_path / "s.geojson") == []
    assert any("No closed shape" in warning for warning in log.warnings)


def test_opencv_alone_finds_the_same_in_an_extent(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    found = areas_of(yard_and_stable(), tmp_path, reader=0, extent="281,461,-299,-77")
    assert [area.bounds for area, _ in found] == [pytest.approx((320.5, 160.5, 390.5, 215.5), abs=1.2)]


@pytest.mark.parametrize(("manner", "floor"), zip(SHARES, (43, 54, 48, 57)))
def test_quality_on_generated_plans(tmp_path, manner, floor):
    qualities = []
    for seed in (0, 3, 8):  # most others give another plan on each processor, by the last bit of a corner
        plan = draw_plan(10**6 + seed, zoom=1, manner=manner)
        areas_of(plan.rgb, tmp_path, reader=0)
        numbers = plan.areas[::FINE, ::FINE]
        truth = label((numbers > SURROUND) & (plan.sides() < 255))[0]
        truth *= (np.bincount(truth.ravel()) > 60)[truth]
        qualities.append(of_areas(read_polygons(tmp_path / "a.geojson"), truth)["quality"])
    assert np.mean(qualities) > floor
