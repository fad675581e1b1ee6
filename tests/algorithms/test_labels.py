"""Labels from a mask and word bands that are given, so that the separator plays no part."""

import cv2
import numpy as np
import pytest

from textsep.algorithms.labels import opinion
from textsep.algorithms.labels.glyphs import SQUARE, Glyphs
from textsep.algorithms.labels.label import Label
from textsep.algorithms.labels.sheet import Sheet, pieces
from textsep.tests.maps import lettered


def sheet_of(text, *bands, lead=5, height=15, lines=None, top=0, left=0):
    """Each band is a line between two points."""
    in_band, sheet = np.zeros(text.shape, np.uint8), Sheet()
    cv2.polylines(in_band, np.array(bands, np.int32), False, 1, 5)
    band = cv2.blur(np.where(in_band, 5, -7).astype(np.float32), (3, 3))
    leads, heights = (np.full(text.shape, value, np.float32) for value in (lead, height))
    rgb, lines = np.dstack([255 * ~text] * 3).astype(np.uint8), np.zeros_like(text) if lines is None else lines
    whole = np.s_[0 : len(text), 0 : text.shape[1]]
    sheet.add(pieces(*opinion.packed(rgb, text, leads, band, heights, lines), whole, top, left))
    return sheet


def glyphs_on(sheet):
    return Glyphs.together([Glyphs.in_square(sheet, *corner) for corner in sheet.squares(SQUARE)])


def glyphs_of(text, *bands):
    glyphs = glyphs_on(sheet_of(text, *bands))
    return glyphs, np.arange(len(glyphs))


def mask_of(*labels, **options):
    return lettered(*labels, lines=False, **options)[1]


@pytest.mark.parametrize(("band_stop", "stop"), [(200, 200), (150, 181)])
def test_a_label_runs_on_with_its_band_over_missed_letters(band_stop, stop):
    text = mask_of(("HARBOUR", 128, 128), size=20)
    label = Label.of(*glyphs_of(text, ((80, 128), (band_stop, 128))))
    assert label.baseline.spine[-1].real == pytest.approx(stop, abs=4)


def test_a_stub_of_a_line_does_not_double_the_height():
    text = mask_of(("HARBOUR", 128, 128), size=20)
    plain = Label.of(*glyphs_of(text, ((80, 128), (176, 128)))).baseline.height
    text[130:165, 128] = True
    assert Label.of(*glyphs_of(text, ((80, 128), (176, 128)))).baseline.height < 1.6 * plain


@pytest.mark.parametrize(("band", "degrees"), [(((116, 138), (140, 118)), 40), (((127, 128), (129, 128)), 0)])
def test_digits_that_run_together_take_the_direction_of_their_band(band, degrees):
    blot = cv2.dilate(mask_of(("80", 128, 128, 40), size=24).view(np.uint8), np.ones((4, 4))).view(bool)
    glyphs, group = glyphs_of(blot, band)
    assert len(glyphs) == 1
    assert -np.degrees(np.angle(Label.of(glyphs, group).chord)) == pytest.approx(degrees, abs=8)
