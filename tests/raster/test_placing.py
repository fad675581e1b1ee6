"""Control points, RPCs, and vector results in their formats and CRSs."""

import json
import sys

import numpy as np
import pyogrio.raw
import pytest
import rasterio
from hypothesis import given, settings
from hypothesis import strategies as st
from rasterio.control import GroundControlPoint
from rasterio.crs import CRS
from rasterio.rpc import RPC

from textsep.errors import OutputError, ParameterError
from textsep.raster.grid import Grid
from textsep.tests.maps import PLACE, features, separated, town, write
from textsep.tools.catalogue import TOOLS

RGB = town()[0]
EVERYWHERE = np.array([(x, y) for x in range(0, 1001, 250) for y in range(0, 801, 200)], float)
TWO_ROWS = [(x, y) for y in (10, 790) for x in (10, 340, 660, 990)]


def labels(source, output, **more):
    return TOOLS["extractlabels"].run({"INPUT": source, "OUTPUT": output, **more})["OUTPUT"]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    st.sampled_from([[(10, 10), (990, 790)], TWO_ROWS, TWO_ROWS[::2], [(10, 400), (500, 400), (990, 400)]]),
    st.integers(0, 999),
    st.sampled_from([0, 0.5]),
)
def test_control_points_as_people_place_them(pixels, seed, slip):
    true = PLACE["transform"]
    clicked = np.array(pixels) + np.random.default_rng(seed).normal(0, slip, (len(pixels), 2))
    points = tuple(GroundControlPoint(row, column, *true * pixel) for (column, row), pixel in zip(clicked, pixels))
    placed = Grid(1000, 800, None, CRS.from_epsg(32630), points).to_map(EVERYWHERE)
    assert np.abs(np.column_stack(~true * placed.T) - EVERYWHERE).max() < 0.01 + 8 * slip


def test_control_points_across_180_degrees():
    corners = ((0, 0, 179.5, -16), (0, 1000, -179.5, -16), (800, 0, 179.5, -17), (800, 1000, -179.5, -17))
    grid = Grid(1000, 800, None, CRS.from_epsg(4326), tuple(GroundControlPoint(*corner) for corner in corners))
    west, east = grid.to_map(np.array([(400.0, 400), (600, 400)]))
    assert (west[0] % 360, east[0] - west[0], east[1]) == pytest.approx((179.9, 0.2, -16.5))


def test_rpcs_are_kept_and_place_vectors(tmp_path):
    one, longitude, latitude = np.eye(20)[:3].tolist()
    rpcs = RPC(0, 100, 45, 0.1, one, [-v for v in latitude], 128, 128, 9, 0.1, one, longitude, 128, 128)
    source = write(tmp_path / "m.tif", RGB, place={"rpcs": rpcs})
    separated(source, tmp_path)
    with rasterio.open(tmp_path / "text.tif") as file:
        assert (file.rpcs.lat_off, file.rpcs.samp_num_coeff) == (45, longitude)
    labels(source, tmp_path / "l.geojson")
    middle = np.mean(features(tmp_path / "l.geojson")[0]["geometry"]["coordinates"][0], axis=0)
    assert middle == pytest.approx((9, 45.014), abs=0.02)


def test_geojson_as_the_standard_has_it(tmp_path):
    labels(write(tmp_path / "m.tif", RGB), tmp_path / "l.geojson", OUTPUT_CRS="EPSG:4326")
    assert "crs" not in json.loads((tmp_path / "l.geojson").read_text())
    x, y = np.array(features(tmp_path / "l.geojson")[0]["geometry"]["coordinates"][0]).T
    assert (x.mean(), y.mean()) == pytest.approx((-2.996, 54.146), abs=0.003)
    assert (x[:-1] - x[0]) @ y[1:] > (x[1:] - x[0]) @ y[:-1]  # anticlockwise


def test_output_crs_needs_a_placed_map(tmp_path):
    with pytest.raises(ParameterError, match="OUTPUT_CRS needs"):
        labels(write(tmp_path / "m.tif", RGB, place={}), tmp_path / "l.geojson", OUTPUT_CRS="EPSG:4326")


@pytest.mark.parametrize("has_pyogrio", [True, False])
@pytest.mark.parametrize("name", ["l.gpkg", "l.shp"])
def test_layers_without_qgis(tmp_path, monkeypatch, name, has_pyogrio):
    with monkeypatch.context() as patch:
        if not has_pyogrio:
            patch.setitem(sys.modules, "pyogrio", None)
        labels(write(tmp_path / "m.tif", RGB), tmp_path / name, OCR_LANGUAGE="eng")
    about, _, _, columns = pyogrio.raw.read(tmp_path / name)
    assert about["crs"] == "EPSG:32630"
    assert sorted(columns[list(about["fields"]).index("text")]) == ["Dale", "Harbour", "Moor"]


def test_geopackage_keeps_its_other_layers(tmp_path):
    source = write(tmp_path / "m.tif", RGB)
    labels(source, tmp_path / "first.gpkg")
    target = (tmp_path / "first.gpkg").rename(tmp_path / "work #1?.gpkg")
    for _ in range(2):
        labels(source, target)
    assert sorted(pyogrio.list_layers(target.rename(tmp_path / "w.gpkg"))[:, 0]) == ["first", "work #1?"]


def test_geopackage_that_cannot_be_looked_into_is_left_alone(tmp_path):
    content = b"SQLite format 3\0" + bytes(500)
    (tmp_path / "l.gpkg").write_bytes(content)
    with pytest.raises(OutputError, match="cannot be kept"):
        labels(write(tmp_path / "m.tif", RGB), tmp_path / "l.gpkg")
    assert (tmp_path / "l.gpkg").read_bytes() == content
