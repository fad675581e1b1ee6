import cv2
import numpy as np
import pytest
import rasterio
from scipy.spatial import cKDTree

import textsep
from textsep.algorithms.lines.joining import districts
from textsep.tests.maps import PLACE, Log, box_file, features, placement, read, write
from textsep.training.maps import curves
from textsep.training.maps.canvas import Canvas
from textsep.training.maps.dice import Dice
from textsep.training.maps.glyphs import Type
from textsep.training.maps.lettering import Lettering, Pen
from textsep.training.sample import face

SIDE, PAPER = 384, (0.97, 0.96, 0.92)
BLACK, BROWN, BLUE = (0.12, 0.12, 0.12), (0.68, 0.38, 0.15), (0.1, 0.45, 0.8)
ALONG = np.linspace(0, SIDE, 200)


def wave(level, height=18, phase=0, period=170):
    return np.column_stack((ALONG, level + height * np.sin(2 * np.pi * ALONG / period + phase)))


def straight(*ends):
    return np.linspace(ends[:2], ends[2:], 200)


def sheet(*strokes, labels=(), draw=None):
    """Strokes are (path, colour[, width[, dash]]), and labels (text, path, index, colour); each cuts a gap."""
    canvas = Canvas(Dice(0), SIDE, 1, PAPER)
    canvas.overprint()
    for path, colour, width, dash in ((*stroke, *(2, ())[len(stroke) - 2 :]) for stroke in strokes):
        canvas.stroke([path], colour, width, dash, blunt=bool(dash))
    if draw:
        draw(canvas)
    rgb, lettering = canvas.pixels[..., :3].copy(), Lettering(canvas)
    for text, path, index, colour in labels:
        pen = Pen(Type(face("DejaVu Sans"), 17), "en", colour, halo=4, halo_colour=PAPER)
        lettering.add(text, pen, path[index], np.arctan2(*(path[index + 5] - path[index - 5])[::-1]), 0)
    lettering.print(rgb)
    return cv2.GaussianBlur(rgb, (0, 0), 0.6)


def in_pixels(feature):
    return np.column_stack(~PLACE["transform"] * np.atleast_2d(feature["geometry"]["coordinates"]).T)


def traced(folder, rgb, **parameters):
    textsep.run("tracelines", input=write(folder / "map.tif", rgb), output=folder / "lines.geojson", **parameters)
    return [(in_pixels(found), found["properties"]) for found in features(folder / "lines.geojson")]


def near(points, path):
    return cKDTree(curves.along(path, 0.5)[0]).query(curves.along(points, 1)[0])[0] < 2.5


def the_line(lines, path):
    """The fields of the one feature that is `path`."""
    (fields,) = (fields for points, fields in lines if near(points, path).mean() > 0.9 < near(path, points).mean())
    return fields


@pytest.mark.parametrize("seed", range(8))
def test_each_drawn_curve_is_one_line_at_any_tile_size(tmp_path, seed):
    dice = Dice(seed)
    level = [wave(y, dice.uniform(5, 20), dice.angle(), dice.uniform(170, 300)) for y in (70, 190, 310)]
    upright = [wave(x, dice.uniform(5, 15), dice.angle(), dice.uniform(220, 400))[:, ::-1] for x in (80, 300)]
    strokes = [
        (level[0], BROWN),
        (level[1], BROWN),
        (level[2], BLACK),
        (upright[0], BLACK, 2, (9, 5)),
        (upright[1], BLUE),
    ]
    rgb = sheet(*strokes, labels=[("850", level[1], 100, BROWN), ("Lane", level[2], dice.randrange(85, 115), BLACK)])
    results = [traced(tmp_path, rgb, tile_size=size) for size in (512, dice.choice((64, 100, 160)))]
    for lines in results:
        found = [the_line(lines, stroke[0]) for stroke in strokes]
        assert len(lines) == len(strokes)
        assert [fields["style"] for fields in found] == ["solid", "solid", "solid", "dashed", "solid"]
        inks = [fields["ink"] for fields in found]
        assert inks[0] == inks[1] != inks[2] == inks[3] != inks[4] != inks[0]
        assert found[0]["bridged"] < 0.02 < 0.05 < found[1]["bridged"] < 0.2


def test_districts_and_batches_do_not_show(tmp_path, monkeypatch):
    contours = [wave(y, 12, y / 50) for y in range(40, 360, 45)]
    rgb = sheet(*((path, BROWN) for path in contours), (straight(190, 0, 210, SIDE), BLACK, 2, (9, 5)))
    monkeypatch.setattr(districts, "SIDE", 130)
    monkeypatch.setattr(districts, "BATCH", 500)
    lines = traced(tmp_path, rgb)
    assert len(lines) == len(contours) + 1
    assert {the_line(lines, path)["style"] for path in contours} == {"solid"}


