"""What every front end needs to know of an algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...algorithms.declaration import load
from ...algorithms.settings import Output, OutputFeatures, Setting, checked
from ...errors import DependencyError, ParameterError, TextsepError
from ...feedback import Feedback
from ...i18n import tr
from ...vector.features import InputLayer
from . import packages
from .parameters import OUTPUT_CRS, RESOURCES
from .values import Values

GROUPS = {
    "separation": "Separate text from graphics",
    "published": "Published methods",
    "products": "Clean maps and labels",
    "utilities": "Train and evaluate",
    "models": "Ready-made models",
}


@dataclass(frozen=True)
class Tool:
    id: str
    title: str
    group: str
    summary: str
    tags: str
    job: str  # "module:function", called with (tool, settings, feedback)
    settings: type[Values]
    more: tuple[Setting, ...] = ()  # a method's own, which the job passes on unread
    figures: tuple[tuple[str, str], ...] = ()  # numeric results: name and label
    needs: tuple[str, ...] = ()

    @cached_property
    def parameters(self) -> tuple[Setting, ...]:
        """In the order that users see: inputs, advanced inputs, resources and outputs."""
        every = (*self.settings.declarations().values(), *self.more)
        if any(isinstance(parameter, OutputFeatures) for parameter in every):
            every = (*every, OUTPUT_CRS)
        return tuple(sorted(every, key=lambda p: (isinstance(p, Output), p in RESOURCES, p.advanced)))

    @property
    def outputs(self) -> list[Output]:
        return [parameter for parameter in self.parameters if isinstance(parameter, Output)]

    @property
    def modules(self) -> tuple[str, ...]:
        return (*packages.ALWAYS_NEEDED, *self.needs)

    def require_packages(self) -> None:
        if faults := packages.faults(self.modules):
            raise DependencyError(packages.advice(faults))

    def run(
        self, given: Mapping[str, Any], feedback: Feedback | None = None, read_already: Sequence[InputLayer] = ()
    ) -> dict[str, Any]:
        """Check the parameters, do the job, and return its outputs and figures by name.

        `read_already` are the files behind inputs that are given as values. No output may replace them.
        """
        values = checked(self.parameters, given)
        if not self.figures and all(values[output.name] is None for output in self.outputs):
            names = ", ".join(output.name for output in self.outputs)
            raise ParameterError(tr("No output is named; give at least one of {names}.", names=names))
        self.require_packages()
        from ...raster.environment import gdal_environment

        settings = self.settings(values, read_already)
        try:
            with gdal_environment():
                results: dict[str, Any] = load(self.job)(self, settings, feedback or Feedback())
        except MemoryError as error:
            raise TextsepError(tr("The memory ran out; lower MEMORY or TILE_SIZE.")) from error
        return results
