"""Maps at a web address."""

import signal
import subprocess
import sys
import time

import numpy as np
import pytest
from rasterio.crs import CRS

import textsep
from textsep.tests.maps import PLACE, Log, placement, separated, town, write
from textsep.tests.server import STALL, serving_files

RGB = town()[0]
WORLD, PRJ = "2\n0\n0\n-2\n500001\n5999999\n", CRS.from_user_input(PLACE["crs"]).to_wkt()


@pytest.mark.parametrize("ranges", [False, True])
def test_a_geotiff_is_read_with_or_without_ranges(tmp_path, ranges):
    expected, log = separated(write(tmp_path / "m.tif", RGB), tmp_path), Log()
    with serving_files(tmp_path, {".tfw": 503, ".prj": 503}, ranges) as address:
        assert np.array_equal(separated(f"{address}/m.tif", tmp_path, feedback=log), expected)
    assert (placement(tmp_path / "text.tif")[2], log.warnings) == (PLACE["transform"], [])


def test_404_is_called_that(tmp_path):
    with serving_files(tmp_path) as address, pytest.raises(textsep.TextsepError, match="answers 404"):
        separated(f"{address}/gone.tif", tmp_path)


@pytest.mark.parametrize(
    ("driver", "names", "ranges"),
    [
        ("JPEG", "U.JPG U.JGW U.PRJ", False),
        ("PNG", "u.PNG u.pgw u.PNG.prj", False),
        ("GTiff", "u.tif u.tfw u.prj", True),
    ],
)
def test_sidecars_are_fetched_in_either_case_and_for_a_streamed_tiff(tmp_path, driver, names, ranges):
    picture, world, prj = (tmp_path / name for name in names.split())
    write(picture, RGB, driver, place={})
    world.write_text(WORLD)
    prj.write_text(PRJ)
    with serving_files(tmp_path, ranges=ranges) as address:
        separated(f"{address}/{picture.name}", tmp_path)
    assert placement(tmp_path / "text.tif")[1:3] == (PLACE["crs"], PLACE["transform"])


def test_a_world_file_that_cannot_be_fetched_is_warned_of_and_leaves_no_crs(tmp_path):
    write(tmp_path / "m.png", RGB, "PNG", place={})
    (tmp_path / "m.prj").write_text(PRJ)
    with serving_files(tmp_path, {".pgw": 503}) as address:
        separated(f"{address}/m.png", tmp_path, feedback=(log := Log()))
    assert "503" in log.warnings[0]
    assert "m.pgw" in log.warnings[0]
    assert placement(tmp_path / "text.tif")[1] is None


@pytest.mark.parametrize(
    ("ranges", "after"), [(False, 0), (True, 100), (True, 500_000)], ids=["asking", "opening", "reading"]
)
def test_ctrl_c_does_not_wait_for_a_stalled_server(tmp_path, ranges, after):
    write(tmp_path / "m.tif", np.tile(RGB, (4, 4, 1)), tiled=True)
    with serving_files(tmp_path, {"m.tif": f"stall {after}"}, ranges) as address:
        command = [
            sys.executable,
            "-m",
            "textsep",
            "strokewidth",
            f"{address}/m.tif",
            "--output-text",
            tmp_path / "t.tif",
        ]
        job = subprocess.Popen(command)
        while not (tmp_path / "stalled").exists() and job.poll() is None:
            time.sleep(0.05)
        job.send_signal(signal.SIGINT)
        assert job.wait(STALL / 4) == 130  # sooner than the server, or any timeout, would end it
    assert sorted(path.name for path in tmp_path.iterdir()) == ["m.tif", "stalled"]
