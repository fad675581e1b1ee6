"""A PDF's page as a GeoTIFF, at the resolution of the scan on it. GDAL draws it if it can, and else PDFium."""

from __future__ import annotations

import math
import mmap
import re
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
import rasterio.shutil
from rasterio.io import MemoryFile
from rasterio.windows import Window

from ...errors import DependencyError, InputError
from ...feedback import Feedback
from ...files.failures import writing
from ...i18n import tr
from ..environment import COPY_OPTIONS, GDAL_ERRORS, open_dataset
from .copying import copy_page

SIGNATURE = b"%PDF-"
POINTS_PER_INCH, DRAWING_DPI, HIGHEST_DPI = 72, 150, 4800
SCAN_SHARE = 0.2  # of the page: pictures that cover less are a drawing's logos
LARGEST_SIDE, MOST_PIXELS = 100_000, 2 * 10**9
BAND_PIXELS = 2**24  # drawn at a time
PICTURE = re.compile(rb"/Subtype\s*/Image\b")
GEOREFERENCING = re.compile(rb"/GPTS|/LGIDict")
_pdfium_lock = threading.Lock()  # PDFium serves one thread at a time


def _optional(module: str) -> Any:
    try:
        return import_module(module)
    except (ImportError, OSError):
        return None


@cache
def _rasterio_reads_pdf() -> bool:
    """The GDAL of its wheels lists the format, but can only write it."""
    try:
        with MemoryFile(ext="tif") as dot, MemoryFile(ext="pdf") as page:
            open_dataset(dot.name, "w", driver="GTiff", width=8, height=8, count=3, dtype="uint8").close()
            rasterio.shutil.copy(dot.name, page.name, driver="PDF")
            open_dataset(page.name).close()
    except (ValueError, SystemError, *GDAL_ERRORS):
        return False
    return True


def _damaged(name: str) -> InputError:
    return InputError(tr("{path} is damaged or has a password; save it again as a plain PDF.", path=name))


@contextmanager
def _content(path: str) -> Iterator[Any]:
    with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        yield content


