"""Which glyphs make one label, mostly from masks and word bands that are given."""

from dataclasses import replace
from functools import cache, partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from textsep.algorithms.labels import opinion
from textsep.algorithms.labels.evidence import Runs
from textsep.algorithms.labels.glyphs import SQUARE
from textsep.algorithms.labels.grouping import groups_of, joined, linked
from textsep.algorithms.labels.judge import Judge
from textsep.algorithms.labels.label import Label
from textsep.algorithms.labels.sheet import Sheet, pieces
from textsep.tests.algorithms.test_labels import glyphs_on, mask_of, sheet_of
from textsep.tests.maps import lettered, patch_of
from textsep.training.grouping.__main__ import on_generated
from textsep.training.grouping.exercises import DOUBT
from textsep.training.maps import draw_map
from textsep.training.scans.found import Found
from textsep.training.surveyed import surveyed

JUDGE = Judge.load()


def labels_on(sheet):
    glyphs = glyphs_on(sheet)
    return [Label.of(glyphs, group) for group in groups_of(sheet, glyphs, JUDGE, lambda: None)]


def sizes_of_groups(text, *bands, **said):
    return sorted(len(label.group) for label in labels_on(sheet_of(text, *bands, **said)))


@pytest.mark.parametrize("degrees", [0, 35, 90])
def test_the_words_of_a_name_join_with_their_dots(degrees):
    assert sizes_of_groups(mask_of(("Mill Hill", 128, 128, degrees), size=20, bold=False)) == [10]


def test_two_lines_and_two_distant_names_stay_apart():
    text = mask_of(("NORD", 50, 100), ("HOHE", 200, 100), ("MOOR", 50, 124), size=18, bold=False)
    assert sizes_of_groups(text) == [4, 4, 4]


def test_a_band_holds_a_name_together_over_a_missed_letter():
    text = mask_of(("HOHE", 78, 128), ("MOOR", 152, 128), size=18, bold=False)
    assert sizes_of_groups(text, ((55, 128), (101, 128)), ((127, 128), (178, 128)), height=13) == [4, 4]
    assert sizes_of_groups(text, ((55, 128), (178, 128)), height=13) == [8]


def test_two_lines_whose_bands_touch_stay_apart():
    text = mask_of(("Market", 128, 118), ("Weston", 128, 138), size=20)
    lines = labels_on(sheet_of(text, ((92, 119), (164, 119)), ((92, 139), (164, 139)), ((128, 119), (128, 139))))
    assert sorted(line.baseline.spine.mean().imag for line in lines) == pytest.approx([118, 138], abs=3)


def test_names_that_touch_at_an_angle_stay_apart():
    rgb = lettered(("Newport", 70, 190), ("JACKSON", 135, 120, 70), size=20, lines=False)[0]
    lines = Found.by(surveyed(), rgb).labels(JUDGE)
    assert sorted(-np.degrees(np.angle(line.chord)) for line in lines) == pytest.approx([0, 70], abs=5)


@pytest.mark.parametrize("name", ["خیابان آزادی", "کنارگذر آزادی", "بزرگراه شیخ فضل الله", "پیچ شمیران"])
def test_the_dots_and_tall_letters_of_a_persian_name_are_no_line(name):
    assert len(sizes_of_groups(mask_of((name, 128, 128), size=22), ((40, 129), (216, 129)), height=22)) == 1


def lone(letters, places):
    return np.any([mask_of((letter, *place), size=18) for letter, place in zip(letters, places)], axis=0)


def test_lone_letters_in_an_even_row_are_one_name():
    assert sizes_of_groups(lone("HOME", [(50, 100), (100, 108), (150, 120), (200, 136)])) == [4]


@pytest.mark.parametrize("places", [[(30, 100), (90, 160), (150, 100), (210, 160)], [(30, 100), (90, 100)]])
def test_a_zigzag_or_only_two_are_not(places):
    assert sizes_of_groups(lone("HOME", places)) == [1] * len(places)


