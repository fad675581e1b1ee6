"""Handing a task to QGIS so that it starts."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QEvent, QTimer


def clear_ended_tasks() -> None:
    """QGIS clears a task away by taking its address from the queue, where a newer task may have got that address.

    The newer one then never starts: https://github.com/qgis/QGIS/issues/53806
    """
    for task in QgsApplication.taskManager().tasks():
        QgsApplication.sendPostedEvents(task, QEvent.Type.MetaCall)


def add_task(task: QgsTask) -> None:
    """From the event loop, since the caller may be the very end of another task."""

    def add() -> None:
        clear_ended_tasks()
        if not task.isCanceled():
            QgsApplication.taskManager().addTask(task)

    QTimer.singleShot(0, add)
