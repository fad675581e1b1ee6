"""Where a raster's pixels lie on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from affine import Affine
from rasterio.control import GroundControlPoint
from rasterio.crs import CRS
from rasterio.errors import CRSError
from rasterio.rpc import RPC
from rasterio.transform import RPCTransformer
from rasterio.windows import Window

from ..algorithms.method import Array
from ..errors import InputError, ParameterError
from ..i18n import tr
from .fitting import Fit

SNAP = 1e-3  # of a pixel: an extent this near to a pixel's edge is on it
IDENTITY = Affine.identity()
PIXEL_SPACE = Affine.scale(1, -1)  # where QGIS draws a raster without georeferencing


def parse_crs(text: str) -> CRS:
    try:
        return CRS.from_user_input(f"EPSG:{text}" if text.isdecimal() else text)
    except (CRSError, ValueError) as error:
        raise InputError(tr("The CRS {crs} is unknown; give an EPSG code or WKT.", crs=text)) from error


@dataclass(frozen=True)
class Grid:
    width: int
    height: int
    transform: Affine | None = None
    crs: CRS | None = None
    gcps: tuple[GroundControlPoint, ...] = ()
    rpcs: RPC | None = None
    # The grid of a view is placed through that of its file.
    stored: Grid | None = None
    to_stored: Affine = IDENTITY

    @classmethod
    def of(cls, dataset: Any) -> Grid:
        gcps, gcp_crs = dataset.gcps
        crs, rpcs = dataset.crs or gcp_crs or None, _rpcs(dataset)
        # Some drivers report a rough transform of their own beside the GCPs that hold the CRS.
        if dataset.transform.is_identity or (gcps and not dataset.crs):
            return cls(dataset.width, dataset.height, None, crs, tuple(gcps), rpcs)
        return cls(dataset.width, dataset.height, dataset.transform, crs, (), rpcs)

    @property
    def is_placed(self) -> bool:
        return bool(self.transform or self.gcps or self.rpcs)

    @property
    def _is_by_rpcs(self) -> bool:
        return bool(self.rpcs and not self.transform and not self.gcps)

    @property
    def map_crs(self) -> CRS | None:
        """That of `to_map`."""
        if self.stored:
            return self.stored.map_crs
        if self._is_by_rpcs:
            return CRS.from_epsg(4326)
        return None if self.gcps and self.fit is None else self.crs

    @cached_property
    def fit(self) -> Fit | None:
        """None unless there are control points that place the map."""
        points = np.array([(p.col, p.row, p.x, p.y) for p in self.gcps], float).reshape(-1, 4)
        pixels, targets = np.hsplit(points[np.isfinite(points).all(axis=1)], 2)
        if min(len(np.unique(part, axis=0)) for part in (pixels, targets)) < 2:
            return None
        return Fit(pixels, targets, (self.width, self.height), bool(self.crs and self.crs.is_geographic))

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.width, self.height)

    @property
    def profile(self) -> dict[str, Any]:
        """Keywords for `rasterio.open`."""
        size = {"width": self.width, "height": self.height, **({"rpcs": self.rpcs} if self.rpcs else {})}
        if self.gcps:
            return {**size, "gcps": list(self.gcps), "crs": self.crs or CRS()}
        return {**size, "transform": self.transform, "crs": self.crs}

    def cut(self, window: Window) -> Grid:
        left, top = window.col_off, window.row_off
        gcps = tuple(GroundControlPoint(p.row - top, p.col - left, p.x, p.y, p.z, p.id, p.info) for p in self.gcps)
        transform = self.transform and self.transform * Affine.translation(left, top)
        rpcs = self.rpcs and RPC(**self.rpcs.to_dict())
        if rpcs:
            rpcs.line_off, rpcs.samp_off = rpcs.line_off - top, rpcs.samp_off - left
        return replace(self, width=window.width, height=window.height, transform=transform, gcps=gcps, rpcs=rpcs)

    def to_map(self, points: Array) -> Array:
        """(n, 2) pixel x and y to map coordinates."""
        if self.stored:
            return self.stored.to_map(np.column_stack(self.to_stored * points.T))
        if self.fit:
            return self.fit.to_map(points)
        if self._is_by_rpcs:
            with RPCTransformer(self.rpcs) as transformer:
                return np.column_stack(transformer.xy(points[:, 1], points[:, 0], offset="ul"))
        return np.column_stack((self.transform or PIXEL_SPACE) * points.T)

    def to_pixels(self, points: Array) -> Array:
        if self.stored:
            return np.column_stack(~self.to_stored * self.stored.to_pixels(points).T)
        if self.fit:
            return self.fit.to_pixels(points)
        if self._is_by_rpcs:
            with RPCTransformer(self.rpcs) as transformer:
                rows, columns = transformer.rowcol(points[:, 0], points[:, 1], op=lambda value: value)
                return np.column_stack((columns, rows))
        return np.column_stack(~(self.transform or PIXEL_SPACE) * points.T)

    def window(self, extent: tuple[float, float, float, float] | None) -> Window:
        """The whole pixels that cover (xmin, ymin, xmax, ymax)."""
        if extent is None:
            return self.whole
        pixels = self.to_pixels(_outline(*extent))
        left, top = (max(0, math.floor(value + SNAP)) for value in pixels.min(axis=0))
        right, bottom = (math.ceil(value - SNAP) for value in pixels.max(axis=0))
        right, bottom = min(right, self.width), min(bottom, self.height)
        if left >= right or top >= bottom:
            corners = self.to_map(_outline(0, 0, self.width, self.height))
            (x0, y0), (x1, y1) = corners.min(axis=0), corners.max(axis=0)
            bounds = f"x {x0:.10g} … {x1:.10g}, y {y0:.10g} … {y1:.10g}"
            raise ParameterError(tr("EXTENT lies outside the raster; choose one within {bounds}.", bounds=bounds))
        return Window(left, top, right - left, bottom - top)

    def require_same(self, other: Grid, name: str) -> None:
        """Refuse `other`, naming how it differs. A CRS that only one of the two states is no difference."""
        corners = np.array([(0, 0), (self.width, 0), (0, self.height)], float)
        if (other.width, other.height) != (self.width, self.height):
            what, theirs, ours = tr("size"), f"{other.width} × {other.height}", f"{self.width} × {self.height}"
        elif self.crs and other.crs and self.crs != other.crs:
            what, theirs, ours = "CRS", other.crs.to_string()[:80], self.crs.to_string()[:80]
        elif np.abs(self.to_pixels(other.to_map(corners)) - self.to_pixels(self.to_map(corners))).max() > 0.05:
            what, theirs, ours = tr("georeferencing"), other.placement, self.placement
        else:
            return
        message = tr(
            "{name} differs from INPUT in its {what}: {theirs} against {ours}; bring both onto one grid.",
            name=name,
            what=what,
            theirs=theirs,
            ours=ours,
        )
        raise InputError(message)

    @property
    def placement(self) -> str:
        if self.gcps:
            return f"{len(self.gcps)} GCPs ({self.gcps[0].x:.10g}, {self.gcps[0].y:.10g}, …)"
        if self.transform is None:
            return "RPCs" if self.rpcs else tr("none")
        return "geotransform (" + ", ".join(f"{value:.10g}" for value in self.transform.to_gdal()) + ")"


def within(window: Window, area: Window) -> Window:
    """`window`, counted from the corner of `area`."""
    return Window(window.col_off - area.col_off, window.row_off - area.row_off, window.width, window.height)


def _rpcs(dataset: Any) -> RPC | None:
    try:
        return dataset.rpcs
    except (KeyError, TypeError, ValueError):  # an incomplete set
        return None


def _outline(xmin: float, ymin: float, xmax: float, ymax: float) -> Array:
    """Points over a rectangle; its corners alone would miss the bulge of a GCP polynomial."""
    xs, ys = np.meshgrid(np.linspace(xmin, xmax, 5), np.linspace(ymin, ymax, 5))
    return np.column_stack((xs.ravel(), ys.ravel()))
