"""Asking before installing, and saying what to do if that fails."""

from __future__ import annotations

import sys

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QPlainTextEdit, QProgressBar, QVBoxLayout, QWidget

from ...files.failures import unwritable
from ...i18n import tr
from ...i18n.qt import direction
from ...tools.engine import packages
from ..tasks import add_task
from ..widgets import plain_label
from . import pip
from .folder import note_replaced, packages_folder, use_installed
from .task import InstallTask


class InstallDialog(QDialog):
    installed = pyqtSignal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("textsep")
        self.setLayoutDirection(direction())
        self.task: InstallTask | None = None
        self._replacing: list[str] = []  # modules of which QGIS has an unusable copy
        self.message, self.fast = (
            plain_label(),
            QCheckBox(tr("Also install ONNX Runtime, which is several times faster")),
        )
        self.log, self.command, self._busy = QPlainTextEdit(), QPlainTextEdit(), QProgressBar()
        self._busy.setRange(0, 0)
        self.command.setMaximumHeight(90)
        for text in (self.log, self.command):
            text.setReadOnly(True)
            text.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        buttons = QDialogButtonBox()
        self.button = buttons.addButton(tr("Install"), QDialogButtonBox.ButtonRole.ActionRole)
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        layout = QVBoxLayout(self)
        for widget in (self.message, self.command, self.fast, self._busy, self.log, buttons):
            layout.addWidget(widget)
        for widget in (self.command, self._busy, self.log):
            widget.hide()
        self.setMinimumWidth(560)
        self.fast.setChecked(True)
        self.fast.toggled.connect(self._offer)
        self.button.clicked.connect(self._install)
        buttons.rejected.connect(self.reject)
        self._offer()

    def _wanted(self) -> list[packages.Fault]:
        needed, fast = packages.faults(), packages.fault(packages.ONNX_RUNTIME)
        wanted = [*needed, fast] if fast and self.fast.isChecked() else needed
        optional = (packages.fault(package, load=False) for package in (packages.PDF_READER, packages.YAML))
        return wanted + [fault for fault in optional if fault and fault.kind == packages.MISSING]

    def _offer(self) -> None:
        wanted = self._wanted()
        self.fast.setVisible(packages.fault(packages.ONNX_RUNTIME) is not None)
        self.button.setEnabled(bool(wanted) and all(map(packages.can_install, wanted)))
        if not wanted:
            self.message.setText(tr("All that textsep needs is installed; no restart is needed."))
        elif not self.button.isEnabled():
            self.message.setText(packages.advice(wanted))
        else:
            offer = tr(
                "textsep will download {names} from the Python Package Index into {path}. "
                "QGIS's own packages are not changed.",
                names=", ".join(fault.package.name for fault in wanted),
                path=packages_folder(),
            )
            reasons = [f"{fault}." for fault in wanted if fault.kind != packages.MISSING]
            self.message.setText("\n".join((*reasons, offer)))

    def _install(self) -> None:
        wanted, needed = self._wanted(), packages.faults()
        self._replacing = [fault.package.module for fault in wanted if fault.kind != packages.MISSING]
        # What is optional has no build for some systems, which must not block the rest.
        choices = [wanted, needed] if needed and needed != wanted else [wanted]
        try:
            commands = [pip.prepare(faults, packages_folder()) for faults in choices]
        except OSError as error:
            self.message.setText(str(unwritable(packages_folder(), error.strerror)))
            return
        self.command.setPlainText(pip.typed(commands[0]))
        self.task = InstallTask(commands)
        self.task.logged.connect(self.log.appendPlainText)
        self.task.taskCompleted.connect(self._succeeded)
        self.task.taskTerminated.connect(self._failed)
        self._working(True)
        add_task(self.task)

    def _working(self, busy: bool) -> None:
        self.task = self.task if busy else None
        self._busy.setVisible(busy)
        self.button.setEnabled(not busy)
        self.fast.setEnabled(not busy)
        self.command.hide()
        self.log.show()

    def _succeeded(self) -> None:
        note_replaced(self._replacing)
        use_installed()
        if sys.modules.keys() & self._replacing:
            self._working(False)
            self.button.setEnabled(False)
            self.message.setText(tr("The packages are installed; restart QGIS, which still has the old ones loaded."))
        elif packages.faults():
            self._failed()
        else:
            self._working(False)
            self._offer()
            self.installed.emit()

    def _failed(self) -> None:
        self._working(False)
        message = tr(
            "The installation did not finish; the log says why. Check the connection and the proxy in QGIS's options, "
            "and that pip is installed (Debian: python3-pip). Or run this in a terminal (on Windows, the OSGeo4W "
            "Shell) and restart QGIS:"
        )
        self.message.setText(message)
        self.command.show()

    def shut_down(self) -> None:
        if self.task is not None:
            self.task.cancel()
