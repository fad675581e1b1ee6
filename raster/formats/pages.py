"""The pictures in a file: a TIFF's or a PDF's pages, or a KMZ's overlays."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from ...errors import ParameterError
from ...feedback import Feedback
from ...files import names
from ...files.scratch import Scratch
from ...i18n import tr
from ..blocking import Waiter
from ..environment import GDAL_ERRORS, open_dataset
from . import kml, pdf, remote, tiff

ONE_OF_SEVERAL = re.compile(r"(GTIFF_DIR|PDF):(\d+):(.+)", re.IGNORECASE)  # as QGIS names a page
HEAD = 1024  # bytes within which a file shows its format
LAB = (8, 9)  # photometric interpretations


@dataclass
class Page:
    address: str  # for GDAL
    file: str | None = None  # the same picture on disk, if it is there
    directory: tiff.Tags = field(default_factory=dict)
    overlay: kml.Overlay | None = None
    owner: str | None = None  # the file whose sidecars describe this page
    url: str | None = None  # where they are, if the map is on the web


class Pages:
    def __init__(self, name: str, scratch: Scratch, feedback: Feedback) -> None:
        self._name, self._scratch, self._feedback = name, scratch, feedback
        named = ONE_OF_SEVERAL.fullmatch(name)
        self.given = named[3] if named and os.path.isfile(named[3]) else name
        self._named = int(named[2]) if named and self.given != name else None
        self._url = remote.address(self.given)
        self._path = remote.readable(self.given, self._url, scratch, feedback) if self._url else self.given
        self._is_local = os.path.isfile(self._path) and os.access(self._path, os.R_OK)
        self._pdf: pdf.Pdf | None = None
        self._overlays: kml.Overlays | None = None
        self._directories: list[tiff.Tags] = []
        self._indices = [0]  # of the pages among the directories
        self.count = self._count_local() if self._is_local else self._count_streamed()

    def _count_local(self) -> int:
        self._path = names.linked(self._path, self._scratch)
        with open(self._path, "rb") as file:
            head = file.read(HEAD)
        if head.startswith(tiff.SIGNATURES):
            self._directories = list(tiff.directories(self._path))
            self._indices = tiff.pages(self._directories)
            return len(self._indices) if self._directories else self._count_streamed()
        if head.lstrip().startswith(pdf.SIGNATURE) or (pdf.SIGNATURE in head and self._path.lower().endswith(".pdf")):
            self._pdf = pdf.Pdf(self._path, self._name)
            return self._pdf.count()
        if self._path.lower().endswith((".kml", ".kmz")):
            self._overlays = kml.Overlays(self._path, self._name)
            return max(1, len(self._overlays.found))
        return 1

    def _count_streamed(self) -> int:
        if self._path.lower().endswith((".tif", ".tiff")) and names.is_utf8(self._path):
            with suppress(UnicodeError, *GDAL_ERRORS), open_dataset(self._path) as dataset:
                listed = map(ONE_OF_SEVERAL.fullmatch, dataset.tags(ns="SUBDATASETS").values())
                self._indices = sorted(int(found[2]) - 1 for found in listed if found) or [0]
                self._streamed = dataset.files[0] if dataset.files else self._path
        return len(self._indices)

    def choose(self, number: int | None) -> Page:
        """None is the page that the name holds, or else the first that is no thumbnail."""
        if number is None and self._named and self._directories:
            return self._directory(self._named - 1)
        number = number or self._named or self._default()
        if number > self.count:
            message = "PAGE is {value}, but {path} has {count}; give a page that it has."
            raise ParameterError(tr(message, value=number, path=self._name, count=self.count))
        if self._pdf:
            with self._scratch.filling() as folder:
                Waiter(self._feedback)(partial(self._pdf.draw, number, folder / "page.tif", self._feedback))
            return Page(str(folder / "page.tif"))
        if self._overlays and self._overlays.found:
            overlay = self._overlays.found[number - 1]
            picture = self._overlays.picture(overlay, self._scratch, self._feedback)
            return Page(picture, picture, overlay=overlay)
        if self._directories:
            return self._directory(self._indices[number - 1])
        if index := self._indices[number - 1]:
            return Page(f"GTIFF_DIR:{index + 1}:{self._streamed}")
        file = self._path if self._is_local else None
        return Page(self._path, file, owner=file, url=self._url)

    def _default(self) -> int:
        number = 2 if self._directories and tiff.begins_with_thumbnail(self._directories, self._indices) else 1
        if self.count > 1:
            message = "{path} has {count} pages, and only page {number} is done; choose another with PAGE."
            self._feedback.warn(tr(message, path=self._name, count=self.count, number=number))
        return number

    def _directory(self, index: int) -> Page:
        tags = self._directories[index] if 0 <= index < len(self._directories) else {}
        address = f"GTIFF_DIR:{index + 1}:{self._path}" if index else self._path
        if tags.get(tiff.PHOTOMETRIC) in LAB:  # GDAL's own conversion tints the paper
            address = f"GTIFF_RAW:{address}"
        is_first = index <= self._indices[tiff.begins_with_thumbnail(self._directories, self._indices)]
        return Page(
            address, self._path, tags, owner=self._path if is_first else None, url=self._url if is_first else None
        )
