from collections import Counter

import cv2
import numpy as np
import pytest

import textsep
from textsep.tests.maps import PLACE, features, write


def traced(folder, mask, **parameters):
    textsep.run("centrelines", input=write(folder / "mask.tif", mask), output=folder / "lines.geojson", **parameters)
    found = features(folder / "lines.geojson")
    return [
        (np.column_stack(~PLACE["transform"] * np.transpose(f["geometry"]["coordinates"])), f["properties"])
        for f in found
    ]


@pytest.mark.parametrize("tile", [64, 512])
def test_cross_and_ring(tmp_path, tile):
    mask = np.zeros((300, 300), np.uint8)
    mask[49:52, 10:290] = mask[10:110, 149:152] = mask[45:50, 220] = 1
    cv2.circle(mask, (150, 200), 60, 1, 3)
    lines = traced(tmp_path, mask, tile_size=tile)
    *arms, (ring, _) = sorted(lines, key=lambda line: line[0][:, 1].max())
    assert len(lines) == 5
    assert all((150.5, 50.5) in map(tuple, points[[0, -1]].round(1)) for points, _ in arms)
    assert all(fields["width"] == pytest.approx(3, abs=0.7) for _, fields in arms)
    assert ring[0].tolist() == ring[-1].tolist()
    assert np.abs(np.hypot(*(ring - (150.5, 200.5)).T) - 60).max() < 1.5


@pytest.mark.parametrize("seed", range(3))
def test_tiles_do_not_change_the_length(tmp_path, seed):
    mask = cv2.GaussianBlur(np.random.default_rng(seed).random((200, 200)), (0, 0), 2) > 0.5
    whole, tiled = (traced(tmp_path, mask, tile_size=size, simplify=0) for size in (256, 64))
    lengths = [sorted(np.hypot(*np.diff(points, axis=0).T).sum() for points, _ in lines) for lines in (whole, tiled)]
    assert lengths[0] == pytest.approx(lengths[1])


def strokes(width, *lines):
    mask = np.zeros((300, 400), np.uint8)
    for start, stop in np.array(lines, float):
        aside = (stop - start)[::-1] * (1, -1) * width / 2 / np.hypot(*(stop - start))
        cv2.fillPoly(mask, [np.rint((start + aside, stop + aside, stop - aside, start - aside)).astype(np.int32)], 1)
    return mask


@pytest.mark.parametrize(("width", "rise"), [(3, 130), (5, 90), (9, 130), (4, 45)])
@pytest.mark.parametrize("tile", [512, 100])
def test_a_crossing_is_one_node(tmp_path, width, rise, tile):
    crossing = strokes(width, ((30, 150 - rise), (370, 150 + rise)), ((30, 150 + rise), (370, 150 - rise)))
    textsep.run("centrelines", input=write(tmp_path / "m.tif", crossing), output=tmp_path / "l.geojson", tile_size=tile)
    ends = Counter(
        tuple(line["geometry"]["coordinates"][end]) for line in features(tmp_path / "l.geojson") for end in (0, -1)
    )
    assert sorted(ends.values()) == [1, 1, 1, 1, 4]


@pytest.mark.parametrize("width", [12, 24, 36])
def test_the_square_ends_of_a_thick_line_are_no_forks(tmp_path, width):
    assert len(traced(tmp_path, strokes(width, ((60, 100), (340, 190))))) == 1
