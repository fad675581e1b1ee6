"""The fields that the lettering and the user's points give the lines."""

from __future__ import annotations

from collections import defaultdict
from math import isnan
from typing import Any

import numpy as np
from scipy.special import expit

from ...algorithms.lines.contours.heights import Height, Heights, heights_of, is_step
from ...algorithms.lines.contours.numbers import nearest_sides
from ...algorithms.lines.contours.slopes import Relief, Slopes
from ...algorithms.lines.lines import Mapper
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Array
from ...feedback import Feedback
from ...i18n import tr
from ..engine.memory import give_back
from .inscriptions import Inscriptions, Number

ON_CONTOUR = 8  # pixels
LEGIBLE = 0.5  # the probability from which a number is a line's label, though nothing bears it out
OUTVOTED = "number"  # in the field `doubt`

Fields = dict[int, dict[str, Any]]  # by line


def given_heights(tracing: Tracing, places: Array, values: Array, feedback: Feedback) -> list[Height]:
    """`places` count from the lines' own origin."""
    nearest = nearest_sides(tracing.contours(), places, ON_CONTOUR)[0]
    if astray := int((nearest < 0).sum()):
        feedback.warn(tr("{count} points of ELEVATIONS lie on no contour, and were left out.", count=astray))
    return [Height(int(at), float(value)) for at, value in zip(nearest, values) if at >= 0]


def _label(numbers: list[Number], elevation: float | None, interval: float | None) -> str | None:
    """That which the height bears out, or else that which was read most often and most surely."""
    votes: dict[str, float] = defaultdict(float)
    for number in (one for one in numbers if elevation is None or is_step(one.height.value, interval, elevation)):
        votes[number.text] += expit(number.height.odds) + len(numbers) * (number.height.value == elevation)
    best = max(votes, key=lambda text: votes[text], default="")
    return best if votes[best] >= LEGIBLE else None


def _report(heights: Heights, lengths: Array, feedback: Feedback) -> None:
    if heights.interval:
        message = "The contour interval is {interval}; {share} of the contours have a height."
        share = lengths[~np.isnan(heights.values)].sum() / lengths.sum()
        feedback.info(tr(message, interval=f"{heights.interval:g}", share=f"{share:.0%}"))
    else:
        feedback.info(tr("The numbers do not tell the contour interval; give CONTOUR_INTERVAL or ELEVATIONS."))


def _levelled(
    tracing: Tracing, stated: list[Height], interval: float | None, feedback: Feedback, mapper: Mapper
) -> tuple[Tracing, Fields, float | None]:
    """Also the interval."""
    stated = [one for one in stated if tracing.is_contour[tracing.lines.runs.owners_of(np.array(one.point))]]
    if not stated:
        return tracing, {}, interval
    contours = tracing.contours()
    relief = Relief(contours, contours.strengths, tracing.streams, tracing.shape, mapper)

    def between_rounds() -> None:
        feedback.check()
        give_back()

    heights = heights_of(relief, stated, interval, Slopes.load(), between_rounds)
    del relief
    tracing = tracing.split(np.pad(heights.starts, (0, len(tracing.lines.points) - len(contours.points))))
    _report(heights, tracing.lines.lengths[tracing.is_contour], feedback)
    found = zip(np.flatnonzero(tracing.is_contour).tolist(), heights.values.tolist(), heights.is_outvoted)
    known = ((line, value, OUTVOTED if is_outvoted else None) for line, value, is_outvoted in found if not isnan(value))
    return tracing, {line: {"elevation": value, "doubt": doubt} for line, value, doubt in known}, heights.interval


def with_fields(
    tracing: Tracing,
    said: Inscriptions,
    given: list[Height],
    interval: float | None,
    feedback: Feedback,
    mapper: Mapper,
) -> tuple[Tracing, Fields]:
    """A line that strays from one contour to the next is split there."""
    stated = [*given, *(number.height for number in said.numbers), *said.spot_heights]
    tracing, heights, interval = _levelled(tracing, stated, interval, feedback, mapper)
    fields, numbers = defaultdict(dict, heights), defaultdict(list)

    def line_at(point: int) -> int:
        return int(tracing.lines.runs.owners_of(np.array(point)))

    for number in said.numbers:
        numbers[line_at(number.height.point)].append(number)
    for line, own in numbers.items():
        fields[line]["label"] = _label(own, fields[line].get("elevation"), interval)
        if fields[line]["label"] is None:  # a number that could hardly be read is no cause for doubt
            fields[line]["doubt"] = None
    for point, name in said.names.items():
        fields[line_at(point)]["name"] = name
    return tracing, dict(fields)
