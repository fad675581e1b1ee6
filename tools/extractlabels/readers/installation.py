"""Where each system has Tesseract, and how one gets it there."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

from ....i18n import tr
from ...engine.programs import run_program

WINDOWS_ROOTS = ("ProgramFiles", "ProgramW6432", "ProgramFiles(x86)", "LOCALAPPDATA")
WINDOWS_FOLDERS = ("Tesseract-OCR", "Programs/Tesseract-OCR")  # the second is of an installation for one user
UNIX_FOLDERS = ("/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin")  # Homebrew on Arm and on Intel, and MacPorts


def usual_places() -> list[Path]:
    """Installers do not add these to the PATH that QGIS sees."""
    if sys.platform != "win32":
        return [Path(folder, "tesseract") for folder in UNIX_FOLDERS]
    roots = [*filter(None, map(os.environ.get, WINDOWS_ROOTS)), r"C:\Program Files"]
    return [Path(root, folder, "tesseract.exe") for root in roots for folder in WINDOWS_FOLDERS]


def find_program() -> str | None:
    return shutil.which("tesseract") or next((str(place) for place in usual_places() if place.is_file()), None)


def languages(program: str) -> list[str]:
    listed = run_program([program, "--list-langs"], lambda: None).stdout.splitlines()[1:]
    return [code for code in map(str.strip, listed) if code != "osd"]


def program_advice() -> str:
    ways = {"win32": "winget install UB-Mannheim.TesseractOCR", "darwin": "brew install tesseract"}
    return ways.get(sys.platform, "Debian: tesseract-ocr")


def language_advice() -> str:
    ways = {"win32": tr("run its installer again and tick the language"), "darwin": "brew install tesseract-lang"}
    return ways.get(sys.platform, "Debian: tesseract-ocr-<code>")
