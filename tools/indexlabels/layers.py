"""The label layers that a user names, sheet by sheet."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...vector import tables
from ...vector.features import InputLayer, Table
from . import READ

SUFFIXES = (".gpkg", ".geojson", ".shp")
NEEDED = frozenset({"text", "confidence", "angle"})
OTHER_RESULTS = (".lines", ".traced", ".areas", ".force-text", ".force-graphics")  # which are not worth opening


@dataclass(frozen=True)
class Labels:
    """Those of one sheet."""

    table: Table
    source: str | None  # the map, where the labels say that it was
    page: int | None


def _in_folder(folder: str) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths = (Path(parent, name) for name in sorted(names) if not name.startswith("."))
        yield from (str(p) for p in paths if p.suffix.lower() in SUFFIXES and not p.stem.endswith(OTHER_RESULTS))


def _of_file(path: str, layer: str | None = None) -> list[InputLayer]:
    found = tables.layers_with(path, NEEDED)
    return [InputLayer(path, name) for name in found if layer is None or name.lower() == layer.lower()]


def _no_labels(name: str) -> InputError:
    return InputError(tr("{name} holds no labels; give the result of extractlabels.", name=name))


def label_layers(given: Iterable[object], feedback: Feedback) -> list[InputLayer | Table]:
    """Each of them once."""
    found: dict[object, InputLayer | Table] = {}
    for one in given:
        if isinstance(one, Table):
            if not NEEDED.issubset(one.columns):
                raise _no_labels(one.name)
            found[id(one)] = one
            continue
        (path, _, layer), layers = str(one).partition("|layername="), []
        for file in _in_folder(path) if os.path.isdir(path) else [path]:
            feedback.check()
            try:
                layers += _of_file(file, layer or None)
            except InputError as error:
                if file == path:
                    raise
                feedback.warn(str(error))
        if not layers:
            raise _no_labels(str(one))
        found.update({(os.path.realpath(each.path), each.layer): each for each in layers})
    return list(found.values())


def by_sheet(layer: InputLayer | Table) -> list[Labels]:
    """A layer that was merged from several has several."""
    table, rows = layer if isinstance(layer, Table) else tables.read(layer, READ), defaultdict(list)
    for row, (source, page) in enumerate(zip(table.column("source"), table.column("page"))):
        rows[str(source or "") or None, int(tables.number(page)) or None].append(row)
    if len(rows) == 2 and (None, None) in rows:  # those were drawn by hand, on the one sheet
        drawn = rows.pop((None, None))
        next(iter(rows.values())).extend(drawn)
    return [Labels(table.taking(some), *origin) for origin, some in rows.items()]
