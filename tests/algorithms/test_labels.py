"""Labels from a mask and word bands that are given, so that the model plays no part."""

import cv2
import numpy as np
import pytest

from textsep.algorithms.labels.bands import flags_of
from textsep.algorithms.labels.glyphs import Glyphs
from textsep.algorithms.labels.label import Label
from textsep.algorithms.labels.sheet import Sheet, pieces
from textsep.algorithms.labels.splitting import labels_in, rival_lines
from textsep.tests.maps import lettered


def sheet_of(text, *bands):
    """Each band is a line between two points."""
    in_band, sheet = np.zeros(text.shape, np.uint8), Sheet()
    cv2.polylines(in_band, np.array(bands, np.int32), False, 1, 3)
    flags = flags_of(text, text, np.where(in_band, 5, -5).astype(np.float32))
    sheet.add(pieces(np.dstack([255 * ~text] * 3).astype(np.uint8), flags, np.s_[0:256, 0:256], 0, 0))
    return sheet


def glyphs_of(text, *bands):
    glyphs = Glyphs.in_square(sheet_of(text, *bands), 0, 0)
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


def test_two_lines_whose_bands_touch_are_parted():
    text = mask_of(("Market", 128, 118), ("Weston", 128, 138), size=20)
    glyphs, group = glyphs_of(text, ((92, 119), (164, 119)), ((92, 139), (164, 139)), ((128, 119), (128, 139)))
    lines = labels_in(glyphs, group)
    assert sorted(line.baseline.spine.mean().imag for line in lines) == pytest.approx([118, 138], abs=3)
    assert len(rival_lines(glyphs, Label.of(glyphs, group))) == 2
    assert not rival_lines(glyphs, lines[0])


def test_names_that_touch_at_an_angle_are_parted():
    text = mask_of(("Newport", 70, 190), ("JACKSON", 135, 120, 70), size=20)
    lines = labels_in(*glyphs_of(text, ((30, 191), (112, 191)), ((112, 191), (152, 75))))
    assert sorted(-np.degrees(np.angle(line.chord)) for line in lines) == pytest.approx([0, 70], abs=5)


@pytest.mark.parametrize("name", ["خیابان آزادی", "کنارگذر آزادی", "بزرگراه شیخ فضل الله", "پیچ شمیران"])
def test_the_dots_and_tall_letters_of_a_persian_name_are_no_line(name):
    assert len(labels_in(*glyphs_of(mask_of((name, 128, 128), size=22), ((40, 129), (216, 129))))) == 1


@pytest.mark.parametrize(("band", "degrees"), [(((116, 138), (140, 118)), 40), (((127, 128), (129, 128)), 0)])
def test_digits_that_run_together_take_the_direction_of_their_band(band, degrees):
    blot = cv2.dilate(mask_of(("80", 128, 128, 40), size=24).view(np.uint8), np.ones((4, 4))).view(bool)
    glyphs, group = glyphs_of(blot, band)
    assert len(glyphs) == 1
    assert -np.degrees(np.angle(Label.of(glyphs, group).chord)) == pytest.approx(degrees, abs=8)
