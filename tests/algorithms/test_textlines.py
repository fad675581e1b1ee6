import numpy as np
import pytest

from textsep.algorithms.textlines.lines import NONE, grown, neighbours, seeds, step_score, tightest, with_marks
from textsep.algorithms.textlines.segmentation import segment
from textsep.algorithms.textlines.shapes import Shapes
from textsep.tests.maps import f_score, features, lettered, separated, write


def rings(*places):
    """Square rings at (x, y) or (x, y, side), numbered from 1."""
    labels = np.zeros((90, 140), int)
    for number, (x, y, side) in enumerate(((*place, 10)[:3] for place in places), 1):
        labels[y : y + side, x : x + side] = number
        labels[y + 1 : y + side - 1, x + 1 : x + side - 1] = 0
    shapes = Shapes.of(labels)
    return shapes, neighbours(shapes, shapes.sized(60))


def lines_of(*places):
    shapes, table = rings(*places)
    return {
        tuple(sorted(line[line != NONE].tolist()))
        for line in tightest(shapes, grown(shapes, table, seeds(shapes, table)))
    }


def test_components_are_8_connected_and_split_at_the_distance():
    rgb = np.full((12, 12, 3), 200, np.uint8)
    rgb[2, 2] = rgb[3, 3] = 0
    rgb[9, 9] = 170
    labels = segment(rgb, 75)
    assert labels[2, 2] == labels[3, 3] != labels[0, 0] == labels[9, 9]


def test_size_filter_and_height_across_the_direction():
    labels = np.zeros((30, 30), int)
    labels[2:12, 2:6], labels[20:22, 20:22] = 1, 2
    shapes = Shapes.of(labels)
    assert shapes.sized(15).tolist() == [False, True, False]
    assert shapes.height(np.array((1, 1)), np.array((0, np.pi / 2))).tolist() == [10, 4]
    assert shapes.thickness[1] == pytest.approx(40 / 28)


def test_seeds_lie_in_the_ring_and_have_like_heights():
    assert seeds(*rings((5, 5), (20, 5), (80, 5), (95, 5, 20))).tolist() == [[1, 2], [2, 1]]


def test_growth_follows_a_curve_but_not_a_corner():
    assert lines_of((5, 5), (20, 5), (34, 10), (45, 21)) == {(1, 2, 3, 4)}
    assert lines_of((5, 5), (20, 5), (22, 22)) == set()


def test_uneven_spacing_ends_a_line():
    assert lines_of((5, 5), (17, 5), (43, 5)) == set()


def test_the_tightest_line_wins():
    grid = [(5 + 13 * column, 5 + 24 * row) for row in range(3) for column in range(3)]
    assert lines_of(*grid) == {(1, 2, 3), (4, 5, 6), (7, 8, 9)}


def test_large_letters_of_mixed_colours_across_tiles_make_one_line(tmp_path):
    rgb, truth, _ = lettered(("NOCHE", 256, 250, 0, 0.001), side=512, size=100, lines=False)
    rgb[:, 300:, 0] = 255
    text, _ = separated(
        write(tmp_path / "map.tif", rgb), tmp_path, "textlines", tile_size=128, output_lines=tmp_path / "l.geojson"
    )
    assert f_score(text == 1, truth) > 98
    assert [line["properties"] for line in features(tmp_path / "l.geojson")] == [{"id": 1, "letters": 5}]


def test_equation_1_asks_for_like_thickness():
    def pairs(stroke):
        labels = np.zeros((30, 60), int)
        labels[5:25, 5:25], labels[7:23, 7:23] = 1, 0
        labels[5:25, 30:50], labels[5 + stroke : 25 - stroke, 30 + stroke : 50 - stroke] = 2, 0
        shapes = Shapes.of(labels)
        assert shapes.thickness[1:].tolist() == [1, stroke / 2]
        return len(seeds(shapes, neighbours(shapes, shapes.sized(40))))

    assert (pairs(3), pairs(4)) == (2, 0)


@pytest.mark.parametrize(("side", "pairs"), [(15, 2), (16, 0)])
def test_equation_2_asks_for_like_height(side, pairs):
    assert len(seeds(*rings((5, 8), (20, 5, side)))) == pairs


@pytest.mark.parametrize(("x", "pairs"), [(33, 2), (34, 0)])
def test_the_ring_ends_at_two_diagonals(x, pairs):
    assert len(seeds(*rings((5, 5), (x, 5)))) == pairs


def test_equation_3():
    turned = 10 * np.exp(1j * np.radians(35))
    expected = (0, 0.3 * 5 / 10, 0.7 + 0.3 * 2 * np.sin(np.radians(17.5)))
    assert step_score(np.array((10, 15, turned)), np.array(10)) == pytest.approx(expected)


def test_growth_prefers_the_straight_step_to_the_nearer_one():
    shapes, table = rings((5, 20), (25, 20), (53, 20), (42, 31))
    assert grown(shapes, table, np.array([[1, 2]]))[0].tolist()[3:6] == [1, 2, 3]


@pytest.mark.parametrize(("x", "last"), [(55, 3), (56, NONE)])
def test_a_step_is_at_most_one_and_a_half_times_the_seeds(x, last):
    assert grown(*rings((5, 5), (25, 5), (x, 5)), np.array([[1, 2]]))[0, 5] == last


@pytest.mark.parametrize(("x", "last"), [(41, 3), (39, NONE)])
def test_the_spacing_ratio_is_at_most_1_9(x, last):
    assert grown(*rings((5, 5), (28, 5), (x, 5)), np.array([[1, 2]]))[0, 5] == last


def test_two_components_make_no_line():
    assert lines_of((5, 5), (20, 5)) == set()


def test_a_mark_goes_with_a_letter_of_its_colour_beside_it():
    shapes, _ = rings((20, 20), (23, 14, 4), (33, 23, 4), (90, 60, 4))
    colours = np.array((255, 0, 0, 200, 0))[:, None] * np.ones(3)
    assert np.flatnonzero(with_marks(shapes, np.arange(5) == 1, colours, 45)).tolist() == [1, 2]
