"""The Python packages that textsep stands on, and whether each can be used."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from ...i18n import tr

MISSING, TOO_OLD, BROKEN = "missing", "too old", "broken"


@dataclass(frozen=True)
class Package:
    module: str
    name: str  # for pip
    oldest: str

    @property
    def is_qgis_own(self) -> bool:
        """QGIS's own bindings are built against these, so nothing may take their place."""
        return self.module in ("numpy", "scipy")


NEEDED = (
    Package("numpy", "numpy", "1.20"),
    Package("scipy", "scipy", "1.6"),
    Package("cv2", "opencv-python-headless", "4.6"),
    Package("rasterio", "rasterio", "1.3"),
    Package("PIL", "pillow", "8.0"),
    Package("skimage", "scikit-image", "0.19"),
    Package("sklearn", "scikit-learn", "1.0"),
)
ALWAYS_NEEDED = ("numpy", "cv2", "rasterio", "PIL")
ONNX_RUNTIME = Package("onnxruntime", "onnxruntime", "1.16")
PDF_READER = Package("pypdfium2", "pypdfium2", "4.20")
YAML = Package("yaml", "pyyaml", "5.1")  # for the downloaded reader


@dataclass(frozen=True)
class Fault:
    package: Package
    kind: str
    detail: str = ""  # the version, or why it does not load

    def __str__(self) -> str:
        name = self.package.name
        if self.kind == TOO_OLD:
            return tr(
                "{name} is {version}, and {oldest} is needed",
                name=name,
                version=self.detail,
                oldest=self.package.oldest,
            )
        if self.kind == BROKEN:
            return tr("{name} does not load ({reason})", name=name, reason=self.detail)
        return name


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:2]]


def _listed_version(package: Package, origin: str) -> str:
    """From the name of the record that pip leaves beside it; empty if there is none."""
    stem = "opencv_python*" if package.module == "cv2" else package.name.replace("-", "_")
    records = Path(origin).parent.parent.glob(f"{stem}-*-info")
    return max((record.stem.split("-")[1] for record in records), key=_numbers, default="")


def fault(package: Package, load: bool = True) -> Fault | None:
    """Without `load` it is quick, and cannot see that a package is broken."""
    module = sys.modules.get(package.module)
    spec = None if module else find_spec(package.module)
    if module is None and spec is None:
        return Fault(package, MISSING)
    # An old one is not loaded if that can be helped: a newer one could then not take over without a restart.
    version = _listed_version(package, spec.origin) if spec and spec.origin else ""
    if not version or _numbers(version) >= _numbers(package.oldest):
        try:
            module = import_module(package.module) if load else module
        except Exception as error:  # a build for another numpy raises ValueError, and a missing DLL OSError
            return Fault(package, BROKEN, str(error).strip().partition("\n")[0][:120] or type(error).__name__)
        if module and not getattr(module, "__file__", None):  # the empty folder of a package that was removed
            return Fault(package, MISSING)
        version = str(getattr(module, "__version__", version))
    if version and _numbers(version) < _numbers(package.oldest):
        return Fault(package, TOO_OLD, version)
    return None


def faults(modules: Iterable[str] | None = None, load: bool = True) -> list[Fault]:
    """Of the named modules, or of all that are needed."""
    chosen = None if modules is None else set(modules)
    found = (fault(package, load) for package in NEEDED if chosen is None or package.module in chosen)
    return [each for each in found if each]


def can_install(found: Fault) -> bool:
    return found.kind == MISSING or not found.package.is_qgis_own


def advice(found: list[Fault]) -> str:
    if beyond := [each for each in found if not can_install(each)]:
        if sys.platform == "darwin":  # there, updating the older installer brings the same packages again
            message = (
                "{faults}; the older macOS installers of QGIS 3 all have that, so get QGIS from conda-forge "
                "(conda create -n qgis -c conda-forge qgis) or MacPorts (port install qgis3), or outside QGIS use pip."
            )
            return tr(message, faults=_listed(beyond))
        return tr("{faults}; update QGIS, which brings that package, or outside QGIS use pip.", faults=_listed(beyond))
    if all(each.kind == MISSING for each in found):
        message = "Packages are missing: {names}; install them with Raster > textsep > Install packages, or with pip."
        return tr(message, names=" ".join(map(str, found)))
    message = "Packages cannot be used: {faults}; install them with Raster > textsep > Install packages, or with pip."
    return tr(message, faults=_listed(found))


def _listed(found: list[Fault]) -> str:
    return "; ".join(map(str, found))
