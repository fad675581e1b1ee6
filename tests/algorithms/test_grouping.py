"""Which glyphs make one label, from masks and word bands that are given."""

import numpy as np
import pytest

from textsep.algorithms.labels.bands import flags_of
from textsep.algorithms.labels.glyphs import Glyphs
from textsep.algorithms.labels.grouping import Grouping
from textsep.algorithms.labels.label import Label
from textsep.algorithms.labels.sheet import Sheet, pieces
from textsep.algorithms.labels.spacing import spaced_links
from textsep.tests.algorithms.test_labels import glyphs_of, mask_of


def sizes_of_groups(text, *bands):
    return sorted(map(len, Grouping(glyphs_of(text, *bands)[0], lambda: None).labels()))


@pytest.mark.parametrize("degrees", [0, 35, 90])
def test_the_words_of_a_name_join_with_their_dots(degrees):
    assert sizes_of_groups(mask_of(("Mill Hill", 128, 128, degrees), size=20, bold=False)) == [10]


def test_two_lines_and_two_distant_names_stay_apart():
    text = mask_of(("NORD", 50, 100), ("HOHE", 200, 100), ("MOOR", 50, 124), size=18, bold=False)
    assert sizes_of_groups(text) == [4, 4, 4]


def test_a_band_holds_a_name_together_over_a_missed_letter():
    text = mask_of(("HOHE", 70, 128), ("MOOR", 170, 128), size=18, bold=False)
    assert sizes_of_groups(text) == [4, 4]
    assert sizes_of_groups(text, ((45, 128), (200, 128))) == [8]


def links_among(places, sizes=(18,) * 4):
    text = np.any([mask_of((letter, *place), size=size) for letter, place, size in zip("HOME", places, sizes)], axis=0)
    glyphs, every = glyphs_of(text)
    return len(spaced_links(glyphs, every, every)[0]) // 2, sizes_of_groups(text)


def test_lone_letters_in_an_even_row_are_one_name():
    assert links_among([(30, 100), (90, 110), (150, 125), (210, 145)]) == (3, [4])


@pytest.mark.parametrize(
    ("places", "sizes"),
    [
        ([(30, 100), (90, 160), (150, 100), (210, 160)], (18,) * 4),
        ([(30, 100), (90, 100), (150, 100), (210, 100)], (14, 30, 14, 30)),
        ([(30, 100), (90, 100)], (18, 18)),
    ],
    ids=["zigzag", "two sizes", "only two"],
)
def test_other_lone_letters_are_not(places, sizes):
    assert links_among(places, sizes) == (0, [1] * len(places))


@pytest.mark.parametrize(("is_sure", "is_label"), [(True, True), (False, False)])
def test_a_doubtful_mark_outside_any_word_is_a_sign(is_sure, is_label):
    text, sheet = mask_of(("o", 128, 128), size=24), Sheet()
    flags = flags_of(text, text & is_sure, np.full(text.shape, -5, np.float32))
    sheet.add(pieces(np.dstack([255 * ~text] * 3).astype(np.uint8), flags, np.s_[0:256, 0:256], 0, 0))
    assert (Label.of(Glyphs.in_square(sheet, 0, 0), np.arange(1)) is not None) == is_label
