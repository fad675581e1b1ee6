"""Keeping BLAS's own threads from fighting a job's."""

from __future__ import annotations

import os
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any

MAPPED = Path("/proc/self/maps")  # on Linux


def _loaded_libraries() -> set[str]:
    paths = (os.fsdecode(line.split(maxsplit=5)[-1]) for line in MAPPED.read_bytes().splitlines())
    return {path for path in paths if ".so" in path and os.path.isfile(path)}


def blas_threads(count: int) -> AbstractContextManager[Any]:
    try:
        import threadpoolctl
    except ImportError:  # it comes with scikit-learn, which few tools need
        return nullcontext()
    if not (MAPPED.exists() and hasattr(threadpoolctl, "ThreadpoolController")):
        return threadpoolctl.threadpool_limits(count, "blas")

    class Controller(threadpoolctl.ThreadpoolController):
        def _find_libraries_with_dl_iterate_phdr(self) -> None:
            """Its own runs Python under the loader's lock, and so freezes QGIS if another thread imports a module."""
            for path in _loaded_libraries():
                self._make_controller_from_path(path)

    return Controller().limit(limits=count, user_api="blas")
