"""Fits the reader's confidence on the held-out scans: python -m textsep.training.reader.calibration FOLDER [SCANS]

FOLDER holds the reader's model, and takes the result.
"""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

import cv2
import numpy as np
from sklearn.linear_model import LogisticRegression

from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.judge import Judge
from ...algorithms.labels.label import Label
from ...algorithms.method import Array
from ...algorithms.reading import confidence
from ...algorithms.reading.folding import folded
from ...algorithms.steps import perceptron
from ...algorithms.steps.perceptron import Perceptron, forward
from ...tools.extractlabels.readers.builtin import Attempt, BuiltInReader
from ..scans import examples, labels
from ..scans.found import Found
from ..surveyed import surveyed

BENEATH = 0.2  # share of a found label that must lie on a marked one
FEWEST = 50  # right readings, and wrong ones

Case = tuple[Array, bool]  # evidence, and the truth


@dataclass(frozen=True)
class Outcome:
    attempts: list[Attempt]  # in one cut, or in two
    truth: str

    def is_right(self, attempt: Attempt) -> bool:
        """Whether all its words are on the map there."""
        return all(folded(word) in self.truth for word in attempt.frames.text.split())

    def jointly(self, alone: Perceptron) -> Iterator[Case]:
        weighed = [(one.frames, float(forward(alone, one.evidence[None])[0])) for one in self.attempts]
        for attempt, one, other in zip(self.attempts, weighed, weighed[::-1]) if len(weighed) == 2 else ():
            yield confidence.joint_evidence(*one, *other), self.is_right(attempt)


def _truth(label: Label, window: labels.Window, strips: list[Array]) -> str | None:
    """What the marked labels beneath it say. None if that is not sure, and nothing if there are none."""
    area = np.nonzero(labels.filled([label.baseline.outline()], window.doubt.shape))
    if not len(area[0]) or window.doubt[area].mean() > BENEATH:
        return None
    beneath = [marked for marked, pixels in zip(window.strips, strips) if pixels[area].mean() >= BENEATH]
    return "".join(folded(marked.reading) for marked in beneath) if all(one.reading for one in beneath) else None


def _outcomes(reader: BuiltInReader, window: labels.Window, cutouts: list[Cutout]) -> Iterator[Outcome]:
    reader.survey(lambda work: list(map(work, cutouts)))
    strips = [labels.filled(marked.cells(), window.doubt.shape) for marked in window.strips]
    for cutout in cutouts:
        if (truth := _truth(cutout.label, window, strips)) is not None:
            first = reader.first_attempt(cutout)
            if folded(first.frames.text):
                yield Outcome([first, *filter(None, [reader.second_attempt(cutout, first)])], truth)


def _on_sheet(folder: Path, sheet: Path) -> list[Outcome]:
    reader, separator, found = BuiltInReader(folder, None, None), surveyed(), list[Outcome]()
    for window in labels.windows(sheet):
        if cutouts := Found.by(separator, window.rgb).cutouts(Judge.load()):
            found += _outcomes(reader, window, cutouts)
    return found


def _fitted(name: str, cases: Iterable[Case]) -> Perceptron | None:
    rows, truths = list(zip(*cases)) or ((), ())
    if min(sum(truths), len(truths) - sum(truths)) < FEWEST:
        print(f"The held-out scans have too few sure readings, so the shipped {name} stands.")
        return None
    fitted = LogisticRegression(max_iter=1000).fit(np.array(rows), np.array(truths))
    print(f"The {name} is fitted on {len(truths)} readings, of which {sum(truths)} are right.")
    return [np.vstack((fitted.coef_.T, fitted.intercept_))]


def main(folder: Path, scans: Path | None = None) -> None:
    shutil.copyfile(confidence.SHIPPED, path := folder / confidence.SHIPPED.name)  # to choose between attempts by
    with ProcessPoolExecutor(initializer=cv2.setNumThreads, initargs=(1,)) as pool:
        outcomes = list(chain(*pool.map(partial(_on_sheet, folder), examples.split(scans)[1] if scans else ())))
    if alone := _fitted("confidence", ((one.attempts[0].evidence, one.is_right(one.attempts[0])) for one in outcomes)):
        joint = _fitted("confidence of two cuts", (case for one in outcomes for case in one.jointly(alone)))
        perceptron.save(path, {"confidence": alone, "joint": joint or perceptron.load(path, ("joint",))[0]})


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
