"""The object that QGIS holds while the plugin is on."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .i18n.qt import install_translation
from .processing_provider.provider import Provider
from .ui.dependencies.folder import use_installed


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self.window: Any = None
        install_translation(QgsApplication.locale())
        use_installed()

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .ui.window import Window

        self.initProcessing()
        self.window = Window(self._iface)

    def unload(self) -> None:
        if self.window is not None:
            self.window.remove()
            self.window = None
        if self._provider is not None:
            self._provider.lasting.close()
            QgsApplication.processingRegistry().removeProvider("textsep")
            self._provider = None
