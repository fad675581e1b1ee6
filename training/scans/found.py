"""The lettering that `extractlabels` finds in a window, and which of the marked labels it is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.labels import opinion
from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.glyphs import SQUARE, Glyphs
from ...algorithms.labels.grouping import groups_of
from ...algorithms.labels.judge import Judge
from ...algorithms.labels.label import Label
from ...algorithms.labels.sheet import Sheet, pieces
from ...algorithms.learned.method import Learned
from ...algorithms.learned.model import NEVER
from ...algorithms.method import Array, Mask, Patch
from .labels import Strip

SAME_END, SAME_HEIGHT = 0.65, 1.7  # heights between the ends of two labels, and the ratio of their heights


@dataclass(frozen=True)
class Found:
    text: Mask
    sheet: Sheet
    glyphs: Glyphs

    @classmethod
    def by(cls, separator: Learned, rgb: Array, has_bands: bool = True) -> Found:
        """A model of the user's may have no bands, and none may show for a mask of the user's."""
        found, sheet = separator.find(Patch(rgb, np.ones(rgb.shape[:2], bool)), words=True), Sheet()
        answer, whole = found.answer, (slice(0, len(rgb)), slice(0, rgb.shape[1]))
        band = answer.band if has_bands else np.full_like(answer.band, NEVER)
        said = answer.text - separator.cut, band, answer.heights, answer.lines > 0
        sheet.add(pieces(*opinion.packed(rgb, found.text, *said), whole, 0, 0))
        squares = [Glyphs.in_square(sheet, *corner) for corner in sheet.squares(SQUARE) or [(0, 0)]]
        return cls(found.text, sheet, Glyphs.together(squares))

    def labels(self, judge: Judge) -> list[Label]:
        groups = groups_of(self.sheet, self.glyphs, judge, lambda: None) if len(self.glyphs) else ()
        return [Label.of(self.glyphs, group) for group in groups]

    def cutouts(self, judge: Judge) -> list[Cutout]:
        return [Cutout.of(self.sheet, self.glyphs, label) for label in self.labels(judge)]


def is_same(label: Label, marked: Strip) -> bool:
    if marked.spaced or len(marked.points) < 2:
        return False
    ends, marked_ends = label.baseline.spine[[0, -1]], marked.points[[0, -1]] @ (1, 1j)
    apart = min(abs(ends - marked_ends).max(), abs(ends[::-1] - marked_ends).max())
    is_as_high = abs(np.log(label.baseline.height / marked.height)) < np.log(SAME_HEIGHT)
    return bool(apart < SAME_END * marked.height and is_as_high)
