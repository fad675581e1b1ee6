"""Messages and a progress bar on standard error."""

from __future__ import annotations

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from ..feedback import Feedback

BAR = 30


class Terminal(Feedback):
    def __init__(self, quiet: bool = False) -> None:
        self._quiet, self._bar_shown, self._interrupted = quiet, False, False

    def info(self, message: str) -> None:
        if not self._quiet:
            self.say(message)

    def warn(self, message: str) -> None:
        self.say(f"warning: {message}")

    def say(self, message: str) -> None:
        self._clear()
        print("".join(c if c.isprintable() or c == "\u200c" else ascii(c)[1:-1] for c in message), file=sys.stderr)

    def progress(self, fraction: float) -> None:
        if sys.stderr.isatty() and not self._quiet:
            print(f"\r[{'#' * round(fraction * BAR):<{BAR}}] {fraction:4.0%}", end="", file=sys.stderr, flush=True)
            self._bar_shown = True

    def cancelled(self) -> bool:
        return self._interrupted

    @contextmanager
    def catching_interrupts(self) -> Iterator[None]:
        """Ctrl-C and a polite kill cancel the job, so that it cleans up after itself."""
        before = {number: signal.signal(number, self._interrupt) for number in (signal.SIGINT, signal.SIGTERM)}
        try:
            yield
        finally:
            self._clear()
            for number, handler in before.items():
                signal.signal(number, handler)

    def _interrupt(self, *_: object) -> None:
        self._interrupted = True

    def _clear(self) -> None:
        if self._bar_shown:
            print("\r" + " " * (BAR + 7) + "\r", end="", file=sys.stderr)
            self._bar_shown = False
