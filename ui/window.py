"""The plugin's place in the QGIS window. The dock and the dialog are imported when first asked for."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QPushButton

from ..about import ICON
from ..i18n import tr
from ..tools.engine import packages

MENU = "&textsep"


class Window:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dock: Any = None
        self.dialog: Any = None
        self.label_dock: Any = None
        self.line_dock: Any = None
        self.download_dialog: Any = None
        self.preview = QAction(QIcon(ICON), tr("Preview and separate…"), iface.mainWindow())
        self.install = QAction(tr("Install packages…"), iface.mainWindow())
        self.labels = QAction(tr("Read and proofread labels…"), iface.mainWindow())
        self.download = QAction(tr("Download the reader…"), iface.mainWindow())
        self.lines = QAction(tr("Mend lines and heights…"), iface.mainWindow())
        self._actions = (self.preview, self.labels, self.lines, self.download, self.install)
        self.lines.triggered.connect(self.show_lines)
        self.labels.triggered.connect(self.show_labels)
        self.download.triggered.connect(self.show_download)
        self.preview.triggered.connect(self.show_dock)
        self.install.triggered.connect(self.show_dialog)
        iface.addToolBarIcon(self.preview)
        for action in self._actions:
            iface.addPluginToRasterMenu(MENU, action)
        self._notice: Any = None
        if packages.faults(load=False):  # loading them would slow the start of QGIS
            self._notify(tr("Some Python packages are missing or too old."), Qgis.MessageLevel.Warning)

    def _notify(self, text: str, level: Any) -> None:
        self._dismiss()
        bar = self._iface.messageBar()
        notice, button = bar.createMessage("textsep", text), QPushButton(self.install.text())
        button.clicked.connect(self.show_dialog)
        notice.layout().addWidget(button)
        bar.pushWidget(notice, level)
        self._notice = notice

    def _dismiss(self) -> None:
        if self._notice is not None and self._notice in self._iface.messageBar().items():
            self._iface.messageBar().popWidget(self._notice)
        self._notice = None

    def show_dialog(self) -> None:
        from .dependencies.dialog import InstallDialog

        if self.dialog is None:
            self.dialog = InstallDialog(self._iface.mainWindow())
            self.dialog.installed.connect(self._installed)
        self.dialog.show()
        self.dialog.raise_()

    def _installed(self) -> None:
        self._dismiss()
        QgsApplication.processingRegistry().providerById("textsep").refreshAlgorithms()
        if self.dock is not None:
            self.dock.use_new_packages()

    def show_dock(self) -> None:
        if packages.faults():
            self.show_dialog()
            return
        from .dock import Dock

        if self.dock is None:
            self.dock = Dock(self._iface, self.show_download)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
            if packages.fault(packages.ONNX_RUNTIME):
                self._notify(tr("ONNX Runtime would make textsep several times faster."), Qgis.MessageLevel.Info)
        self.dock.setUserVisible(True)

    def show_labels(self) -> None:
        from .labels.dock import LabelDock

        if self.label_dock is None:
            self.label_dock = LabelDock(self._iface, self.show_download)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.label_dock)
        self.label_dock.setUserVisible(True)
        self.label_dock.focus_table()

    def show_lines(self) -> None:
        if packages.faults():
            self.show_dialog()
            return
        from .lines.dock import LineDock

        if self.line_dock is None:
            self.line_dock = LineDock(self._iface)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.line_dock)
            if self.label_dock is not None:
                self._iface.mainWindow().tabifyDockWidget(self.label_dock, self.line_dock)
        self.line_dock.setUserVisible(True)
        self.line_dock.focus_list()

    def show_download(self) -> None:
        if packages.fault(packages.ONNX_RUNTIME) or packages.fault(packages.YAML):  # the reader needs both
            self.show_dialog()
        from .labels.download import DownloadDialog

        if self.download_dialog is None:
            self.download_dialog = DownloadDialog(self._iface.mainWindow())
        self.download_dialog.show()
        self.download_dialog.raise_()

    def remove(self) -> None:
        self._dismiss()
        self._iface.removeToolBarIcon(self.preview)
        for action in self._actions:
            self._iface.removePluginRasterMenu(MENU, action)
            action.deleteLater()
        docks = list(filter(None, (self.dock, self.label_dock, self.line_dock)))
        for dock in docks:
            self._iface.removeDockWidget(dock)
        for widget in filter(None, (*docks, self.dialog, self.download_dialog)):
            widget.shut_down()
            widget.deleteLater()
