"""How each kind of result is drawn."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapUnitScale,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsPropertyCollection,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..i18n import tr
from ..tools.tracelines import KINDS
from . import compat

STACK = (
    "OUTPUT_LABELS",
    "OUTPUT_LINES",
    "OUTPUT_AREAS",
    "OUTPUT_TEXT",
    "OUTPUT_GRAPHICS",
    "OUTPUT_CLEAN",
)  # from the top
READING_OFFSET = 4  # mm, so that a reading does not hide its lettering
LEGENDS = {
    "OUTPUT_TEXT": ("Text",),
    "OUTPUT_GRAPHICS": ("Graphics",),
    "OUTPUT_ERRORS": ("Right", "False", "Missed"),
}
DASHES = """CASE WHEN "style" = 'dashed' THEN 'dash' WHEN "style" = 'dotted' THEN 'dot' ELSE 'solid' END"""
DOUBT = """if("certainty" < 70, '215,25,28', '40,40,40')"""  # the colour of an area's outline
# A label's height in the canvas's units is the shorter side of the rectangle with its area and its perimeter.
EM = """with_variable('shape', coalesce(transform($geometry, @layer_crs, @map_crs), $geometry),
    1.1 * (perimeter(@shape) - sqrt(max(0, perimeter(@shape) ^ 2 - 16 * area(@shape)))) / 4)"""
ROAD_BED = 0.5  # share of a double road's width that lies between its strokes
WIDEST = 20  # mm on the canvas. Qt takes minutes over pens that are wider than the screen.
PLAIN_WIDTH = 0.5  # mm, in the legend and on a canvas that has no scale


def _style_classes(layer: QgsRasterLayer, legend: list[str]) -> None:
    """A GeoTIFF's colour table cannot say that 0 is transparent."""
    table = layer.dataProvider().colorTable(1)
    if len(table) > len(legend):
        classes = [QgsPalettedRasterRenderer.Class(n, table[n].color, label) for n, label in enumerate(legend, 1)]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def _ink_legend(layer: QgsRasterLayer) -> list[str]:
    """GDAL fills the rest of a colour table with black."""
    colours = [entry.color.name() for entry in layer.dataProvider().colorTable(1)[1:-1]]
    while len(colours) > 1 and colours[-1] == "#000000":
        colours.pop()
    return [tr("Ink {number}", number=number) for number in range(1, len(colours) + 1)]


def _writing(text: str, placement: Any, is_expression: bool = False) -> QgsPalLayerSettings:
    halo, lettering, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    lettering.setBuffer(halo)
    lettering.setColor(QColor(160, 0, 0))
    settings.setFormat(lettering)
    settings.fieldName, settings.isExpression, settings.placement = text, is_expression, placement
    return settings


