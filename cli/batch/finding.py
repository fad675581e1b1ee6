"""Folders and globs as a list of sheets, and of the files that are left out."""

from __future__ import annotations

import glob
import os
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path, PurePath

from ...errors import InputError

SUFFIXES = {".tif", ".tiff", ".png", ".jpg", ".jpeg", ".jp2", ".j2k", ".gpkg", ".mbtiles", ".vrt", ".pdf", ".kap"}
SUFFIXES |= {".img", ".bmp", ".gif", ".webp", ".sid", ".ecw", ".kmz", ".jpe", ".jfif", ".jpf", ".jpx", ".btf", ".gtif"}
SUFFIXES |= {".ptif", ".pgm", ".ppm", ".pnm", ".ntf", ".jxl"}
# What describes a sheet of the same name, and is read with it. World files are told by their last letter.
SIDECARS = {".prj", ".wld", ".tab", ".map", ".points", ".xml", ".aux", ".ovr", ".msk", ".rrd", ".rpb", ".qml", ".qmd"}
NOT_A_MAP = "By its name, this is not a raster; if it is one, run the algorithm on it alone."


@dataclass
class Found:
    """By their places in the mirrored tree."""

    sheets: dict[Path, Path] = field(default_factory=dict)
    left_out: dict[Path, str] = field(default_factory=dict)  # with the reason
    unreadable: dict[Path, str] = field(default_factory=dict)  # folders, with the reason


def _is_hidden(name: str) -> bool:
    return name.startswith(".")


def _files_in(path: Path, unreadable: list[OSError]) -> list[Path]:
    if not path.is_dir():
        return [path]
    found, visited = [], set[str]()
    for folder, subfolders, names in os.walk(path, onerror=unreadable.append, followlinks=True):
        if os.path.realpath(folder) in visited:  # a link leads back
            subfolders.clear()
            continue
        visited.add(os.path.realpath(folder))
        # Links come last, so that a folder goes by its own name.
        subfolders[:] = sorted(
            (name for name in subfolders if not _is_hidden(name)), key=lambda name: Path(folder, name).is_symlink()
        )
        found += [Path(folder, name) for name in names if not _is_hidden(name)]
    return found


def _matches(given: str, unreadable: list[OSError]) -> tuple[Path, list[Path]]:
    """The folder that the tree starts from, and the files."""
    path = Path(os.path.abspath(given))
    if path.exists():
        return path if path.is_dir() else path.parent, _files_in(path, unreadable)
    root = Path(*takewhile(lambda part: not glob.has_magic(part), path.parts))
    return root, [file for match in glob.glob(str(path), recursive=True) for file in _files_in(Path(match), unreadable)]


def place_of(file: PurePath, roots: list[PurePath]) -> Path:
    """Below the folder that all `roots` share. On several drives they share none, and each drive is a folder."""
    if len({root.anchor.lower() for root in roots}) > 1:
        drive = "".join(letter if letter.isalnum() else " " for letter in file.anchor).split()
        return Path("_".join(drive), *file.parts[1:])
    levels = zip(*((type(root)(part) for part in root.parts) for root in roots))
    shared = sum(1 for _ in takewhile(lambda level: len(set(level)) == 1, levels))
    return Path(*file.parts[shared:])


def _is_raster(file: Path) -> bool:
    return file.suffix.lower() in SUFFIXES


def _is_sidecar(file: Path, stems: set[Path]) -> bool:
    suffix = file.suffix.lower()
    names = (file.with_suffix(""), file.with_suffix("").with_suffix(""))
    return (suffix in SIDECARS or suffix.endswith("w")) and any(
        name in stems or name.with_suffix("") in stems for name in names
    )


def find_sheets(inputs: list[str], output: Path) -> Found:
    """Earlier results are never taken for sheets."""
    roots, files, errors = list[PurePath](), set[Path](), list[OSError]()
    for given in inputs:
        root, matches = _matches(given, errors)
        if not any(map(_is_raster, matches)) and not os.path.isfile(given):  # a shell's * brings world files too
            raise InputError(f"No raster was found at {given}; check the path or the pattern.")
        if root.resolve().is_relative_to(output.resolve()):
            raise InputError(f"{output} holds the inputs; choose a folder of its own for the results.")
        roots.append(root)
        files.update(file for file in matches if not file.resolve().is_relative_to(output.resolve()))
    found, stems = Found(), {file.with_suffix("") for file in files if _is_raster(file)}
    for file in sorted(files):
        if _is_raster(file):
            found.sheets[place_of(file, roots)] = file
        elif not _is_sidecar(file, stems):
            found.left_out[place_of(file, roots)] = NOT_A_MAP
    for error in errors:
        found.unreadable[place_of(Path(error.filename), roots)] = f"This folder cannot be read ({error.strerror})."
    if not found.sheets:
        raise InputError(f"No raster was found at {' '.join(inputs)}; check the path or the pattern.")
    return found
