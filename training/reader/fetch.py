"""Downloads the Google Fonts that the shipped reader has learnt: python -m textsep.training.reader.fetch FOLDER

Debian has few hands and engravers' faces with Cyrillic, and few modern ones for Persian and Bangla.
"""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterable
from pathlib import Path

from ...errors import DependencyError, InputError, TextsepError
from ..arrays import whole_file

FONTS = "fonts"  # their folder, in that of a run
PACKAGES = Path(__file__).with_name("font-packages.txt")
WANTED = re.compile(r"_[3457]00\w+\.ttf$")  # from light to bold: maps have few thinner or blacker letters


def _unpack(package: str, folder: Path) -> None:
    if not (npm := shutil.which("npm")):
        raise DependencyError("The reader's fonts are fetched with npm; install it, and run this again.")
    with tempfile.TemporaryDirectory() as temporary:
        command = [npm, "pack", "--ignore-scripts", "--loglevel", "error", package]
        if (packing := subprocess.run(command, cwd=temporary, capture_output=True, text=True)).returncode:
            raise InputError(f"npm could not fetch {package}; check the network, and run this again.\n{packing.stderr}")
        with tarfile.open(next(Path(temporary).glob("*.tgz"))) as archive:
            for member in archive:
                if WANTED.search(member.name) and (font := archive.extractfile(member)):
                    with whole_file(folder / Path(member.name).name) as file:
                        shutil.copyfileobj(font, file)


def fetch(folder: Path, packages: Iterable[str]) -> None:
    """Skips those that it has fetched before."""
    folder.mkdir(parents=True, exist_ok=True)
    (record := folder / "fetched.txt").touch()
    for package in sorted(set(packages) - set(record.read_text().splitlines())):
        _unpack(package, folder)
        with record.open("a") as file:
            print(package, file=file)


if __name__ == "__main__":
    try:
        fetch(Path(sys.argv[1]), PACKAGES.read_text().split())
    except TextsepError as error:
        sys.exit(str(error))
