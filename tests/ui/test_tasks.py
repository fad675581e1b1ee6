"""The dock's tasks in QGIS's own task manager."""

import threading

import pytest
from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QThreadPool, QTimer

from textsep.scripts.driving import until
from textsep.ui.running import Run
from textsep.ui.tasks import add_task


class Task(QgsTask):
    def __init__(self, work):
        super().__init__()
        self.work = work

    def run(self):
        self.work()
        return True


@pytest.fixture
def manager(qgis):
    yield QgsApplication.taskManager()
    until(lambda: not QgsApplication.taskManager().count())


def test_a_task_is_added_only_when_ended_ones_are_cleared_away(manager):
    release, has_run, counts = threading.Event(), threading.Event(), []

    def end_the_first():
        release.set()
        getattr(manager, "threadPool", QThreadPool.globalInstance)().waitForDone()

    def count():
        counts.append(manager.count())

    manager.addTask(Task(release.wait))
    manager.taskAdded.connect(count)
    QTimer.singleShot(0, end_the_first)
    add_task(Task(has_run.set))
    until(has_run.is_set)
    manager.taskAdded.disconnect(count)
    assert counts == [1]


def test_a_waiting_run_is_cancelled_at_once(manager, sample, tmp_path):
    run, ends, release = Run(None), [], threading.Event()
    run.ended.connect(lambda results, _: ends.append(results))
    try:
        for _ in range(64):  # more than QGIS has threads
            manager.addTask(Task(release.wait))
        run.start("separate", {"INPUT": str(sample), "OUTPUT_TEXT": str(tmp_path / "text.tif")})
        run.cancel()
        until(lambda: not run.is_running, 10)
    finally:
        release.set()
    assert ends == [{}]
