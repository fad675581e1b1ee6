import numpy as np
import pytest

import textsep
from textsep.algorithms.componentlayers.layering import mean_area, thinned, valley
from textsep.algorithms.componentlayers.nodes import Graph, knee, knots
from textsep.algorithms.componentlayers.profiles import Glyphs, distance_profiles, grouped
from textsep.algorithms.componentlayers.strips import reconstructed, searched
from textsep.algorithms.steps.components import Components
from textsep.tests.maps import art, f_score, lettered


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
    assert mean_area(areas, 6, 16) == int(areas[areas >= 6].mean())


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
    found = searched([glyphs_at((5, 5), (5, 15), (5, 25)).points], loose, 50)
    assert np.argwhere(found).tolist() == [[row, 36] for row in range(6, 13)]


def test_reconstruction_stays_in_the_ink_and_near_the_marker():
    assert np.array_equal(reconstructed(art("..#....."), art(".#######"), 2), art(".####..."))


def test_a_letter_on_a_line_comes_back_with_the_words_dots():
    rgb, truth, _ = lettered(("Wiltshire", 128, 128), ("Marsh", 60, 200), bold=False)
    text = textsep.separate_array(rgb, "componentlayers").text
    assert f_score(text, truth) > 93
    assert text[:, 120:135][truth[:, 120:135]].mean() > 0.6
    assert not text[:90].any()
