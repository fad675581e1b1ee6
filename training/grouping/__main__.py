"""Rebuilds the judge that groups glyphs into labels: python -m textsep.training.grouping [--help]

The first lessons follow the truth from round to round. Later ones follow the judge, and so show it its own mistakes.
"""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from itertools import chain
from pathlib import Path
from typing import TypeVar

import cv2

from ...algorithms.labels.judge import SHIPPED, Judge
from ...algorithms.method import Mask
from ...algorithms.steps.perceptron import Perceptron
from .. import attention
from ..maps.dice import Dice
from ..perceptron import fit
from ..scans import examples, labels
from ..surveyed import surveyed
from . import exercises, generated
from .exercises import WITHOUT_BANDS, Exercise
from .lessons import among_neighbours, by_themselves

MAPS = 1200
JOIN_LAYERS, LABEL_LAYERS, LABEL_BATCH, LABEL_DECAY = (96, 48), (32, 16), 128, 0.01
JOIN_EPOCHS, LABEL_EPOCHS = 4, 8  # among neighbours. With more, it learns the sheets by heart.
SENSITIVITIES = (50, 50, 70)

Evidence = TypeVar("Evidence")
_separator = cache(surveyed)


def on_sheet(weights: str | None, sheet: Path) -> list[Exercise | None]:
    dice = Dice(sum(sheet.name.encode()))
    return [
        Exercise.of(form, _separator(weights, dice.choice(SENSITIVITIES)), not dice.chance(WITHOUT_BANDS))
        for window in labels.windows(sheet)
        for form in exercises.forms(window, dice)
    ]


def on_generated(weights: str | None, seed: int) -> Exercise | None:
    return Exercise.of(generated.window(seed), _separator(weights, None), not Dice(seed).chance(WITHOUT_BANDS))


def _apart(lessons: Iterable[tuple[Evidence, Mask]]) -> tuple[list[Evidence], list[Mask]]:
    evidence, truths = zip(*lessons)
    return list(evidence), list(truths)


def _by_themselves(tasks: Sequence[Exercise]) -> tuple[Perceptron, Perceptron]:
    lessons = [lesson for task in tasks[::7] for lesson in by_themselves(task, None)[0]]
    joins = fit(*_apart(lessons), JOIN_LAYERS)
    on_joins, on_labels = zip(*(by_themselves(task, joins) for task in tasks))
    joins = fit(*_apart(chain(lessons, *on_joins)), JOIN_LAYERS)
    return joins, fit(*_apart(on_labels), LABEL_LAYERS, LABEL_BATCH, LABEL_DECAY)


def train(tasks: Sequence[Exercise]) -> Judge:
    first = _by_themselves(tasks)
    on_joins, on_labels = zip(*(among_neighbours(task, *first) for task in tasks))
    joins_among = attention.fit(*_apart(chain(*on_joins)), JOIN_EPOCHS)
    return Judge(*first, joins_among, attention.fit(*_apart(on_labels), LABEL_EPOCHS))


def gathered(scans: Path | None, maps: int, weights: str | None) -> list[Exercise]:
    with ProcessPoolExecutor(initializer=cv2.setNumThreads, initargs=(1,)) as pool:
        real = pool.map(partial(on_sheet, weights), examples.split(scans)[0] if scans else ())
        drawn = pool.map(partial(on_generated, weights), range(maps), chunksize=10)
        return [task for task in (*(task for tasks in real for task in tasks), *drawn) if task]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scans", nargs="?", type=Path, help="a folder of labelled scans")
    parser.add_argument("--maps", type=int, default=MAPS, help="to draw and learn from (%(default)s)")
    parser.add_argument("--weights", help="the separator, unless it is the shipped one")
    parser.add_argument("--into", type=Path, default=SHIPPED, help="the file to write, unless it is the shipped one")
    options = parser.parse_args()
    train(gathered(options.scans, options.maps, options.weights)).save(options.into)


if __name__ == "__main__":
    main()
