"""Asking before the reader's model is downloaded, and fetching it through QGIS's network settings."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsBlockingNetworkRequest, QgsFeedback, QgsTask
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from ...errors import TextsepError
from ...i18n import tr
from ...i18n.qt import direction
from ...tools.extractlabels.readers import download
from ..widgets import plain_label


class _Task(QgsTask):
    def __init__(self) -> None:
        super().__init__(tr("Download the reader…"))
        self.error, self._feedback = "", QgsFeedback()

    def _fetch(self, name: str, path: Path) -> None:
        address = f"{download.hub()}/{download.REPOSITORY}/resolve/{download.REVISION}/{name}"
        request = QgsBlockingNetworkRequest()
        if (
            request.get(QNetworkRequest(QUrl(address)), True, self._feedback)
            != QgsBlockingNetworkRequest.ErrorCode.NoError
        ):
            raise OSError(request.errorMessage())
        path.write_bytes(bytes(request.reply().content()))

    def run(self) -> bool:
        try:
            download.download(self._fetch)
        except TextsepError as error:
            self.error = str(error)
        return not self.error

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()


class DownloadDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("textsep")
        self.setLayoutDirection(direction())
        self.setMinimumWidth(520)
        self.task: _Task | None = None
        self.message, self._busy, buttons = plain_label(), QProgressBar(), QDialogButtonBox()
        self._busy.setRange(0, 0)
        self.button = buttons.addButton(tr("Download"), QDialogButtonBox.ButtonRole.ActionRole)
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        layout = QVBoxLayout(self)
        for widget in (self.message, self._busy, buttons):
            layout.addWidget(widget)
        self.button.clicked.connect(self._start)
        buttons.rejected.connect(self.reject)
        self._ended()

    def _start(self) -> None:
        self.task = _Task()
        for signal in (self.task.taskCompleted, self.task.taskTerminated):
            signal.connect(self._ended)
        self._busy.show()
        self.button.setEnabled(False)
        QgsApplication.taskManager().addTask(self.task)

    def _ended(self) -> None:
        error, self.task = self.task and self.task.error, None
        self._busy.hide()
        self.button.setEnabled(not download.is_downloaded())
        offer = tr(
            "textsep will download the neural reader's model, {name} ({size} MB, Apache-2.0), from {url} into {path}.",
            name=download.REPOSITORY,
            size=download.MEGABYTES,
            url=download.hub(),
            path=download.default_folder(),
        )
        self.message.setText(error or (offer if self.button.isEnabled() else tr("The reader's model is ready.")))

    def shut_down(self) -> None:
        if self.task is not None:
            self.task.cancel()
