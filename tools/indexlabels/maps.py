"""The map that labels were taken from. A collection may have been moved since, and older labels do not name theirs."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path, PureWindowsPath

SUFFIXES = (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".jp2", ".pdf", ".kmz", ".vrt", ".webp", ".gif", ".bmp")
LEVELS = 4  # folders above the labels, from which the last parts of the map's old path are tried
AFTER_MAP = re.compile(r"(?:\.page-(\d+))?(?:[._-]labels)?$", re.IGNORECASE)  # as a batch and the dock name them


def named_after(layer_name: str) -> tuple[str, int | None]:
    """The map's name, with or without its suffix, and its page."""
    ending = AFTER_MAP.search(layer_name)
    return (layer_name[: ending.start()], int(ending[1]) if ending[1] else None) if ending else (layer_name, None)


def parts_of(source: str) -> tuple[str, ...]:
    """Of a path from any system."""
    path = PureWindowsPath(source)
    return path.parts[bool(path.anchor) :]


def _is_file(path: Path) -> bool:
    return os.path.isfile(path)  # which raises nothing, whatever the path


class MapFinder:
    """Only files are found: a web address in someone's labels is never fetched."""

    def __init__(self, folder: str | None = None) -> None:
        self._folder = folder

    @cached_property
    def _in_folder(self) -> dict[str, list[Path]]:
        found = defaultdict(list)
        for parent, _, names in os.walk(self._folder) if self._folder else ():
            for name in sorted(names):
                found[name.casefold()].append(Path(parent, name))
        return found

    def _places(self, parts: tuple[str, ...], labels: Path | None) -> Iterator[Path]:
        def shared(path: Path) -> int:
            return sum(one == other for one, other in zip(path.parts[::-1], parts[::-1]))

        yield from sorted(self._in_folder.get(parts[-1].casefold(), ()), key=shared, reverse=True)
        for start in range(max(0, len(parts) - LEVELS), len(parts)):
            yield from (folder.joinpath(*parts[start:]) for folder in list(labels.parents if labels else ())[:LEVELS])

    def find(self, source: str | None, layer_name: str, labels: str | None) -> Path | None:
        """`labels` is the layer's file, if it has one."""
        if source and _is_file(Path(source)):
            return Path(source)
        stem, file = named_after(layer_name)[0], Path(labels).absolute() if labels else None
        names = [stem + suffix for suffix in ("", *SUFFIXES) if Path(stem + suffix).suffix.lower() in SUFFIXES]
        wanted = [parts_of(source)] if source else [(*(file.parent.parts[1:] if file else ()), name) for name in names]
        return next(
            (place for parts in wanted if parts for place in self._places(parts, file) if _is_file(place)), None
        )
