"""QGIS layers as something that the engine can read. Layers are looked at in the main thread, and read in any."""

from __future__ import annotations

import json
import os
import uuid
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsMultiBandColorRenderer,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRectangle,
)

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..raster.reference import RasterRef
from ..vector.features import FINE_RING, INK, Polygons, refuse_many_vertices


class Outline(NamedTuple):
    area: QgsGeometry
    ink: str | None = None  # the only one that it holds for


def wkt(crs: QgsCoordinateReferenceSystem) -> str | None:
    if not crs.isValid():
        return None
    # A code reads back as the same CRS everywhere; a user's own code means nothing outside their profile.
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(crs.WktVariant.WKT_PREFERRED_GDAL))


def is_file(layer: QgsRasterLayer) -> bool:
    return bool(layer.providerType() == "gdal")


def scratch_file(folder: str) -> str:
    return os.path.join(folder, f"{uuid.uuid4().hex}.tif")


class FileLayer:
    def __init__(
        self,
        source: str,
        crs: str | None = None,
        bands: tuple[int, int, int] | None = None,
        shown_size: tuple[int, int] | None = None,
    ) -> None:
        self._shown_size = shown_size
        self._source, _, options = source.partition("|option:")
        self.file: str = QgsProviderRegistry.instance().decodeUri("gdal", source).get("path", "")
        self._options, self._crs, self._bands = options.split("|option:") if options else [], crs, bands
        self.key = (source, crs, bands, os.path.isfile(self._source) and os.path.getmtime(self._source))

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> FileLayer:
        user_set_crs = layer.crs() != layer.dataProvider().crs() or layer.crs().authid().startswith("EPSG:")
        crs = wkt(layer.crs()) if user_set_crs else None
        return cls(layer.source(), crs, _chosen_bands(layer), _size_in_pixel_space(layer))

    def reference(self, folder: str, feedback: Feedback) -> RasterRef:
        """The file itself, or a copy in `folder` by QGIS's own GDAL where rasterio's cannot open it."""
        from ..raster.dataset import can_open

        direct = not self._options and can_open(self._source)
        path = self._source if direct else self._copy(scratch_file(folder), feedback)
        return RasterRef(path, self._crs, self._bands, () if direct else (self._source,), shown_size=self._shown_size)

    def _copy(self, path: str, feedback: Feedback) -> str:
        from osgeo import gdal

        feedback.info(tr("QGIS reads this format, so the map is copied first."))
        storage = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]
        try:
            source = gdal.OpenEx(self._source, gdal.OF_RASTER, open_options=self._options)
            copied = source and gdal.Translate(
                path, source, creationOptions=storage, callback=lambda *_: not feedback.cancelled()
            )
        except RuntimeError:
            copied = None
        feedback.check()
        if not copied:
            raise InputError(tr("{path} is cut off or damaged; copy or download it again.", path=self._source))
        return path


def _size_in_pixel_space(layer: QgsRasterLayer) -> tuple[int, int] | None:
    """None unless QGIS draws it without georeferencing, as it does a scan whose sidecar only textsep reads."""
    size = layer.width(), layer.height()
    return size if layer.extent() == QgsRectangle(0, -size[1], size[0], 0) else None


def _chosen_bands(layer: QgsRasterLayer) -> tuple[int, int, int] | None:
    """The bands that the user shows as red, green and blue, unless they are simply the first three."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsMultiBandColorRenderer):
        return None
    bands = renderer.redBand(), renderer.greenBand(), renderer.blueBand()
    return None if bands == (1, 2, 3) or min(bands) < 1 else bands


def placed(
    features: Iterable[QgsFeature],
    crs: QgsCoordinateReferenceSystem,
    map_crs: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
) -> Iterator[Outline]:
    """In the map's CRS, by the project's choice of datum shifts, so that they lie where the user sees them."""
    transform = QgsCoordinateTransform(crs, map_crs, transforms)
    for feature in features:
        if feature.hasGeometry():
            geometry = QgsGeometry(feature.geometry().constGet().segmentize())
            is_fine = transform.isShortCircuited() or geometry.constGet().nCoordinates() >= FINE_RING
            geometry = geometry if is_fine else geometry.densifyByCount(3)
            try:
                geometry.transform(transform)
            except QgsCsException:
                continue  # it lies where the map's CRS does not reach
            yield Outline(
                geometry, str(feature[INK]) if feature.fields().lookupField(INK) >= 0 and feature[INK] else None
            )


def as_polygons(areas: Iterable[Outline], crs: str | None = None) -> Polygons:
    found = [(geometry, ink) for area, ink in areas if (geometry := json.loads(area.asJson()))]
    return Polygons([geometry for geometry, _ in found], crs, [ink for _, ink in found])


def polygons(
    features: Iterable[QgsFeature],
    crs: QgsCoordinateReferenceSystem,
    map_crs: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
    name: str,
) -> Polygons:
    features = list(features)
    parts = (part for feature in features if feature.hasGeometry() for part in feature.geometry().constParts())
    refuse_many_vertices(max((part.nCoordinates() for part in parts), default=0), name)
    # Where QGIS knows no CRS for the map, a sidecar may still give it one.
    return as_polygons(placed(features, crs, map_crs, transforms), None if map_crs.isValid() else wkt(crs))
