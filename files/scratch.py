"""A temporary folder that is made only if it is needed."""

from __future__ import annotations

import tempfile
from pathlib import Path


class Scratch:
    def __init__(self) -> None:
        self._root: tempfile.TemporaryDirectory[str] | None = None

    def folder(self) -> Path:
        """A new, empty one."""
        self._root = self._root or tempfile.TemporaryDirectory(prefix="textsep-")
        return Path(tempfile.mkdtemp(dir=self._root.name))

    def close(self) -> None:
        if self._root is not None:
            self._root.cleanup()
            self._root = None
