"""Keeping BLAS's own threads from fighting a job's."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import Any

MAPPED = Path("/proc/self/maps")  # on Linux


def _loaded_libraries() -> set[str]:
    paths = (os.fsdecode(line.split(maxsplit=5)[-1]) for line in MAPPED.read_bytes().splitlines())
    return {path for path in paths if ".so" in path and os.path.isfile(path)}


def _limit(count: int) -> AbstractContextManager[Any]:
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


class _Limits:
    """Jobs that overlap may end in any order, so the limits are lifted only when the last has ended."""

    def __init__(self) -> None:
        self._lock, self._stack, self._jobs = threading.Lock(), ExitStack(), 0

    @contextmanager
    def __call__(self, count: int) -> Iterator[None]:
        with self._lock:
            self._stack.enter_context(_limit(count))
            self._jobs += 1
        try:
            yield
        finally:
            with self._lock:
                self._jobs -= 1
                if not self._jobs:
                    self._stack.close()


blas_threads = _Limits()
