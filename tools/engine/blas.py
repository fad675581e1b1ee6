"""Keeping BLAS's own threads from fighting a job's."""

from __future__ import annotations

from contextlib import AbstractContextManager, nullcontext
from typing import Any


def one_blas_thread() -> AbstractContextManager[Any]:
    try:
        from threadpoolctl import threadpool_limits
    except ImportError:  # it comes with scikit-learn, which few tools need
        return nullcontext()
    return threadpool_limits(1, "blas")
