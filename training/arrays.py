"""Arrays on disk that a resumed run can rely on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ..algorithms.method import Array


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file to write, which appears at `path` only when it is whole."""
    part = path.with_suffix(".part")
    with part.open("wb") as file:
        yield file
    part.replace(path)


def keep(path: Path, make: Callable[[], Array]) -> None:
    """Saves what `make` gives, unless an earlier run did."""
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        with whole_file(path) as file:
            np.save(file, make())
