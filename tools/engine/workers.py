"""The threads for the work that follows the tiles."""

from __future__ import annotations

from concurrent.futures import Executor
from typing import NamedTuple

from ...raster.tiling import Budget


class Workers(NamedTuple):
    pool: Executor
    budget: Budget