def _write(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    text = settings.fieldName if settings.isExpression else QgsExpression.quotedColumnRef(settings.fieldName)
    layer.setDisplayExpression(f'coalesce({text}, "id")')
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def holds_labels(layer: Any) -> bool:
    return _has(layer, "text", "confidence") and not _has(layer, "longitude")


def holds_areas(layer: Any) -> bool:
    return _has(layer, "colour", "label", "certainty")


def _has(layer: Any, *fields: str) -> bool:
    return isinstance(layer, QgsVectorLayer) and set(fields) <= set(layer.fields().names())


def _style_labels(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"color": "255,200,0,50", "outline_color": "215,25,28"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    settings, turned = _writing("text", compat.OVER_POINT), QgsPropertyCollection()
    turned.setProperty(compat.LABEL_ROTATION, QgsProperty.fromExpression('-"angle"'))
    settings.setDataDefinedProperties(turned)
    settings.yOffset = -READING_OFFSET
    _write(layer, settings)


def relabel(layer: QgsVectorLayer, field: str) -> None:
    """Sets a field of the labels where their lettering stood, in its size, colour and direction."""
    settings, lettering, own = _writing(field, compat.OVER_POINT), QgsTextFormat(), QgsPropertyCollection()
    lettering.setSizeUnit(compat.MAP_UNITS)
    for part, expression in (
        (compat.LABEL_ROTATION, '-"angle"'),
        (compat.LABEL_SIZE, EM),
        (compat.LABEL_COLOUR, '"colour"'),
    ):
        own.setProperty(part, QgsProperty.fromExpression(expression))
    settings.setFormat(lettering)
    settings.setDataDefinedProperties(own)
    settings.upsidedownLabels, settings.centroidWhole = compat.UPSIDE_DOWN, True
    compat.allow_overlaps(settings)
    layer.setRenderer(QgsNullSymbolRenderer())
    _write(layer, settings)


def _style_areas(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"color": "235,225,205", "outline_color": "40,40,40"})
    symbol.symbolLayer(0).setDataDefinedProperty(compat.FILL_COLOUR, QgsProperty.fromField("colour"))
    symbol.symbolLayer(0).setDataDefinedProperty(compat.STROKE_COLOUR, QgsProperty.fromExpression(DOUBT))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    settings = _writing("label", compat.OVER_POINT)
    settings.centroidInside = True
    _write(layer, settings)


def _stroke(layer: QgsVectorLayer, colour: str, pixel: float, share: float = 1) -> QgsSimpleLineSymbolLayer:
    """`share` of a line's width on the map, at any scale and in any CRS of the canvas."""
    stroke, widest = QgsSimpleLineSymbolLayer(QColor(colour)), share * WIDEST
    if layer.crs().isValid():
        # Not in QGIS's "metres at scale": off the globe those are NaN, and Qt never ends the dashes of such a pen.
        metres = pixel * QgsUnitTypes.fromUnitToUnitFactor(layer.crs().mapUnits(), compat.METRES)
        width = f'clamp(0, "width" * {1000 * share * metres!r} / @map_scale, {widest!r})'
        stroke.setWidth(share * PLAIN_WIDTH)
    else:
        limits = QgsMapUnitScale()
        limits.maxSizeMMEnabled, limits.maxSizeMM = True, widest
        width = f'"width" * {share * pixel!r}'
        stroke.setWidthUnit(compat.MAP_UNITS)
        stroke.setWidthMapUnitScale(limits)
        stroke.setWidth(2 * share * pixel)
    stroke.setDataDefinedProperty(compat.STROKE_WIDTH, QgsProperty.fromExpression(width))
    return stroke


def _style_lines(layer: QgsVectorLayer, pixel: float) -> None:
    """By kind, each line in its own colour. The legend shows the commonest of each kind."""
    colours: dict[str, Counter[str]] = {kind: Counter() for kind in KINDS.keys}
    for feature in layer.getFeatures():
        colours.get(feature["kind"], Counter())[feature["colour"]] += feature.geometry().length()
    categories = []
    for kind, title in KINDS.options:
        colour = max(colours[kind], key=colours[kind].__getitem__, default="gray")
        stroke, bed = _stroke(layer, colour, pixel), _stroke(layer, "white", pixel, ROAD_BED)
        stroke.setDataDefinedProperty(compat.STROKE_COLOUR, QgsProperty.fromField("colour"))
        stroke.setDataDefinedProperty(compat.STROKE_STYLE, QgsProperty.fromExpression(DASHES))
        bed.setDataDefinedProperty(compat.LAYER_ENABLED, QgsProperty.fromExpression(""" "style" = 'double' """))
        bed.setWidth(0)  # in the legend
        symbol = QgsLineSymbol()  # given a list, it would not take its layers over from Python
        symbol.changeSymbolLayer(0, stroke)
        symbol.appendSymbolLayer(bed)
        categories.append(QgsRendererCategory(kind, symbol, tr(title)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
    _write(layer, _writing('coalesce("name", to_string("elevation"), "label")', compat.CURVED, is_expression=True))


def _style_ends(layer: QgsVectorLayer) -> None:
    ring = QgsMarkerSymbol.createSimple({"color": "0,0,0,0", "outline_color": "230,0,200", "outline_width": "0.4"})
    layer.setRenderer(QgsSingleSymbolRenderer(ring))


def style(layer: Any, output: str, pixel: float = 1) -> None:
    """`output` names the parameter that made it, and `pixel` is the side of the map's pixels in the layer's units."""
    if isinstance(layer, QgsRasterLayer):
        if output in LEGENDS:
            _style_classes(layer, [tr(label) for label in LEGENDS[output]])
        elif output == "OUTPUT_INKS":
            _style_classes(layer, _ink_legend(layer))
    elif isinstance(layer, QgsVectorLayer):
        if holds_labels(layer):
            _style_labels(layer)
        elif holds_areas(layer):
            _style_areas(layer)
        elif output == "OUTPUT_STREETS":
            _write(layer, _writing("name", compat.CURVED))
        elif _has(layer, "text", "longitude"):
            _write(layer, _writing("text", compat.AROUND_POINT))
        elif _has(layer, "bridged", "kind"):
            _style_lines(layer, pixel)
        elif output == "OUTPUT_ENDS":
            _style_ends(layer)
