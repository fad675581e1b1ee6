"""Running a tool on the whole map: in its Processing dialog, or in the background."""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from qgis import processing
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ..processing_provider import compat
from .tasks import add_task


def open_dialog(tool_id: str, parameters: dict[str, Any]) -> Any:
    dialog = processing.createAlgorithmDialog(f"textsep:{tool_id}", parameters)
    # A running task uses what the dialog's Python half holds, even after the dialog is closed or the plugin is gone.
    # Held by a property, that half lives until QGIS deletes the dialog.
    dialog.setProperty("textsepDialog", SimpleNamespace(dialog=dialog))
    dialog.show()
    return dialog


def _algorithm(tool_id: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"textsep:{tool_id}")


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error.strip().splitlines()[-1].removeprefix("_core.QgsProcessingException: "))


class Run(QObject):
    """One at a time. `ended` gives the results, which are empty after a failure or a cancel, and what to say."""

    progressed = pyqtSignal(int)
    ended = pyqtSignal(dict, str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.is_running = False
        self.context = QgsProcessingContext()  # it holds the last run's layers in memory
        self._log = _Log()
        self._task: QgsProcessingAlgRunnerTask | None = None

    def start(self, tool_id: str, parameters: dict[str, Any], recorded: dict[str, Any] | None = None) -> None:
        """If it succeeds, it goes into Processing's history with the `recorded` parameters."""
        self.context, self._log, self.is_running = QgsProcessingContext(), _Log(), True
        self.context.setProject(QgsProject.instance())
        self._recorded = recorded and (tool_id, recorded)
        task = QgsProcessingAlgRunnerTask(_algorithm(tool_id), parameters, self.context, self._log)
        if task.isCanceled():  # its inputs were refused
            self._end(False, {})
            return
        # The task uses these until QGIS deletes it, which may be after the plugin is gone.
        task.setProperty("textsepRun", SimpleNamespace(context=self.context, log=self._log, parameters=parameters))
        task.progressChanged.connect(self._progress)
        task.executed.connect(self._end)
        self._task = task
        add_task(task)

    def cancel(self) -> None:
        self._log.cancel()
        if (task := self._task) is not None:
            is_added = task in QgsApplication.taskManager().tasks()
            task.cancel()  # or one that waits behind other tasks would end only after them
            if not is_added:
                self._end(False, {})

    @pyqtSlot(float)
    def _progress(self, percent: float) -> None:
        self.progressed.emit(round(percent))

    @pyqtSlot(bool, "QVariantMap")
    def _end(self, _: bool, results: dict[str, Any]) -> None:
        """QGIS calls a run failed that was cancelled too late, though its results are written."""
        self.is_running, self._task = False, None
        self.ended.emit(results, " ".join(self._log.errors[:1] or self._log.warnings))
        if results and self._recorded and (algorithm := _algorithm(self._recorded[0])):
            compat.add_to_history(algorithm, self._recorded[1], self.context)
