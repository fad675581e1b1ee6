"""Folders and globs as a list of sheets."""

from __future__ import annotations

import glob
import os
from itertools import takewhile
from pathlib import Path

from ...errors import InputError

SUFFIXES = {".tif", ".tiff", ".png", ".jpg", ".jpeg", ".jp2", ".j2k", ".gpkg", ".mbtiles", ".vrt", ".pdf", ".kap"}
SUFFIXES |= {".img", ".bmp", ".gif", ".webp", ".sid", ".ecw"}


def _rasters_in(path: Path) -> list[Path]:
    found = [Path(folder, name) for folder, _, names in os.walk(path) for name in names] if path.is_dir() else [path]
    visible = (file for file in found if not any(part.startswith(".") for part in file.relative_to(path).parts))
    return [file for file in visible if file.suffix.lower() in SUFFIXES]


def _matches(given: str) -> tuple[Path, list[Path]]:
    """The folder that the tree starts from, and the files."""
    path = Path(os.path.abspath(given))
    if path.is_dir():
        return path, _rasters_in(path)
    if path.exists():
        return path.parent, _rasters_in(path)  # a shell's * brings world files too
    root = Path(*takewhile(lambda part: not glob.has_magic(part), path.parts))
    return root, [file for match in glob.glob(str(path), recursive=True) for file in _rasters_in(Path(match))]


def find_sheets(inputs: list[str], output: Path) -> dict[Path, Path]:
    """Each sheet by its place in the mirrored tree. Earlier results are never taken for sheets."""
    roots, files = [], set[Path]()
    for given in inputs:
        root, found = _matches(given)
        if not found and not os.path.isfile(given):
            raise InputError(f"No raster was found at {given}; check the path or the pattern.")
        roots.append(root)
        files.update(found)
    top, results = Path(os.path.commonpath(roots)), output.resolve()
    if any(root.resolve().is_relative_to(results) for root in roots):
        raise InputError(f"{output} holds the inputs; choose a folder of its own for the results.")
    sheets = {file.relative_to(top): file for file in sorted(files) if not file.resolve().is_relative_to(results)}
    if not sheets:
        raise InputError(f"No raster was found at {' '.join(inputs)}; check the path or the pattern.")
    return sheets
