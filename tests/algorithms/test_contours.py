"""Inks, and the closing of contours, from lines that are given."""

import numpy as np
import pytest

from textsep.algorithms.lines.contours.mending import mended
from textsep.algorithms.lines.geometry.paths import Runs
from textsep.algorithms.lines.inks.palette import find_inks
from textsep.algorithms.lines.lines import ABSORBED, COUNT, GROUND, PEAK, SEEN, WIDTH, Lines
from textsep.algorithms.lines.masks import SheetMasks
from textsep.algorithms.lines.tracing import Options, trace
from textsep.training.maps.curves import along

PAPER, BROWN, BLUE, BLACK = np.array(((245, 240, 230), (173, 97, 38), (25, 115, 205), (30, 30, 30)))
SIDE = 400


def lines_of(*strokes):
    """Each is its corners, its ink, and perhaps the share of that which shows."""
    paths = [along(np.array(stroke[0], float), 1)[0] @ (1, 1j) for stroke in strokes]
    points = np.concatenate(paths)
    lines = Lines.unseen(Runs.sized(np.array(list(map(len, paths)))), points, np.full(len(points), SEEN))
    for pen, path, (_, ink, *share) in zip(lines.pens, paths, strokes):
        absorbed = (PAPER - ink) / PAPER * (share or 1)
        pen[COUNT], pen[WIDTH], pen[PEAK], pen[ABSORBED], pen[GROUND] = 1, 2, np.linalg.norm(absorbed), absorbed, PAPER
        pen *= len(path)
    return lines


def masks_of(lines):
    planes, masks = np.zeros((3, SIDE, SIDE), bool), SheetMasks(SIDE, SIDE)
    planes[0, lines.points.imag.round().astype(int), lines.points.real.round().astype(int)] = True
    masks.add(planes, 0, 0)
    return masks


def winding(level):
    xs = np.arange(10, SIDE - 10)
    return np.column_stack((xs, level + 12 * np.sin(xs / 14)))


def test_a_pale_line_is_of_its_bold_lines_ink_and_the_commonest_ink_comes_first():
    lines = lines_of((winding(40), BLUE), (winding(80), BROWN), (winding(120), BROWN, 0.4), (winding(160), BROWN))
    inks = find_inks(lines)
    assert inks.of(lines.hues).tolist() == [1, 0, 0, 0]
    assert inks.colours == pytest.approx(np.array((BROWN, BLUE)), abs=5)
    assert len(find_inks(lines, 1)) == 1


ARMS = [(20, 300), (190, 200)], [(198, 212), (30, 380)]  # of a contour whose sharp tip is missing


@pytest.mark.parametrize(("between", "count"), [((), 1), (([(60, 315), (261, 152)],), 3)])
def test_two_ends_are_closed_at_any_angle_unless_a_contour_lies_between(between, count):
    lines = lines_of(*((path, BROWN) for path in (*ARMS, *between)))
    assert len(mended(lines, masks_of(lines), map)) == count


@pytest.mark.parametrize(("ink", "count"), [(BROWN, 4), (BLUE, 5)])
def test_tracing_closes_contours_and_no_other_lines(ink, count):
    arms = (along(np.array(arm, float), 1)[0] for arm in ARMS)
    arms = [arm + np.outer(np.sin(np.linspace(0, 4 * np.pi, len(arm))), (0, 5)) for arm in arms]
    lines = lines_of(*((path, ink) for path in arms), *((winding(level), BROWN) for level in (40, 80, 120)))
    assert len(trace(lines, masks_of(lines), Options(20)).lines) == count


@pytest.mark.parametrize(("share", "lean", "count"), [(0.07, 0, 1), (0.07, 20, 13), (0.6, 0, 13)])
def test_faint_lines_exactly_down_the_scan_are_its_streaks(share, lean, count):
    lines = lines_of((winding(40), BLUE), *(([(x, 100), (x + lean, 300)], BLACK, share) for x in range(20, 380, 30)))
    assert len(trace(lines, masks_of(lines), Options(20)).lines) == count
