"""What every front end needs to know of an algorithm."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from typing import Any

from ...algorithms.declaration import load
from ...algorithms.settings import Output, Setting, checked
from ...errors import DependencyError, ParameterError, TextsepError
from ...feedback import Feedback
from ...i18n import tr
from .parameters import RESOURCES
from .values import Settings

# Import name to pip name.
PACKAGES = {
    "numpy": "numpy",
    "scipy": "scipy",
    "cv2": "opencv-python-headless",
    "rasterio": "rasterio",
    "skimage": "scikit-image",
    "sklearn": "scikit-learn",
}
OLDEST = {
    "numpy": "1.20",
    "scipy": "1.6",
    "opencv-python-headless": "4.6",
    "rasterio": "1.3",
    "scikit-image": "0.19",
    "scikit-learn": "1.0",
    "onnxruntime": "1.16",
}
ALWAYS_NEEDED = ("numpy", "cv2", "rasterio")
GROUPS = {
    "separation": "Separate text from graphics",
    "published": "Published methods",
    "products": "Clean maps and labels",
    "utilities": "Train and evaluate",
    "models": "Ready-made models",
}


def missing_packages(modules: Iterable[str] = PACKAGES) -> list[str]:
    return [PACKAGES[name] for name in modules if find_spec(name) is None]


def missing_message(packages: list[str]) -> str:
    message = "Packages are missing: {names}; install them with Raster > textsep > Install packages, or with pip."
    return tr(message, names=" ".join(packages))


@dataclass(frozen=True)
class Tool:
    id: str
    title: str
    group: str
    summary: str
    tags: str
    job: str  # "module:function", called with (tool, settings, feedback)
    settings: type[Settings]
    more: tuple[Setting, ...] = ()  # a method's own, which the job passes on unread
    figures: tuple[tuple[str, str], ...] = ()  # numeric results: name and label
    needs: tuple[str, ...] = ()

    @cached_property
    def parameters(self) -> tuple[Setting, ...]:
        """In the order that users see: inputs, advanced inputs, resources and outputs."""
        every = (*self.settings.declarations().values(), *self.more)
        return tuple(sorted(every, key=lambda p: (isinstance(p, Output), p in RESOURCES, p.advanced)))

    @property
    def outputs(self) -> list[Output]:
        return [parameter for parameter in self.parameters if isinstance(parameter, Output)]

    def missing_packages(self) -> list[str]:
        return missing_packages((*ALWAYS_NEEDED, *self.needs))

    def require_packages(self) -> None:
        if missing := self.missing_packages():
            raise DependencyError(missing_message(missing))

    def run(self, given: Mapping[str, Any], feedback: Feedback | None = None) -> dict[str, Any]:
        """Check the parameters, do the job, and return its outputs and figures by name."""
        values = checked(self.parameters, given)
        if not self.figures and all(values[output.name] is None for output in self.outputs):
            names = ", ".join(output.name for output in self.outputs)
            raise ParameterError(tr("No output is named; give at least one of {names}.", names=names))
        self.require_packages()
        from ...raster.environment import gdal_environment

        try:
            with gdal_environment():
                results: dict[str, Any] = load(self.job)(self, self.settings(values), feedback or Feedback())
        except MemoryError as error:
            raise TextsepError(tr("The memory ran out; lower MEMORY or TILE_SIZE.")) from error
        return results
