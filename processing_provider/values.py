"""Processing's parameter values as the plain ones that tools take."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant
from qgis.PyQt.QtGui import QColor

from ..algorithms import settings
from ..errors import InputError, OutputError, ParameterError
from ..i18n import tr
from ..raster.reference import RasterRef
from ..tools.engine import parameters
from ..vector import geopackage
from ..vector.features import InputLayer, Points, Polygons, Table
from . import compat
from .layers import FileLayer, is_file, polygons, wkt
from .reloading import layers_showing, source_of
from .rendering import RESOLUTION, WebLayer
from .sinks import Sinks, file_of

PLAIN = (settings.Number, settings.Choice, settings.Flag, settings.Text, settings.Colour, settings.InputFile)

PLACED = (parameters.Extent, parameters.InputPolygons, parameters.InputPoints)


def is_unset(value: Any) -> bool:
    if isinstance(value, QgsProcessingOutputLayerDefinition):  # as the batch dialog gives an empty cell
        return value.sink.expressionString() == "" and not value.sink.staticValue()
    if isinstance(value, (QgsCoordinateReferenceSystem, QColor)):
        return not value.isValid()
    return value is None or (isinstance(value, str) and not value) or (isinstance(value, QVariant) and value.isNull())


def plain(value: Any, context: QgsProcessingContext) -> Any:
    """Processing's own readers turn a wrong number or option into the default without a word."""
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if is_unset(value):
        return None
    return value.name() if isinstance(value, QColor) else value


def destinations(algorithm: Any, given: dict[str, Any], context: QgsProcessingContext, sinks: Sinks) -> dict[str, Any]:
    """Call it in the job's thread: QGIS forgets the layers to load that were noted before."""
    readers = {
        settings.OutputRaster: algorithm.parameterAsOutputLayer,
        settings.OutputFile: algorithm.parameterAsFileOutput,
        settings.OutputFolder: algorithm.parameterAsFileOutput,
        settings.OutputFeatures: lambda _, name, __: sinks.destination(name),
    }
    wanted = (output for output in algorithm.tool.outputs if not is_unset(given.get(output.name)))
    return {output.name: readers[type(output)](given, output.name, context) for output in wanted}


def _table(layer: QgsVectorLayer, fields: Sequence[str], file: InputLayer | None) -> Table:
    geometries, columns = list[Any](), {name: list[Any]() for name in fields if layer.fields().lookupField(name) >= 0}
    for feature in layer.getFeatures():
        shape = feature.geometry().constGet().segmentize() if feature.hasGeometry() else None
        if shape is not None:
            shape.dropZValue(), shape.dropMValue()
        geometries.append(None if shape is None else bytes(shape.asWkb()))
        for name, column in columns.items():
            column.append(None if is_unset(feature[name]) else feature[name])
    name = (file.layer or Path(file.path).stem) if file else layer.name()
    return Table(name, wkt(layer.crs()), geometries, columns, file and file.path)


