"""The tracer's short cuts give what the long way does."""

import cv2
import numpy as np
import pytest

from textsep.algorithms.lines.contours.mending import OWN_STRETCH, TOUCHING, _touching
from textsep.algorithms.lines.geometry.paths import Runs
from textsep.algorithms.lines.geometry.skeleton import thinned, thinned_in_blocks
from textsep.algorithms.lines.lines import GAP, Lines
from textsep.algorithms.lines.strokes import hairlines

SIDE = 400


def scribbles(seed, widest):
    rng, ink = np.random.default_rng(seed), np.zeros((SIDE, SIDE), np.uint8)
    for ends in rng.integers(0, SIDE, (12, 2, 2)).tolist():
        cv2.line(ink, *ends, 1, int(rng.integers(1, widest + 1)))
    return ink > 0


@pytest.mark.parametrize("seed", range(4))
def test_blocks_do_not_show_in_a_skeleton(seed):
    mask = scribbles(seed, 9)
    assert (thinned_in_blocks(mask, 14) == thinned(mask)).all()


@pytest.mark.parametrize("seed", range(4))
def test_bands_do_not_show_in_hairlines(seed, monkeypatch):
    rgb = cv2.GaussianBlur(np.dstack([230 - 50 * scribbles(seed, 1)] * 3).astype(np.uint8), (0, 0), 0.6)
    nothing, odds = np.zeros((SIDE, SIDE), bool), np.zeros((SIDE, SIDE))
    in_bands = hairlines.with_hairlines(rgb, nothing, nothing, odds)
    monkeypatch.setattr(hairlines, "BAND", SIDE)
    assert in_bands.any()
    assert (in_bands == hairlines.with_hairlines(rgb, nothing, nothing, odds)).all()


@pytest.mark.parametrize("seed", range(4))
def test_all_points_that_touch_are_found(seed):
    rng = np.random.default_rng(seed)
    steps = np.exp(1j * rng.normal(0, 0.4, (12, 40)).cumsum(axis=1))
    points = (steps.cumsum(axis=1) + rng.uniform(40, 60, (12, 2)) @ [[1], [1j]]).ravel()
    lines = Lines.unseen(Runs.sized(np.full(12, 40)), points, np.full(len(points), GAP))
    first, second = np.nonzero(abs(lines.points[:, None] - lines.points) <= TOUCHING)
    are_strangers = (first // 40 != second // 40) | (abs(first - second) > OWN_STRETCH)
    expected = np.column_stack((first, second))[are_strangers].tolist()
    assert expected
    assert sorted(_touching(lines, np.s_[0:100, 0:100]).tolist()) == expected
