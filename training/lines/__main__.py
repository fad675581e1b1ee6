"""Rebuilds the models that tracelines ships with: python -m textsep.training.lines [--help]"""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain
from pathlib import Path

import cv2

from ...algorithms.lines.contours import slopes as slopes_model
from ...algorithms.lines.joining import judge as judge_model
from ...algorithms.lines.joining.districts import whole_lines
from ...algorithms.lines.kinds import sorter as sorter_model
from ...algorithms.lines.lines import Lines
from ...algorithms.lines.tracing import without_scraps
from ...algorithms.steps import perceptron
from . import joins, kinds, real, slopes
from .exercises import Exercise, exercise

SHEETS, JUDGES_SHARE = 550, 0.36  # the judge needs fewer of them
MOST_STROKES = 3000  # a sheet with more strokes is a blur
SHIPPED = (judge_model.SHIPPED, sorter_model.SHIPPED, slopes_model.SHIPPED)


def train(
    tasks: Sequence[Exercise], views: Sequence[real.View], places: Sequence[Path], kinds_only: bool = False
) -> None:
    """Each model learns from what those before it make. `places` are where to write them, as in SHIPPED."""
    tasks = [task for task in tasks if task.courses and 0 < len(task.strokes) < MOST_STROKES]
    judge = judge_model.Judge.load() if kinds_only else joins.train(tasks[: round(JUDGES_SHARE * len(tasks))])

    def whole(task: Exercise | real.View) -> Lines:
        return without_scraps(whole_lines(task.strokes, task.masks, map, judge), slopes.SHORTEST)

    traced = [(task, lines) for task in tasks if len(lines := whole(task))]
    lessons = [kinds.Lesson.of(*pair) for pair in traced]
    sorter = kinds.train(lessons + [kinds.Lesson.of_real(view, lines) for view in views if len(lines := whole(view))])
    on_slopes = (slopes.Lesson.of(*pair, sorter(lesson.evidence)) for pair, lesson in zip(traced, lessons))
    relief = slopes_model.Slopes.load() if kinds_only else slopes.train(list(filter(None, on_slopes)))
    for place, model in zip(places, (judge, sorter, relief)):
        perceptron.save(place, vars(model))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sheets", nargs="?", type=int, default=SHEETS, help="to draw and learn from (%(default)s)")
    parser.add_argument(
        "--scans", type=Path, help="the shipped model's own; without them, kinds are worse on real sheets"
    )
    parser.add_argument("--weights", help="the separator, unless it is the shipped one")
    parser.add_argument("--into", type=Path, help="the folder to write into, unless it is in place of the shipped ones")
    parser.add_argument("--kinds-only", action="store_true", help="keep the shipped models of joins and slopes")
    options = parser.parse_args()
    with ProcessPoolExecutor(initializer=cv2.setNumThreads, initargs=(1,)) as pool:
        tasks = list(pool.map(partial(exercise, options.weights), range(options.sheets), chunksize=5))
        windows = real.windows_in(options.scans) if options.scans else []
        views = list(chain(*pool.map(partial(real.views_of, options.scans, options.weights), windows)))
    train(tasks, views, [options.into / path.name if options.into else path for path in SHIPPED], options.kinds_only)


if __name__ == "__main__":
    main()
