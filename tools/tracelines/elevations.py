"""The fields that the lettering and the user's points give the lines."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import expit

from ...algorithms.lines.contours.heights import Height, heights_of
from ...algorithms.lines.contours.numbers import nearest_sides
from ...algorithms.lines.contours.slopes import Relief, Slopes
from ...algorithms.lines.lines import Mapper
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Array
from ...feedback import Feedback
from ...i18n import tr
from .inscriptions import Inscriptions, Number

ON_CONTOUR = 8  # pixels
LEGIBLE = 0.5  # the probability from which a number is a line's label, though nothing bears it out
OUTVOTED = "number"  # in the field `doubt`

Fields = dict[int, dict[str, Any]]  # by line


def given_heights(tracing: Tracing, places: Array, values: Array, feedback: Feedback) -> list[Height]:
    """`places` count from the lines' own origin."""
    contours = np.flatnonzero(tracing.is_contour)
    nearest = nearest_sides(tracing.lines[contours], places, ON_CONTOUR)[0]
    if astray := int((nearest < 0).sum()):
        feedback.warn(tr("{count} points of ELEVATIONS lie on no contour, and were left out.", count=astray))
    return [Height(int(contours[line]), float(value)) for line, value in zip(nearest, values) if line >= 0]


def _label(numbers: list[Number], elevation: float | None) -> str | None:
    """That which the height bears out, or else that which was read most often and most surely."""
    votes: dict[str, float] = defaultdict(float)
    for number in numbers:
        votes[number.text] += expit(number.height.odds) + len(numbers) * (number.height.value == elevation)
    best = max(votes, key=lambda text: votes[text])
    return best if votes[best] >= LEGIBLE else None


def _elevations(
    tracing: Tracing, stated: list[Height], interval: float | None, feedback: Feedback, mapper: Mapper
) -> Fields:
    is_contour, contours = tracing.is_contour, np.flatnonzero(tracing.is_contour)
    stated = [replace(one, line=int(np.searchsorted(contours, one.line))) for one in stated if is_contour[one.line]]
    if not stated:
        return {}
    lines = tracing.lines[contours]
    heights = heights_of(
        Relief(lines, lines.strengths, tracing.streams, tracing.shape, mapper), stated, interval, Slopes.load()
    )
    is_known = ~np.isnan(heights.values)
    if heights.interval:
        share, step = f"{lines.lengths[is_known].sum() / lines.lengths.sum():.0%}", f"{heights.interval:g}"
        feedback.info(
            tr("The contour interval is {interval}; {share} of the contours have a height.", interval=step, share=share)
        )
    else:
        feedback.info(tr("The numbers do not tell the contour interval; give CONTOUR_INTERVAL or ELEVATIONS."))
    known = zip(*(column[is_known].tolist() for column in (contours, heights.values, heights.is_outvoted)))
    return {
        line: {"elevation": value, "doubt": OUTVOTED if is_outvoted else None} for line, value, is_outvoted in known
    }


def fields_of(
    tracing: Tracing,
    said: Inscriptions,
    given: list[Height],
    interval: float | None,
    feedback: Feedback,
    mapper: Mapper,
) -> Fields:
    stated = [*given, *(number.height for number in said.numbers), *said.spot_heights]
    fields, numbers = defaultdict(dict, _elevations(tracing, stated, interval, feedback, mapper)), defaultdict(list)
    for number in said.numbers:
        numbers[number.height.line].append(number)
    for line, own in numbers.items():
        fields[line]["label"] = _label(own, fields[line].get("elevation"))
        if fields[line]["label"] is None:  # a number that could hardly be read is no cause for doubt
            fields[line]["doubt"] = None
    for line, name in said.names.items():
        fields[line]["name"] = name
    return dict(fields)
