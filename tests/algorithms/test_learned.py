import cv2
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis.extra.numpy import arrays

import textsep
from textsep.algorithms.fill import painter
from textsep.algorithms.learned import fine, large
from textsep.algorithms.learned.linework import linework
from textsep.algorithms.learned.model import SHIPPED, SHIPPED_INT8, Model
from textsep.algorithms.steps.bridges import bridges
from textsep.algorithms.steps.network import Network, onnx_runtime
from textsep.tests.maps import f_score, lettered, near, read, separated, town, write
from textsep.training.maps import draw_map
from textsep.training.maps.scenes import SCENES

UNSEEN = 10**9  # no shard holds these seeds
# Most of their lettering is tiny, faint or handwritten, among lines of its own ink.
FLOORS = {"survey": 65, "atlas": 65, "woodcut": 70, "ruin": 70, "manuscript": 66, "view": 66, "country": 73}
FLOORS["guide"] = FLOORS["woodcut"]  # on which it is drawn


def median_f(kind):
    drawings = (draw_map(UNSEEN + index, 256, kind, zoom=1, largest=60) for index in range(9))
    return np.median([f_score(textsep.separate_array(d.rgb).text, d.text > 127) for d in drawings if d.text.mean() > 2])


@pytest.mark.parametrize("kind", SCENES)
def test_shipped_weights_separate_fresh_maps(kind, monkeypatch):
    monkeypatch.setattr("textsep.training.maps.LINE_BLOCK_SHARE", 0)  # those have a test of their own
    assert median_f(kind) > FLOORS.get(kind, 80)  # some are illegible on purpose


def test_shipped_weights_separate_line_blocks(monkeypatch):
    monkeypatch.setattr("textsep.training.maps.LINE_BLOCK_SHARE", 1)
    assert median_f("compound") > 80


@pytest.mark.parametrize(("path", "channels"), [(SHIPPED, 3), (painter.WEIGHTS, 10)])
def test_opencv_and_onnx_runtime_agree(path, channels):
    rgb, truth, _ = town()
    fast, plain = Network(path.read_bytes()), Network(path.read_bytes(), opencv=True)
    assert fast.runtime == "ONNX Runtime"
    for rows in (250, 70):
        image = cv2.split(np.dstack((rgb, rgb, rgb, truth * np.uint8(255)))[:rows, :200, :channels])
        assert np.abs(fast(image)[0] - plain(image)[0]).max() < 0.01
    assert path.stat().st_size < 8e6


def test_the_integer_model_agrees_with_the_float_one():
    fast, plain = Model(), Model(opencv=True)
    assert b"QLinearConv" in SHIPPED_INT8.read_bytes()
    rgb = np.hstack([draw_map(UNSEEN, 256, kind, zoom=1, largest=60).rgb for kind in SCENES])
    assert f_score(fast(rgb).text > 0, plain(rgb).text > 0) > 99


def test_words_are_marked_across_the_gaps_between_letters(tmp_path):
    rgb, truth, _ = lettered(("HARBOUR", 128, 128), tracking=0.2)
    separated(write(tmp_path / "map.tif", rgb), tmp_path, "separate", output_words=tmp_path / "w.tif")
    words, (rows, columns) = read(tmp_path / "w.tif") > 0.5, np.nonzero(truth)
    assert words[round(rows.mean()), columns.min() + 4 : columns.max() - 4].all()
    assert not words[: rows.min()].any()
    assert not words[rows.max() :].any()


def test_only_small_lettering_gets_the_fine_pass():
    def share(size):
        names = [("Harbour Road", x, y) for x in (64, 192) for y in range(60, 250, 40)]
        rgb, truth, _ = lettered(*names, size=size, bold=False)
        return cv2.resize(fine.weights(Model()(rgb)), truth.shape)[truth].mean() / fine.SHARE

    assert share(6) > 0.9
    assert share(18) == 0


@settings(derandomize=True, deadline=None, max_examples=50)
@given(arrays(bool, (6, 11)))
def test_the_fine_passes_cover_each_block_once(blocks):
    times = np.zeros(blocks.shape, int)
    for box in fine.rectangles(blocks):
        times[box] += 1
    assert np.array_equal(times, blocks)


