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
