"""Google Earth's overlays: pictures with their corners, in a KML file or a KMZ archive."""

from __future__ import annotations

import math
import posixpath
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree  # `overlays` admits no entities.  # nosec B405

from affine import Affine
from rasterio.control import GroundControlPoint
from rasterio.crs import CRS

from ...errors import InputError
from ...feedback import Feedback
from ...files.limits import refuse_large_file
from ...files.scratch import Scratch
from ...i18n import tr
from ..grid import Grid
from ..sidecars.files import decoded, number

LARGEST_DOCUMENT, LARGEST_UNPACKED, CHUNK = 2**26, 2**31, 2**22  # bytes
ARCHIVE_ERRORS = (OSError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError)


@dataclass(frozen=True)
class Overlay:
    picture: str
    element: ElementTree.Element

    def grid(self, width: int, height: int) -> Grid:
        """Raises ValueError if the corners are missing."""
        degrees = CRS.from_epsg(4326)
        if listed := self.element.findtext("{*}LatLonQuad/{*}coordinates"):
            corners = [tuple(map(float, corner.split(",")))[:2] for corner in listed.split()]
            pixels = ((height, 0), (height, width), (0, width), (0, 0))
            points = tuple(GroundControlPoint(*pixel, *corner) for pixel, corner in zip(pixels, corners))
            return Grid(width, height, None, degrees, points)
        north, south, east, west = (number(self._of_box(side)) for side in ("north", "south", "east", "west"))
        east += 360 * (east < west)
        # The box turns about its middle on the ground, where a degree of longitude is the shorter.
        to_ground = Affine.scale(math.cos(math.radians((north + south) / 2)), 1)
        turned = ~to_ground * Affine.rotation(number(self._of_box("rotation") or "0")) * to_ground
        centred = Affine.scale((east - west) / width, (south - north) / height)
        centred *= Affine.translation(-width / 2, -height / 2)
        return Grid(
            width, height, Affine.translation((east + west) / 2, (north + south) / 2) * turned * centred, degrees
        )

    def _of_box(self, name: str) -> str:
        return self.element.findtext("{*}LatLonBox/{*}" + name, "")


def overlays(document: bytes) -> list[Overlay]:
    """Empty for a pyramid of tiles, which GDAL reads as one map. Raises ValueError for what is not KML."""
    text = decoded(document)
    try:
        if "<!ENTITY" in text:
            raise ValueError("entities")
        root = ElementTree.fromstring(text.lstrip())  # nosec B314
    except ElementTree.ParseError as error:
        raise ValueError(str(error)) from error
    if root.find(".//{*}NetworkLink/{*}Region") is not None:
        return []
    elements = root.iterfind(".//{*}GroundOverlay")
    return [
        Overlay(element.findtext("{*}Icon/{*}href", "").strip().replace("\\", "/"), element) for element in elements
    ]


class Overlays:
    """Those of one KML or KMZ file."""

    def __init__(self, path: str, name: str) -> None:
        self._path, self._name, self._is_archive = Path(path), name, zipfile.is_zipfile(path)
        try:
            self.found = overlays(self._read_document())
        except (ValueError, *ARCHIVE_ERRORS) as error:
            raise InputError(tr("{path} is cut off or damaged; copy or download it again.", path=name)) from error

    def _read_document(self) -> bytes:
        if not self._is_archive:
            refuse_large_file(self._name, self._path.stat().st_size, LARGEST_DOCUMENT)
            return self._path.read_bytes()
        with zipfile.ZipFile(self._path) as archive:
            # No member gives more than the size that it states.
            refuse_large_file(self._name, sum(member.file_size for member in archive.infolist()), LARGEST_UNPACKED)
            documents = (name for name in archive.namelist() if name.lower().endswith(".kml"))
            self._document = min(documents, key=lambda name: name.count("/"))
            refuse_large_file(self._document, archive.getinfo(self._document).file_size, LARGEST_DOCUMENT)
            return archive.read(self._document)

    def picture(self, overlay: Overlay, scratch: Scratch, feedback: Feedback) -> str:
        """Its path on disk. A picture on the web is not fetched, since the user did not name it."""
        for spelling in (overlay.picture, unquote(overlay.picture)):
            found = self._unpacked(spelling, scratch, feedback) if self._is_archive else self._path.parent / spelling
            if found and not spelling.startswith("//") and found.is_file():
                return str(found)
        message = "{path} needs {missing}, which is not there; put it back, or correct the path."
        raise InputError(tr(message, path=self._name, missing=overlay.picture))

    def _unpacked(self, link: str, scratch: Scratch, feedback: Feedback) -> Path | None:
        wanted = posixpath.normpath(posixpath.join(posixpath.dirname(self._document), link)).casefold()
        try:
            with zipfile.ZipFile(self._path) as archive:
                for member in (name for name in archive.namelist() if name.replace("\\", "/").casefold() == wanted):
                    with (
                        scratch.filling() as folder,
                        archive.open(member) as source,
                        (folder / "overlay").open("wb") as file,
                    ):
                        while chunk := source.read(CHUNK):
                            feedback.check()
                            file.write(chunk)
                    return folder / "overlay"
        except ARCHIVE_ERRORS as error:
            raise InputError(tr("{path} is cut off or damaged; copy or download it again.", path=self._name)) from error
        return None