class Inputs:
    """Made in the main thread. Rasters stay `FileLayer`s and `WebLayer`s until the job reads them."""

    def __init__(self, algorithm: Any, given: dict[str, Any], context: QgsProcessingContext) -> None:
        self._algorithm, self._given, self._context = algorithm, given, context
        has_map = any(isinstance(p, parameters.InputRaster) for p in algorithm.tool.parameters)
        self._layer = layer = self._load("INPUT") if has_map else None
        self.title = layer.name() if layer else Path(str(given.get("INPUT"))).stem if has_map else tr("Index")
        self.crs = self._crs("CRS") or (layer.crs() if layer else QgsCoordinateReferenceSystem())
        self.output_crs = self._crs("OUTPUT_CRS")
        self.read_already: list[InputLayer] = []
        inputs = (p for p in algorithm.tool.parameters if not isinstance(p, settings.Output))
        self.values = {p.name: self._value(p) for p in inputs if not is_unset(given.get(p.name))}
        self._refuse_edited_outputs()
        del self._algorithm, self._given, self._context, self._layer

    def _refuse_edited_outputs(self) -> None:
        """The edits would be lost, or saved into the new result."""
        for output in (o for o in self._algorithm.tool.outputs if isinstance(o, settings.OutputFeatures)):
            if not is_unset(given := self._given.get(output.name)) and (file := file_of(given, self._context)):
                path, layer = file
                layer = layer or geopackage.own_layer(Path(path), Path(path).stem, output.fields)
                for edited in (each for each in layers_showing([InputLayer(path, layer)]) if each.isModified()):
                    raise OutputError(tr("{name} is being edited; save it and stop editing first.", name=edited.name()))

    def _source(self, name: str) -> Any:
        """Its features. The file that they come from is noted."""
        given = self._given[name]
        given = given.source if isinstance(given, QgsProcessingFeatureSourceDefinition) else given
        layer = self._algorithm.parameterAsVectorLayer({name: given}, name, self._context)
        if layer is not None and (file := source_of(layer)):
            self.read_already.append(file)
        return self._algorithm.parameterAsSource(self._given, name, self._context)

    def _crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        """None if it is not given, or is text that only the engine may understand."""
        if is_unset(self._given.get(name)):
            return None
        crs = self._algorithm.parameterAsCrs(self._given, name, self._context)
        return crs if crs.isValid() else None

    def _is_file(self, name: str) -> bool:
        return isinstance(path := self._given.get(name), str) and Path(path).is_absolute() and os.path.isfile(path)

    def _load(self, name: str) -> QgsRasterLayer | None:
        """None for a plain file whose CRS is not needed here: as a layer, QGIS would leave statistics beside it."""
        placed = (p for p in self._algorithm.tool.parameters if isinstance(p, PLACED))
        is_plain = self._is_file(name) and all(is_unset(self._given.get(p.name)) for p in placed)
        if is_plain and QgsProcessingUtils.mapLayerFromString(self._given[name], self._context, False) is None:
            return None
        return self._algorithm.parameterAsRasterLayer(self._given, name, self._context)

    def _value(self, parameter: settings.Setting) -> Any:
        name = parameter.name
        if isinstance(parameter, parameters.InputRaster):
            return self._raster(name, self._layer if name == "INPUT" else self._load(name))
        if isinstance(parameter, parameters.InputPolygons):
            return self._polygons(name, parameter.lie_on)
        if isinstance(parameter, parameters.InputPoints):
            return self._points(name, parameter.field)
        if isinstance(parameter, parameters.InputColumn):
            return self._column(name, plain(self._given.get(parameter.field), self._context))
        if isinstance(parameter, parameters.InputLayers):
            return self._layers(name, parameter.fields)
        if isinstance(parameter, parameters.Crs) and (crs := self._crs(name)):
            return wkt(crs)
        if isinstance(parameter, parameters.Extent):
            box = self._extent()
            return box and (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
        return plain(self._given[name], self._context)

    def _extent(self) -> QgsRectangle | None:
        if is_unset(value := self._given.get("EXTENT")):
            return None
        box = self._algorithm.parameterAsExtent(self._given, "EXTENT", self._context, self.crs)
        if box.isEmpty():
            raise ParameterError(tr("{name} is {value}; give xmin,xmax,ymin,ymax.", name="EXTENT", value=value))
        return box

    def _raster(self, name: str, layer: QgsRasterLayer | None) -> FileLayer | WebLayer | RasterRef:
        if layer is None and self._is_file(name):
            return FileLayer(self._given[name])
        if layer is None or not layer.isValid():  # the engine will try, and say why not
            return RasterRef(str(layer.source() if layer else plain(self._given[name], self._context)))
        if is_file(layer):
            return FileLayer.of(layer)
        return WebLayer(layer, self._extent(), RESOLUTION.check(plain(self._given.get("RESOLUTION"), self._context)))

    def _column(self, name: str, field: str | None) -> list[str]:
        source = self._source(name)
        index = source.fields().lookupField(field) if source and field else -1
        if field and index < 0:
            raise InputError(tr("{path} is no layer with the field {field}; check both.", path=name, field=field))
        return sorted(str(value) for value in source.uniqueValues(index) if not is_unset(value)) if field else []

    def _layers(self, name: str, fields: Sequence[str]) -> list[Table | str]:
        """The engine reads a file itself, in the job's thread, unless its layer shows something else."""
        given, found = self._given[name], list[Any]()
        for one in given if isinstance(given, list) else [given]:
            is_path = isinstance(one, str) and Path(one).is_absolute() and os.path.exists(one)
            if is_path and QgsProcessingUtils.mapLayerFromString(one, self._context, False) is None:
                found.append(one)
                continue
            if not (layers := self._algorithm.parameterAsLayerList({name: one}, name, self._context)):
                raise InputError(tr("{path} does not exist; check the path.", path=one))
            for layer in layers:
                file = source_of(layer) if layer.providerType() == "ogr" else None
                self.read_already += filter(None, [file])
                if file and not (
                    layer.isModified() or layer.subsetString() or layer.crs() != layer.dataProvider().crs()
                ):
                    found.append(file.path + (f"|layername={file.layer}" if file.layer else ""))
                else:
                    found.append(_table(layer, fields, file))
        return found

    def _points(self, name: str, field: str) -> Points:
        """The engine brings them into the map's CRS."""
        source = self._source(name)
        if source is None or (index := source.fields().lookupField(field)) < 0:
            raise InputError(tr("{path} is no layer with the field {field}; check both.", path=name, field=field))
        features = [one for one in source.getFeatures(QgsFeatureRequest(), compat.ANY_GEOMETRY) if one.hasGeometry()]
        geometries = [json.loads(feature.geometry().asJson()) for feature in features]
        return Points(geometries, [feature[index] for feature in features], wkt(source.sourceCrs()))

    def _polygons(self, name: str, lie_on: str) -> Polygons:
        source = self._source(name)
        if source is None:
            raise InputError(tr("{name} cannot be placed on the map; give polygons in their right CRS.", name=name))
        features = source.getFeatures(QgsFeatureRequest(), compat.ANY_GEOMETRY)
        other = None if lie_on == "INPUT" or is_unset(self._given.get(lie_on)) else self._load(lie_on)
        return polygons(
            features, source.sourceCrs(), other.crs() if other else self.crs, self._context.transformContext(), name
        )
