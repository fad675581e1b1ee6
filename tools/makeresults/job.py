"""The job of `makeresults`."""

from __future__ import annotations

import json
from typing import Any

from ...algorithms import learned
from ...algorithms.method import Layers, Method
from ...algorithms.registry import find_method
from ...errors import ParameterError
from ...feedback import Feedback
from ...i18n import tr
from ...raster.tiling import Tile
from ..engine.finding import Finder
from ..engine.job import Job, start
from ..engine.products import Product, make
from ..engine.requests import GRAPHICS
from ..engine.tool import Tool
from ..extractlabels.job import LabelLayer
from ..extractlabels.lettering import Lettering, reader_with_names
from ..removetext.job import CleanMap
from ..separation.job import LayerRasters
from ..tracelines.job import LineLayer, linework_of
from . import Results


class _Masks(Product):
    def __init__(self, job: Job[Results]) -> None:
        self._settings = settings = job.settings
        self._rasters = LayerRasters(job, settings.text, settings.graphics, settings.style)
        self.requests = frozenset({GRAPHICS} if settings.graphics else ())

    def open(self, finder: Finder) -> None:
        self._rasters.open({**finder.recorded, "METHOD": self._settings.method, "OUTPUT_STYLE": self._settings.style})

    def take(self, tile: Tile, result: Layers) -> None:
        self._rasters.write(tile, result)

    def work(self, tile: Tile, layers: Layers) -> Layers:
        return Layers(layers.text[tile.patch.core], layers.graphics[tile.patch.core])


def _published(settings: Results) -> Method | None:
    try:
        own = json.loads(settings.method_settings or "{}")
    except ValueError:
        own = None
    if not isinstance(own, dict):
        message = "METHOD_SETTINGS is {value}; give a JSON object such as {example}."
        raise ParameterError(tr(message, value=settings.method_settings, example='{"LINE_WIDTH": 3}'))
    if settings.method != learned.DECLARATION.id:
        return find_method(settings.method).create(**own)
    if own:
        raise ParameterError(tr("METHOD_SETTINGS is for a published METHOD; choose one, or use SENSITIVITY."))
    return None


def run(tool: Tool, settings: Results, feedback: Feedback) -> dict[str, Any]:
    published = _published(settings)
    reader = reader_with_names(settings) if settings.labels or settings.lines else None
    with start(tool, settings, feedback) as job:
        products: list[Product] = [_Masks(job)]
        lettering = Lettering(job.pool, job.budget.cores)
        if settings.clean:
            products.append(CleanMap(job, settings.clean))
        if settings.labels or reader:
            products.append(lettering)
        if settings.labels:
            products.append(LabelLayer(job, settings.labels, lettering, reader))
        if settings.lines:
            linework = linework_of(job)
            products += [linework, LineLayer(job, settings.lines, linework, lettering, reader)]
        make(job, products, published)
    return job.results
