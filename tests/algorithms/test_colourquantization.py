import numpy as np
import pytest
import rasterio

import textsep
from textsep.algorithms.colourquantization.colours import Palette, first_means, lab, mean_shift
from textsep.algorithms.colourquantization.layers import candidates, chosen, with_edges
from textsep.tests.maps import Log, art, f_score, lettered, read, separated, town, write


@pytest.fixture
def web():
    rgb, truth, _ = town(colour=(0.6, 0.1, 0.1), size=16, lines=False)
    for index, colour in enumerate(((200, 240, 200), (250, 210, 150), (170, 200, 250))):
        rgb[25 * index : 25 * index + 20] = colour
    return rgb, truth


def test_mean_shift_smooths_across_the_seam_of_hue_and_keeps_edges():
    rgb = np.full((12, 12, 3), (200, 40, 46), np.uint8)
    rgb[::2], rgb[:, 8:] = (200, 46, 40), (0, 0, 255)
    smooth = mean_shift(rgb, 12).astype(int)
    assert np.abs(smooth[3:9, :8] - (200, 43, 43)).max() <= 2
    assert np.abs(smooth[:, 8:] - (0, 0, 255)).max() <= 2


def test_lab():
    assert lab(np.array([[255, 0, 0]]))[0] == pytest.approx((53.2, 80.1, 67.2), abs=0.2)


def test_layers_are_numbered_from_the_rarest():
    colours = np.array(((250, 250, 250), (2, 2, 2), (202, 2, 2)), np.uint8)
    palette = Palette.fit(np.repeat(colours, (70, 10, 20), axis=0), 6)
    assert palette(colours).tolist() == [3, 1, 2]
    assert palette.shares.tolist() == [0.1, 0.2, 0.7]


def test_candidates_lie_below_the_median():
    assert candidates(np.array((0.01, 0.02, 0.03, 0.1, 0.3, 0.54))) == [1, 2, 3]


def test_edges_go_with_their_letter():
    assert np.array_equal(with_edges(art("..#.."), np.array([[0, 120, 200, 60, 0]], np.uint8)), art(".##.."))


def test_choice_is_logged_and_quantized_map_written(web, tmp_path):
    log, source = Log(), write(tmp_path / "map.tif", web[0])
    text, _ = separated(source, tmp_path, "colourquantization", feedback=log, output_quantized=tmp_path / "q.tif")
    assert f_score(text == 1, web[1]) > 95
    assert sum("candidate" in message and "#" in message for message in log.messages) in (2, 3)
    with rasterio.open(tmp_path / "q.tif") as file:
        assert file.colormap(1)[read(tmp_path / "q.tif")[60, 5]][:3] == pytest.approx((170, 200, 250), abs=8)


def test_user_overrides_the_choice(web):
    assert textsep.separate_array(web[0], "colourquantization", text_layers="5, 6").text.mean() > 0.7
    with pytest.raises(textsep.TextsepError, match="from 1 to 6"):
        textsep.separate_array(web[0], "colourquantization", text_layers="7")


def test_largest_component_goes_to_the_graphics():
    rgb, truth, _ = lettered(("Moor", 60, 200))
    layers = textsep.separate_array(rgb, "colourquantization", colours=2, remove_largest=True)
    assert f_score(layers.text, truth) > 95
    assert layers.graphics[:60].sum() > 400


def test_the_median_layer_is_no_candidate():
    assert candidates(np.array((0.1, 0.3, 0.6))) == [1]


@pytest.mark.parametrize(
    ("likeness", "layers"),
    [({2: 0.9, 1: 0.6, 3: 0.4}, [2, 1]), ({3: 0.3, 1: 0.2}, [3]), ({1: 0.01}, []), ({}, [])],
)
def test_the_choice_among_candidates(likeness, layers):
    assert chosen(likeness) == layers


def test_the_lettered_layer_is_chosen_over_rarer_and_commoner_ones():
    rgb, truth, _ = town(colour=(0, 0, 0.7), size=16, lines=False)
    rgb[10:12, :200], rgb[20:50], rgb[225:] = (200, 0, 0), (150, 230, 150), (250, 210, 100)
    assert f_score(textsep.separate_array(rgb, "colourquantization").text, truth) > 95


def test_mean_shift_goes_on_until_it_settles(monkeypatch):
    rgb = np.dstack([np.random.default_rng(0).normal(128, 12, (60, 60)).astype(np.uint8)] * 3)
    smooth = mean_shift(rgb, 12)
    monkeypatch.setattr("textsep.algorithms.colourquantization.colours.SHIFTS", 100)
    assert (smooth != mean_shift(rgb, 12)).mean() < 0.002


def test_a_speck_goes_with_its_surroundings_and_not_with_the_nearer_layer(tmp_path):
    grey = np.full((40, 60), 202, np.uint8)
    grey[:, 20:], grey[:, 40:], grey[20, 8] = 60, 186, 191
    given = {"colours": 3, "output_quantized": tmp_path / "q.tif"}
    separated(write(tmp_path / "map.tif", grey), tmp_path, "colourquantization", **given)
    speck, around, darker = read(tmp_path / "q.tif")[20, (8, 4, 50)]
    assert speck == around != darker


def test_the_method_quantizes_the_smoothed_map(tmp_path):
    rgb = np.full((40, 40, 3), 200, np.uint8)
    rgb[:, 20:] = 60
    rgb[5::7, 3:18:5] = 192
    given = {"colours": 3, "output_quantized": tmp_path / "q.tif"}
    separated(write(tmp_path / "map.tif", rgb), tmp_path, "colourquantization", **given)
    assert (read(tmp_path / "q.tif")[5::7, 3:18:5] == read(tmp_path / "q.tif")[6::7, 3:18:5]).all()
    with rasterio.open(tmp_path / "q.tif") as file:
        assert not any(185 < colour[0] < 196 for colour in file.colormap(1).values())


def test_k_means_starts_by_parting_the_widest_group():
    points = np.array((0.0, 2, 10, 30))[:, None] * (1, 0, 0)
    assert sorted(first_means(points, np.ones(4), 3)[:, 0]) == [1, 10, 30]


def test_a_rare_ink_keeps_its_layer_among_shades_of_paper():
    colours = np.array(((250, 250, 250), (232, 232, 232), (130, 130, 130)), np.uint8)
    assert Palette.fit(np.repeat(colours, (5000, 5000, 10), axis=0), 2)(colours).tolist() == [2, 2, 1]
