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
    QgsFillSymbol,
    QgsGeometry,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsPropertyCollection,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..errors import OutputError
from ..i18n import tr
from ..raster import geopackage
from ..raster.reference import Features, spreadsheet_text
from . import compat

SPREADSHEET = re.compile(r"\.(csv|tsv|ods|xlsx?)($|[|'])", re.IGNORECASE)
READING_OFFSET = 4  # mm, so that a reading does not hide its lettering
LEGENDS = {
    "OUTPUT_TEXT": ("Text",),
    "OUTPUT_GRAPHICS": ("Graphics",),
    "OUTPUT_ERRORS": ("Right", "False", "Missed"),
}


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


def _style_classes(layer: QgsRasterLayer, legend: tuple[str, ...]) -> None:
    """A GeoTIFF's colour table cannot say that 0 is transparent."""
    table = layer.dataProvider().colorTable(1)
    if len(table) > len(legend):
        classes = [QgsPalettedRasterRenderer.Class(n, table[n].color, tr(label)) for n, label in enumerate(legend, 1)]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def _style_labels(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"color": "255,200,0,50", "outline_color": "215,25,28"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    halo, lettering, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    lettering.setBuffer(halo)
    lettering.setColor(QColor(160, 0, 0))
    settings.setFormat(lettering)
    settings.fieldName = "text"
    settings.placement = compat.OVER_POINT
    turned = QgsPropertyCollection()
    turned.setProperty(compat.LABEL_ROTATION, QgsProperty.fromExpression('-"angle"'))
    settings.setDataDefinedProperties(turned)
    settings.yOffset = -READING_OFFSET
    layer.setDisplayExpression('coalesce("text", "id")')
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, output: str) -> None:
        super().__init__()
        self._output = output

    def postProcessLayer(self, layer: Any, *_: object) -> None:
        if isinstance(layer, QgsVectorLayer) and "confidence" in layer.fields().names():
            _style_labels(layer)
        elif isinstance(layer, QgsRasterLayer) and self._output in LEGENDS:
            _style_classes(layer, LEGENDS[self._output])
        _waiting.discard(self)


_waiting: set[_Styler] = set()  # QGIS drops a post-processor that Python does not hold


def present(context: QgsProcessingContext, destination: str, output: str, title: str) -> None:
    if context.willLoadLayerOnCompletion(destination):
        details, styler = context.layerToLoadOnCompletionDetails(destination), _Styler(output)
        details.name, details.forceName = title, True
        _waiting.add(styler)
        details.setPostProcessor(styler)
