"""Segment by colour, filter by size, and keep the components that form lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ..method import Layers, Method, Patch, Shape
from ..steps.ink import coloured_ink, detect_polarity
from ..steps.letters import letter_size
from ..steps.morphology import grow, square
from .joining import joined
from .lines import NONE, grown, neighbours, seeds, tightest, with_marks
from .segmentation import GROUND_STEP, ground_at, mean_colours, segment
from .shapes import Shapes


class TextLines(Method):
    alignment, bytes_per_pixel = GROUND_STEP, 60

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        polarity = self.derive("POLARITY", lambda: detect_polarity(sample), feedback)
        inks = (coloured_ink(patch.rgb, polarity) for patch in sample)
        largest = self.derive("MAX_SIZE", lambda: int(np.clip(12 * letter_size(inks), 200, 400)), feedback)
        self.margin = 2 * largest  # a letter and two more beside it

    def describe(self, extra: str) -> dict[str, type]:
        return {"id": int, "letters": int}

    def assemble(self, extra: str, shapes: list[Shape]) -> list[Shape]:
        return joined(shapes)

    def separate(self, patch: Patch) -> Layers:
        distance = self.settings["COLOUR_DISTANCE"]
        labels = segment(patch.rgb, distance)
        shapes = Shapes.of(labels)
        colours = mean_colours(patch.rgb, labels)
        # Paper that lines have fenced in is a component too.
        inked = np.linalg.norm(colours - ground_at(patch.rgb, shapes.centres), axis=1) > distance / 3
        table = neighbours(shapes, shapes.sized(self.settings["MAX_SIZE"]) & inked)
        lines = tightest(shapes, grown(shapes, table, seeds(shapes, table)))
        letters = np.zeros(len(table), bool)
        letters[lines[lines != NONE]] = True
        letters &= ~shapes.inside(letters) & ~shapes.holds_many
        marked = with_marks(shapes, letters, colours, distance) & (shapes.diagonals <= self.settings["MAX_SIZE"])
        text = np.take(marked & ~shapes.inside(marked), labels)
        graphics = coloured_ink(patch.rgb, self.settings["POLARITY"]) & ~grow(text, square(1))
        links = np.column_stack((lines[:, :-1].ravel(), lines[:, 1:].ravel()))
        ends = shapes.centres[np.unique(np.sort(links[((links != NONE) & letters[links]).all(axis=1)]), axis=0)]
        extras = {name: [Shape(pair) for pair in ends[patch.owns(*ends.mean(axis=1).T)]] for name in self.wanted}
        return Layers(text, graphics, extras).cut(patch.core)
