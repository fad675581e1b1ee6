"""The labels of a plan, read again where its areas show that they were grouped wrongly."""

from __future__ import annotations

import numpy as np

from ...algorithms.areas.words import Words
from ...algorithms.labels.label import Label
from ...algorithms.method import Array
from ...algorithms.steps.letters import members
from ...feedback import Feedback
from ..engine.workers import Workers
from ..extractlabels.job import LabelTable
from ..extractlabels.lettering import Lettering
from ..extractlabels.readers.reading import Reader, Reading
from ..extractlabels.readings import levelled, read, settled_by_sheet
from .shapes import Plan

ON_SIDE, ALL_ALONG = 90, 0.7  # of 255; and the share of a glyph's pixels that lie there, if it is a dash of that side


def _regrouped(plan: Plan, lettering: Lettering, table: LabelTable, zoom: float) -> list[list[Array]]:
    """For each label, its parts without the dashes of sides. A row of digits has one for each area."""
    glyphs, parts = lettering.glyphs, []
    numbers = plan.areas.partition.at(plan.placed(glyphs.centroids, zoom))
    for label, reading in zip(table.labels, table.readings):
        shares = [
            np.mean(plan.chances.at(plan.placed(glyphs.points(one), zoom)) > ON_SIDE) for one in label.group[:, None]
        ]
        group, is_of_digits = (
            label.group[np.less(shares, ALL_ALONG)],
            2 * sum(map(str.isdecimal, reading.text)) > len(reading.text),
        )
        parts.append([group[some] for some in members(numbers[group] * is_of_digits)])
    return parts


def words_of(
    plan: Plan,
    lettering: Lettering | None,
    table: LabelTable,
    zoom: float,
    reader: Reader | None,
    workers: Workers,
    feedback: Feedback,
) -> Words:
    """The labels were found at that `zoom`."""
    found: list[tuple[Label, Reading]] = []
    if lettering and reader:
        pieces = list[Label]()
        for label, reading, parts in zip(table.labels, table.readings, _regrouped(plan, lettering, table, zoom)):
            if len(parts) == 1 and len(parts[0]) == len(label.group):
                found.append((label, reading))
            else:
                pieces += [Label.of(lettering.glyphs, part) for part in parts]
        again = Lettering(lettering.sheet, lettering.glyphs, pieces)
        pieces, readings = levelled(again, read(again, pieces, reader, workers, feedback), reader, workers, feedback)
        found += zip(pieces, settled_by_sheet(readings))
    found = [(label, reading) for label, reading in found if reading.said.strip()]
    middles = np.array([label.baseline.spine[len(label.baseline.spine) // 2] for label, _ in found], complex)
    chords = np.array([-label.chord if reading.is_flipped else label.chord for label, reading in found], complex)
    heights, ratio = np.array([label.baseline.height for label, _ in found]), plan.zoom / zoom
    return Words(
        [reading.said.strip() for _, reading in found], plan.placed(middles, zoom), ratio * chords, ratio * heights
    )
