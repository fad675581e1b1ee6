import cv2
import numpy as np
import pytest

import textsep
from textsep.algorithms.fill import painter
from textsep.algorithms.learned.method import WEIGHTS
from textsep.algorithms.steps.bridges import bridges
from textsep.algorithms.steps.network import Network
from textsep.tests.maps import f_score, lettered, near, read, separated, town, write
from textsep.training.maps import draw_map
from textsep.training.maps.scenes import SCENES

UNSEEN = 10**9  # no shard holds these seeds


@pytest.mark.parametrize("kind", SCENES)
def test_shipped_weights_separate_fresh_maps(kind):
    drawings = (draw_map(UNSEEN + index, 256, kind, zoom=1, largest=60) for index in range(9))
    scores = [f_score(textsep.separate_array(d.rgb).text, d.text > 127) for d in drawings if d.text.mean() > 2]
    assert np.median(scores) > 80  # some are illegible on purpose


@pytest.mark.parametrize(("path", "channels"), [(WEIGHTS, 3), (painter.WEIGHTS, 10)])
def test_opencv_and_onnx_runtime_agree(path, channels):
    rgb, truth, _ = town()
    fast, plain = Network(path), Network(path, opencv=True)
    assert fast.runtime == "ONNX Runtime"
    for rows in (250, 70):
        image = cv2.split(np.dstack((rgb, rgb, rgb, truth * np.uint8(255)))[:rows, :200, :channels])
        assert np.abs(fast(image) - plain(image)).max() < 0.01
    assert path.stat().st_size < 8e6


@pytest.mark.parametrize("scale", [0.5, 1, 3])
def test_any_resolution(scale):
    rgb, truth, _ = town()
    rgb, truth = (
        cv2.resize(a, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA) for a in (rgb, truth * np.uint8(255))
    )
    assert f_score(textsep.separate_array(rgb).text, truth > 127) > 95


def test_very_large_letters():
    rgb, truth, _ = lettered(("RAS", 384, 400), side=768, size=280)
    assert f_score(textsep.separate_array(rgb).text, truth) > 95


def test_lines_continue_under_letters():
    rgb, truth, clean = town()
    hidden = truth & (clean[..., 0] < 100)
    assert near(textsep.separate_array(rgb).graphics)[hidden].mean() > 0.75


def test_sensitivity_is_a_threshold_on_the_probability(sample, tmp_path):
    counts = []
    for sensitivity in (10, 90):
        text, _ = separated(
            sample, tmp_path, "separate", sensitivity=sensitivity, output_probability=tmp_path / "p.tif"
        )
        assert ((read(tmp_path / "p.tif") > 1 - sensitivity / 100) != text).mean() < 1e-5
        counts.append(text.sum())
    assert counts[0] < counts[1]


def test_a_map_of_one_pixel(tmp_path):
    text, graphics = separated(write(tmp_path / "map.tif", np.full((1, 1), 255, np.uint8)), tmp_path, "separate")
    assert (text, graphics) == (0, 0)


def test_generator_is_seeded_and_its_truth_exact():
    first, second = (draw_map(UNSEEN, 128, "web", scans=0) for _ in range(2))
    assert np.array_equal(first.rgb, second.rgb)
    rgb, truth, clean = town()
    assert (rgb[truth] < 129).all()
    assert np.array_equal(rgb[~near(truth, 2)], clean[~near(truth, 2)])


def test_bridges_pair_stubs_by_direction_and_colour():
    rgb, text = np.full((100, 120, 3), 255, np.uint8), np.zeros((100, 120), bool)
    text[38:62, 10:110] = True
    cv2.line(rgb, (30, 0), (30, 99), (200, 0, 0), 2)
    cv2.line(rgb, (60, 0), (60, 50), (0, 0, 0), 2)
    cv2.line(rgb, (60, 50), (60, 99), (0, 0, 255), 2)
    (bridge,) = bridges((rgb[..., 1] == 0) & ~text, text, rgb)
    assert bridge.colour.tolist() == [200, 0, 0]
    assert bridge.points.real == pytest.approx(30, abs=0.1)
    assert bridge.width == pytest.approx(3, abs=0.2)
