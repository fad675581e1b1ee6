"""File names that are not UTF-8, as old archives have them. rasterio cannot pass those on, so it is given links."""

from __future__ import annotations

import os
from pathlib import Path

from .scratch import Scratch


def in_utf8(name: str) -> str:
    """With U+FFFD for each byte that is no character."""
    return os.fsencode(name).decode(errors="replace")


def is_utf8(path: str | Path) -> bool:
    return not any("\udc80" <= character <= "\udcff" for character in str(path))


def linked(path: str, scratch: Scratch) -> str:
    """The same file by a name in UTF-8, with its neighbours beside it."""
    if is_utf8(path):
        return path
    file, folder = Path(path).absolute(), scratch.folder()
    # Several names may be mended alike, so the file and its sidecars come first.
    neighbours = sorted(file.parent.iterdir(), key=lambda other: (other != file, not other.name.startswith(file.stem)))
    for neighbour in neighbours:
        link = folder / in_utf8(neighbour.name)
        is_usable = is_utf8(neighbour.name) or neighbour.name.startswith(file.stem)
        if is_usable and not link.is_symlink():
            link.symlink_to(neighbour)
    return str(folder / in_utf8(file.name))
