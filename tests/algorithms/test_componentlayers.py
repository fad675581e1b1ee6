import numpy as np
import pytest

import textsep
from textsep.algorithms.componentlayers.layering import layers, mean_area, thinned, valley
from textsep.algorithms.componentlayers.method import with_dots
from textsep.algorithms.componentlayers.nodes import Graph, knee, knots
from textsep.algorithms.componentlayers.profiles import Glyphs, distance_profiles, grouped, words
from textsep.algorithms.componentlayers.strips import reconstructed, searched, usual_distance
from textsep.algorithms.steps.components import Components
from textsep.tests.maps import Log, art, f_score, lettered, read, separated, write


def glyphs_at(*corners):
    mask = np.zeros((60, 90), bool)
    for top, left in corners:
        mask[top : top + 9, left : left + 7] = art(
            "...#...", "..#.#..", ".#...#.", *["#.....#"] * 3, ".#...#.", "..#.#..", "...#..."
        )
    parts = Components.of(mask)
    return Glyphs.of(parts, parts.areas > 0)


def test_thinning_leaves_no_loop_around_a_pinhole():
    ink = np.pad(np.ones((7, 30), bool), 2)
    ink[5, 15] = False
    assert thinned(ink, 20)[:, 8:26].sum(axis=0).tolist() == [1] * 18


def test_layers_part_at_the_valley_and_the_mean():
    areas = np.repeat((1, 2, 3, 9, 10, 30, 1200), (90, 50, 10, 2, 2, 5, 1))
    assert 4 <= valley(areas, 16) <= 8
    assert mean_area(areas, 6) == int(areas[areas >= 6].mean())


def test_distance_profile_runs_along_and_across_the_base_line():
    along, across = distance_profiles(glyphs_at((5, 5), (7, 15)), np.array(((1,), (0,))))
    assert (along[0, 0], across[0, 0]) == pytest.approx((10, 2))


def test_neighbours_chain_into_a_group():
    assert grouped(glyphs_at((5, 5), (5, 14), (5, 23), (40, 5))).tolist() == [0, 0, 0, 1]


def test_edge_weights_follow_the_equation():
    graph = Graph.of(art("#...#", ".#.#.", "..#..", "..#..", "..#.."), 20)
    places = list(map(tuple, graph.places.tolist()))
    weights = {(places[a], places[b]): w for a, b, w in zip(graph.first, graph.second, graph.weights)}
    assert weights[(2, 2), (4, 2)] == pytest.approx((1 - 1 / 4) / 2)
    assert weights[(0, 0), (0, 4)] == 0


def test_knee():
    assert knee(1 / np.array((1, 2, 3, 4, 5, 40, 80))) == pytest.approx(1 / 5)


def test_knots_keep_the_letter_and_leave_the_line():
    skeleton = np.zeros((20, 80), bool)
    skeleton[15] = skeleton[7:15, 40] = skeleton[7:15, 46] = True
    kept = knots(skeleton, Graph.of(skeleton, 30), 0.06, 30)
    assert kept[7:15, 40].all()
    assert not kept[:, :30].any()


def test_strip_takes_what_continues_the_word():
    loose = np.zeros((60, 90), bool)
    loose[6:13, 36] = loose[6:13, 65] = loose[30:37, 36] = True
    found = searched([glyphs_at((5, 5), (5, 15), (5, 25)).pixels.points], loose, 50)
    assert np.argwhere(found).tolist() == [[row, 36] for row in range(6, 13)]


def test_reconstruction_stays_in_the_ink_and_near_the_marker():
    assert np.array_equal(reconstructed(art("..#....."), art(".#######"), 2), art(".####..."))


def test_a_letter_on_a_line_comes_back_with_the_words_dots():
    rgb, truth, _ = lettered(("Wiltshire", 128, 128), ("Marsh", 60, 200), bold=False)
    text = textsep.separate_array(rgb, "componentlayers").text
    assert f_score(text, truth) > 93
    assert text[:, 120:135][truth[:, 120:135]].mean() > 0.6
    assert not text[:90].any()


def test_the_mean_is_the_papers_whatever_the_letters_size():
    assert mean_area(np.array((1, 2, 10, 20, 30)), 10) == 20
    assert mean_area(np.array((1, 10, 9000)), 10) == 4505


def test_the_valley_is_the_first_minimum_after_the_peak():
    assert valley(np.repeat((1, 2, 3, 4, 5, 6), (50, 90, 20, 5, 30, 2)), 8) == 4


def test_both_limits_belong_to_the_middle_layer():
    assert layers(np.array((0, 4, 5, 20, 21)), 5, 20).tolist() == [0, 1, 2, 2, 3]


@pytest.mark.parametrize(("corner", "joins"), [((5, 14), True), ((5, 15), False), ((13, 14), True), ((14, 14), False)])
def test_a_group_reaches_a_major_axis_along_and_a_minor_axis_across(corner, joins):
    glyphs = glyphs_at((5, 5), corner)
    assert (glyphs.major[0], glyphs.minor[0]) == pytest.approx((4 * 5.5**0.5, 4 * 4.625**0.5), abs=0.1)
    assert len(set(grouped(glyphs))) == 2 - joins


def test_a_row_of_dashes_is_no_word():
    dashes = np.zeros((20, 60), bool)
    dashes[4:14, 5:50:4] = True
    parts = Components.of(dashes)
    assert words(Glyphs.of(parts, parts.areas > 0), 10) == []


def test_nodes_are_end_points_and_junctions():
    assert Graph.of(art("#...#", ".#.#.", "..#..", "..#..", "..#.."), 20).places.tolist() == [
        [0, 0],
        [0, 4],
        [2, 2],
        [4, 2],
    ]


def test_light_edges_are_cut():
    graph = Graph.of(art("#...#", ".#.#.", "..#..", "..#..", "..#.."), 20)
    assert graph.partitions(0.3).tolist() == [0, 1, 2, 2]  # 0.75 / 2 stays, and 0.75 / √8 goes


def test_the_usual_distance_is_the_top_of_the_fullest_of_ten_bins():
    assert usual_distance(np.array((0, 3, 6, 9, 20), complex)) == 4


def test_dots_come_back_beside_a_word_only():
    letter, dot, speck, line = art("##........"), art("...#......"), art(".........#"), art(".....##...")
    assert np.array_equal(with_dots(letter, letter, letter | dot | speck | line, letter | line, 4), letter | dot)


def test_the_dots_of_a_word_are_text():
    rgb, truth, _ = lettered(("minimising", 128, 128), bold=False, lines=False)
    dots = Components.of(truth)
    assert textsep.separate_array(rgb, "componentlayers").text[dots.mask(dots.areas < 15)].mean() > 0.9


def test_the_three_layers_are_an_output(tmp_path):
    grey = np.full((60, 120), 255, np.uint8)
    grey[5:7, 5:7] = grey[20:22, 5:25] = grey[40:42, 5:115] = 0
    given = {"small_area": 5, "large_area": 50, "output_layers": tmp_path / "l.tif"}
    separated(write(tmp_path / "map.tif", grey), tmp_path, "componentlayers", **given)
    assert read(tmp_path / "l.tif")[(0, 5, 20, 40), 5].tolist() == [0, 1, 2, 3]


def test_letters_too_large_for_the_letter_size_are_not_dropped_in_silence():
    log = Log()
    rgb = lettered(("RAS", 128, 128), size=100, lines=False)[0]
    textsep.separate_array(rgb, "componentlayers", letter_size=6, feedback=log)
    assert "3 shapes like letters are too large" in log.warnings[0]
