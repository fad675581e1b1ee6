"""The hidden folders in which outputs are made, and those that a killed run left."""

from __future__ import annotations

import os
import shutil
import sys
import time
import zlib
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4

NEW, OLD, LOCK = "new", "old", "lock"  # in such a folder: the output, what it replaces, and the sign of life
SUFFIX = 8  # random characters at the end of a folder's name
FORGOTTEN = 24 * 3600  # seconds. Locks may not show across machines, so other outputs' folders get this long.


def _prefix(target: Path) -> str:
    return f".textsep-{zlib.crc32(os.fsencode(target.name)):08x}-"


def _lock(file: BinaryIO) -> None:
    """Raises BlockingIOError or PermissionError if another run holds it. It ends with its process."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _is_in_use(folder: Path) -> bool:
    try:
        with (folder / LOCK).open("r+b") as file:
            _lock(file)
    except OSError as error:
        return isinstance(error, (BlockingIOError, PermissionError))
    return False


def clear_leftovers(*targets: Path) -> None:
    """A run that was killed between two renames holds the only copy of an earlier result, so that is put back."""
    own = {target.with_name(_prefix(target)) for target in targets}
    for folder in (found for parent in {target.parent for target in targets} for found in parent.glob(".textsep-*-*")):
        with suppress(OSError):
            is_due = folder.with_name(folder.name[:-SUFFIX]) in own or time.time() - folder.stat().st_mtime > FORGOTTEN
            if is_due and not _is_in_use(folder):
                was_unfinished = any((folder / NEW).glob("*"))
                for old in (folder / OLD).glob("*") if was_unfinished else ():
                    old.replace(folder.with_name(old.name))
                shutil.rmtree(folder)


class StagingFolder:
    """Beside `target`, and locked for as long as it is in use."""

    def __init__(self, target: Path) -> None:
        # Not by mkdtemp: on Windows, files would keep its private rights when they are moved out.
        self.path = target.with_name(_prefix(target) + uuid4().hex[:SUFFIX])
        self._sign: BinaryIO | None = None

    def make(self) -> None:
        self.path.mkdir(parents=True)
        self._sign = (self.path / LOCK).open("wb")
        with suppress(OSError):  # some network disks know no locks
            _lock(self._sign)
        for part in (NEW, OLD):
            (self.path / part).mkdir()

    def remove(self) -> None:
        if self._sign:
            self._sign.close()
        shutil.rmtree(self.path, ignore_errors=True)