def three_inks():
    return sheet((wave(100), BROWN, 3), (wave(280), BLUE, 4), (straight(190, 0, 210, SIDE), BLACK))


def test_colours_and_widths_are_the_maps(tmp_path):
    lines = traced(tmp_path, three_inks())
    for path, colour, width in ((wave(100), BROWN, 3), (wave(280), BLUE, 4)):
        fields = the_line(lines, path)
        assert list(bytes.fromhex(fields["colour"][1:])) == pytest.approx(np.multiply(colour, 255), abs=35)
        assert fields["width"] == pytest.approx(width, abs=1)


@pytest.mark.parametrize("colour", ["#3080c0", "48, 128, 192", (48, 128, 192)])
def test_one_ink(tmp_path, colour):
    lines = traced(tmp_path, three_inks(), ink_colour=colour)
    assert (len(lines), the_line(lines, wave(280))["id"]) == (1, 1)


def test_a_colour_that_is_none_is_refused(tmp_path):
    with pytest.raises(textsep.TextsepError, match="INK_COLOUR is 300,0,0; give a colour such as"):
        traced(tmp_path, three_inks(), ink_colour="300,0,0")


@pytest.mark.parametrize("count", [1, 2])
def test_number_of_inks(tmp_path, count):
    assert {fields["ink"] for _, fields in traced(tmp_path, three_inks(), inks=count)} == set(range(1, count + 1))


def test_ink_raster(tmp_path):
    lines = traced(tmp_path, three_inks(), output_inks=tmp_path / "inks.tif", tile_size=128)
    numbers = read(tmp_path / "inks.tif")
    assert placement(tmp_path / "inks.tif") == placement(tmp_path / "map.tif")
    assert 0.01 < (numbers > 0).mean() < 0.05
    with rasterio.open(tmp_path / "inks.tif") as file:
        for points, fields in lines:
            x, y = curves.along(points, 1)[0].astype(int).clip(0, SIDE - 1).T
            assert (numbers[y, x] == fields["ink"]).mean() > 0.95
            assert "#" + bytes(file.colormap(1)[fields["ink"]][:3]).hex() == fields["colour"]


def test_a_side_road_meets_its_road_and_has_one_loose_end(tmp_path):
    road, lane = wave(100), straight(*wave(100)[90], 200, 300)
    lines = traced(tmp_path, sheet((road, BLACK), (lane, BLACK)), output_ends=tmp_path / "ends.geojson")
    (of_lane, _), (of_road, _) = sorted(lines, key=lambda line: np.ptp(line[0][:, 0]))
    assert len({*map(tuple, of_lane[[0, -1]])} & {*map(tuple, of_road)}) == 1
    (end,) = features(tmp_path / "ends.geojson")
    assert in_pixels(end)[0] == pytest.approx((200, 300), abs=3)
    assert end["properties"]["line"] == the_line(lines, lane)["id"]


def test_a_main_road_is_whole_however_many_streets_it_has(tmp_path):
    road, streets = straight(0, 190, SIDE, 190), [straight(x, 190, x, 260) for x in range(100, 280, 10)]
    lines = traced(tmp_path, sheet(*((street, BLACK) for street in streets), (road, (0.8, 0.1, 0.1), 8)))
    assert the_line(lines, road)["width"] == pytest.approx(8, abs=1.5)
    assert all(the_line(lines, street)["width"] < 3.5 for street in streets)


def test_a_ring_with_a_number_is_closed_and_labelled(tmp_path):
    angles = np.linspace(0, 2 * np.pi, 200)
    rings = [192 + np.column_stack((np.cos(angles), np.sin(angles))) * r * (1, 0.8) for r in (45, 70, 95)]
    rgb = sheet(*((ring, BROWN) for ring in rings), labels=[("900", rings[1], 50, BROWN), ("123", rings[2], 150, BLUE)])
    lines = traced(tmp_path, rgb)
    assert [the_line(lines, ring)["label"] for ring in rings] == [None, "900", None]
    assert all(points[0].tolist() == points[-1].tolist() for points, _ in lines)


def test_double_roads_only_on_request(tmp_path):
    roads = wave(150, 25, 0, 400), straight(120, 0, 160, SIDE)
    rgb = sheet(*((curves.beside(road, side), BLACK, 1.6) for road in roads for side in (-4, 4)))
    assert [fields["style"] for _, fields in traced(tmp_path, rgb)] == ["solid"] * 4
    lines = traced(tmp_path, rgb, double_lines=True)
    assert [the_line(lines, road)["style"] for road in roads] == ["double"] * len(lines)


