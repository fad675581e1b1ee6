"""Results as QGIS wants them: features in a sink, and layers named and styled."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..errors import OutputError
from ..i18n import tr
from ..vector import geopackage
from ..vector.features import Features, spreadsheet_text
from . import compat
from .symbology import STACK, style

SPREADSHEET = re.compile(r"\.(csv|tsv|ods|xlsx?)($|[|'])", re.IGNORECASE)


def _path(destination: Any, context: QgsProcessingContext) -> str:
    has_sink = isinstance(destination, QgsProcessingOutputLayerDefinition)
    return str(destination.sink.valueAsString(context.expressionContext())[0] if has_sink else destination)


def _keeping_other_layers(destination: Any, context: QgsProcessingContext) -> Any:
    """Given the plain path of a GeoPackage, QGIS would replace all of it."""
    path = Path(_path(destination, context))
    if not geopackage.other_layers(path):
        return destination
    address = QgsDataSourceUri()
    address.setDatabase(str(path))
    address.setDataSource("", path.stem, "geom")
    if not isinstance(destination, QgsProcessingOutputLayerDefinition):
        return f"ogr:{address.uri()}"
    layer = QgsProcessingOutputLayerDefinition(destination)
    layer.sink = QgsProperty.fromValue(f"ogr:{address.uri()}")
    return layer


def refuse_input(destination: Any, name: str, sources: list[str], context: QgsProcessingContext) -> None:
    """QGIS would replace the whole file, even a GeoPackage that holds the map."""
    path = _path(destination, context)
    geopackage.other_layers(Path(path))  # one that cannot be looked into is refused before the work
    if os.path.exists(path) and any(os.path.exists(source) and os.path.samefile(path, source) for source in sources):
        raise OutputError(tr("{name} would overwrite the input {path}; choose another file.", name=name, path=path))


def fill_sink(
    algorithm: Any,
    given: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
    features: Features,
    crs: QgsCoordinateReferenceSystem | None,
) -> str:
    fields = QgsFields()
    for field_name, kind in features.fields.items():
        fields.append(compat.field(field_name, kind))
    if crs is None or not crs.isValid():
        crs = QgsCoordinateReferenceSystem.fromWkt(features.crs or "")
    given = {**given, name: _keeping_other_layers(given[name], context)}
    sink, destination = algorithm.parameterAsSink(
        given, name, context, fields, compat.WKB_TYPES[features.geometry], crs
    )
    guard = spreadsheet_text if SPREADSHEET.search(destination) else lambda value: value
    for points, attributes in features.rows:
        feature = QgsFeature(fields)
        feature.setGeometry(QgsGeometry.fromWkt(features.wkt(points)))
        feature.setAttributes([guard(attributes[field_name]) for field_name in features.fields])
        if sink is None or not sink.addFeature(feature):
            reason = sink.lastError() if sink else ""
            message = "{path} cannot be written ({reason}); choose another place, or close what has it open."
            raise OutputError(tr(message, path=destination, reason=reason))
    return str(destination)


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
