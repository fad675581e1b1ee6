"""Results as QGIS draws them."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from textsep.processing_provider.symbology import ROAD_BED, WIDEST, style

FIELDS = "ink:integer", "colour:string", "width:double", "style:string", "bridged:double", "kind:string"
MIDDLE, PIXEL, WIDTH = QgsPointXY(500_000, 100_000), 2, 6  # near the equator, where a degree is as long as it is wide
LENGTH = 100  # pixels of the map
SIDE, DOTS_PER_MM = 400, 4  # of the canvas
UTM, DEGREES = "EPSG:32630", "EPSG:4326"


def line_layer(crs, kind="solid"):
    layer = QgsVectorLayer("LineString?" + "&".join(f"field={field}" for field in FIELDS), "lines", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    ends = [QgsPointXY(MIDDLE.x() + side * LENGTH * PIXEL / 2, MIDDLE.y()) for side in (-1, 1)]
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromPolylineXY(ends))
    feature.setAttributes([1, "#000000", WIDTH, kind, 0, "other"])
    layer.dataProvider().addFeature(feature)
    style(layer, "OUTPUT", PIXEL)
    return layer


def drawn_ink(layer, canvas_crs, zoom):
    """From 0 to 1 for each dot of the canvas. `zoom` is in dots to a pixel of the map."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(canvas_crs))
    settings.setOutputSize(QSize(SIDE, SIDE))
    settings.setOutputDpi(25.4 * DOTS_PER_MM)
    line = settings.layerExtentToOutputExtent(layer, QgsRectangle.fromCenterAndSize(MIDDLE, LENGTH * PIXEL, PIXEL))
    side = line.width() / LENGTH / zoom * SIDE
    settings.setExtent(QgsRectangle.fromCenterAndSize(line.center(), side, side))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    dots = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).reshape(SIDE, SIDE, 4)
    return 1 - dots[..., 1] / 255


def drawn_width(layer, canvas_crs, zoom):
    return drawn_ink(layer, canvas_crs, zoom)[:, SIDE // 2].sum()


@pytest.mark.parametrize("zoom", [0.5, 3])
@pytest.mark.parametrize(("crs", "canvas_crs"), [(UTM, UTM), (UTM, DEGREES), (UTM, "EPSG:3857"), ("", ""), ("", UTM)])
def test_a_line_is_as_wide_as_on_the_map(qgis, crs, canvas_crs, zoom):
    assert drawn_width(line_layer(crs), canvas_crs, zoom) == pytest.approx(WIDTH * zoom, rel=0.05)


@pytest.mark.parametrize("crs", [UTM, ""])
@pytest.mark.parametrize(("kind", "inked"), [("solid", 1), ("double", 1 - ROAD_BED)])
def test_a_line_stops_growing_at_a_close_zoom(qgis, crs, kind, inked):
    assert drawn_width(line_layer(crs, kind), crs, 500) == pytest.approx(inked * WIDEST * DOTS_PER_MM, rel=0.05)


@pytest.mark.parametrize("canvas_crs", [DEGREES, ""])
def test_a_line_whose_wrong_crs_puts_it_off_the_globe_has_a_width(qgis, canvas_crs):
    """Qt never ends the dashes of a pen without one. This line is solid, so that the test would fail and not hang."""
    assert 0.5 < drawn_width(line_layer(DEGREES), canvas_crs, 1) <= WIDEST * DOTS_PER_MM + 1
