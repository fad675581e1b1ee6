"""What differs on other systems and installations, with the condition put in place."""

import os
import stat
import sys
from pathlib import PureWindowsPath

import pytest

from textsep.cli.batch.finding import place_of
from textsep.errors import DependencyError, OutputError
from textsep.tests.maps import Log, separated, town, write
from textsep.tools.engine import packages
from textsep.tools.extractlabels.readers import installation
from textsep.tools.extractlabels.readers.tesseract import Tesseract

EXAMPLE = packages.Package("example_package", "example-package", "4.6")


@pytest.fixture
def install(tmp_path, monkeypatch):
    def put(source, record=None):
        (tmp_path / EXAMPLE.module).mkdir()
        (tmp_path / EXAMPLE.module / "__init__.py").write_text(source)
        if record:
            (tmp_path / f"{EXAMPLE.module}-{record}.dist-info").mkdir()
        monkeypatch.syspath_prepend(tmp_path)

    yield put
    sys.modules.pop(EXAMPLE.module, None)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('__version__ = "4.10.0"', "None"),
        ('__version__ = "4.3.0"', "example-package is 4.3.0, and 4.6 is needed"),
        ('raise ValueError("dtype size changed")', "example-package does not load (dtype size changed)"),
    ],
)
def test_package_must_load_and_be_new_enough(install, source, expected):
    assert packages.fault(EXAMPLE).kind == packages.MISSING
    install(source)
    assert str(packages.fault(EXAMPLE)) == expected


def test_old_package_is_not_loaded(install):
    install("", record="4.3.1")
    assert packages.fault(EXAMPLE).kind == packages.TOO_OLD
    assert EXAMPLE.module not in sys.modules


def test_job_names_the_old_package_and_the_cure(tmp_path, monkeypatch):
    source = write(tmp_path / "m.tif", town()[0])
    monkeypatch.setattr("rasterio.__version__", "1.1.5")
    with pytest.raises(DependencyError, match=r"rasterio is 1\.1\.5, and 1\.3 is needed; install"):
        separated(source, tmp_path)
    monkeypatch.setattr("numpy.__version__", "1.19.0")
    with pytest.raises(DependencyError, match="update QGIS"):
        separated(source, tmp_path)


@pytest.mark.parametrize(("variable", "folder"), [("ProgramFiles(x86)", ""), ("LOCALAPPDATA", "Programs")])
def test_tesseract_is_found_where_windows_has_it(tmp_path, monkeypatch, variable, folder):
    program = tmp_path / folder / "Tesseract-OCR" / "tesseract.exe"
    program.parent.mkdir(parents=True)
    program.touch()
    monkeypatch.setattr("shutil.which", lambda _: None)
    monkeypatch.setattr("sys.platform", "win32")
    monkeypatch.setenv(variable, str(tmp_path))
    assert installation.find_program() == str(program)


@pytest.mark.parametrize(("platform", "word"), [("win32", "winget"), ("darwin", "brew"), ("linux", "Debian")])
def test_advice_on_tesseract_fits_the_system(monkeypatch, platform, word):
    monkeypatch.setattr(installation, "find_program", lambda: None)
    monkeypatch.setattr("sys.platform", platform)
    with pytest.raises(DependencyError, match=word):
        Tesseract("eng")


def test_output_in_use_is_refused_before_the_work(tmp_path, monkeypatch):
    def as_on_windows(source, destination):
        raise PermissionError(13, "in use by another process")

    source, log = write(tmp_path / "m.tif", town()[0]), Log()
    (tmp_path / "text.tif").write_text("earlier")
    monkeypatch.setattr("os.replace", as_on_windows)
    with pytest.raises(OutputError, match="close what has it open"):
        separated(source, tmp_path, feedback=log)
    assert (log.fractions, (tmp_path / "text.tif").read_text()) == ([0], "earlier")


def test_staging_folder_is_as_open_as_its_parent(tmp_path):
    """On Windows, files keep the rights of the folder that they were made in."""
    modes = set()

    class Watch(Log):
        def progress(self, fraction):
            modes.update(stat.S_IMODE(folder.stat().st_mode) for folder in tmp_path.glob(".textsep-*"))

    before = os.umask(0o022)
    separated(write(tmp_path / "m.tif", town()[0]), tmp_path, feedback=Watch())
    os.umask(before)
    assert modes == {0o755}


@pytest.mark.parametrize(
    ("roots", "file", "place"),
    [
        (["C:/maps/a", "c:/Maps/b"], "C:/maps/a/x.tif", "a/x.tif"),
        (["C:/maps", "D:/maps"], "D:/maps/x.tif", "D/maps/x.tif"),
        (["C:/maps", "//library/scans/1890"], "//library/scans/1890/x.tif", "library_scans/1890/x.tif"),
    ],
)
def test_batch_inputs_on_two_drives(roots, file, place):
    assert place_of(PureWindowsPath(file), list(map(PureWindowsPath, roots))).as_posix() == place


def test_macos_is_told_which_build_of_qgis_has_a_newer_scipy(monkeypatch):
    monkeypatch.setattr("scipy.__version__", "1.5.1")
    monkeypatch.setattr("sys.platform", "darwin")
    assert "conda-forge" in packages.advice(packages.faults(["scipy"]))
