import json

import numpy as np
import pytest

import textsep
from textsep.algorithms.method import Layers
from textsep.algorithms.signs.picking import pick
from textsep.errors import ParameterError
from textsep.tests.maps import read, write
from textsep.tests.plans import number_on_contours

AROUND = np.s_[108:148, 100:156]


def polygon_file(path, ink):
    ring = [(100, -108), (156, -108), (156, -148), (100, -148), (100, -108)]
    geometry = {"type": "Polygon", "coordinates": [ring]}
    path.write_text(json.dumps({"type": "Feature", "properties": {"only_ink": ink}, "geometry": geometry}))
    return path


@pytest.mark.parametrize("found", [0, 118], ids=["missed", "half found"])
@pytest.mark.parametrize("is_scanned", [False, True])
def test_a_click_takes_the_whole_number_and_leaves_the_contours(is_scanned, found):
    rgb, number, contours = number_on_contours(is_scanned)
    text = number & (np.arange(256) < found)
    row, column = np.argwhere(number[:, 135:])[40] + (0, 135)
    picked, taken = pick(rgb, Layers(text, (number | contours) & ~text), row, column, 2, True), text.copy()
    taken[picked.box] |= picked.area
    assert taken[number].mean() > 0.95
    assert taken[AROUND][contours[AROUND]].mean() < 0.05


def test_a_polygon_for_one_ink_leaves_the_other(tmp_path):
    rgb, number, contours = number_on_contours()

    def cleaned(mask, **corrections):
        """The share of the number that is still red, and that of the contours round it that is as it was."""
        files = {
            name: write(tmp_path / f"{name}.tif", pixels, place={})
            for name, pixels in (("input", rgb), ("text_mask", mask))
        }
        textsep.run("removetext", **files, **corrections, output=tmp_path / "clean.tif")
        clean = read(tmp_path / "clean.tif").astype(int)
        is_red, is_kept = clean[..., 0] - clean[..., 1] > 80, abs(clean - rgb).max(axis=2) < 40
        return is_red[number].mean(), is_kept[AROUND][contours[AROUND]].mean()

    red, kept = cleaned(number & False, force_text=polygon_file(tmp_path / "p.geojson", "#cc2222"))
    assert red < cleaned(number)[0] + 0.02  # as with the true mask
    assert kept >= 0.95 > cleaned(number & False, force_text=polygon_file(tmp_path / "p.geojson", None))[1]
    with pytest.raises(ParameterError, match="FORCE_TEXT: only_ink is reddish"):
        cleaned(number, force_text=polygon_file(tmp_path / "p.geojson", "reddish"))
