"""QGIS raster layers as something that the engine can open."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsMultiBandColorRenderer, QgsRasterLayer

from ..raster.reference import RasterRef


def wkt(crs: QgsCoordinateReferenceSystem) -> str | None:
    if not crs.isValid():
        return None
    # A code reads back as the same CRS everywhere; a user's own code means nothing outside their profile.
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(crs.WktVariant.WKT_PREFERRED_GDAL))


def reference_to(layer: QgsRasterLayer) -> RasterRef:
    user_set_crs = layer.crs() != layer.dataProvider().crs() or layer.crs().authid().startswith("EPSG:")
    return RasterRef(layer.source().split("|")[0], wkt(layer.crs()) if user_set_crs else None, _chosen_bands(layer))


def _chosen_bands(layer: QgsRasterLayer) -> tuple[int, int, int] | None:
    """The bands that the user shows as red, green and blue, unless they are simply the first three."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsMultiBandColorRenderer):
        return None
    bands = renderer.redBand(), renderer.greenBand(), renderer.blueBand()
    return None if bands == (1, 2, 3) or min(bands) < 1 else bands
