"""From a topographic sheet to lines that know what they are."""

import json

import cv2
import numpy as np
import pytest
from rasterio.warp import transform

import textsep
from textsep.algorithms.labels import spill
from textsep.algorithms.lines.contours import levelling, slopes
from textsep.tests.maps import PLACE, Log, features, placement, read, write
from textsep.tests.terrain import BLACK, BROWN, GRID, ROAD, STREAM, contours, levelled, terrain_sheet
from textsep.tests.tools.test_tracelines import in_pixels, near, the_line, traced
from textsep.tools.extractlabels.readers.reading import Reading
from textsep.tools.tracelines.inscriptions import numbers_in


def kinds_along(lines, path):
    return {fields["kind"] for points, fields in lines if near(points, path).mean() > 0.9 and np.ptp(points) > 40}


@pytest.mark.parametrize("ink", [BROWN, BLACK, (0.8, 0.3, 0.2)], ids=["brown", "black", "as red as the road"])
def test_kinds_heights_and_names(tmp_path, ink):
    lines = traced(tmp_path, terrain_sheet(ink), feedback=(log := Log()))
    assert set().union(*(kinds_along(lines, path) for path, _ in contours())) == {"contour"}
    assert [kinds_along(lines, path) for path in (STREAM, ROAD, *GRID)] == [{"water"}, {"other"}, *[{"grid"}] * 4]
    right, wrong = levelled(lines)
    assert right > 0.9 and wrong == 0
    assert any("interval is 20" in line for line in log.messages)
    assert {fields["name"] for _, fields in lines} == {None, the_line(lines, STREAM)["name"]} == {None, "Mill Creek"}


@pytest.mark.parametrize(("fill", "is_water"), [((140, 190, 225), True), ((245, 200, 190), False)])
def test_a_black_outline_is_a_shore_if_its_fill_is_blue(tmp_path, fill, is_water):
    rgb, ring = terrain_sheet(numbers=None), cv2.ellipse2Poly((150, 420), (50, 30), 20, 0, 360, 3)
    cv2.polylines(cv2.fillPoly(rgb, [ring], fill), [ring], True, (30, 30, 30), 1, cv2.LINE_AA)
    shore = np.vstack([np.linspace(*side, 4) for side in zip(ring, ring[1:])]) + 0.5
    assert (kinds_along(traced(tmp_path, rgb, reader=0), shore) == {"water"}) == is_water


def test_a_frame_is_of_the_grid_round_its_corners(tmp_path):
    rgb = cv2.copyMakeBorder(terrain_sheet(numbers=None), *[40] * 4, cv2.BORDER_CONSTANT, value=(247, 245, 235))
    cv2.rectangle(rgb, (24, 24), (567, 567), (30, 30, 30), 3)
    rule = np.vstack([np.linspace(start, stop, 600) for start, stop in (((24, 24), (567, 24)), ((24, 24), (24, 567)))])
    lines = traced(tmp_path, cv2.GaussianBlur(rgb, (0, 0), 0.6), reader=0)
    assert {fields["kind"] for points, fields in lines if near(points, rule + 0.5).any()} == {"grid"}


def test_straight_canals_beside_roads_are_water(tmp_path):
    rgb, banks = np.full((600, 600, 3), (240, 238, 232), np.uint8), []
    for left in (110, 340):
        for offset, ink in ((0, (40, 110, 190)), (7, (40, 40, 40)), (12, (40, 40, 40))):
            cv2.line(rgb, (left + offset, 0), (left + offset + 2, 599), ink, 1, cv2.LINE_AA)
        banks.append(np.linspace((left, 0), (left + 2, 599), 600) + 0.5)
    for row in (180, 410):
        cv2.line(rgb, (0, row), (599, row - 2), (200, 50, 50), 1, cv2.LINE_AA)
    lines = traced(tmp_path, rgb, reader=0)
    assert [kinds_along(lines, bank) for bank in banks] == [{"water"}] * 2


def test_what_bounds_the_memory_changes_no_line(tmp_path, monkeypatch):
    rgb = terrain_sheet()
    usual = [fields for _, fields in traced(tmp_path, rgb)]
    for module, name in ((spill, "IN_MEMORY"), (slopes, "PIECES_AT_ONCE"), (levelling, "POSES_AT_ONCE")):
        monkeypatch.setattr(module, name, 7)
    assert [fields for _, fields in traced(tmp_path, rgb)] == usual


