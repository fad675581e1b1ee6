"""The pip command that adds packages without changing any that QGIS has."""

from __future__ import annotations

import re
import shlex
import subprocess  # nosec B404
import sys
from importlib import metadata
from pathlib import Path

from ...tools.engine.packages import BROKEN, MISSING, ONNX_RUNTIME, Fault
from .folder import NEWER

VISUAL_CPP_LIMIT = "<1.21"  # later ONNX Runtimes need a newer Visual C++ runtime than older QGIS builds bring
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


def pins(free: set[str]) -> list[str]:
    """Every package in use but the `free` ones, at its version. pip must then choose releases that fit them."""
    found: dict[str, str] = {}
    for distribution in metadata.distributions():
        name = distribution.metadata.get("Name") or ""  # type: ignore[attr-defined]
        found.setdefault(re.sub(r"[-_.]+", "-", name).lower(), f"{name}=={distribution.version}")
    for name in ("numpy", "scipy"):  # some builds of QGIS ship them without their metadata
        if name not in found and (version := _version_of(name)):
            found[name] = f"{name}=={version}"
    return sorted(pin for name, pin in found.items() if name not in free and PIN.fullmatch(pin))


def _version_of(module: str) -> str | None:
    try:
        return str(__import__(module).__version__)
    except ImportError:
        return None


def requirement(fault: Fault, platform: str = sys.platform) -> str:
    package = fault.package
    needs_older = package == ONNX_RUNTIME and platform == "win32" and fault.kind == BROKEN
    return f"{package.name}>={package.oldest}" + (f",{VISUAL_CPP_LIMIT}" if needs_older else "")


def replaces(faults: list[Fault]) -> bool:
    return any(fault.kind != MISSING for fault in faults)


def prepare(faults: list[Fault], folder: Path) -> list[str]:
    """Write the pins into `folder`, and return the command."""
    folder.mkdir(parents=True, exist_ok=True)
    place, free = ["--prefix", str(folder)], {fault.package.name for fault in faults}
    if replaces(faults):
        # With a prefix, pip would uninstall QGIS's copy. A target gets all that the packages need, which need not
        # be QGIS's versions, since QGIS's come first on the path.
        place = ["--target", str(folder / NEWER), "--upgrade"]
    kept = [pin for pin in pins(free) if not replaces(faults) or pin.startswith(("numpy==", "scipy=="))]
    (folder / "pins.txt").write_text("\n".join(kept) + "\n", encoding="utf-8")
    options = [*place, "--constraint", str(folder / "pins.txt"), "--only-binary", ":all:"]
    quiet = ["--disable-pip-version-check", "--no-warn-script-location", "--no-warn-conflicts", "--no-input"]
    return [str(find_python()), "-m", "pip", "install", *options, *quiet, *map(requirement, faults)]


def typed(command: list[str], platform: str = sys.platform) -> str:
    """As a user would type it."""
    if platform == "win32":
        return " ".join(f'"{word}"' if ">" in word else subprocess.list2cmdline([word]) for word in command)
    return shlex.join(command)
