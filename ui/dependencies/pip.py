"""The pip command that adds packages without changing any that QGIS has."""

from __future__ import annotations

import re
import shlex
import subprocess  # nosec B404
import sys
from importlib import metadata
from pathlib import Path

from ...tools.engine.tool import OLDEST

PIN = re.compile(r"[A-Za-z0-9][\w.-]*==\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[\w.]+)?")


def find_python(executable: str = sys.executable, prefix: str = sys.prefix, platform: str = sys.platform) -> Path:
    """QGIS's own interpreter; `sys.executable` is often QGIS itself."""
    program, home, versioned = Path(executable), Path(prefix), "python{}.{}".format(*sys.version_info)
    if program.name.lower().startswith("python"):
        return program
    if platform == "win32":
        places = [home / "python.exe", program.with_name("python3.exe"), program.with_name("python.exe")]
    else:
        bundle = [program.parent / "bin" / "python3", program.parent / "python"] if platform == "darwin" else []
        places = [*bundle, home / "bin" / versioned, home / "bin" / "python3"]
    return next((place for place in places if place.is_file()), places[-1])


def pins() -> list[str]:
    """Every package in use, at its version. pip must then choose releases that fit them."""
    found: dict[str, str] = {}
    for distribution in metadata.distributions():
        name = distribution.metadata.get("Name") or ""  # type: ignore[attr-defined]
        found.setdefault(re.sub(r"[-_.]+", "-", name).lower(), f"{name}=={distribution.version}")
    for name in ("numpy", "scipy"):  # some builds of QGIS ship them without their metadata
        if name not in found and (version := _version_of(name)):
            found[name] = f"{name}=={version}"
    return sorted(pin for pin in found.values() if PIN.fullmatch(pin))


def _version_of(module: str) -> str | None:
    try:
        return str(__import__(module).__version__)
    except ImportError:
        return None


def prepare(packages: list[str], folder: Path) -> list[str]:
    """Write the pins into `folder`, and return the command."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pins.txt").write_text("\n".join(pins()) + "\n", encoding="utf-8")
    options = ["--prefix", str(folder), "--constraint", str(folder / "pins.txt"), "--only-binary", ":all:"]
    quiet = ["--disable-pip-version-check", "--no-warn-script-location", "--no-warn-conflicts", "--no-input"]
    return [str(find_python()), "-m", "pip", "install", *options, *quiet, *(f"{p}>={OLDEST[p]}" for p in packages)]


def typed(command: list[str], platform: str = sys.platform) -> str:
    """As a user would type it."""
    if platform == "win32":
        return " ".join(f'"{word}"' if ">" in word else subprocess.list2cmdline([word]) for word in command)
    return shlex.join(command)
