"""All that differs between QGIS 3.22 and 4."""

from __future__ import annotations

from typing import Any

import qgis.core
from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore


def _member(new: str, old: str) -> Any:
    """An enum member that moved into `Qgis`."""
    scope, name = new.split(".")
    if hasattr(Qgis, scope):
        return getattr(getattr(Qgis, scope), name)
    owner, scope, name = old.split(".")
    return getattr(getattr(getattr(qgis.core, owner), scope), name)


ADVANCED = _member("ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.Flag.FlagAdvanced")
INTEGER = _member("ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Type.Integer")
DOUBLE = _member("ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Type.Double")
ANY_GEOMETRY = _member(
    "ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks",
)
ANY_TABLE = _member("ProcessingSourceType.Vector", "QgsProcessing.SourceType.TypeVector")
FOLDER = _member("ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Behavior.Folder")
OVER_POINT = _member("LabelPlacement.OverPoint", "QgsPalLayerSettings.Placement.OverPoint")
AROUND_POINT = _member("LabelPlacement.AroundPoint", "QgsPalLayerSettings.Placement.AroundPoint")
LABEL_ROTATION = qgis.core.QgsPalLayerSettings.Property.LabelRotation
SYMBOL = qgis.core.QgsSymbolLayer.Property
LABEL_SIZE, LABEL_COLOUR = qgis.core.QgsPalLayerSettings.Property.Size, qgis.core.QgsPalLayerSettings.Property.Color
UPSIDE_DOWN = _member("UpsideDownLabelHandling.AlwaysAllowUpsideDown", "QgsPalLayerSettings.UpsideDownLabels.ShowAll")
STROKE_WIDTH, STROKE_STYLE, STROKE_COLOUR, FILL_COLOUR, LAYER_ENABLED = (
    getattr(SYMBOL, name, None) or getattr(SYMBOL, f"Property{name}")
    for name in ("StrokeWidth", "StrokeStyle", "StrokeColor", "FillColor", "LayerEnabled")
)
CURVED = _member("LabelPlacement.Curved", "QgsPalLayerSettings.Placement.Curved")
MAP_UNITS = _member("RenderUnit.MapUnits", "QgsUnitTypes.RenderUnit.RenderMapUnits")
METRES = _member("DistanceUnit.Meters", "QgsUnitTypes.DistanceUnit.DistanceMeters")
REVERSE = _member("TransformDirection.Reverse", "QgsCoordinateTransform.TransformDirection.ReverseTransform")
POLYGON = _member("GeometryType.Polygon", "QgsWkbTypes.GeometryType.PolygonGeometry")
LINE = _member("GeometryType.Line", "QgsWkbTypes.GeometryType.LineGeometry")
LINE_LAYERS = _member("LayerFilter.LineLayer", "QgsMapLayerProxyModel.Filter.LineLayer")
RASTER_LAYERS = _member("LayerFilter.RasterLayer", "QgsMapLayerProxyModel.Filter.RasterLayer")
POLYGON_LAYERS = _member("LayerFilter.PolygonLayer", "QgsMapLayerProxyModel.Filter.PolygonLayer")
SOURCE_TYPES = {
    "Polygon": _member("ProcessingSourceType.VectorPolygon", "QgsProcessing.SourceType.TypeVectorPolygon"),
    "LineString": _member("ProcessingSourceType.VectorLine", "QgsProcessing.SourceType.TypeVectorLine"),
    "Point": _member("ProcessingSourceType.VectorPoint", "QgsProcessing.SourceType.TypeVectorPoint"),
}
WKB_TYPES = {name: _member(f"WkbType.{name}", f"QgsWkbTypes.Type.{name}") for name in SOURCE_TYPES}


def field(name: str, kind: type) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, {int: "Int", float: "Double", str: "QString"}[kind]))
    return QgsField(name, getattr(QtCore.QVariant.Type, {int: "Int", float: "Double", str: "String"}[kind]))


def add_to_history(algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
    """Processing's own, in which a double click opens the algorithm again."""
    command = algorithm.asPythonCommand(parameters, context)
    if Qgis.QGIS_VERSION_INT < 32400:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)
        return
    from qgis.gui import QgsGui

    entry = {
        "python_command": command,
        "algorithm_id": algorithm.id(),
        "parameters": algorithm.asMap(parameters, context),
    }
    QgsGui.historyProviderRegistry().addEntry("processing", entry)


def allow_overlaps(settings: Any) -> None:
    """Of a layer's labels, so that none is left out."""
    if hasattr(settings, "placementSettings"):
        settings.placementSettings().setOverlapHandling(Qgis.LabelOverlapHandling.AllowOverlapAtNoCost)
    else:
        settings.displayAll = True


def set_rank(details: Any, rank: int) -> None:
    """From 3.32, Processing loads a result above those of a lower rank."""
    if hasattr(details, "layerSortKey"):
        details.layerSortKey = rank
