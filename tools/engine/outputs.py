"""The one way out: every result is checked here before the work, and staged until all of it is done."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from pathlib import Path

from ...algorithms.settings import OutputFeatures, OutputFolder
from ...errors import OutputError
from ...files.staging import Staging, real
from ...i18n import tr
from ...vector import geopackage
from ...vector.features import IN_MEMORY, Features, InputLayer, VectorFile
from ...vector.outlet import Outlet
from .values import Target


@dataclass(frozen=True)
class Outputs:
    staging: Staging
    vectors: Outlet

    def put(self, target: Target, features: Features) -> Features | str:
        """Returns the result: where they went, or else themselves."""
        if target.path == IN_MEMORY:
            return features
        self.vectors.write(target.name, features)
        return self.vectors.address(target.name) if target.file else target.path


def _file_of(target: Target) -> str:
    return os.path.join(target.path, target.output.index) if isinstance(target.output, OutputFolder) else target.path


def _same(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except (OSError, ValueError):
        return os.path.normcase(first) == os.path.normcase(second)


def _archive_of(path: str) -> Path:
    """The file on disk that holds `path`, which may lie inside a zip."""
    if not path.startswith(("/vsizip/", "/vsitar/")):
        return Path(path)
    inside = Path(path[len("/vsizip/") :])
    return next((parent for parent in (inside, *inside.parents) if parent.is_file()), inside)


def _would_replace(file: Path, layer: str | None, is_named: bool, given: InputLayer) -> bool:
    """`layer` is the result's in a GeoPackage, and `is_named` if the user chose it."""
    written = [file, file.with_suffix(".dbf")] if file.suffix.lower() == ".shp" else [file]
    if not any(_same(path, _archive_of(given.path)) for path in written):
        return False
    if layer and given.layer:
        return layer.lower() == given.layer.lower()
    if layer and is_named:  # the input is the file's raster, or its only layer
        return layer.lower() in (tables := geopackage.contents(file)) and (
            len(tables) == 1 or tables[layer.lower()] != geopackage.FEATURES
        )
    return True


def _refuse_clashes(
    files: dict[str, Path], layers: dict[str, str], named: set[str], inputs: Sequence[InputLayer]
) -> None:
    for name, file in files.items():
        if any(_would_replace(file, layers.get(name), name in named, given) for given in inputs):
            raise OutputError(tr("{name} would overwrite the input {path}; choose another file.", name=name, path=file))
    for name, other in combinations(files, 2):
        are_layers = name in layers and other in layers and layers[name].lower() != layers[other].lower()
        if _same(files[name], files[other]) and not (are_layers and files[name] == files[other]):
            raise OutputError(tr("{name} and {other} are the same file; give each its own.", name=name, other=other))


@contextmanager
def _sparing_other_layers(replaced: Sequence[Path]) -> Iterator[None]:
    for file in replaced:
        geopackage.refuse_other_layers(file)
    yield


@contextmanager
def way_out(targets: Sequence[Target], inputs: Sequence[InputLayer]) -> Iterator[Outputs]:
    """The results take their places only if the block ends without an error."""
    targets = [target for target in targets if target.path != IN_MEMORY]
    files = {target.name: real(_file_of(target)) for target in targets}
    vectors = {t.name: t.file or VectorFile(t.path) for t in targets if isinstance(t.output, OutputFeatures)}
    merged = [name for name in vectors if geopackage.is_geopackage(files[name])]
    staging = Staging(files, merged)
    outlet = Outlet(staging, vectors, {target.name: getattr(target.output, "fields", ()) for target in targets})
    layers = {name: outlet.layers[name] for name in merged}
    _refuse_clashes(files, layers, {name for name in merged if vectors[name].layer}, inputs)

    rasters = [files[name] for name in files.keys() - set(merged)]
    staging.mergers.append(partial(_sparing_other_layers, rasters))  # again at the end: someone may add one meanwhile
    with _sparing_other_layers(rasters), staging:
        yield Outputs(staging, outlet)
