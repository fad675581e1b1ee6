"""Previews in the background: a new request cancels the one before."""

from __future__ import annotations

import tempfile
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...errors import Cancelled, TextsepError
from ...feedback import Feedback
from ...i18n import tr
from ...processing_provider.layers import FileLayer
from ...processing_provider.rendering import WebLayer
from ...tools.engine.preview.previewer import Previewer, ViewError, Wish
from ..tasks import add_task


@dataclass(frozen=True)
class Request:
    layer: FileLayer | WebLayer
    extent: tuple[float, float, float, float]
    wishes: Sequence[Wish]
    spot: tuple[int, int] | None = None


class _Cancelling(Feedback):
    def __init__(self, task: QgsTask) -> None:
        self._task = task

    def progress(self, fraction: float) -> None:
        self._task.setProgress(100 * fraction)

    def cancelled(self) -> bool:
        return bool(self._task.isCanceled())


class _Maps:
    """The last map's previewer, which holds its surveys."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self._folder = tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())
        self._key: Any = None

    def forget(self) -> None:
        if self._key is not None:
            self._previewer.close()
        self._key = None
        for copy in Path(self._folder).iterdir():
            copy.unlink()

    def previewer(self, layer: FileLayer | WebLayer, feedback: Feedback) -> Previewer:
        if layer.key != self._key:
            self.forget()
            self._previewer, self._key = Previewer(layer.reference(self._folder, feedback)), layer.key
        return self._previewer


class _Task(QgsTask):
    made = pyqtSignal(str, object)
    refused = pyqtSignal(str, bool)  # why, and whether zooming would help

    def __init__(self, request: Request, maps: _Maps) -> None:
        quiet = [
            getattr(QgsTask.Flag, name) for name in ("CancelWithoutPrompt", "Silent") if hasattr(QgsTask.Flag, name)
        ]
        flags = QgsTask.Flag.CanCancel
        for flag in quiet:
            flags |= flag
        super().__init__(tr("textsep preview"), flags)
        self._request, self._maps = request, maps

    def run(self) -> bool:
        request, feedback = self._request, _Cancelling(self)
        try:
            with self._maps.lock:
                feedback.check()
                previewer = self._maps.previewer(request.layer, feedback)
                window = previewer.window(request.extent, request.spot)
                for wish in request.wishes:
                    self.made.emit(wish.method, previewer.preview(window, wish, feedback))
        except TextsepError as error:
            self.refused.emit(str(error), isinstance(error, ViewError))
        except Cancelled:
            pass
        return True  # QGIS would announce a failure in a notification of its own


class Worker(QObject):
    made = pyqtSignal(str, object)
    refused = pyqtSignal(str, bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._maps = _Maps()
        self._current: _Task | None = None
        self._alive: set[_Task] = set()  # QGIS does not keep the Python half of a task

    @property
    def busy(self) -> bool:
        return bool(self._alive)

    def start(self, request: Request) -> None:
        self.cancel()
        self._current = task = _Task(request, self._maps)
        task.made.connect(lambda *result: task is self._current and self.made.emit(*result))
        task.refused.connect(lambda *reason: task is self._current and self.refused.emit(*reason))
        for ended in (task.taskCompleted, task.taskTerminated):
            ended.connect(lambda: self._alive.discard(task))
        self._alive.add(task)
        add_task(task)

    def forget(self) -> None:
        """Waits for the running preview to stop, and closes its map."""
        self.cancel()
        with self._maps.lock:
            self._maps.forget()

    def cancel(self) -> None:
        task, self._current = self._current, None
        if task is not None and task in self._alive:
            task.cancel()
