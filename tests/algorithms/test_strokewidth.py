import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from skimage.filters import threshold_sauvola

import textsep
from textsep.algorithms.steps.ink import sauvola
from textsep.algorithms.steps.runs import stroke_widths, wider_than
from textsep.algorithms.strokewidth.method import lettering, line_width
from textsep.tests.maps import Log, art, f_score, read, separated, town, write


def test_sauvola_is_scikit_images():
    grey = np.random.default_rng(0).integers(0, 256, (60, 70), np.uint8)
    assert (sauvola(grey, 15, 0.3) != (grey < threshold_sauvola(grey, 15, 0.3, r=128))).mean() < 1e-3


def test_width_is_the_shortest_run_and_diagonals_count_pixels():
    assert stroke_widths(art("#####", "#####", "#####"))[1].tolist() == [2, 3, 3, 3, 2]


@settings(derandomize=True, deadline=None, max_examples=50)
@given(arrays(bool, (9, 12), fill=st.just(True)), st.integers(1, 5))
def test_opening_finds_the_same_wide_ink_as_runs(ink, width):
    assert np.array_equal(wider_than(ink, width), stroke_widths(ink) > width)


@pytest.mark.parametrize(("bars", "width"), [([0, 5, 90, 8, 10, 40], 2), ([0, 5, 90, 70, 10, 40], 3), ([0, 0, 0], 1)])
def test_line_width_is_the_smallest_dominant_one(bars, width):
    assert line_width(np.array(bars)) == width


def test_lines_of_the_line_width_and_their_crossings_are_graphics():
    ink = np.zeros((60, 60), bool)
    ink[10:12] = ink[:, 10:12] = ink[35:50, 40:46] = True
    text = lettering(ink, 2, 54)
    assert text[35:50, 40:46].all()
    assert text.sum() == 90


def test_light_lettering_on_a_dark_ground():
    rgb, truth, _ = town()
    text = textsep.separate_array(255 - rgb, "strokewidth").text
    assert np.array_equal(text, textsep.separate_array(rgb, "strokewidth").text)
    assert f_score(text, truth) > 90


def test_line_width_is_logged_or_set_by_hand():
    log = Log()
    textsep.separate_array(town()[0], "strokewidth", feedback=log)
    assert "LINE_WIDTH = 3 (derived from the map)" in log.messages
    assert not textsep.separate_array(town()[0], "strokewidth", line_width=20).text.any()


def test_the_smallest_dominant_width_wins_over_a_higher_bar():
    assert line_width(np.array((0, 0, 40, 5, 0, 100, 10))) == 2
    assert line_width(np.array((0, 0, 30, 5, 0, 100, 10))) == 5


def test_the_line_width_climbs_to_its_peak():
    assert line_width(np.array((0, 40, 60, 100, 10))) == 3


@pytest.mark.parametrize("width", [1, 2, 3, 5])
def test_any_stroke_wider_than_the_line_width_is_text(width):
    def corner(stroke):
        ink = np.zeros((80, 80), bool)
        ink[20:60, 20 : 20 + stroke] = ink[20 : 20 + stroke, 20:60] = True
        return lettering(ink, width, 6 * (width + 1) ** 2)[ink].mean()

    assert corner(width) == 0
    assert corner(width + 1) > 0.9


@pytest.mark.parametrize(("min_area", "is_text"), [(40, True), (70, False)])
def test_the_size_filter(min_area, is_text):
    ink = np.pad(np.ones((8, 8), bool), 20)
    assert lettering(ink, 2, min_area).any() == is_text


def test_a_dot_beside_a_letter_stays_and_a_speck_goes():
    ink = np.zeros((50, 90), bool)
    ink[20:40, 10:18] = ink[12:17, 12:17] = ink[12:17, 70:75] = True
    text = lettering(ink, 2, 54)
    assert text[13:16, 13:16].all()
    assert not text[:, 60:].any()


def test_two_lines_that_run_together_are_no_letter():
    ink = np.zeros((30, 120), bool)
    ink[10:12] = ink[12, 40:80] = True
    assert not lettering(ink, 2, 54).any()


def test_the_stroke_widths_are_an_output(tmp_path):
    grey = np.full((60, 60), 255, np.uint8)
    grey[10:12] = grey[30:35] = 0
    separated(write(tmp_path / "map.tif", grey), tmp_path, output_widths=tmp_path / "w.tif")
    assert read(tmp_path / "w.tif")[(0, 10, 32), 30].tolist() == [0, 2, 5]
