"""Labels from a mask and word bands that are given, so that the separator plays no part."""

import cv2
import numpy as np
import pytest
from PIL import Image, ImageDraw

from textsep.algorithms.labels import opinion
from textsep.algorithms.labels.cutout import Cutout
from textsep.algorithms.labels.glyphs import SQUARE, Glyphs
from textsep.algorithms.labels.judge import Judge
from textsep.algorithms.labels.label import Label
from textsep.algorithms.labels.lineends import without_line_ends
from textsep.algorithms.labels.sheet import Sheet, pieces
from textsep.tests.maps import lettered
from textsep.training.sample import face
from textsep.training.scans.found import Found
from textsep.training.surveyed import surveyed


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


@pytest.mark.parametrize("word", ["Jigglypuff", "دکتر قریب", "میرداماد", "Happy Hill"])
def test_tails_and_tall_letters_neither_bend_nor_tilt_a_straight_word(word):
    text = mask_of((word, 128, 128), size=24, bold=False)
    start, stop = np.flatnonzero(text.any(axis=0))[[0, -1]]
    baseline = Label.of(*glyphs_of(text, ((start, 129), (stop, 129)))).baseline
    assert not baseline.is_curved and np.ptp(baseline.spine.imag) < 1


def test_the_word_band_levels_a_word_whose_ink_slants():
    rgb = lettered(("ارزگان", 128, 128), size=24, bold=False, lines=False)[0]
    (label,) = Found.by(surveyed(), rgb).labels(Judge.load())
    assert abs(np.angle(label.chord, deg=True)) < 5


def test_a_word_that_is_bent_stays_so():
    (label,) = Found.by(surveyed(), lettered(("Harbour Road", 128, 128, 0, 0.005), lines=False)[0]).labels(Judge.load())
    assert label.baseline.is_curved


def test_a_cutout_hides_other_labels_but_not_a_dot_that_may_be_its_own():
    text = mask_of(("HARBOUR", 128, 128), size=20)
    text[140:143, 100:103] = text[140:160, 150:154] = True
    sheet = sheet_of(text)
    glyphs = glyphs_on(sheet)
    cutout = Cutout.of(sheet, glyphs, Label.of(glyphs, np.flatnonzero(glyphs.centroids.imag < 138)))
    left, top = int(cutout.origin.real), int(cutout.origin.imag)
    assert cutout.rgb[141 - top, [101 - left, 151 - left], 0].tolist() == [0, 255]


def test_a_scrap_of_faint_letters_gets_the_height_of_their_line():
    text = mask_of(("HARBOUR", 128, 128), size=20)
    text[:125] = text[131:] = False
    assert Label.of(*glyphs_of(text, ((80, 128), (176, 128)))).baseline.height == pytest.approx(13, abs=2)


def test_a_tall_sign_that_clings_to_a_number_does_not_set_its_height():
    text = mask_of(("14", 118, 128), size=20)
    text[104:152, 136:141] = text[116:121, 131:146] = True
    glyphs, group = glyphs_of(text, ((106, 128), (130, 128)))
    baseline = Label.of(glyphs, group, 0).baseline
    assert baseline.height < 26
    assert baseline.spine.mean().imag == pytest.approx(128, abs=4)


def test_the_users_text_keeps_its_own_height():
    glyphs = glyphs_on(sheet_of(mask_of(("HARBOUR", 128, 128), size=20), lead=-1, height=60))
    assert Label.of(glyphs, np.arange(len(glyphs))).baseline.height == pytest.approx(15, abs=2)


@pytest.mark.parametrize(
    ("drawn", "lined", "is_flipped", "text"),
    [
        ("600", np.s_[:], False, "600"),
        ("600", np.s_[:128], False, "600°"),
        ("600", np.s_[:128], True, "-600"),
        ("600", np.s_[:0], False, "-600°"),
        ("−600°", np.s_[:], False, "-600°"),
    ],
)
def test_a_lines_end_is_no_sign_of_a_number(drawn, lined, is_flipped, text):
    mask, lines = mask_of((drawn, 128, 128), size=20, bold=False), np.zeros((256, 256), bool)
    start, stop = np.flatnonzero(mask.any(axis=0))[[0, -1]]
    lines[127:129, lined] = True
    lines[:, start - 3 : stop + 3] = False
    glyphs = glyphs_on(sheet := sheet_of(mask, ((start, 128), (stop, 128)), lines=lines))
    cutout = Cutout.of(sheet, glyphs, Label.of(glyphs, np.arange(len(glyphs))))
    assert without_line_ends("-600°", cutout, is_flipped) == text


@pytest.mark.parametrize("word", ["HAVEN", "Ocean"])
def test_a_title_in_huge_letters_is_one_level_label(word):
    image = Image.new("RGB", (1200, 480), (245, 240, 225))
    ImageDraw.Draw(image).text((600, 240), word, (20, 20, 20), face("DejaVu Sans", False).at(240), "mm")
    (label,) = (found := Found.by(surveyed(), np.array(image))).labels(Judge.load())
    assert label.baseline.height == pytest.approx(np.ptp(np.nonzero(found.text)[0]), rel=0.03)
