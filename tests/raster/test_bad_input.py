import os
import resource
import signal
import subprocess
import sys

import numpy as np
import pytest

import textsep
from textsep.tests.maps import Log, box_file, read, separated, town, write


def refusal(source, folder, **parameters):
    """The message; the folder must be left as it was."""
    before = {path: path.read_bytes() for path in folder.iterdir() if path.is_file()}
    with pytest.raises(textsep.TextsepError) as caught:
        textsep.run("strokewidth", **{"input": source, "output_text": folder / "text.tif", **parameters})
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert "; " in str(caught.value)
    return str(caught.value)


def test_missing_and_unreadable(tmp_path):
    assert "does not exist" in refusal(tmp_path / "no.tif", tmp_path)
    (tmp_path / "words.tif").write_text("no raster")
    assert "not a raster" in refusal(tmp_path / "words.tif", tmp_path)


@pytest.mark.parametrize(("driver", "name"), [("GTiff", "m.tif"), ("PNG", "m.png"), ("JPEG", "m.jpg")])
def test_cut_off_file_spares_the_earlier_result(sample, tmp_path, driver, name):
    path = write(tmp_path / name, read(sample), driver)
    separated(path, tmp_path)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    assert "damaged" in refusal(path, tmp_path)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"extent": "0,1,0,1"}, "outside the raster"),
        ({"extent": "1,2"}, "xmin,xmax"),
        ({"line_width": 0}, "from 1 to 60"),
        ({"line_width": 2.5}, "whole number"),
        ({"sauvola_k": "nan"}, "give a number"),
        ({"output_style": 2}, "0 (mask), 1 (rgba)"),
        ({"line_widht": 2}, "no parameter LINE_WIDHT"),
        ({"output_text": None}, "No output"),
        ({"output_graphics": "/proc/no/such.tif"}, "cannot be written"),
        ({"force_text": __file__}, "not GeoJSON"),
    ],
)
def test_wrong_parameters(sample, tmp_path, parameters, words):
    assert words in refusal(sample, tmp_path, **parameters)


@pytest.mark.parametrize("name", ["t.jpg", "t.xyzzy", "t.vrt"])
def test_format_that_would_spoil_a_mask(sample, tmp_path, name):
    assert "cannot hold" in refusal(sample, tmp_path, output_text=tmp_path / name)


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_output_that_is_the_input_or_the_other_output(tmp_path, link):
    source = write(tmp_path / "map.tif", town()[0])
    link(source, tmp_path / "link.tif")
    assert "overwrite the input" in refusal(source, tmp_path, output_text=source)
    assert "overwrite the input" in refusal(source, tmp_path, output_text=tmp_path / "link.tif")
    assert "same file" in refusal(source, tmp_path, output_graphics=tmp_path / "." / "text.tif")


def test_past_the_size_limit(tmp_path):
    (tmp_path / "m.vrt").write_text(
        '<VRTDataset rasterXSize="90000" rasterYSize="90000"><VRTRasterBand band="1"/></VRTDataset>'
    )
    assert "4 gigapixels" in refusal(tmp_path / "m.vrt", tmp_path)


@pytest.mark.parametrize("room", [0, 5000, 30000])
def test_full_disk(sample, tmp_path, room):
    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    (tmp_path / "g.tif").write_text("earlier")
    command = [
        sys.executable,
        "-B",
        "-m",
        "textsep",
        "strokewidth",
        sample,
        "--output-graphics",
        tmp_path / "g.tif",
        "--output-style",
        "1",
    ]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=limit)
    assert (done.returncode, "too full" in done.stderr, "Traceback" in done.stderr) == (1, True, False)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"g.tif": "earlier"}


def test_cancel_takes_effect_within_a_tile(sample, tmp_path):
    log = Log(cancel_at=0.3)
    (tmp_path / "text.tif").write_text("earlier")
    with pytest.raises(textsep.Cancelled):
        separated(sample, tmp_path, tile_size=128, feedback=log)
    assert log.fractions[-2] < 0.3
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"text.tif": "earlier"}


def test_corrections_off_the_map_are_warned_of(sample, tmp_path):
    log = Log()
    separated(sample, tmp_path, force_text=box_file(tmp_path / "t.json", (9000, 0, 9100, 60)), feedback=log)
    assert "check its CRS" in log.warnings[0]


def test_array_of_a_wrong_shape():
    with pytest.raises(ValueError, match=r"\(3, 20, 20\)"):
        textsep.separate_array(np.zeros((3, 20, 20), np.uint8))
