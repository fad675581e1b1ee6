"""Arrays on disk that a resumed run does not make again."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import numpy as np

from ..algorithms.method import Array


def keep(path: Path, make: Callable[[], Array]) -> None:
    """The file appears only when it is whole."""
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.with_suffix(".part").open("wb") as file:
            np.save(file, make())
        path.with_suffix(".part").replace(path)
