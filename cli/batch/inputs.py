"""All that a sheet's results depend on, as stamps that change when any of it does."""

from __future__ import annotations

import hashlib
import os
import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...raster.formats.mosaics import sheets_of

# What is read together with a file of the same name. World files are told by their last letter.
READ_ALONG = {".prj", ".wld", ".tab", ".map", ".points", ".kml", ".aux", ".msk", ".rpb", ".dbf", ".cpg", ".gpkg-wal"}
GDAL_SIDECAR = ".aux.xml"
# QGIS rewrites that sidecar's statistics whenever it shows the map.
PLACING = re.compile(rb"<(SRS|GeoTransform|GCPList|NoDataValue)\b.*?</\1>", re.DOTALL)


def _first_word(name: str) -> str:
    return name.casefold().partition(".")[0]


def _is_read_along(name: str, main: Path) -> bool:
    stem, suffix = os.path.splitext(name.casefold())
    if name.casefold() == main.name.casefold() + GDAL_SIDECAR:
        return True
    return stem in (main.stem.casefold(), main.name.casefold()) and (suffix in READ_ALONG or suffix.endswith("w"))


class Companions:
    """Finds the files that belong to others. Each folder is listed once, however many sheets it has."""

    def __init__(self) -> None:
        self._folders: dict[Path, dict[str, list[str]]] = {}

    def _named_like(self, main: Path) -> list[str]:
        if main.parent not in self._folders:
            self._folders[main.parent] = defaultdict(list)
            for path in main.parent.glob("*"):
                self._folders[main.parent][_first_word(path.name)].append(path.name)
        return self._folders[main.parent][_first_word(main.name)]

    def of(self, main: Path) -> list[Path]:
        """A folder's files; or else a file's sidecars, and the sheets of a mosaic."""
        try:
            if main.is_dir():
                return sorted(path for path in main.iterdir() if path.is_file())
            found = [main.with_name(name) for name in self._named_like(main) if _is_read_along(name, main)]
            found += map(Path, sheets_of(str(main)))
        except OSError:  # the work on it will say what is wrong
            return []
        return sorted(set(found) - {main})


def _stamp(path: Path) -> Any:
    """None if it says nothing about the results."""
    try:
        if path.name.lower().endswith(GDAL_SIDECAR):
            placing = b"".join(found[0] for found in PLACING.finditer(path.read_bytes()))
            return hashlib.sha256(placing).hexdigest() if placing else None
        status = path.stat()
    except OSError:
        return None
    return [status.st_size, status.st_mtime_ns] if status.st_size and path.is_file() else None


def stamps(paths: Iterable[Path]) -> list[Any]:
    """By name and not by place, so that a collection can be moved."""
    return [[path.name, stamp] for path in paths if (stamp := _stamp(path))]
