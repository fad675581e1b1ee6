"""All of a map's labels: gathered from its tiles, and grouped."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from ...algorithms.labels import opinion
from ...algorithms.labels.bands import BandParts
from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.glyphs import SQUARE, Glyphs
from ...algorithms.labels.grouping import groups_of
from ...algorithms.labels.judge import Judge
from ...algorithms.labels.label import Label
from ...algorithms.labels.sheet import SURROUND, Piece, Sheet, pieces
from ...algorithms.method import Layers
from ...feedback import Feedback
from ...raster.tiling import Tile
from ..engine.gathering import Gatherer
from ..engine.memory import give_back
from ..engine.requests import BAND, HEIGHTS, LEAD, LINES, WORDS
from ..engine.workers import Workers

BATCH = 100
KEPT_CUTOUTS, LARGEST_KEPT = 400, 20_000  # and its pixels: about 60 MB at most
Result = TypeVar("Result")


class LetteringGatherer(Gatherer[Sheet]):
    context, requests = SURROUND, frozenset({WORDS})

    def __init__(self) -> None:
        self._sheet = Sheet()

    def work(self, tile: Tile, layers: Layers) -> list[Piece]:
        said = (layers.extras[name] for name in (LEAD, BAND, HEIGHTS, LINES))
        return pieces(*opinion.packed(tile.patch.rgb, layers.text, *said), tile.patch.core, tile.top, tile.left)

    def take(self, tile: Tile, part: list[Piece]) -> None:
        self._sheet.add(part)

    def close(self) -> Sheet:
        return self._sheet


@dataclass(frozen=True)
class Lettering:
    sheet: Sheet
    glyphs: Glyphs
    labels: list[Label]  # from top to bottom
    _cutouts: dict[int, Cutout] = field(default_factory=dict)

    def cutout(self, label: Label) -> Cutout:
        """The first ones are kept, since a reader that surveys the sheet asks for them twice."""
        cutout = self._cutouts.get(id(label)) or Cutout.of(self.sheet, self.glyphs, label)
        if len(self._cutouts) < KEPT_CUTOUTS and cutout.strokes.size <= LARGEST_KEPT:
            self._cutouts[id(label)] = cutout  # which holds the label, so no other gets its id
        return cutout


def grouped(sheet: Sheet, workers: Workers, feedback: Feedback) -> Lettering | None:
    """None if there is no label."""

    def measure(corner: tuple[int, int]) -> tuple[Glyphs, BandParts]:
        feedback.check()
        return Glyphs.in_square(sheet, *corner)

    measured = list(workers.pool.map(measure, sheet.squares(SQUARE)))
    if not any(len(glyphs) for glyphs, _ in measured):
        return None
    glyphs, found = Glyphs.together(measured), []
    del measured
    give_back()
    for group in groups_of(sheet, glyphs, Judge.load(), feedback.check):
        feedback.check()
        found.append(Label.of(glyphs, group))
    give_back()
    return Lettering(sheet, glyphs, sorted(found, key=lambda label: glyphs.corner(label.group))) if found else None


def for_cutouts(
    lettering: Lettering,
    labels: Sequence[Label],
    work: Callable[[list[Cutout]], list[Result]],
    workers: Workers,
    feedback: Feedback,
) -> Iterator[Result]:
    """`work` gets the labels' cutouts in batches, in several threads."""
    size = min(BATCH, len(labels) // (2 * workers.budget.cores) + 1)

    def batch(start: int) -> list[Result]:
        feedback.check()
        return work(list(map(lettering.cutout, labels[start : start + size])))

    for index, results in enumerate(workers.pool.map(batch, range(0, len(labels), size)), 1):
        yield from results
        feedback.progress(min(1, index * size / len(labels)))
