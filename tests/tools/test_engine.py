"""The contract that every method shares."""

import json

import numpy as np
import pytest
import rasterio
from hypothesis import given, settings
from hypothesis import strategies as st

import textsep
from textsep.tests.maps import METHODS, Log, box_file, placement, read, separated, town, write
from textsep.training.maps import draw_map

# The share of pixels that tiling may change, as docs/architecture.md states.
BOUNDS = {
    "strokewidth": 0,
    "dctsvm": 1e-4,
    "colourquantization": 1e-4,
    "separate": 2e-3,
    "textlines": 5e-3,
    "componentlayers": 5e-3,
}


@pytest.mark.parametrize("method", METHODS)
@settings(derandomize=True, deadline=None, max_examples=3)
@given(seed=st.integers(0, 999), tile=st.integers(150, 400), threads=st.integers(1, 3))
def test_tiles_and_threads_do_not_show(tmp_path_factory, method, seed, tile, threads):
    folder = tmp_path_factory.mktemp("tiles")
    source = write(folder / "map.tif", draw_map(seed, 768, zoom=1).rgb[:400])
    whole = separated(source, folder, method, tile_size=1024, threads=1)
    tiled = separated(source, folder, method, tile_size=tile, threads=threads)
    assert np.not_equal(whole, tiled).mean() <= BOUNDS[method]


def test_default_tiles_of_separate_do_not_show(tmp_path):
    rgb = np.hstack([draw_map(7, 768, kind, zoom=1).rgb for kind in ("topographic", "atlas", "plan")])
    source = write(tmp_path / "map.tif", rgb)
    whole, tiled = (separated(source, tmp_path, "separate", **given) for given in ({"tile_size": 2304}, {}))
    assert np.not_equal(whole, tiled).mean() < 5e-4


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("shape", "value"), [((90, 70), 255), ((90, 70), 0), ((1, 300), 200), ((2, 2), 255)])
def test_blank_map_gives_empty_layers_and_a_warning(tmp_path, method, shape, value):
    log = Log()
    layers = separated(write(tmp_path / "map.tif", np.full(shape, value, np.uint8)), tmp_path, method, feedback=log)
    assert not np.any(layers)
    assert "blank" in log.warnings[0]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("hidden", [128, 256])
def test_nodata_stays_nodata_and_its_edge_is_not_ink(tmp_path, method, hidden):
    rgba = np.dstack((town()[0], np.full((256, 256), 255, np.uint8)))
    rgba[256 - hidden :] = 0
    for layer in separated(write(tmp_path / "map.tif", rgba, photometric="RGB", alpha="YES"), tmp_path, method):
        assert np.array_equal(layer == 255, rgba[..., 3] == 0)
        assert not (layer[125:, :20] == 1).any()


@pytest.mark.parametrize("method", METHODS)
def test_corrections_move_ink_in_any_crs(tmp_path, method):
    source = write(tmp_path / "map.tif", town()[0])
    text, graphics = separated(source, tmp_path, method)
    forced = {
        "force_text": box_file(tmp_path / "t.json", (0, 0, 256, 60), crs="OGC:CRS84"),
        "force_graphics": box_file(tmp_path / "g.json", (0, 160, 256, 256), crs="EPSG:3857"),
    }
    new_text, new_graphics = separated(source, tmp_path, method, **forced)
    assert np.array_equal(new_text, np.vstack(((text | graphics)[:60], text[60:160], 0 * text[160:])))
    assert np.array_equal(new_graphics, np.vstack((0 * text[:60], graphics[60:160], (text | graphics)[160:])))


def test_mask_style(sample, tmp_path):
    text, _ = separated(sample, tmp_path)
    assert np.unique(text).tolist() == [0, 1]
    assert placement(tmp_path / "text.tif") == placement(sample)
    with rasterio.open(tmp_path / "text.tif") as file:
        assert (file.nodata, file.profile["tiled"], file.profile["compress"]) == (255, True, "deflate")
        assert file.colormap(1)[1] != file.colormap(1)[0]
        tags = file.tags()
    assert (tags["TEXTSEP_METHOD"], tags["TEXTSEP_FORMAT"], tags["TEXTSEP_VERSION"]) == (
        "strokewidth",
        "1",
        textsep.__version__,
    )
    assert json.loads(tags["TEXTSEP_SETTINGS"])["POLARITY"] == "dark"


def test_rgba_style(sample, tmp_path):
    mask, rgba = separated(sample, tmp_path)[0] == 1, separated(sample, tmp_path, output_style=1)[0]
    assert np.array_equal(rgba[..., 3], mask * 255)
    assert np.array_equal(rgba[mask][:, :3], read(sample)[mask])


def test_extent_is_cut_on_whole_pixels_and_matches_the_whole(sample, tmp_path):
    whole = separated(sample, tmp_path)[0]
    part = separated(sample, tmp_path, extent="500201,500799,5999001,5999599")[0]
    assert np.array_equal(part, whole[200:500, 100:400])
    assert placement(tmp_path / "text.tif")[2][:6] == (2, 0, 500200, 0, -2, 5999600)


@pytest.mark.parametrize("name", ["t.png", "t.jp2", "t.img", "t.TIFF"])
def test_other_formats_by_extension(sample, tmp_path, name):
    textsep.separate_file(sample, tmp_path / name, method="strokewidth")
    assert np.array_equal(read(tmp_path / name), separated(sample, tmp_path)[0])
    assert placement(tmp_path / name)[:3] == placement(sample)[:3]


def test_large_outputs_get_overviews_and_stale_ones_go(tmp_path):
    stale = [tmp_path / "text.tif.ovr", tmp_path / "text.tif.aux.xml"]
    for path in stale:
        path.write_text("old")
    separated(write(tmp_path / "map.tif", np.tile(town()[0], (1, 17, 1))), tmp_path)
    with rasterio.open(tmp_path / "text.tif") as file:
        assert file.overviews(1)
    assert not any(path.exists() for path in stale)


def test_array_and_file_agree(sample, tmp_path):
    layers = textsep.separate_array(read(sample), "strokewidth")
    assert np.array_equal((layers.text, layers.graphics), separated(sample, tmp_path))
