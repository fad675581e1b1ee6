"""pip in the background."""

from __future__ import annotations

import os
import subprocess  # nosec B404
from typing import Any
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager, QgsTask
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...i18n import tr
from ...tools.engine.programs import start_program
from .folder import site_folders


def _environment() -> dict[str, str]:
    """pip sees what an earlier run installed, and goes through the proxy set in QGIS."""
    paths = [*filter(None, (os.environ.get("PYTHONPATH"),)), *site_folders()]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths), "PYTHONIOENCODING": "utf-8", "PIP_USER": "0"}
    proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    if proxy.type() in (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy):
        login = f"{quote(proxy.user(), '')}:{quote(proxy.password(), '')}@" if proxy.user() else ""
        environment.setdefault("PIP_PROXY", f"http://{login}{proxy.hostName()}:{proxy.port()}")
    return environment


class InstallTask(QgsTask):
    logged = pyqtSignal(str)

    def __init__(self, commands: list[list[str]]) -> None:
        """Each command is tried until one succeeds."""
        super().__init__(tr("Installing packages for textsep"))
        self._commands, self._environment = commands, _environment()
        self._process: Any = None

    def run(self) -> bool:
        return self._succeeds(self._commands[0]) or any(map(self._succeeds, self._commands[1:]))

    def _succeeds(self, command: list[str]) -> bool:
        if self.isCanceled():
            return False
        try:
            with start_program(command, env=self._environment, stderr=subprocess.STDOUT) as self._process:
                for line in self._process.stdout:
                    self.logged.emit(line.rstrip())
        except OSError as error:
            self.logged.emit(str(error))
            return False
        return bool(self._process.returncode == 0)

    def cancel(self) -> None:
        super().cancel()
        if self._process is not None:
            self._process.terminate()
