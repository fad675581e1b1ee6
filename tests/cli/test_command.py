import os
import pty
import subprocess
import sys

import pytest

import textsep
from textsep.cli.main import main
from textsep.tests.maps import read
from textsep.tools.catalogue import TOOLS


@pytest.mark.parametrize(
    "arguments", [["--version"], ["--help"], ["batch", "--help"], *([name, "--help"] for name in TOOLS)]
)
def test_help_and_version(arguments, capsys):
    with pytest.raises(SystemExit, match="0"):
        main(arguments)
    assert (textsep.__version__ if "--version" in arguments else "usage: textsep") in capsys.readouterr().out


def test_exit_codes_and_figures(sample, tmp_path, capsys):
    output = ["--output-text", str(tmp_path / "t.tif")]
    assert main(["strokewidth", str(sample), *output]) == 0
    assert main(["strokewidth", "missing.tif", *output]) == 1
    assert main(["strokewidth", str(sample), "--line-width", "99", *output]) == 2
    assert main(["strokewidth", str(sample), "--extent", "-5,-1,-5,-1", *output]) == 2
    assert main(["evaluate", output[1], "--truth", output[1]]) == 0
    assert "F=100\n" in capsys.readouterr().out


def test_progress_bar_only_on_a_terminal(sample, tmp_path):
    command = [sys.executable, "-m", "textsep", "strokewidth", sample, "--output-text", tmp_path / "t.tif"]
    assert b"%" not in subprocess.run(command, capture_output=True, check=True).stderr
    screen, terminal = pty.openpty()
    subprocess.run(command, stderr=terminal, check=True)
    assert b"100%" in os.read(screen, 4096)
    assert read(tmp_path / "t.tif").any()


def test_declarations_import_nothing_heavy():
    code = "import sys, textsep.cli.main; print({'numpy', 'cv2', 'rasterio', 'qgis'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
