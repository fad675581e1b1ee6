"""What a GeoPackage holds already, which writing into it must not lose."""

from __future__ import annotations

import sqlite3
import string
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from ..errors import OutputError
from ..i18n import tr

SIGNATURE = b"SQLite format 3\0"
WAIT = 1  # seconds, for a program that is writing to it
FEATURES = "features"
FIRST_FIELDS = 6  # that every release has given a result. Later ones are added at the end.
# GDAL and SQLite allow no table whose name begins so.
RESERVED = ("gpkg", "sqlite_", *string.punctuation.replace("_", ""))


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def in_use(path: Path) -> OutputError:
    return OutputError(tr("What {path} holds cannot be kept; close what has it open, or choose a new file.", path=path))


@contextmanager
def _opened(path: Path) -> Iterator[sqlite3.Connection]:
    """By its plain path, since SQLite rejects the URI of a file on another machine."""
    try:
        with closing(sqlite3.connect(path, timeout=WAIT)) as database:
            yield database
    except sqlite3.Error as error:
        raise in_use(path) from error


def _has_signature(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(SIGNATURE)) == SIGNATURE


def _rows(path: Path, query: str, *values: object) -> list[Any]:
    """Empty if the file is no GeoPackage. One that cannot be looked into is refused."""
    if not is_geopackage(path) or not path.is_file() or not path.stat().st_size:
        return []
    with _opened(path) as database:
        try:
            return database.execute(query, values).fetchall()
        except sqlite3.DatabaseError as error:
            # Looked at only now: to open and close a database would drop the locks that QGIS holds on it.
            if "not a database" in str(error) and not _has_signature(path):
                return []
            raise


def contents(path: Path) -> dict[str, str]:
    """The kind of each table, by its name in lower case."""
    return {name.lower(): kind for name, kind in _rows(path, "SELECT table_name, data_type FROM gpkg_contents")}


def is_database(path: Path) -> bool:
    return bool(_rows(path, "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_contents'"))


def columns(path: Path, layer: str) -> set[str]:
    return {name for (name,) in _rows(path, "SELECT name FROM pragma_table_info(?)", layer)}


def layer_name(stem: str) -> str:
    return f"_{stem}" if stem.lower().startswith(RESERVED) else stem


def own_layer(path: Path, stem: str, fields: Iterable[str]) -> str:
    """The layer that a result with these fields replaces, or makes, in the file.

    In textsep 0.1, QGIS named the layer of a.b.gpkg only a.
    """
    name, former = layer_name(stem), stem.partition(".")[0]
    is_former = name.lower() not in contents(path) and set() < set(list(fields)[:FIRST_FIELDS]) <= columns(path, former)
    return former if is_former else name


def values_where(path: Path, layer: str, field: str, flag: str) -> list[Any]:
    """Those of `field`, in the rows whose `flag` is set."""
    if not {field, flag} <= columns(path, layer):
        return []
    query = f"SELECT {quoted(field)} FROM {quoted(layer)} WHERE {quoted(flag)}"  # nosec B608
    return [value for (value,) in _rows(path, query)]


def refuse_other_layers(path: Path) -> None:
    """For a result that takes the place of the whole file."""
    if contents(path).keys() - {path.stem.lower(), layer_name(path.stem).lower()}:
        raise OutputError(tr("{path} holds other layers that would be lost; choose a new file.", path=path))


def fold_log(path: Path) -> bool:
    """Moves what is only in the -wal file into the file itself, so that a copy has it. False if a reader hinders it."""
    return not any(is_blocked for is_blocked, *_ in _rows(path, "PRAGMA wal_checkpoint(FULL)"))
