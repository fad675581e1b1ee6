"""The lettering of real scans that nobody has read, with what the shipped reader surely makes of it.

The reader is helped there by its spelling and a second cut. It then learns to read the same when worn, and unhelped.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.judge import Judge
from ...algorithms.labels.label import Label
from ...algorithms.learned.method import Learned
from ...algorithms.method import Mask
from ...algorithms.reading.folding import folded
from ...tools.extractlabels.readers.builtin import BuiltInReader
from ..scans import labels
from ..scans.found import Found
from . import real, vocabulary
from .generated import LONGEST
from .strips import Strip

SIDE, MOST_LABELS = 2048, 320  # pixels that are searched in a sheet's middle, and the labels that are tried there
SHORTEST = 1.4  # heights
FEWEST_LETTERS, SURE = 3, 70  # and a confidence


def _is_wanted(label: Label, is_known: Mask) -> bool:
    middle = label.baseline.spine[len(label.baseline.spine) // 2]
    place = np.clip((int(middle.imag), int(middle.real)), 0, np.subtract(is_known.shape, 1))
    return SHORTEST < len(label.baseline.spine) / label.baseline.height < LONGEST and not is_known[tuple(place)]


def strips_of(sheet: labels.Window, separator: Learned, judge: Judge) -> Iterator[Strip]:
    box = tuple(slice(start := max(0, (side - SIDE) // 2), start + SIDE) for side in sheet.doubt.shape)
    known = [cell for marked in sheet.strips if marked.reading for cell in marked.cells()]
    found, is_known = Found.by(separator, sheet.rgb[box]), labels.filled(known, sheet.doubt.shape)[box]
    if not (wanted := [label for label in found.labels(judge) if _is_wanted(label, is_known)]):
        return
    tried = np.random.default_rng(0).permutation(len(wanted))[:MOST_LABELS]
    cutouts = [Cutout.of(found.sheet, found.glyphs, wanted[place]) for place in tried]
    (reader := BuiltInReader(None, None, None)).survey(lambda work: list(map(work, cutouts)))
    for cutout, read in zip(cutouts, map(reader.best, cutouts)):
        text = read.frames.text
        is_sure = read.frames.confidence >= SURE and len(folded(text)) >= FEWEST_LETTERS
        if is_sure and not read.is_column and vocabulary.is_readable(text, read.script):
            yield real.as_extracted(cutout, text, read.is_flipped)
