"""Asking before the reader's model is downloaded, and fetching it through QGIS's network settings."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeedback, QgsNetworkAccessManager, QgsNetworkReplyContent, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from ...errors import TextsepError
from ...i18n import tr
from ...i18n.qt import direction
from ...tools.extractlabels.readers import download
from ..tasks import add_task
from ..widgets import plain_label

MOST_REDIRECTS = 8


class _Task(QgsTask):
    def __init__(self) -> None:
        super().__init__(tr("Download the reader…"))
        self.error, self._feedback = "", QgsFeedback()
        self._replies: list[QNetworkReply] = []

    def _get(self, address: QUrl) -> QgsNetworkReplyContent:
        """One request. QGIS's blocking one would follow redirects itself, and fails on a relative address."""
        request, loop = QNetworkRequest(address), QEventLoop()
        manual = QNetworkRequest.RedirectPolicy.ManualRedirectPolicy
        request.setAttribute(QNetworkRequest.Attribute.RedirectPolicyAttribute, manual)
        request.setAttribute(QNetworkRequest.Attribute.CacheSaveControlAttribute, False)
        reply = QgsNetworkAccessManager.instance().get(request)
        self._replies.append(reply)
        reply.finished.connect(loop.quit)
        self._feedback.canceled.connect(reply.abort)
        if self._feedback.isCanceled():
            reply.abort()
        if not reply.isFinished():
            loop.exec()
        content = QgsNetworkReplyContent(reply)
        content.setContent(reply.readAll())
        return content

    def _fetch(self, name: str, path: Path) -> None:
        address = QUrl(f"{download.hub()}/{download.REPOSITORY}/resolve/{download.REVISION}/{name}")
        for _ in range(MOST_REDIRECTS):
            reply = self._get(address)
            if reply.error() != QNetworkReply.NetworkError.NoError:
                raise OSError(reply.errorString())
            if not (onward := reply.attribute(QNetworkRequest.Attribute.RedirectionTargetAttribute)):
                path.write_bytes(bytes(reply.content()))
                return
            address = address.resolved(onward)
            if address.scheme() not in ("http", "https"):
                break
        raise OSError(tr("its redirects lead nowhere"))

    def run(self) -> bool:
        try:
            download.download(self._fetch)
        except TextsepError as error:
            self.error = str(error)
        finally:
            # Not before: PyQt hears of a deletion late, by address, and may take a newer reply for the deleted one.
            while self._replies:
                sip.delete(self._replies.pop())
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
        add_task(self.task)

    def _ended(self) -> None:
        error, self.task = self.task and self.task.error, None
        self._busy.hide()
        self.button.setEnabled(not download.is_downloaded())
        offer = tr(
            "textsep will download the second reader's model, {name} ({size} MB, Apache-2.0), from {url} into {path}.",
            name=download.REPOSITORY,
            size=download.MEGABYTES,
            url=download.hub(),
            path=download.default_folder(),
        )
        self.message.setText(error or (offer if self.button.isEnabled() else tr("The reader's model is ready.")))

    def shut_down(self) -> None:
        if self.task is not None:
            self.task.cancel()
