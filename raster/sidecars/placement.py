"""Which sidecar places a map: the first that can be used, unless the map places itself."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import unquote

from ...feedback import Feedback
from ...i18n import tr
from ..environment import GDAL_ERRORS
from ..formats import kml
from ..grid import Grid
from .files import Neighbours, world_suffixes
from .points import read_points
from .stand_ins import read_ozi, read_prj, read_tab
from .world import read_world

UNUSABLE = (ValueError, OSError, *GDAL_ERRORS)
Reader = Callable[[Path, Grid], Grid]


class Sidecars:
    def __init__(self, picture: Path, feedback: Feedback) -> None:
        self._picture, self._feedback, self._neighbours = picture, feedback, Neighbours(picture)
        self.used: list[Path] = []

    def place(self, dataset: Any, own: Grid, needs_crs: bool) -> Grid:
        """`own` is what GDAL found. It misreads a world file that is not plain ASCII, so that is read again."""
        worlds = self._neighbours.ending_in(world_suffixes(self._picture.suffix))
        is_from_world = any(Path(file).name == world.name for file in dataset.files for world in worlds)
        grid = own
        if is_from_world and not own.gcps:
            grid = replace(own, transform=None)
        if not grid.is_placed or (grid.rpcs and not grid.transform and not grid.gcps):
            grid = self._first_usable(grid, worlds)
        if needs_crs and not grid.crs:
            for path in self._neighbours.ending_in((".prj",))[:1]:
                grid = replace(grid, crs=self._read(read_prj, path))
        return grid

    def _first_usable(self, bare: Grid, worlds: list[Path]) -> Grid:
        for reader, path in self._candidates(worlds):
            if found := self._read(reader, path, bare):
                return replace(found, crs=bare.crs or found.crs, rpcs=bare.rpcs)
        return bare

    def _candidates(self, worlds: list[Path]) -> Iterator[tuple[Reader, Path]]:
        yield from ((read_world, path) for path in worlds)
        readers = {".tab": read_tab, ".points": read_points, ".map": read_ozi, ".kml": self._read_kml}
        for suffix, reader in readers.items():
            yield from ((reader, path) for path in self._neighbours.ending_in((suffix,)))

    def _read(self, reader: Callable[..., Any], path: Path, *more: Grid) -> Any:
        try:
            found = reader(path, *more)
        except UNUSABLE:
            message = "{path} lies beside the map but cannot be used, and is ignored; save it again from its program."
            self._feedback.warn(tr(message, path=path.name))
            return None
        self.used.append(path)
        return found

    def _read_kml(self, path: Path, bare: Grid) -> Grid:
        for overlay in kml.overlays(path.read_bytes()):
            if PurePosixPath(unquote(overlay.picture)).name.casefold() == self._picture.name.casefold():
                return overlay.grid(bare.width, bare.height)
        raise ValueError("no overlay of this picture")
