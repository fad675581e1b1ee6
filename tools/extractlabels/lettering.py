"""All of a map's labels: gathered from its tiles, grouped, and read."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from ...algorithms.labels.bands import flags_of
from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.glyphs import SQUARE, Glyphs
from ...algorithms.labels.grouping import Grouping
from ...algorithms.labels.label import Label, labels_in
from ...algorithms.labels.sheet import Piece, Sheet, pieces
from ...algorithms.method import Layers
from ...algorithms.reading.names import Names
from ...feedback import Feedback
from ...raster.tiling import Tile
from ..engine.finding import BAND, LEAD
from ..engine.job import Job
from . import Reads
from .readers.download import model_folder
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


class Lettering:
    def __init__(self, job: Job[Any]) -> None:
        self._job, self.sheet = job, Sheet()
        self._pool = ThreadPoolExecutor(job.budget.cores)
        job.stack.callback(self._pool.shutdown, cancel_futures=True)

    def pieces(self, tile: Tile, layers: Layers) -> list[Piece]:
        """For `sheet`. What the user says is text is sure."""
        lead = layers.extras[LEAD]
        is_sure = layers.text if self._job.settings.text_mask else (lead > SURE) | (lead <= 0)
        flags = flags_of(layers.text, is_sure, layers.extras[BAND])
        return pieces(tile.patch.rgb, flags, tile.patch.core, tile.top, tile.left)

    def labels(self) -> list[Label]:
        """From top to bottom."""
        check = self._job.feedback.check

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
        return sorted(found, key=lambda label: glyphs.corner(label.group))

    def for_each(
        self, labels: Sequence[Label], work: Callable[[list[Cutout]], list[Result]], feedback: Feedback
    ) -> Iterator[Result]:
        """`work` gets their cutouts in batches, in several threads."""
        size = min(BATCH, len(labels) // (2 * self._job.budget.cores) + 1)

        def batch(start: int) -> list[Result]:
            feedback.check()
            return work([Cutout.of(self.sheet, self._glyphs, label) for label in labels[start : start + size]])

        for index, results in enumerate(self._pool.map(batch, range(0, len(labels), size)), 1):
            yield from results
            feedback.progress(min(1, index * size / len(labels)))