@pytest.mark.parametrize(("breadth", "sureness", "goes_on"), [(2, 0, True), (12, 0, False), (12, 3, True)])
def test_a_hidden_line_must_be_narrow_or_certain(breadth, sureness, goes_on):
    lines, odds = np.full((2, 30, 30), -6, np.float32)
    odds[:, 10:20] = 6
    lines[15 - breadth // 2 : 15 + breadth // 2] = np.where(odds[0] > 0, sureness, 6)
    assert linework(lines, odds, odds > 0, None)[15].all() == goes_on


@pytest.mark.parametrize(("rows_found", "added"), [(slice(43, 117), 0), (slice(43, 80), 1)])
def test_the_coarse_pass_completes_a_letter_but_adds_no_mere_rim(rows_found, added):
    rgb, odds = np.full((160, 160, 3), 255, np.uint8), np.full((160, 160), -5, np.float32)
    rgb[40:120, 64:88] = 0
    odds[rows_found, 67:85] = 5
    coarse = np.where(large.reduced(rgb)[..., 0] == 0, 3, -3).astype(np.float32)
    assert len(list(large.letters(coarse, odds, rgb))) == added


@pytest.mark.parametrize("algorithm", ["separate", "removetext", "extractlabels"])
def test_weights_are_used_or_refused_by_name(tmp_path, algorithm):
    source = write(tmp_path / "map.tif", town()[0])
    name, suffix = {"separate": ("output_text", "tif"), "removetext": ("output", "tif")}.get(
        algorithm, ("output", "csv")
    )
    output = tmp_path / f"made.{suffix}"
    with pytest.raises(textsep.TextsepError, match=r"filler\.onnx is damaged or not a model for separate"):
        textsep.run(algorithm, input=source, weights=painter.WEIGHTS, **{name: output})
    assert not output.exists()
    textsep.run(algorithm, input=source, weights=SHIPPED, **{name: output})
    assert output.exists()


def test_weights_decide_the_result():
    rgb = draw_map(UNSEEN, 256, "plan", zoom=1).rgb
    floats, integers = (textsep.separate_array(rgb, weights=path).text for path in (SHIPPED, SHIPPED_INT8))
    assert onnx_runtime() is not None
    assert np.array_equal(integers, textsep.separate_array(rgb).text)
    assert not np.array_equal(floats, integers)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda good: good[: len(good) // 2], "is damaged"),
        (lambda good: b"", "is damaged"),
        (lambda good: good.replace(b"textsep-separator 1.", b"textsep-separator 2."), "is from a newer textsep"),
    ],
)
@pytest.mark.parametrize("opencv", [False, True])
def test_spoilt_weights_are_refused(tmp_path, spoil, cause, opencv):
    (tmp_path / "odd.onnx").write_bytes(spoil(SHIPPED.read_bytes()))
    with pytest.raises(textsep.TextsepError, match=f"odd.onnx {cause}"):
        Model(str(tmp_path / "odd.onnx"), opencv)


def test_integer_weights_need_onnx_runtime():
    with pytest.raises(textsep.TextsepError, match="needs ONNX Runtime"):
        Model(str(SHIPPED_INT8), opencv=True)


@pytest.mark.parametrize("scale", [0.25, 0.5, 1, 3])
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


@pytest.mark.parametrize(("level", "width"), [(20, 3), (0, 3), (0, 6)])
def test_a_frame_on_the_very_edge_is_graphics(level, width):
    rgb, frame = town()[0][:250, :230].copy(), np.ones((250, 230), bool)
    frame[width:-width, width:-width] = False
    rgb[frame] = level
    assert textsep.separate_array(rgb).graphics[frame].mean() > 0.9


def test_thorough_errs_less_on_street_maps():
    drawings = [draw_map(UNSEEN + seed, 256, "city", zoom=1, largest=60) for seed in range(6)]
    rgb, truth = np.hstack([d.rgb for d in drawings]), np.hstack([d.text > 127 for d in drawings])
    usual, thorough = (f_score(textsep.separate_array(rgb, thorough=flag).text, truth) for flag in (False, True))
    assert thorough > usual + 0.3


@pytest.mark.parametrize("tool", ["removetext", "extractlabels", "tracelines", "makeresults"])
def test_thorough_reaches_the_model_from_every_tool(tmp_path, monkeypatch, tool):
    calls = []
    monkeypatch.setattr("textsep.algorithms.learned.method.average_views", lambda *_: calls.append(tool))
    output = {"removetext": {"output": tmp_path / "c.tif"}, "makeresults": {"output_text": tmp_path / "t.tif"}}
    for flag in (False, True):
        textsep.run(
            tool,
            input=write(tmp_path / "m.tif", town()[0]),
            thorough=flag,
            **output.get(tool, {"output": tmp_path / "v.csv"}),
        )
    assert calls == [tool]


@pytest.mark.parametrize(("beside", "count"), [((0, 0), 0), ((20, 6), 2), ((6, 6), 0), ((20, 16), 0)])
def test_a_doubtful_large_letter_needs_another_of_its_size_and_pen(beside, count):
    coarse = np.full((60, 80), -3, np.float32)
    coarse[20:40, 10:16] = coarse[20 : 20 + beside[0], 40 : 40 + beside[1]] = 1.5
    rgb = np.dstack([np.kron(coarse < 0, np.full((4, 4), 255)).astype(np.uint8)] * 3)
    assert len(list(large.letters(coarse, np.full(rgb.shape[:2], -5, np.float32), rgb))) == count


@pytest.mark.parametrize("angle", [5, 7, 20, 60, 80])
def test_a_turned_hairline_stays_in_one_piece(angle):
    rgb = np.full((400, 400, 3), (245, 240, 225), np.uint8)
    for row in (120, 190, 260):
        cv2.line(rgb, (60, row), (340, row + 11), (150, 90, 40))
    turn = cv2.getRotationMatrix2D((200, 200), angle, 1)
    graphics = textsep.separate_array(cv2.warpAffine(rgb, turn, (400, 400), borderValue=(245, 240, 225))).graphics
    assert cv2.connectedComponents(graphics.view(np.uint8))[0] - 1 == 3
