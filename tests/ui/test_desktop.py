"""The plugin zip in the real QGIS window, under Xvfb."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from textsep.scripts.profile import Profile
from textsep.ui.dependencies import pip

STEPS = (
    "preview_follows_the_view_and_is_drawn_in_place",
    "every_view_differs",
    "canvas_in_another_crs",
    "large_view_says_zoom_in",
    "compare_and_choose",
    "swatches_choose_layers",
    "histogram_shows_and_sets_the_line_width",
    "whole_map_matches_the_corrected_preview_and_arrives_ready",
    "labels_show_their_readings",
    "tile_layer",
    "batch_mode",
    "unloads_and_loads_again",
)


def failures_of(steps, sample, folder, locale="en"):
    Profile(folder).desktop("tests.ui.dock", sample, folder, *steps, locale=locale)
    return json.loads((folder / "failures.json").read_text())


@pytest.fixture(scope="module")
def failures(sample, tmp_path_factory):
    return failures_of(STEPS, sample, tmp_path_factory.mktemp("desktop"))


@pytest.mark.parametrize("step", STEPS)
def test_dock(failures, step):
    assert not failures[step], failures[step]


def test_persian(sample, tmp_path):
    assert failures_of(["right_to_left"], sample, tmp_path, "fa") == {"right_to_left": ""}


def test_installs_what_qgis_lacks(sample, tmp_path):
    """QGIS gets a Python that has all of the system's packages but ours."""
    subprocess.run(["/usr/bin/python3", "-m", "venv", "--without-pip", tmp_path / "python"], check=True)
    site = next(tmp_path.glob("python/lib/python*/site-packages"))
    for path in Path("/usr/lib/python3/dist-packages").iterdir():
        if not path.name.startswith(("cv2", "opencv", "rasterio", "skimage", "sklearn", "scikit", "onnx")):
            (site / path.name).symlink_to(path)
    profile = Profile(tmp_path, pip_packages=False)
    # As QGIS's launchers on Windows and macOS set them.
    data = {"PROJ_DATA": "/usr/share/proj", "PROJ_LIB": "/usr/share/proj", "GDAL_DATA": "/usr/share/gdal"}
    profile.environment.update(data, PATH=f"{tmp_path}/python/bin:{os.defpath}")
    profile.desktop("tests.ui.installing", sample, tmp_path)
    assert profile.run("textsep:separate", INPUT=sample, OUTPUT_TEXT=tmp_path / "t.tif").returncode == 0


@pytest.mark.parametrize(
    ("platform", "program", "prefix", "python"),
    [
        ("win32", "bin/qgis-bin.exe", "apps/Python312", "apps/Python312/python.exe"),
        ("darwin", "MacOS/QGIS", "MacOS", "MacOS/bin/python3"),
        ("darwin", "MacOS/QGIS", "Frameworks", "MacOS/python"),
        ("linux", "usr/bin/qgis", "usr", "usr/bin/python{}.{}".format(*sys.version_info)),
    ],
)
def test_finds_qgis_own_python(tmp_path, platform, program, prefix, python):
    (tmp_path / python).parent.mkdir(parents=True)
    (tmp_path / python).touch()
    assert pip.find_python(str(tmp_path / program), str(tmp_path / prefix), platform) == tmp_path / python


def test_command_is_quoted_for_the_shell():
    command = ["C:/Program Files/python.exe", "rasterio>=1.3"]
    assert pip.typed(command, "win32") == '"C:/Program Files/python.exe" "rasterio>=1.3"'
    assert pip.typed(command, "linux") == "'C:/Program Files/python.exe' 'rasterio>=1.3'"
