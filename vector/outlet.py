"""The way of every vector result into its file, whoever asks for it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress

from ..errors import OutputError
from ..files.failures import can_grow, disk_full, unwritable
from ..files.names import in_utf8
from ..files.staging import Staging
from . import geopackage
from .features import Features, VectorFile
from .formats import writer_for
from .merging import merging

NO_ROOM = ("disk is full", "No space left", "disk I/O error", "File too large")  # in GDAL's and the system's words


class Outlet:
    """`files` are by the names of the staged outputs. What cannot be written is refused now, before the work."""

    def __init__(self, staging: Staging, files: Mapping[str, VectorFile], fields: Mapping[str, Iterable[str]]) -> None:
        self._staging, self._files = staging, files
        self._writers = {name: file.writer or writer_for(staging.targets[name]) for name, file in files.items()}
        self.layers = {name: file.layer or self._own_layer(name, fields[name]) for name, file in files.items()}

    def _sharing(self, name: str) -> list[str]:
        """The outputs that go to the same file."""
        return [other for other in self._files if self._staging.targets[other] == self._staging.targets[name]]

    def _own_layer(self, name: str, fields: Iterable[str]) -> str:
        """Named after its file, and after its output too if it shares that."""
        target = self._staging.targets[name]
        stem = in_utf8(target.stem)
        if name != "OUTPUT" and len(self._sharing(name)) > 1:
            return geopackage.layer_name(f"{stem}_{name.removeprefix('OUTPUT_').lower()}")
        return geopackage.own_layer(target, stem, fields) if geopackage.is_geopackage(target) else stem

    def write(self, name: str, features: Features) -> None:
        path, target = self._staging.path(name), self._staging.targets[name]
        try:
            self._writers[name](features, path, self.layers[name])
        except (OSError, RuntimeError) as error:
            is_full = any(words in str(error) for words in NO_ROOM) or not can_grow(path.parent)
            raise disk_full(target) if is_full else unwritable(target, error) from error
        if not can_grow(path.parent):
            raise disk_full(target)
        if geopackage.is_geopackage(target) and name == self._sharing(name)[0]:
            self._staging.mergers.append(lambda: self._merging(name))

    def address(self, name: str) -> str:
        """As QGIS opens it: the path, and the layer if that was named or the file has others."""
        target, layer = self._staging.targets[name], self.layers[name]
        has_others = len(self._sharing(name)) > 1 or geopackage.contents(target).keys() - {layer.lower()}
        file = self._files[name]
        return f"{file.path}|layername={layer}" if has_others or file.layer else file.path

    @contextmanager
    def _merging(self, first: str) -> Iterator[None]:
        """Only now is it known what the file holds. If it is not there, the first layer's own file becomes it."""
        target = self._staging.targets[first]
        staged = {self.layers[name]: self._staging.path(name) for name in self._sharing(first)}
        is_there = geopackage.is_database(target)
        file = target if is_there else staged.pop(self.layers[first])
        # Moved aside, they are not renamed into place.
        aside = {layer: path.replace(path.parent.with_name("layer.gpkg")) for layer, path in staged.items()}
        if is_there:
            with merging(file, aside, target):
                yield
            with suppress(OutputError):  # the layers are in, and the next writer will fold the log
                geopackage.fold_log(target)
        else:
            with merging(file, aside, target):
                pass
            yield
