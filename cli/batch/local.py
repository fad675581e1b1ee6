"""Sheets in processes of their own, so that one that crashes a decoder takes nothing else with it."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

from ...feedback import Feedback
from .sheet import FAILED, Outcome, Sheet, process

CRASHED = "The process crashed or was killed on this sheet; check the file, or lower MEMORY."
PAGED = (".tif", ".tiff", ".btf", ".gtif", ".ptif", ".pdf", ".kmz")
_stopping = threading.Event()


def _prepare_worker() -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: _stopping.set())
    threading.Thread(target=end_with_parent, daemon=True).start()


def _process(sheet: Sheet) -> Outcome:
    return process(sheet, _stopping.is_set)


def _worker() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare_worker)


def _count_pages(path: Path) -> int:
    try:
        from ...raster.dataset import count_pages

        return count_pages(str(path))
    except Exception:  # the work on it will say what is wrong
        return 1


def with_pages(sheets: Sequence[Sheet], feedback: Feedback) -> Iterator[Sheet]:
    """Each sheet, or one for each of its pages."""
    worker = _worker()
    for sheet in sheets:
        count = 1
        if sheet.source.suffix.lower() in PAGED and "PAGE" not in sheet.settings and not feedback.cancelled():
            try:
                count = worker.submit(_count_pages, sheet.source).result()
            except BrokenProcessPool:
                worker = _worker()
        yield from sheet.pages(count)
    worker.shutdown()


def outcomes(sheets: Sequence[Sheet], jobs: int, feedback: Feedback) -> Iterator[tuple[Sheet, Outcome]]:
    waiting, idle = deque(sheets), [_worker() for _ in range(jobs)]
    running: dict[Future[Outcome], tuple[Sheet, ProcessPoolExecutor]] = {}
    while waiting or running:
        if feedback.cancelled():
            waiting.clear()
            for child in multiprocessing.active_children():
                child.terminate()
        while waiting and idle:
            sheet, worker = waiting.popleft(), idle.pop()
            running[worker.submit(_process, sheet)] = sheet, worker
        for future in wait(running, 0.2, FIRST_COMPLETED).done:
            sheet, worker = running.pop(future)
            if isinstance(future.exception(), BrokenProcessPool):
                idle.append(_worker())
                if not feedback.cancelled():
                    yield sheet, Outcome(FAILED, CRASHED)
            else:
                idle.append(worker)
                yield sheet, future.result()
    for worker in idle:
        worker.shutdown()
