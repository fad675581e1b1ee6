"""Heights from contours that are given."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from textsep.algorithms.lines.contours.heights import Height, heights_of
from textsep.algorithms.lines.contours.slopes import Relief, Slopes
from textsep.algorithms.lines.drawn import Drawn
from textsep.algorithms.lines.lines import GAP
from textsep.tests.terrain import INTERVAL, contours

PATHS, TRUE = zip(*((path @ (1, 1j), level) for path, level in contours()))
TRUE, SLOPES = np.array(TRUE), Slopes.load()
AT = {level: max(np.flatnonzero(level == TRUE), key=lambda line: len(PATHS[line])) for level in TRUE}


def solved(stated, interval=None, paths=PATHS, true=TRUE):
    drawn = Drawn.of(paths)
    stated = [replace(one, point=drawn.lines.runs.firsts[one.point]) for one in stated]  # given by line here
    return heights_of(Relief(drawn.lines, 1.4 + (true % 100 == 0), np.empty(0), drawn.shape), stated, interval, SLOPES)


def shares(values, true=TRUE, paths=PATHS):
    """Of the contours' length: that with the right height, and that with a wrong one."""
    lengths = list(map(len, paths))
    return [np.average(part, weights=lengths) for part in (values == true, ~np.isnan(values) & (values != true))]


NEARLY_ALL = [pytest.approx(1, abs=0.05), 0]  # a scrap at the sheet's edge may be of either height


def read(*levels):
    return [Height(AT[level], level, 2.5) for level in levels]


def test_two_numbers_give_the_interval_and_the_heights():
    heights = solved(read(300, 400))
    assert heights.interval == INTERVAL
    assert shares(heights.values) == NEARLY_ALL


def test_a_misread_number_is_outvoted_and_flagged():
    heights = solved([*read(280, 300, 400, 440), Height(AT[360], 860, 3)])
    assert shares(heights.values) == NEARLY_ALL
    assert np.flatnonzero(heights.is_outvoted).tolist() == [AT[360]]


def test_one_number_does_not_tell_the_interval():
    heights = solved(read(400))
    assert heights.interval is None
    assert np.flatnonzero(~np.isnan(heights.values)).tolist() == [AT[400]]


def test_with_the_interval_one_number_and_the_hills_shape_are_enough():
    assert shares(solved(read(400), INTERVAL).values) == NEARLY_ALL


def test_the_users_heights_win_and_need_not_be_round():
    given = [Height(AT[level], 1000.5 - level / 10) for level in (320, 340)]
    assert shares(solved([*given, *read(400)]).values, 1000.5 - TRUE / 10) == NEARLY_ALL


def test_spot_heights_place_contours_that_have_no_number():
    def above(level):
        """The side of its contour that a spot just above that level lies on."""
        path = PATHS[AT[level]]
        higher = PATHS[AT[level + INTERVAL]]
        nearest = higher[abs(higher - path[40]).argmin()]
        return 1 if ((nearest - path[40]) * np.conj(path[45] - path[35])).imag > 0 else -1

    spots = [Height(AT[level], level + 7, -2.5, above(level)) for level in (280, 320, 340, 380, 400, 420)]
    assert np.isnan(solved(spots[:1], INTERVAL).values).all()
    assert shares(solved(spots, INTERVAL).values) == NEARLY_ALL


def test_a_line_that_strays_to_the_next_contour_is_split_at_its_bridge():
    lower, upper = (PATHS[AT[level]] for level in (360, 380))
    there = abs(upper - lower[600]).argmin()
    paths = [path for path, level in zip(PATHS, TRUE) if level not in (360, 380)]
    drawn = Drawn.of([np.concatenate((lower[:590], upper[there + 10 :])), lower[610:], upper[: there - 10], *paths])
    lines, true = drawn.lines, np.array([360, 360, 380, *TRUE[~np.isin(TRUE, (360, 380))]])
    start = abs(drawn.placed(lines.path(0)) - lower[589]).argmin()
    lines.states[start : start + 12] = GAP
    stated = [Height(lines.runs.firsts[line], true[line], 3) for line in np.flatnonzero(np.isin(true, (280, 300, 400)))]
    heights = heights_of(Relief(lines, 1.4 + (true % 100 == 0), np.empty(0), drawn.shape), stated, None, SLOPES)
    assert np.flatnonzero(heights.starts).tolist() == [start + 6]
    assert heights.values[:4].tolist() == [360, 380, 360, 380]


@settings(derandomize=True, deadline=None, max_examples=15)
@given(st.integers(0, 10**6))
def test_heights_hold_however_the_contours_are_broken_ordered_or_turned(seed):
    rng = np.random.default_rng(seed)
    pieces = [
        (piece[4:][:: rng.choice((1, -1))], level)
        for path, level in zip(PATHS, TRUE)
        for piece in np.split(path, np.sort(rng.integers(0, len(path), 2)))
        if len(piece) > 30
    ]
    paths, true = zip(*(pieces[at] for at in rng.permutation(len(pieces))))
    true, turn = np.array(true), rng.uniform(0.01, 100) * np.exp(2j * np.pi * rng.random())
    stated = [Height(line, true[line], 2) for line in np.flatnonzero(true % 100 == 0)]
    values = solved(stated, None, [path * turn for path in paths], true).values
    assert shares(values, true, paths) == [pytest.approx(1, abs=0.15), pytest.approx(0, abs=0.02)]