class Pdf:
    """Pages are counted from 1."""

    def __init__(self, path: str, name: str) -> None:
        self._path, self._name = path, name
        self._pdfium = _optional("pypdfium2")
        self._by_rasterio = _rasterio_reads_pdf()
        if not self._by_rasterio and self._pdfium is None:
            raise DependencyError(tr("{path} is a PDF, which needs pypdfium2; install that package.", path=name))

    def count(self) -> int:
        if self._pdfium is not None:
            with self._document() as document:
                return len(document)
        with self._dataset(None) as dataset:
            return max(1, len(dataset.subdatasets))

    def draw(self, number: int, copy: Path, feedback: Feedback) -> None:
        dpi = self._measured_dpi(number) if self._pdfium else self._estimated_dpi(number)
        options = {"DPI": f"{dpi:.6f}"} if dpi else {}
        if self._by_rasterio:
            with self._dataset(number, **options) as dataset:
                is_placed = dataset.crs or dataset.gcps[0] or not dataset.transform.is_identity
                if is_placed or not (dpi and self._pdfium):  # PDFium draws a scan faster, and pixel for pixel
                    self._refuse_too_large(*dataset.shape)
                    copy_page(dataset, copy, feedback)
                    return
        elif self._draw_georeferenced(number, copy, options, feedback):
            return
        elif self._mentions_georeferencing():
            message = "{path} is georeferenced, but no GDAL here reads that; export it from QGIS as a GeoTIFF."
            feedback.warn(tr(message, path=self._name))
        self._draw_by_pdfium(number, copy, dpi or DRAWING_DPI, feedback)

    def _refuse_too_large(self, rows: int, columns: int) -> None:
        if max(rows, columns) > LARGEST_SIDE or rows * columns > MOST_PIXELS:
            message = (
                "A page of {path} would be {width} × {height} pixels, past the limit of 2 gigapixels and 100,000 a "
                "side; export it as a TIFF."
            )
            raise InputError(tr(message, path=self._name, width=columns, height=rows))

    def _mentions_georeferencing(self) -> bool:
        with _content(self._path) as content:
            return GEOREFERENCING.search(content) is not None

    @contextmanager
    def _dataset(self, number: int | None, **options: str) -> Iterator[Any]:
        try:
            with open_dataset(f"PDF:{number}:{self._path}" if number else self._path, **options) as dataset:
                yield dataset
        except GDAL_ERRORS as error:
            raise _damaged(self._name) from error

    @contextmanager
    def _document(self) -> Iterator[Any]:
        try:
            with _pdfium_lock, closing(self._pdfium.PdfDocument(self._path)) as document:
                yield document
        except self._pdfium.PdfiumError as error:
            raise _damaged(self._name) from error

    def _draw_georeferenced(self, number: int, copy: Path, options: dict[str, str], feedback: Feedback) -> bool:
        """By QGIS's GDAL, where rasterio has one of its own that lacks PDF."""
        if (gdal := _optional("osgeo.gdal")) is None:
            return False
        listed = [f"{name}={value}" for name, value in options.items()]
        try:
            page = gdal.OpenEx(f"PDF:{number}:{self._path}", gdal.OF_RASTER, open_options=listed)
            if not (page and (page.GetProjection() or page.GetGCPCount())):
                return False
            self._refuse_too_large(page.RasterYSize, page.RasterXSize)
            storage = ["TILED=YES", "COMPRESS=LZW", "BIGTIFF=IF_SAFER"]
            return bool(
                gdal.Translate(str(copy), page, creationOptions=storage, callback=lambda *_: not feedback.cancelled())
            )
        except RuntimeError:
            return False

    def _measured_dpi(self, number: int) -> float | None:
        """None for a drawing."""
        with self._document() as document:
            page = document[number - 1]
            scans = [(abs(m.a * m.d - m.b * m.c), m, size) for m, size in self._pictures(page)]
            page_area = math.prod(page.get_size())
        if sum(area for area, *_ in scans) < SCAN_SHARE * page_area:
            return None
        largest = max(area for area, *_ in scans)
        # Scanners' PDFs often lay a fine picture of the ink over a coarse one of the paper.
        densities = (
            max(width / math.hypot(m.a, m.b), height / math.hypot(m.c, m.d))
            for area, m, (width, height) in scans
            if area > SCAN_SHARE * largest
        )
        dpi = POINTS_PER_INCH * max(densities)
        return min(dpi, HIGHEST_DPI) if dpi >= DRAWING_DPI or not self._has_drawing(number) else None

    def _has_drawing(self, number: int) -> bool:
        """Lines or type that a coarse picture behind them must not blur."""
        with self._document() as document:
            kinds = (self._pdfium.raw.FPDF_PAGEOBJ_PATH, self._pdfium.raw.FPDF_PAGEOBJ_TEXT)
            return any(True for _ in document[number - 1].get_objects(kinds))

    def _pictures(self, page: Any) -> Iterator[tuple[Any, tuple[int, int]]]:
        """Each one's matrix from the unit square to the page, and its size in pixels."""
        enclosing = [self._pdfium.PdfMatrix()]
        kinds = self._pdfium.raw
        for item in page.get_objects((kinds.FPDF_PAGEOBJ_IMAGE, kinds.FPDF_PAGEOBJ_FORM)):
            matrix = item.get_matrix().multiply(enclosing[item.level])
            if item.type == kinds.FPDF_PAGEOBJ_FORM:
                enclosing[item.level + 1 :] = [matrix]
            else:
                yield matrix, (getattr(item, "get_px_size", None) or item.get_size)()

    def _estimated_dpi(self, number: int) -> float | None:
        """Without PDFium: the size that the file states for the scan, against the part of the page that it covers."""
        with _content(self._path) as content:
            sizes = [size for found in PICTURE.finditer(content) if (size := _stated_size(content, found.start()))]
        if not sizes:
            return None
        pixels = sizes[number - 1] if len(sizes) == self.count() else max(sizes)
        with self._dataset(number, DPI=str(DRAWING_DPI), BANDS="4", RENDERING_OPTIONS="RASTER") as dataset:
            self._refuse_too_large(*dataset.shape)
            covered = np.count_nonzero(dataset.read(4))
            if covered < SCAN_SHARE * dataset.width * dataset.height:
                return None
        dpi = DRAWING_DPI * math.sqrt(pixels / covered)
        return min(dpi, HIGHEST_DPI) if dpi > DRAWING_DPI and covered < math.prod(dataset.shape) else None

    def _draw_by_pdfium(self, number: int, copy: Path, dpi: float, feedback: Feedback) -> None:
        raw, scale = self._pdfium.raw, dpi / POINTS_PER_INCH
        with self._document() as document:
            page = document[number - 1]
            width, height = (max(1, round(side * scale)) for side in page.get_size())
            self._refuse_too_large(height, width)
            step = max(1, BAND_PIXELS // width)
            form = {"width": width, "height": height, "count": 3, "dtype": "uint8", **COPY_OPTIONS}
            with writing(copy, GDAL_ERRORS), open_dataset(copy, "w", **form) as file:
                file.update_tags(TIFFTAG_XRESOLUTION=round(dpi, 1), TIFFTAG_YRESOLUTION=round(dpi, 1))
                for top in range(0, height, step):
                    feedback.check()
                    rows = min(step, height - top)
                    bitmap = self._pdfium.PdfBitmap.new_native(width, rows, raw.FPDFBitmap_BGR)
                    raw.FPDFBitmap_FillRect(bitmap, 0, 0, width, rows, 0xFFFFFFFF)
                    raw.FPDF_RenderPageBitmap(bitmap, page, 0, -top, width, height, 0, raw.FPDF_ANNOT)
                    file.write(bitmap.to_numpy()[..., ::-1].transpose(2, 0, 1), window=Window(0, top, width, rows))
                    bitmap.close()


def _stated_size(content: Any, place: int) -> int:
    """The pixels of the picture whose dictionary holds `place`; 0 if it does not say."""
    entries = content[content.rfind(b" obj", 0, place) : content.find(b"stream", place)]
    sides = [re.search(key + rb"\s+(\d+)\b(?!\s+\d+\s+R)", entries) for key in (b"/Width", b"/Height")]
    return math.prod(int(side[1]) if side else 0 for side in sides)
