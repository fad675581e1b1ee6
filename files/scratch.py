"""A temporary folder that is made only if it is needed."""

from __future__ import annotations

import shutil
import tempfile
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import TextsepError
from .failures import NO_ROOM, can_grow, temporary_folder_full


class Scratch:
    def __init__(self) -> None:
        self._root: str | None = None

    def folder(self) -> Path:
        """A new, empty one."""
        try:
            if self._root is None:
                self._root = tempfile.mkdtemp(prefix="textsep-")
                self._remove = weakref.finalize(self, shutil.rmtree, self._root, ignore_errors=True)
            return Path(tempfile.mkdtemp(dir=self._root))
        except OSError as error:
            raise temporary_folder_full() from error

    @contextmanager
    def filling(self) -> Iterator[Path]:
        """A new folder to copy an input into. If there is no room, that is said, and the input is not blamed."""
        folder = self.folder()
        try:
            yield folder
        except (OSError, TextsepError) as error:
            if getattr(error.__cause__ or error, "errno", None) in NO_ROOM or not can_grow(folder):
                raise temporary_folder_full() from error
            raise
        if not can_grow(folder):
            raise temporary_folder_full()

    def close(self) -> None:
        if self._root is not None:
            self._remove()
            self._root = None
