"""Layers into a GeoPackage that stays where it is.

One SQLite transaction does it. So the file has all of the new layers or none, whatever else it holds or gets meanwhile
is kept, and programs may have it open. Names are quoted, and all else is bound, so Bandit's B608 does not apply.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path

from ..errors import OutputError
from ..files.failures import disk_full, unwritable
from .geopackage import in_use, quoted

WAIT = 10  # seconds, for a program that is using the file
# The tables that list each layer. gpkg_contents, to which the others refer, comes first.
REGISTERS = ("gpkg_contents", "gpkg_geometry_columns", "gpkg_extensions", "gpkg_ogr_contents")
ALSO_LISTED_IN = ("gpkg_data_columns", "gpkg_tile_matrix", "gpkg_tile_matrix_set")
CRS_COLUMNS = "srs_name, srs_id, organization, organization_coordsys_id, definition, description"
FIRST_CUSTOM_CRS = 100_000


def _definitions(database: sqlite3.Connection, schema: str, kind: str, table: str) -> list[str]:
    query = f"SELECT sql FROM {schema}.sqlite_master WHERE type = ? AND tbl_name = ? COLLATE NOCASE"  # nosec B608
    return [sql for (sql,) in database.execute(query, (kind, table)) if sql]


def _spatial_indexes(database: sqlite3.Connection, schema: str, layer: str) -> list[str]:
    if not _definitions(database, schema, "table", "gpkg_geometry_columns"):
        return []
    query = f"SELECT column_name FROM {schema}.gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE"  # nosec B608
    return [f"rtree_{layer}_{column}" for (column,) in database.execute(query, (layer,))]


def _place_in(database: sqlite3.Connection, register: str, layer: str) -> int | None:
    query = f"SELECT max(rowid) FROM main.{register} WHERE table_name = ? COLLATE NOCASE"  # nosec B608
    return (
        database.execute(query, (layer,)).fetchone()[0] if _definitions(database, "main", "table", register) else None
    )


def _drop(database: sqlite3.Connection, layer: str) -> None:
    """Its saved styles and its metadata stay, for the layer that takes its name."""
    for table in (layer, *_spatial_indexes(database, "main", layer)):
        database.execute(f"DROP TABLE IF EXISTS main.{quoted(table)}")
    for register in (*ALSO_LISTED_IN, *reversed(REGISTERS)):
        if _definitions(database, "main", "table", register):
            database.execute(f"DELETE FROM main.{register} WHERE table_name = ? COLLATE NOCASE", (layer,))  # nosec B608


def _copy(database: sqlite3.Connection, schema: str, table: str, where: str = "1", *values: object) -> None:
    """The table is made if the file lacks it."""
    if not _definitions(database, "main", "table", table):
        database.execute(_definitions(database, schema, "table", table)[0])
    names = ", ".join(quoted(row[1]) for row in database.execute(f"PRAGMA {schema}.table_info({quoted(table)})"))
    rows = f"SELECT {names} FROM {schema}.{quoted(table)} WHERE {where}"  # nosec B608
    database.execute(f"INSERT INTO main.{quoted(table)} ({names}) {rows}", values)


def _crs_number(database: sqlite3.Connection, schema: str, own: int) -> int:
    """That of the staged file's CRS in the other. Each file numbers CRSs that have no code from the same start."""
    query = "SELECT " + CRS_COLUMNS + " FROM {}.gpkg_spatial_ref_sys"  # nosec B608
    known = {row[1]: row for row in database.execute(query.format("main"))}
    name, _, authority, code, definition, description = next(
        row for row in database.execute(query.format(schema)) if row[1] == own
    )
    for number, (_, _, other_authority, other_code, other_definition, _) in known.items():
        has_code = authority.upper() != "NONE" or own <= 0
        if (
            (other_authority.upper(), other_code) == (authority.upper(), code)
            if has_code
            else other_definition == definition
        ):
            return int(number)
    number = own if own not in known else max(FIRST_CUSTOM_CRS, *known) + 1
    row = {"srs_name": name, "srs_id": number, "organization": authority, "organization_coordsys_id": code}
    row.update(definition=definition, description=description, definition_12_063="undefined")
    names = [
        column[1] for column in database.execute("PRAGMA main.table_info(gpkg_spatial_ref_sys)") if column[1] in row
    ]
    places = ", ".join(f":{name}" for name in names)
    database.execute(f"INSERT INTO main.gpkg_spatial_ref_sys ({', '.join(names)}) VALUES ({places})", row)  # nosec B608
    return number


def _in_crs(geometry: bytes | None, number: int) -> bytes | None:
    """Bytes 4 to 7 of a geometry's header repeat the number of its CRS, in the order that byte 3 gives."""
    return geometry and geometry[:4] + struct.pack("<i" if geometry[3] & 1 else ">i", number) + geometry[8:]


def _bring(database: sqlite3.Connection, schema: str, layer: str) -> None:
    query = f"SELECT column_name, srs_id FROM {schema}.gpkg_geometry_columns WHERE table_name = ?"  # nosec B608
    column, own = database.execute(query, (layer,)).fetchone()
    number = _crs_number(database, schema, own)
    places = {register: _place_in(database, register, layer) for register in REGISTERS[:2]}
    _drop(database, layer)
    for table in (layer, *_spatial_indexes(database, schema, layer)):
        if _definitions(database, schema, "table", table):
            _copy(database, schema, table)
    for register in REGISTERS:
        if _definitions(database, schema, "table", register):
            _copy(database, schema, register, "table_name = ?", layer)
    for register, place in places.items():  # a project that names only the file means its first layer
        query = f"UPDATE main.{register} SET rowid = coalesce(?, rowid) WHERE table_name = ?"  # nosec B608
        database.execute(query, (place, layer))
    if number != own:
        database.create_function("in_crs", 2, _in_crs)
        database.execute(f"UPDATE main.{quoted(layer)} SET {quoted(column)} = in_crs({quoted(column)}, ?)", (number,))  # nosec B608
        for register in REGISTERS[:2]:
            database.execute(f"UPDATE main.{register} SET srs_id = ? WHERE table_name = ?", (number, layer))  # nosec B608
    for trigger in _definitions(database, schema, "trigger", layer):  # last: they call functions that only GDAL has
        database.execute(trigger)


def _failure(target: Path, error: sqlite3.Error) -> OutputError:
    if "locked" in str(error):
        return in_use(target)
    return disk_full(target) if "disk is full" in str(error) or "I/O" in str(error) else unwritable(target, error)


@contextmanager
def merging(file: Path, layers: Mapping[str, Path], target: Path) -> Iterator[None]:
    """Puts each layer from its own GeoPackage into `file`, for good once the block ends without an error.

    `target` is the name by which the user knows the file.
    """
    try:
        with closing(sqlite3.connect(file, timeout=WAIT, isolation_level=None)) as database:
            for number, staged in enumerate(layers.values()):
                database.execute(f"ATTACH ? AS staged{number}", (str(staged),))
            database.execute("BEGIN IMMEDIATE")
            for number, layer in enumerate(layers):
                _bring(database, f"staged{number}", layer)
            yield
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise _failure(target, error) from error
