"""The provider that algorithms name as theirs, and the runs that it has to see out."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingFeedback, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..about import ICON, VERSION
from ..errors import TextsepError
from ..i18n import tr
from .reloading import Reloader

# By extension, the GDAL format.
RASTER_FORMATS = {
    "tif": "GTiff",
    "tiff": "GTiff",
    "png": "PNG",
    "jp2": "JP2OpenJPEG",
    "img": "HFA",
    "gpkg": "GPKG",
    "webp": "WEBP",
    "bmp": "BMP",
    "jpg": "JPEG",
}
LONGEST_WAIT = 30  # seconds, for cancelled runs to end


class Description(QgsProcessingProvider):
    """What QGIS asks of a provider, other than its algorithms."""

    def id(self) -> str:
        return "textsep"

    def name(self) -> str:
        return "textsep"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(RASTER_FORMATS)

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        return [(name, extension) for extension, name in RASTER_FORMATS.items()]

    def defaultRasterFileFormat(self) -> str:
        return "GTiff"

    def loadAlgorithms(self) -> None:
        pass


class LastingProvider(Description):
    """QGIS deletes a provider with its plugin, while dialogs and tasks still hold algorithms that point to it.

    So they point to this one, which is never registered, and lives as long as any of them.
    """

    def __init__(self) -> None:
        super().__init__()
        self._changed = threading.Condition()
        self._runs: dict[int, QgsProcessingFeedback] = {}  # by thread
        self._is_closed = False
        self.reloader = Reloader()

    @contextmanager
    def running(self, feedback: QgsProcessingFeedback) -> Iterator[None]:
        with self._changed:
            if self._is_closed:
                raise TextsepError(tr("textsep was turned off after this dialog was opened; open the algorithm again."))
            self._runs[threading.get_ident()] = feedback
        try:
            yield
        finally:
            with self._changed:
                self._runs.pop(threading.get_ident(), None)
                self._changed.notify_all()

    def close(self) -> None:
        """Cancels all runs, and waits for those in other threads: the plugin's files may be about to go."""
        with self._changed:
            self._is_closed = True
            for feedback in self._runs.values():
                feedback.cancel()
            self._changed.wait_for(lambda: self._runs.keys() <= {threading.get_ident()}, LONGEST_WAIT)
