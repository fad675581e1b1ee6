"""Processing's feature sinks. One that is a file takes the engine's way out; QGIS fills only the others itself."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDataSourceUri,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
)

from ..errors import OutputError
from ..files.failures import unwritable
from ..i18n import tr
from ..vector import geopackage
from ..vector.features import IN_MEMORY, Features, VectorFile, spreadsheet_text
from . import compat

SPREADSHEET = re.compile(r"\.(csv|tsv|ods|xlsx?)($|[|'])", re.IGNORECASE)
NOT_A_FILE = re.compile(r"\w{3,}:|/vsi")  # memory:, postgres:// and the like, or one of GDAL's virtual places
IN_GEOPACKAGE = re.compile(r"(.+\.gpkg)\|layername=([^|]+)", re.IGNORECASE)


def _address(destination: Any, context: QgsProcessingContext) -> str:
    if isinstance(destination, QgsProcessingOutputLayerDefinition):
        if destination.useRemapping():  # the features are to be added to a layer, which replaces nothing
            return IN_MEMORY
        destination = destination.sink
    if isinstance(destination, QgsProperty):
        destination = destination.valueAsString(context.expressionContext())[0]
    return IN_MEMORY if destination == QgsProcessing.TEMPORARY_OUTPUT else str(destination)


def file_of(destination: Any, context: QgsProcessingContext) -> tuple[str, str | None] | None:
    """The path, and the layer in a GeoPackage if one is named. None for a layer in memory or in a database."""
    address = _address(destination, context)
    if address.startswith("ogr:"):
        table = QgsDataSourceUri(address.removeprefix("ogr:"))
        if table.database():
            return (
                (table.database(), table.table() or None) if geopackage.is_geopackage(Path(table.database())) else None
            )
        address = address.removeprefix("ogr:")
    if NOT_A_FILE.match(address):
        return None
    if named := IN_GEOPACKAGE.fullmatch(address):
        return named[1], named[2]
    return address if Path(address).suffix else f"{address}.{QgsProcessingUtils.defaultVectorExtension()}", None


def _fields(features: Features) -> QgsFields:
    fields = QgsFields()
    for name, kind in features.fields.items():
        fields.append(compat.field(name, kind))
    return fields


def _rows(features: Features, address: str) -> Iterator[QgsFeature]:
    fields, guard = _fields(features), spreadsheet_text if SPREADSHEET.search(address) else lambda value: value
    for points, attributes in features.rows:
        feature = QgsFeature(fields)
        feature.setGeometry(QgsGeometry.fromWkt(features.wkt(points)))
        feature.setAttributes([guard(attributes[name]) for name in features.fields])
        yield feature


class Sinks:
    """The vector outputs of one run. The CRSs are QGIS's own of the map and of OUTPUT_CRS, where it has them."""

    def __init__(
        self,
        algorithm: Any,
        given: dict[str, Any],
        context: QgsProcessingContext,
        crs: QgsCoordinateReferenceSystem,
        output_crs: QgsCoordinateReferenceSystem | None,
    ) -> None:
        self._algorithm, self._given, self._context = algorithm, given, context
        self._crs, self._output_crs = crs, output_crs
        self.pixel = 1.0  # the side of the map's pixels in the results' CRS, once one is written

    def destination(self, name: str) -> VectorFile | str:
        """As the engine takes it."""
        if (file := file_of(self._given[name], self._context)) is None:
            return IN_MEMORY
        if not (driver := QgsVectorFileWriter.driverForExtension(os.path.splitext(file[0])[1])):
            raise OutputError(tr("QGIS knows no vector format for {path}; use .gpkg, for one.", path=file[0]))
        options = getattr(self._given[name], "createOptions", {})
        return VectorFile(*file, partial(self._write, driver, options.get("fileEncoding") or "UTF-8"))

    def _crs_of(self, features: Features) -> QgsCoordinateReferenceSystem:
        crs = self._output_crs if features.is_reprojected else self._crs
        return crs if crs is not None and crs.isValid() else QgsCoordinateReferenceSystem.fromWkt(features.crs or "")

    def _write(self, driver: str, encoding: str, features: Features, path: Path, layer: str) -> None:
        self.pixel = features.pixel
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding, options.layerName = driver, encoding, layer
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
        kind, transforms = compat.WKB_TYPES[features.geometry], QgsCoordinateTransformContext()
        writer = QgsVectorFileWriter.create(
            str(path), _fields(features), kind, self._crs_of(features), transforms, options
        )
        try:
            if writer.hasError() or not all(map(writer.addFeature, _rows(features, str(path)))):
                raise RuntimeError(writer.errorMessage())
        finally:
            del writer  # only this closes the file

    def finish(self, name: str, result: Features | str) -> str:
        """Returns the layer's address or id, and has Processing load it if the user asked for that."""
        if isinstance(result, Features):
            return self._fill(name, result)
        if project := getattr(self._given[name], "destinationProject", None):
            hint = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(self._given[name].destinationName, project, name, hint)
            self._context.addLayerToLoadOnCompletion(result, details)
        return result

    def _fill(self, name: str, features: Features) -> str:
        self.pixel = features.pixel
        form = _fields(features), compat.WKB_TYPES[features.geometry], self._crs_of(features)
        sink, address = self._algorithm.parameterAsSink(self._given, name, self._context, *form)
        if sink is None or not all(map(sink.addFeature, _rows(features, address))):
            raise unwritable(address, sink.lastError() if sink else "")
        return str(address)