def test_dots_in_a_row_are_a_line_and_textures_are_none(tmp_path):
    def draw(canvas):
        dice = canvas.dice
        stipple = np.argwhere(np.ones((14, 12))) * 8 + (30, 220) + dice.array.uniform(-2.5, 2.5, (168, 2))
        dots = np.vstack((curves.along(wave(90), 8)[0], stipple))
        canvas.stroke([np.array((dot, dot + 0.1)) for dot in dots], BLACK, 3)
        feet = np.argwhere(np.ones((20, 5))) * (6, 21) + (220, 220) + dice.array.uniform(-1, 1, (100, 2)) * (1, 2)
        canvas.stroke([np.array((foot, np.add(foot, (1, 14)))) for foot in feet], BLACK, 1.4)

    lines = traced(tmp_path, sheet(draw=draw))
    assert (len(lines), the_line(lines, wave(90))["style"]) == (1, "dotted")


def test_extent_and_corrections(tmp_path):
    lines = traced(tmp_path, three_inks(), extent="500100,500350,5999600,5999900")
    assert the_line(lines, wave(100)[26:91])["id"] == len(lines) == 1
    lines = traced(tmp_path, three_inks(), force_text=box_file(tmp_path / "t.geojson", (0, 240, SIDE, SIDE)))
    assert max(points[:, 1].max() for points, _ in lines) < 242


@pytest.mark.parametrize("shape", [(1, 1), (3, 400), (200, 200)])
def test_blank_map(tmp_path, shape):
    log, outputs = Log(), {"output_inks": tmp_path / "i.tif", "output_ends": tmp_path / "e.gpkg"}
    assert traced(tmp_path, np.full((*shape, 3), 240, np.uint8), feedback=log, **outputs) == []
    assert "No line was found" in log.warnings[-1]
    assert not read(tmp_path / "i.tif").any()


@pytest.mark.parametrize("options", [{"double_lines": True}, {"min_length": 0}, {"ink_colour": "#a0522d", "inks": 12}])
def test_a_crowded_sheet_gives_valid_lines(tmp_path, sample, options):
    lines = traced(tmp_path, read(sample), output_ends=tmp_path / "e.gpkg", **options)
    assert lines
    assert all(len(points) > 1 and np.diff(points, axis=0).any(axis=1).all() for points, _ in lines)
    assert all(0 <= fields["bridged"] <= 1 and fields["width"] > 0 for _, fields in lines)


def test_cancel_while_joining_leaves_nothing(tmp_path):
    with pytest.raises(textsep.Cancelled):
        traced(tmp_path, three_inks(), feedback=Log(cancel_at=0.6))
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]


def test_a_short_line_stays_only_if_it_links_two_others(tmp_path):
    rung, scrap = straight(150, 100, 150, 115), straight(150, 250, 150, 265)
    lines = traced(
        tmp_path,
        sheet(*((path, BLACK) for path in (straight(0, 100, SIDE, 100), straight(0, 115, SIDE, 115), rung, scrap))),
    )
    assert len(lines) == 3
    assert the_line(lines, rung)


def test_a_hairline_that_the_model_only_half_sees_is_traced(tmp_path):
    path = wave(190)
    rgb = sheet((path, (0.89, 0.88, 0.84), 1), (wave(60), BLACK))
    assert textsep.separate_array(rgb).graphics[150:230].any(axis=0).mean() < 0.8
    assert the_line(traced(tmp_path, rgb), path)


@pytest.mark.parametrize(
    ("corners", "width"),
    [
        (curves.box(np.array((190, 190)), 200, 160), 6),
        (curves.box(np.array((190, 190)), 120, 90, 0.4), 2),
        (np.array(((60, 300), (320, 320), (170, 70), (60, 300))), 3),
    ],
    ids=["thick", "turned", "triangle"],
)
def test_straight_sides_meet_in_sharp_corners(tmp_path, corners, width):
    ((points, _),) = traced(tmp_path, sheet(draw=lambda canvas: canvas.stroke([corners], BLACK, width, blunt=True)))
    assert len(points) == len(corners)
    assert cKDTree(points).query(corners)[0].max() < 1.5


def test_a_road_that_goes_on_as_a_track_is_two_lines_that_meet(tmp_path):
    road, track = straight(10, 100, 190, 160), straight(195, 161.7, 375, 221.7)
    lines = traced(tmp_path, sheet((road, BLACK), (track, BLACK, 2, (11, 6))))
    assert [the_line(lines, path)["style"] for path in (road, track)] == ["solid", "dashed"]
    assert len({tuple(end) for points, _ in lines for end in points[[0, -1]]}) == 3
