"""Results as QGIS wants them: layers named and styled."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
)

from . import compat
from .symbology import STACK, style


class Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, output: str, pixel: float) -> None:
        super().__init__()
        self.output, self.pixel = output, pixel

    def postProcessLayer(self, layer: Any, *_: object) -> None:
        style(layer, self.output, self.pixel)
        _waiting.discard(self)


_waiting: set[Styler] = set()  # QGIS drops a post-processor that Python does not hold


def present(context: QgsProcessingContext, destination: str, output: str, title: str, pixel: float = 1) -> None:
    if context.willLoadLayerOnCompletion(destination):
        details, styler = context.layerToLoadOnCompletionDetails(destination), Styler(output, pixel)
        details.name, details.forceName = title, True
        compat.set_rank(details, -STACK.index(output) if output in STACK else 1)
        _waiting.add(styler)
        details.setPostProcessor(styler)
