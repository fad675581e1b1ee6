"""Sheets on Dask distributed, which gives a lost worker's sheets to the others."""

from __future__ import annotations

import queue
from collections.abc import Iterator, Sequence
from typing import Any

from ...errors import DependencyError, InputError
from ...feedback import Feedback
from .sheet import FAILED, Outcome, Sheet, process


def outcomes(sheets: Sequence[Sheet], address: str, feedback: Feedback) -> Iterator[tuple[Sheet, Outcome]]:
    try:
        from distributed import Client
    except ImportError as error:
        raise DependencyError("--scheduler needs Dask; run: pip install 'textsep[cluster]'") from error
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answers at {address}; check the address, and that it runs.") from error
    with client:
        ended: queue.SimpleQueue[Any] = queue.SimpleQueue()
        running = dict(zip(client.map(process, sheets, pure=False), sheets))
        for future in running:
            future.add_done_callback(ended.put)
        if not client.nthreads():
            feedback.warn("The scheduler has no workers yet; waiting for one.")
        while running and not feedback.cancelled():
            try:
                future = ended.get(timeout=0.2)
            except queue.Empty:
                continue
            try:
                outcome = future.result()
            except Exception as error:  # it killed every worker that tried it, or a worker lacks textsep
                outcome = Outcome(FAILED, f"{type(error).__name__}: {error}")
            yield running.pop(future), outcome
