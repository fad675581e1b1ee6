"""The plugin zip in the real QGIS window, under Xvfb."""

import json
import subprocess
import sys
from pathlib import Path

import numpy
import pytest

from textsep.scripts.profile import Profile
from textsep.tools.engine import packages
from textsep.tools.extractlabels.readers import download
from textsep.ui.dependencies import pip

STEPS = (
    "preview_follows_the_view_and_is_drawn_in_place",
    "every_view_differs",
    "canvas_in_another_crs",
    "large_view_offers_to_zoom_in",
    "preview_hides_with_its_layer",
    "compare_and_choose",
    "swatches_choose_layers",
    "histogram_shows_and_sets_the_line_width",
    "whole_map_matches_the_corrected_preview_and_arrives_ready",
    "labels_show_their_readings",
    "tile_layer",
    "batch_mode",
    "closed_dialog_runs_on",
    "run_from_the_dock_shows_progress_and_can_be_cancelled",
    "a_failure_is_told_in_the_dock",
    "corrections_on_a_scan_without_georeferencing",
    "corrections_from_a_layer_and_for_each_map",
    "work_of_a_later_release_is_left_alone",
    "models_name_and_style_their_results",
    "cancel_is_no_failure",
    "loaded_output_shows_the_new_result",
    "unloads_and_loads_again",
    "disabled_during_a_run",
    "no_module_outlives_turning_it_off",
)
RANDOM_STEPS = 500


def failures_of(steps, sample, folder, locale="en"):
    Profile(folder).desktop("tests.ui.dock", sample, folder, *steps, locale=locale)
    return json.loads((folder / "failures.json").read_text())


@pytest.fixture(scope="module")
def failures(sample, tmp_path_factory):
    return failures_of(STEPS, sample, tmp_path_factory.mktemp("desktop"))


@pytest.mark.parametrize("step", STEPS)
def test_dock(failures, step):
    assert not failures[step], failures[step]


@pytest.mark.parametrize("seed", range(3))
def test_random_use_leaves_qgis_alive(sample, tmp_path, seed):
    Profile(tmp_path).desktop("tests.ui.wandering", sample, tmp_path, seed, RANDOM_STEPS)
    assert len((tmp_path / "steps.txt").read_text().split()) == RANDOM_STEPS


def test_labels_are_proofread_by_keyboard(sample, reader, tmp_path):
    Profile(tmp_path).desktop("tests.ui.proofreading", sample, reader["reader_model"], tmp_path)
    assert download.HASHES.keys() == {path.name for path in tmp_path.glob("textsep/*/*")}


@pytest.mark.parametrize("visit", ["repeats", "plan", "inks"])
def test_little_is_left_to_do_by_hand(tmp_path, visit):
    Profile(tmp_path).desktop(f"tests.ui.{visit}", tmp_path)
    assert (tmp_path / f"{visit}.png").exists()


def test_a_sheet_is_mended_by_keyboard_and_one_stroke(tmp_path):
    Profile(tmp_path).desktop("tests.ui.mending", tmp_path)
    assert (tmp_path / "mending.png").exists()


def test_from_a_fresh_profile_to_every_result_and_back(tmp_path):
    profile = Profile(tmp_path)
    for visit in ("first", "second"):
        profile.desktop("tests.ui.flow", tmp_path, visit)
    assert (tmp_path / "second visit" / "Sample.text.tif").exists()


def test_persian(sample, tmp_path):
    assert failures_of(["right_to_left"], sample, tmp_path, "fa") == {"right_to_left": ""}


def profile_without(folder, *names):
    """Its QGIS gets a Python that has all of this one's own packages but the named ones. Also returns their folder."""
    python = Path(sys.base_prefix, "bin", "python3")
    subprocess.run([python, "-m", "venv", "--without-pip", folder / "python"], check=True)
    site = next(folder.glob("python/lib/python*/site-packages"))
    for path in Path(numpy.__file__).parent.parent.iterdir():
        if not path.name.startswith((*names, "onnx")):
            (site / path.name).symlink_to(path)
    profile = Profile(folder, pip_packages=False)
    # As QGIS's launchers on Windows and macOS set them.
    proj, gdal = (str(Path(sys.base_prefix, "share", name)) for name in ("proj", "gdal"))
    path = f"{folder}/python/bin:{profile.environment['PATH']}"
    profile.environment.update(PROJ_DATA=proj, PROJ_LIB=proj, GDAL_DATA=gdal, PATH=path)
    return profile, site


def test_installs_what_qgis_lacks(sample, tmp_path):
    profile, _ = profile_without(tmp_path, "cv2", "opencv", "rasterio", "skimage", "sklearn", "scikit")
    profile.desktop("tests.ui.installing", sample, tmp_path)
    assert profile.run("textsep:separate", INPUT=sample, OUTPUT_TEXT=tmp_path / "t.tif").returncode == 0


def test_installs_beside_what_is_too_old(sample, tmp_path):
    profile, site = profile_without(tmp_path, "cv2", "opencv")
    for name in ("cv2", "opencv_python-4.3.0.dist-info"):
        (site / name).mkdir()
    (site / "cv2" / "__init__.py").write_text('__version__ = "4.3.0"')
    profile.desktop("tests.ui.renewing", sample)
    assert (site / "cv2" / "__init__.py").exists()
    assert profile.run("textsep:separate", INPUT=sample, OUTPUT_TEXT=tmp_path / "t.tif").returncode == 0


def test_onnx_runtime_that_does_not_load_on_windows_gives_way_to_an_older_one():
    broken = packages.Fault(packages.ONNX_RUNTIME, packages.BROKEN, "DLL load failed")
    assert pip.requirement(broken, "win32") == "onnxruntime>=1.16,<1.21"
    assert pip.requirement(broken, "linux") == "onnxruntime>=1.16"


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