@pytest.mark.parametrize(("lead", "sizes"), [(6, [1]), (0.3, []), (-1, [1])], ids=["sure", "doubtful", "the user's"])
def test_a_doubtful_mark_outside_any_word_is_a_sign(lead, sizes):
    bands = [((124, 128), (132, 128))] if lead > 1 else []
    assert sizes_of_groups(mask_of(("o", 128, 128), size=24), *bands, lead=lead) == sizes


@cache
def found_on(kind):
    rgb = draw_map(10**9, 384, kind, zoom=1, largest=40).rgb
    found = surveyed().find(patch_of(rgb), words=True)
    answer = found.answer
    return opinion.packed(rgb, found.text, answer.text, answer.band, answer.heights, answer.lines > 0)


def outlines(kind, top, left, cut=384):
    sheet = Sheet()
    for columns in (slice(0, cut), slice(cut, 384)):
        sheet.add(pieces(*found_on(kind), (slice(0, 384), columns), top, left))
    ends = [label.baseline.spine[[0, -1]] - complex(left, top) for label in labels_on(sheet)]
    return np.array(sorted(ends, key=lambda pair: round(pair[0].real + 0.37 * pair[0].imag, 3)))


@settings(derandomize=True, deadline=None, max_examples=25)
@given(st.sampled_from(("web", "atlas", "plan")), st.integers(0, 384), st.integers(0, 384), st.integers(1, 383))
def test_a_label_is_the_same_across_any_square_or_tile(kind, up, back, cut):
    assert len(plain := outlines(kind, 0, 0)) > 5
    assert outlines(kind, SQUARE - up, 2 * SQUARE - back, cut) == pytest.approx(plain, abs=1.5)


def evidence_on_a_grid(top, left):
    """Like letters at even steps, as a screen has them, are full of ties."""
    text = mask_of(*(("H", x, y) for x in range(40, 220, 20) for y in range(40, 220, 20)), size=14)
    sheet = sheet_of(text, ((40, 30), (40, 210)), ((70, 100), (190, 100)), top=top, left=left)
    owner, links = linked(sheet, glyphs := glyphs_on(sheet))
    return Runs(glyphs, owner, np.zeros(len(glyphs))).pair_rows(links, np.arange(len(links.gaps)))


@settings(derandomize=True, deadline=None, max_examples=10)
@given(st.integers(0, 256), st.integers(0, 256))
def test_ties_go_the_same_way_anywhere_on_a_sheet(up, back):
    assert np.allclose(evidence_on_a_grid(SQUARE - up, 9 * SQUARE - back), evidence_on_a_grid(0, 0), atol=1e-4)


def test_a_doubtful_word_counts_for_more_among_sure_labels_of_its_kind():
    word, places = mask_of(("Ash", 128, 128), size=16), [(x, y) for x in (60, 196) for y in (40, 90, 166, 216)]

    def odds_among(size, lead):
        others = mask_of(*(("Elm", *place) for place in places), size=size)
        bands = [((x - size, y), (x + size, y)) for x, y in places]
        sheet = sheet_of(word | others, *bands, lead=np.where(word, 1.2, lead), height=np.where(word, 14, 0.9 * size))
        owner, links = linked(sheet, glyphs := glyphs_on(sheet))
        runs = joined(glyphs, owner, links, partial(JUDGE.odds_of_joins, links), lambda: None)
        return JUDGE.odds_of_labels(runs)[abs(runs.whole.centre - (128 + 128j)).argmin()]

    assert odds_among(16, 2.5) > odds_among(36, 7) + 1


def test_the_neighbours_mend_doubtful_joins():
    alone, errors = replace(JUDGE, joins_among=lambda scene: scene.own[:, -3]), np.zeros(2)
    for task in (on_generated(None, seed) for seed in range(10**6, 10**6 + 12)):
        runs, every = Runs(task.glyphs, task.first_runs, np.zeros(len(task.glyphs))), np.arange(len(task.links.gaps))
        first, second = task.truth(runs)[runs.owner[task.links.ends]]
        signs = np.where((first == second) & (first > DOUBT), -1, 1)
        errors += [np.logaddexp(0, signs * one.odds_of_joins(task.links, runs, every)).sum() for one in (JUDGE, alone)]
    assert errors[0] < 0.98 * errors[1]
