"""Why a file could not be written, in words."""

from __future__ import annotations

import errno
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import OutputError
from ..i18n import tr

NO_ROOM = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", None))
PROBE = bytes(2**16)  # more than any disk's block


def disk_full(target: Path) -> OutputError:
    return OutputError(tr("The disk is too full for {path}; free some space or choose another disk.", path=target))


def unwritable(target: object, reason: object) -> OutputError:
    message = "{path} cannot be written ({reason}); choose another place, or close what has it open."
    return OutputError(tr(message, path=target, reason=reason))


def temporary_folder_full() -> OutputError:
    message = "The temporary folder {path} is too full; free some space there, or name another in TMPDIR."
    return OutputError(tr(message, path=tempfile.tempdir or os.environ.get("TMPDIR", "")))


@contextmanager
def writing(target: Path, also: tuple[type[BaseException], ...] = ()) -> Iterator[None]:
    """Put a failure to write `target` into words. Those of GDAL's rasters give no number, and come of a full disk."""
    failures: tuple[type[BaseException], ...] = (OSError, *also)
    try:
        yield
    except failures as error:
        if getattr(error, "errno", None) in (None, *NO_ROOM):
            raise disk_full(target) from error
        raise unwritable(target, getattr(error, "strerror", "")) from error


def can_grow(folder: Path) -> bool:
    """Whether its largest file could have been longer. GDAL cuts files off on a full disk, and often says nothing."""
    files = [path for path in folder.iterdir() if path.is_file()]
    largest = max(files, key=lambda path: path.stat().st_size, default=folder / "probe")
    size = largest.stat().st_size if files else 0
    try:
        with largest.open("ab") as file:
            file.write(PROBE)
    except OSError as error:
        return error.errno not in NO_ROOM
    finally:
        os.truncate(largest, size) if files else largest.unlink(missing_ok=True)
    return True
