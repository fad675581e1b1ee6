"""Fits the reader's confidence on the held-out scans: python -m textsep.training.reader.calibration FOLDER [SCANS]

FOLDER holds the reader's model, and takes the result.
"""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from sklearn.linear_model import LogisticRegression

from ...algorithms.labels.grouping import Judge
from ...algorithms.labels.label import Label
from ...algorithms.method import Array
from ...algorithms.reading import confidence
from ...algorithms.reading.folding import folded
from ...algorithms.steps import perceptron
from ...tools.extractlabels.readers.builtin import BuiltInReader
from ..scans import examples, labels
from ..scans.found import Found
from ..surveyed import surveyed

BENEATH = 0.2  # share of a found label that must lie on a marked one
FEWEST = 50  # right readings, and wrong ones


def _truth(label: Label, window: labels.Window, strips: list[Array]) -> str | None:
    """What the marked labels beneath it say. None if that is not sure, and nothing if there are none."""
    area = np.nonzero(labels.filled([label.baseline.outline()], window.doubt.shape))
    if not len(area[0]) or window.doubt[area].mean() > BENEATH:
        return None
    beneath = [marked for marked, pixels in zip(window.strips, strips) if pixels[area].mean() >= BENEATH]
    return "".join(folded(marked.reading) for marked in beneath) if all(one.reading for one in beneath) else None


def outcomes(reader: BuiltInReader, window: labels.Window, found: Found) -> Iterator[tuple[Array, bool]]:
    """The evidence on each reading, and whether all its words are on the map there."""
    if not (cutouts := found.cutouts(Judge.load())):
        return
    reader.survey(lambda work: list(map(work, cutouts)))
    strips = [labels.filled(marked.cells(), window.doubt.shape) for marked in window.strips]
    for cutout in cutouts:
        truth, attempt = _truth(cutout.label, window, strips), reader.best(cutout)
        if truth is not None and folded(attempt.frames.text):
            yield attempt.evidence, all(folded(word) in truth for word in attempt.frames.text.split())


def main(folder: Path, scans: Path | None = None) -> None:
    path, separator = folder / confidence.SHIPPED.name, surveyed()
    shutil.copyfile(confidence.SHIPPED, path)  # the reader needs one to choose between its attempts
    reader, windows = BuiltInReader(folder, None, None), map(labels.windows, examples.split(scans)[1] if scans else ())
    pairs = [pair for some in windows for one in some for pair in outcomes(reader, one, Found.by(separator, one.rgb))]
    right = sum(is_right for _, is_right in pairs)
    if min(right, len(pairs) - right) < FEWEST:
        print("The held-out scans have too few sure readings, so the shipped confidence stands.")
        return
    fitted = LogisticRegression(max_iter=1000).fit(*map(np.array, zip(*pairs)))
    print(f"{right} of {len(pairs)} readings are right.")
    perceptron.save(path, {"confidence": [np.vstack((fitted.coef_.T, fitted.intercept_))]})


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
