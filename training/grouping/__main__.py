"""Rebuilds the judge that groups glyphs into labels: python -m textsep.training.grouping [--help]

The first lessons follow the truth from round to round. Later ones follow the judge, and so show it its own mistakes.
"""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.labels.evidence import Runs
from ...algorithms.labels.grouping import SHIPPED, Judge, is_large_enough, joined
from ...algorithms.method import Array, Mask
from ...algorithms.steps import perceptron
from ...algorithms.steps.perceptron import Perceptron, forward
from ..maps.dice import Dice
from ..perceptron import fit
from ..scans import examples, labels
from ..surveyed import surveyed
from . import exercises
from .exercises import DOUBT, NONE, WITHOUT_BANDS, Exercise

MAPS = 900
JOIN_LAYERS, LABEL_LAYERS, LABEL_BATCH, LABEL_DECAY = (96, 48), (32, 16), 128, 0.01
TEACHERS_DOUBT = 2.5  # log-odds of noise, so that true joins are spread over the rounds
SCRAP = 0.45  # of a label's letters: a smaller piece that is not of it does no harm there
SENSITIVITIES = (50, 50, 70)

Lesson = tuple[Array, Mask]  # rows of evidence, and the truth of each
_separator = cache(surveyed)


def on_sheet(weights: str | None, sheet: Path) -> list[Exercise | None]:
    dice, windows = Dice(sum(sheet.name.encode())), labels.windows(sheet)
    return [
        Exercise.of(window, _separator(weights, dice.choice(SENSITIVITIES)), not dice.chance(WITHOUT_BANDS))
        for window in (*windows, *(exercises.varied(window, dice) for window in windows))
    ]


def on_generated(weights: str | None, seed: int) -> Exercise | None:
    return Exercise.of(exercises.generated(seed), _separator(weights, None), not Dice(seed).chance(WITHOUT_BANDS))


def lessons_of(task: Exercise, joins: Perceptron | None) -> tuple[list[Lesson], Lesson]:
    """Those on joins, and that on the runs that are left."""
    rng, lessons = np.random.default_rng(0), []

    def odds_of(runs: Runs, chosen: Array) -> Array:
        pairs, rows = runs.owner[task.links.ends[:, chosen]], runs.pair_rows(task.links, chosen)
        owners, sizes = task.truth(runs)[pairs], runs.sizes[pairs]
        is_true = (owners[0] == owners[1]) & (owners[0] > DOUBT)
        is_scrap = (owners == NONE) & (sizes < SCRAP * sizes[::-1])
        is_taught = ~((owners == DOUBT) | is_scrap).any(axis=0)
        lessons.append((rows[is_taught].astype(np.float16), is_true[is_taught]))
        return (
            forward(joins, rows) if joins else np.where(is_true, rng.normal(3, TEACHERS_DOUBT, len(rows)).clip(1), -5)
        )

    runs = joined(task.glyphs, task.first_runs, task.links, odds_of, lambda: None)
    is_taught = is_large_enough(runs) & ((owners := task.truth(runs)) != DOUBT)
    return lessons, (runs.rows[is_taught], owners[is_taught] > DOUBT)


def _apart(lessons: Sequence[Lesson]) -> tuple[list[Array], list[Mask]]:
    return [rows for rows, _ in lessons], [truths for _, truths in lessons]


def train(tasks: Sequence[Exercise]) -> Judge:
    lessons = [lesson for task in tasks[::5] for lesson in lessons_of(task, None)[0]]
    joins = fit(*_apart(lessons), JOIN_LAYERS)
    on_joins, on_labels = zip(*(lessons_of(task, joins) for task in tasks))
    joins = fit(*_apart([*lessons, *(lesson for some in on_joins for lesson in some)]), JOIN_LAYERS)
    return Judge(joins, fit(*_apart(on_labels), LABEL_LAYERS, LABEL_BATCH, LABEL_DECAY))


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
    perceptron.save(options.into, vars(train(gathered(options.scans, options.maps, options.weights))))


if __name__ == "__main__":
    main()
