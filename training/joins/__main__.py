"""Rebuilds the judge that tracelines ships with: python -m textsep.training.joins [--help]

The first lessons follow the truth from round to round. Later ones follow the judge, and so show it its own mistakes.
"""

from __future__ import annotations

import argparse
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...algorithms.learned.method import Learned
from ...algorithms.lines.joining.ends import Ends
from ...algorithms.lines.joining.evidence import evidence_for, glance_at
from ...algorithms.lines.joining.judge import HOPELESS, SHIPPED, UNLIKELY, Judge, with_rivals
from ...algorithms.lines.joining.rounds import join_in_rounds
from ...algorithms.lines.joining.terrain import Terrain
from ...algorithms.lines.lines import Lines
from ...algorithms.lines.masks import SheetMasks, planes_of
from ...algorithms.lines.strokes.clutter import without_textures
from ...algorithms.lines.strokes.cutting import sewn, strokes_in
from ...algorithms.lines.strokes.dots import with_dots_joined
from ...algorithms.lines.strokes.hairlines import with_hairlines
from ...algorithms.method import Array, Mask, Patch
from ...algorithms.steps.perceptron import Perceptron, forward
from ..perceptron import fit
from ..surveyed import surveyed
from .sheets import draw_sheet
from .truth import Truth

SIDE, SHEETS = 512, 300
WHOLE = slice(0, SIDE), slice(0, SIDE)
LAYERS, SIEVE_LAYERS = (64, 32), (24,)
MOST_STROKES = 1500  # a sheet with more strokes is a blur
CRUMBS_TAUGHT, ALWAYS_TAUGHT = 0.4, 60  # a share, and the points of the shorter line
TEACHERS_DOUBT = 2.5  # log-odds of noise, so that true joins are spread over the rounds


@dataclass(frozen=True)
class Lesson:
    """One round on one sheet."""

    glance: Array
    evidence: Array
    pairs: Array
    is_true: Mask
    is_taught: Mask


@dataclass(frozen=True)
class Exercise:
    strokes: Lines
    masks: SheetMasks
    truth: Truth


def exercise(method: Learned, seed: int) -> Exercise:
    sheet = draw_sheet(seed, SIDE)
    found = method.find(Patch(sheet.rgb, np.ones((SIDE, SIDE), bool)))
    graphics, masks = (
        with_hairlines(sheet.rgb, found.linework(), found.text, found.answer.lines),
        SheetMasks(SIDE, SIDE),
    )
    masks.add(planes_of(graphics, found.text, found.answer.lines), 0, 0)
    strokes = sewn(strokes_in(sheet.rgb, graphics, found.text, WHOLE, 0))
    return Exercise(without_textures(with_dots_joined(strokes)), masks, Truth(sheet.courses))


def lessons_of(task: Exercise, judge: Judge | None) -> list[Lesson]:
    rng, lessons = np.random.default_rng(0), []

    def odds_of(lines: Lines, ends: Ends, pairs: Array, terrain: Terrain) -> Array:
        odds, glance = np.full(len(pairs), UNLIKELY), glance_at(lines, ends, pairs)
        is_open = judge.sift(glance) if judge else np.ones(len(pairs), bool)
        if not is_open.any():
            return odds
        pairs = pairs[is_open]
        evidence, is_true = evidence_for(lines, ends, pairs, terrain), task.truth(lines, ends, pairs)
        # Most pairs are of crumbs, but the few of long lines decide how whole the result is.
        is_taught = rng.random(len(pairs)) < CRUMBS_TAUGHT + ends.sizes[pairs[:, 1]] / ALWAYS_TAUGHT
        lessons.append(Lesson(glance[is_open], evidence.astype(np.float16), pairs, is_true, is_taught))
        teachers = np.where(is_true, rng.normal(4, TEACHERS_DOUBT, len(pairs)), HOPELESS)
        odds[is_open] = judge.weigh(evidence, pairs) if judge else teachers
        return odds

    join_in_rounds(task.strokes, Terrain(task.masks, WHOLE, task.strokes), odds_of)
    return lessons


def taught(lessons: list[Lesson], sieve: Perceptron) -> Judge:
    first = fit(
        [one.evidence[one.is_taught] for one in lessons], [one.is_true[one.is_taught] for one in lessons], LAYERS
    )
    rows, answers = [], []
    for lesson in lessons:
        odds = forward(first, lesson.evidence.astype(np.float32))
        is_open = odds > HOPELESS
        rows.append(
            with_rivals(lesson.evidence[is_open], lesson.pairs[is_open], odds[is_open])[lesson.is_taught[is_open]]
        )
        answers.append(lesson.is_true[is_open & lesson.is_taught])
    return Judge(sieve, first, fit(rows, answers, LAYERS))


def train(tasks: list[Exercise]) -> Judge:
    tasks = [task for task in tasks if len(task.strokes) < MOST_STROKES]
    lessons = [lesson for task in tasks[::4] for lesson in lessons_of(task, None)]
    sieve = fit([one.glance for one in lessons], [one.is_true for one in lessons], SIEVE_LAYERS)
    judge = taught(lessons, sieve)
    return taught([lesson for task in tasks for lesson in lessons_of(task, judge)], sieve)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sheets", nargs="?", type=int, default=SHEETS, help="to draw and learn from (%(default)s)")
    parser.add_argument("--weights", help="the separator, unless it is the shipped one")
    parser.add_argument("--into", type=Path, default=SHIPPED, help="the file to write, unless it is the shipped one")
    options = parser.parse_args()
    method = surveyed(options.weights)
    train([exercise(method, seed) for seed in range(options.sheets)]).save(options.into)


if __name__ == "__main__":
    main()