def test_depths_keep_their_minus(tmp_path):
    lines = traced(tmp_path, terrain_sheet(numbers=lambda height: f"−{600 - height}", gap=8))
    assert levelled(lines, lambda height: height - 600)[0] > 0.9


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("-20", [-20, 20]),
        ("−20", [-20, 20]),
        ("-20-", [20]),
        (".5", [0.5, 5]),
        ("۲۵۰", [250]),
        ("600°", [600]),
        ("40°", []),
        ("009", []),
        ("Hill", []),
    ],
)
def test_the_ways_to_take_a_number(text, values):
    assert [number.height.value for number in numbers_in(Reading(text, 90))] == values


def test_kinds_to_keep(tmp_path):
    rgb = terrain_sheet()
    assert {fields["kind"] for _, fields in traced(tmp_path, rgb, kinds="water, 2")} == {"water", "grid"}
    assert levelled(traced(tmp_path, rgb, kinds=["contour"]))[0] > 0.9
    with pytest.raises(textsep.TextsepError, match=r"KINDS is roads; give one of 0 \(contour\)"):
        traced(tmp_path, rgb, kinds="roads")


def test_a_colour_that_no_ink_is_near_is_warned_of(tmp_path):
    for colour, count in (("#a86030", 0), ("#20c020", 1)):
        traced(tmp_path, terrain_sheet(numbers=None), ink_colour=colour, reader=0, feedback=(log := Log()))
        assert sum("No ink is near INK_COLOUR" in warning for warning in log.warnings) == count


def points_file(path, places, heights, field="elevation"):
    """In degrees."""
    degrees = zip(*transform(PLACE["crs"], "EPSG:4326", *PLACE["transform"] * np.transpose(places)))
    points = [
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": place}, "properties": {field: height}}
        for place, height in zip(degrees, heights)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": points}))
    return path


def on_contour(height):
    path = max((path for path, level in contours() if level == height), key=len)
    return path[len(path) // 3]


def test_without_numbers_no_height_is_guessed_and_two_points_give_all(tmp_path):
    rgb, log = terrain_sheet(numbers=None), Log()
    assert levelled(traced(tmp_path, rgb)) == (0, 0)
    given = points_file(tmp_path / "p.geojson", [on_contour(340), on_contour(380), (-50, -50)], [340, "380", 1])
    assert levelled(traced(tmp_path, rgb, elevations=given, reader=0, feedback=log))[0] > 0.9
    assert log.warnings == ["1 points of ELEVATIONS lie on no contour, and were left out."]
    with pytest.raises(textsep.TextsepError, match="Point 1 of ELEVATIONS has no number in a field elevation"):
        traced(tmp_path, rgb, elevations=points_file(tmp_path / "p.geojson", [(9, 9)], [340], "z"))


@pytest.mark.parametrize("zoom", [0.625, 3, 4])
def test_any_resolution(tmp_path, zoom):
    inks, log = tmp_path / "inks.tif", Log()
    found = traced(tmp_path, terrain_sheet(zoom=zoom), output_inks=inks, tile_size=256, feedback=log)
    assert any("times the map's resolution" in line for line in log.messages)
    lines = [(points / zoom, fields) for points, fields in found]
    assert the_line(lines, ROAD)["width"] == pytest.approx(3 * zoom, rel=0.35)
    assert sum(fields["kind"] == "contour" for _, fields in lines) < 1.3 * len(contours())
    assert levelled(lines)[0] > 0.9
    assert placement(inks) == placement(tmp_path / "map.tif")
    x, y = (ROAD[5:-5] * zoom).astype(int).T
    assert (read(inks)[y, x] == the_line(lines, ROAD)["ink"]).mean() > 0.8


def test_makeresults_traces_the_same_at_another_resolution(tmp_path):
    source = write(tmp_path / "m.tif", terrain_sheet(zoom=2))
    extent = np.sort(np.array(PLACE["transform"] * np.array(((101, 901), (203, 1001)))), axis=1).ravel().tolist()
    textsep.run("tracelines", input=source, extent=extent, output=tmp_path / "a.geojson")
    textsep.run("makeresults", input=source, extent=extent, output_lines=tmp_path / "b.geojson")
    assert features(tmp_path / "a.geojson") == features(tmp_path / "b.geojson")
    points = np.vstack(list(map(in_pixels, features(tmp_path / "a.geojson"))))
    assert [*points.min(axis=0), *points.max(axis=0)] == pytest.approx([101, 203, 901, 1001], abs=3)
