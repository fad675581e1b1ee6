"""How a job talks to whoever started it."""

from __future__ import annotations

import logging
import threading
from itertools import accumulate

from .errors import Cancelled

_log = logging.getLogger("textsep")


class Feedback:
    """Logs to the `textsep` logger. Subclass it to show progress or to cancel."""

    def info(self, message: str) -> None:
        _log.info(message)

    def warn(self, message: str) -> None:
        _log.warning(message)

    def progress(self, fraction: float) -> None:
        """Called with values from 0 to 1."""

    def cancelled(self) -> bool:
        return False

    def check(self) -> None:
        if self.cancelled():
            raise Cancelled


class Silence(Feedback):
    """For a step whose warnings have been given already."""

    def warn(self, message: str) -> None:
        pass


class Stage(Feedback):
    """One part of a longer job: its 0 to 1 is `start` to `end` of the whole."""

    def __init__(self, whole: Feedback, start: float, end: float) -> None:
        self._whole, self._start, self._end = whole, start, end

    def info(self, message: str) -> None:
        self._whole.info(message)

    def warn(self, message: str) -> None:
        self._whole.warn(message)

    def progress(self, fraction: float) -> None:
        self._whole.progress(self._start + fraction * (self._end - self._start))

    def cancelled(self) -> bool:
        return self._whole.cancelled()


def stages(whole: Feedback, *durations: float) -> list[Stage]:
    """One after the other, each with a share of the bar that goes by its duration."""
    ends = [done / sum(durations) for done in accumulate(durations)]
    return [Stage(whole, start, end) for start, end in zip((0.0, *ends), ends)]


class Unmoving(Stage):
    """For work within another step, which alone moves the bar."""

    def __init__(self, whole: Feedback) -> None:
        super().__init__(whole, 0, 0)

    def progress(self, fraction: float) -> None:
        pass


class Tally(Stage):
    """A stage whose progress is the share of its work that any threads have done, finer than its own steps tell."""

    def __init__(self, whole: Feedback, total: float) -> None:
        super().__init__(whole, 0, 1)
        self._total, self._done, self._lock = total, 0.0, threading.Lock()

    def add(self, work: float) -> None:
        with self._lock:
            self._done += work
            super().progress(min(1, self._done / self._total))

    def progress(self, fraction: float) -> None:
        pass
