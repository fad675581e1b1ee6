"""Teaching the judge of joins.

The first lessons follow the truth from round to round. Later ones follow the judge, and so show it its own mistakes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.lines.joining.ends import Ends
from ...algorithms.lines.joining.evidence import evidence_for, glance_at
from ...algorithms.lines.joining.judge import HOPELESS, UNLIKELY, Judge, with_rivals
from ...algorithms.lines.joining.rounds import join_in_rounds
from ...algorithms.lines.joining.terrain import Terrain
from ...algorithms.lines.lines import Lines
from ...algorithms.method import Array, Mask
from ...algorithms.steps.perceptron import Perceptron, forward
from ..perceptron import fit
from .exercises import WHOLE, Exercise
from .truth import Truth

LAYERS, SIEVE_LAYERS = (64, 32), (24,)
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


def lessons_of(task: Exercise, judge: Judge | None) -> list[Lesson]:
    rng, lessons, truth = np.random.default_rng(0), [], Truth([course.points for course in task.courses])

    def odds_of(lines: Lines, ends: Ends, pairs: Array, terrain: Terrain) -> Array:
        odds, glance = np.full(len(pairs), UNLIKELY), glance_at(lines, ends, pairs)
        is_open = judge.sift(glance) if judge else np.ones(len(pairs), bool)
        if not is_open.any():
            return odds
        pairs = pairs[is_open]
        evidence, is_true = evidence_for(lines, ends, pairs, terrain), truth(lines, ends, pairs)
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
    lessons = [lesson for task in tasks[::4] for lesson in lessons_of(task, None)]
    sieve = fit([one.glance for one in lessons], [one.is_true for one in lessons], SIEVE_LAYERS)
    judge = taught(lessons, sieve)
    return taught([lesson for task in tasks for lesson in lessons_of(task, judge)], sieve)
