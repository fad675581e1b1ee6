"""Calls that may block for long, as on a stalled server or a large PDF, made so that Cancel need not wait for them."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from ..errors import Cancelled
from ..feedback import Feedback
from .environment import gdal_environment

NAME = "textsep-blocking"  # of the threads
POLL = 0.1  # seconds
Result = TypeVar("Result")


class Waiter:
    """Makes one call at a time. A cancelled one goes on in its thread until it next looks at the feedback."""

    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback
        self._last: Future[Any] | None = None

    def __call__(self, call: Callable[[], Result]) -> Result:
        self._feedback.check()
        future: Future[Result] = Future()

        def work() -> None:
            try:
                with gdal_environment():
                    result = call()
            except BaseException as error:
                future.set_exception(error)
            else:
                future.set_result(result)

        self._last = future
        threading.Thread(target=work, name=NAME, daemon=True).start()
        while not wait([future], POLL).done:
            if self._feedback.cancelled():
                raise Cancelled
        return future.result()

    def afterwards(self, close: Callable[[], Any]) -> None:
        """Closes what the last call uses: now, or once that has ended."""
        if self._last is None or self._last.done():
            close()
        else:
            self._last.add_done_callback(lambda _: close())


def is_any_left_behind() -> bool:
    return any(thread.name == NAME for thread in threading.enumerate())


def is_being_waited_for() -> bool:
    """Whether this is the thread of such a call."""
    return threading.current_thread().name == NAME
