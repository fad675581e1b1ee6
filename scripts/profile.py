"""A QGIS profile of its own with the plugin zip installed, and the real qgis_process on it."""

from __future__ import annotations

import os
import shutil
import subprocess
import sysconfig
import zipfile
from pathlib import Path

from . import plugin_zip


class Profile:
    def __init__(self, home: Path, pip_packages: bool = True) -> None:
        """With `pip_packages`, QGIS also sees this Python's virtual environment."""
        self.home, self.folder = home, home / "profiles" / "default"
        with zipfile.ZipFile(plugin_zip.build(home)) as archive:
            archive.extractall(self.folder / "python" / "plugins")
        self.environment = {
            **os.environ,
            "PATH": os.defpath,  # QGIS finds its Python by PATH
            "PYTHONPATH": sysconfig.get_path("purelib") if pip_packages else "",
            "QGIS_CUSTOM_CONFIG_PATH": str(home),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(home),
        }
        home.chmod(0o700)
        self.process("plugins", "enable", "textsep").check_returncode()

    def process(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        # Debian 12's wrapper passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run([program, *arguments], env=self.environment, capture_output=True, text=True, check=False)

    def run(self, algorithm: str, **parameters: object) -> subprocess.CompletedProcess[str]:
        return self.process("run", algorithm, "--", *(f"{name}={value}" for name, value in parameters.items()))
