"""All of a map's labels: gathered from its tiles, grouped, and read."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from typing import TypeVar

from ...algorithms.labels.bands import flags_of
from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.glyphs import SQUARE, Glyphs
from ...algorithms.labels.grouping import Grouping
from ...algorithms.labels.label import Label
from ...algorithms.labels.sheet import SURROUND, Piece, Sheet, pieces
from ...algorithms.labels.splitting import labels_in, rival_lines
from ...algorithms.method import Layers
from ...algorithms.reading.names import Names
from ...errors import ParameterError
from ...feedback import Feedback
from ...i18n import tr
from ...raster.tiling import Tile
from ..engine.products import Product
from ..engine.requests import BAND, LEAD, WORDS
from . import Naming, Reads
from .readers.download import model_folder
from .readers.gazetteer import load_names
from .readers.neural import NeuralReader
from .readers.reading import Reader
from .readers.voting import TesseractReader

SURE = 2.0  # log-odds above the cut
BATCH = 100
Result = TypeVar("Result")


def choose_reader(settings: Reads, names: Names | None = None) -> Reader | None:
    if settings.reader == "neural":
        return NeuralReader(model_folder(settings.reader_model), settings.ocr_language, names)
    return TesseractReader(settings.ocr_language, names) if settings.ocr_language else None


def reader_with_names(settings: Naming) -> Reader | None:
    names = load_names(settings.names, settings.names_layer, settings.names_field)
    reader = choose_reader(settings, names)
    if names is not None and reader is None:
        raise ParameterError(tr("Names need a reader; choose one with READER or OCR_LANGUAGE."))
    return reader


class Lettering(Product):
    """It writes nothing, and serves the products that are finished after it."""

    context, requests, finishing = SURROUND, frozenset({WORDS}), 0.3

    def __init__(self, pool: Executor, cores: int) -> None:
        self._pool, self._cores, self.sheet = pool, cores, Sheet()
        self.labels: list[Label] = []  # from top to bottom

    def work(self, tile: Tile, layers: Layers) -> list[Piece]:
        lead = layers.extras[LEAD]
        is_sure = (lead > SURE) | (lead <= 0)  # what the user says is text is sure
        flags = flags_of(layers.text, is_sure, layers.extras[BAND])
        return pieces(tile.patch.rgb, flags, tile.patch.core, tile.top, tile.left)

    def take(self, tile: Tile, result: list[Piece]) -> None:
        self.sheet.add(result)

    def finish(self, feedback: Feedback) -> None:
        self.labels = self._grouped(feedback.check)

    def _grouped(self, check: Callable[[], None]) -> list[Label]:
        def measure(corner: tuple[int, int]) -> Glyphs:
            check()
            return Glyphs.in_square(self.sheet, *corner)

        measured = list(self._pool.map(measure, self.sheet.squares(SQUARE)))
        if not sum(map(len, measured)):
            return []
        self._glyphs = glyphs = Glyphs.together(measured)
        found = []
        for group in Grouping(glyphs, check).labels():
            check()
            found += labels_in(glyphs, group)
        return sorted(found, key=self.corner)

    def corner(self, label: Label) -> tuple[int, int]:
        return self._glyphs.corner(label.group)

    def rival_lines(self, label: Label) -> list[Label]:
        return rival_lines(self._glyphs, label)

    def for_each(
        self, labels: Sequence[Label], work: Callable[[list[Cutout]], list[Result]], feedback: Feedback
    ) -> Iterator[Result]:
        """`work` gets their cutouts in batches, in several threads."""
        size = min(BATCH, len(labels) // (2 * self._cores) + 1)

        def batch(start: int) -> list[Result]:
            feedback.check()
            return work([Cutout.of(self.sheet, self._glyphs, label) for label in labels[start : start + size]])

        for index, results in enumerate(self._pool.map(batch, range(0, len(labels), size)), 1):
            yield from results
            feedback.progress(min(1, index * size / len(labels)))
