"""Many small strings of bytes, which go to a temporary file once there are too many for memory."""

from __future__ import annotations

import tempfile
import threading
import weakref
from contextlib import suppress
from typing import IO, Union, cast

IN_MEMORY = 2**25  # bytes
Kept = Union[bytes, slice]  # itself, or its place in the file


class Spill:
    """`get` may be called from several threads at once."""

    def __init__(self) -> None:
        self._held, self._written, self._lock = 0, 0, threading.Lock()
        self._file: IO[bytes] | None = None

    def _write(self, content: bytes) -> bool:
        if self._file is None:
            self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
            weakref.finalize(self, self._file.close)
        self._file.seek(self._written)
        return self._file.write(content) == len(content)

    def put(self, content: bytes) -> Kept:
        with suppress(OSError), self._lock:  # with the disk full, it stays in memory
            if content and self._held > IN_MEMORY and self._write(content):
                self._written += len(content)
                return slice(self._written - len(content), self._written)
        self._held += len(content)
        return content

    def get(self, kept: Kept) -> bytes:
        if isinstance(kept, bytes):
            return kept
        with self._lock:
            (file := cast(IO[bytes], self._file)).seek(kept.start)
            return file.read(kept.stop - kept.start)
