"""A QGIS profile of its own with the plugin zip installed, and the real qgis_process on it."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

from . import plugin_zip

# No news feed and no look for plugin updates: nothing here needs the network.
DESKTOP_SETTINGS = """
[locale]
overrideFlag=true
userLocale={locale}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
NewsFeed\\httpsfeedqgisorg\\lastFetchTime=99999999999
[app]
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
"""
# The plugin comes from the zip; the checkout only adds what the zip leaves out.
START = """
import importlib, os, pathlib, sys, traceback
from qgis.PyQt.QtCore import QTimer
import qgis.utils
from qgis.utils import iface

def start():
    problems = []
    sys.excepthook = lambda *error: problems.extend(traceback.format_exception(*error))
    qgis.utils.showException = lambda *error, **_: sys.excepthook(*error[:3])  # or its dialog would wait for ever
    try:
        iface.mainWindow().resize(1280, 800)
        sys.modules["textsep"].__path__.append({root!r})
        importlib.import_module("textsep." + {module!r}).main(iface, *{arguments!r})
    except BaseException:
        problems.append(traceback.format_exc())
    pathlib.Path({failure!r}).write_text("".join(problems))
    os._exit(0)

QTimer.singleShot(0, start)
"""


def _program(name: str) -> str:
    """That of this Python's own QGIS. Debian 12's wrapper passes an option that the program rejects."""
    folder = f"{sys.base_prefix}/bin"
    return shutil.which(f"{name}.bin", path=folder) or shutil.which(name, path=folder) or name


class Profile:
    def __init__(self, home: Path, pip_packages: bool = True) -> None:
        """With `pip_packages`, QGIS also sees this Python's virtual environment."""
        self.home, self.folder = home, home / "profiles" / "default"
        with zipfile.ZipFile(plugin_zip.build(home)) as archive:
            archive.extractall(self.folder / "python" / "plugins")
        self.environment = {
            **os.environ,
            "PATH": f"{sys.base_prefix}/bin:{os.defpath}",  # QGIS finds its Python by PATH
            "PYTHONPATH": sysconfig.get_path("purelib") if pip_packages else "",
            "QGIS_CUSTOM_CONFIG_PATH": str(home),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(home),
        }
        home.chmod(0o700)
        self.process("plugins", "enable", "textsep").check_returncode()

    def desktop(self, module: str, *arguments: object, locale: str = "en") -> None:
        """Call `main(iface, *arguments)` of a module of this checkout in the real QGIS window, under Xvfb."""
        settings, script, failure = (
            self.folder / "QGIS" / "QGIS3.ini",
            self.home / "start.py",
            self.home / "failure.txt",
        )
        kept = settings.read_text(encoding="utf-8").partition("\n[locale]")[0]
        settings.write_text(kept + DESKTOP_SETTINGS.format(locale=locale), encoding="utf-8")
        given = {"root": str(plugin_zip.ROOT), "module": module, "arguments": list(map(str, arguments))}
        script.write_text(START.format(**given, failure=str(failure)), encoding="utf-8")
        failure.write_text("QGIS ended early.")
        options = ["--nologo", "--noversioncheck", "--profiles-path", str(self.home), "--code", str(script)]
        command = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", _program("qgis"), *options]
        environment = {**self.environment, "QT_QPA_PLATFORM": "xcb"}
        done = subprocess.run(
            ["timeout", "900", *command], env=environment, capture_output=True, text=True, check=False
        )
        if problem := failure.read_text():
            raise RuntimeError(problem + done.stderr[-3000:])

    def process(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        program = _program("qgis_process")
        return subprocess.run([program, *arguments], env=self.environment, capture_output=True, text=True, check=False)

    def run(self, algorithm: str, **parameters: object) -> subprocess.CompletedProcess[str]:
        return self.process("run", algorithm, "--", *(f"{name}={value}" for name, value in parameters.items()))
