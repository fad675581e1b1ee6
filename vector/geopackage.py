"""What a GeoPackage holds already, which writing into it must not lose."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from ..errors import OutputError
from ..i18n import tr

SIGNATURE = b"SQLite format 3\0"
WAIT = 1  # seconds, for a program that is writing to it


def _in_use(target: Path) -> OutputError:
    return OutputError(
        tr("What {path} holds cannot be kept; close what has it open, or choose a new file.", path=target)
    )


def other_layers(target: Path) -> list[str]:
    """All but the one that is named after the file. A file that cannot be looked into is refused."""
    if target.suffix.lower() != ".gpkg" or not target.is_file():
        return []
    try:
        with target.open("rb") as file:
            if file.read(len(SIGNATURE)) != SIGNATURE:
                return []
        # By its plain path, since SQLite rejects the URI of a file on another machine.
        with closing(sqlite3.connect(target, timeout=WAIT)) as database:
            tables = database.execute("SELECT table_name FROM gpkg_contents").fetchall()
    except (OSError, sqlite3.Error) as error:
        raise _in_use(target) from error
    return [table for (table,) in tables if table.casefold() != target.stem.casefold()]


def refuse_other_layers(target: Path) -> None:
    if other_layers(target):
        raise OutputError(tr("{path} holds other layers that would be lost; choose a new file.", path=target))


def refuse_if_open(target: Path) -> None:
    """A program that has it open keeps a log beside it, which would spoil a file put in its place."""
    if target.suffix.lower() == ".gpkg":
        other_layers(target)  # this also folds in a log that a crash left
        if target.with_name(f"{target.name}-wal").exists():
            raise _in_use(target)
