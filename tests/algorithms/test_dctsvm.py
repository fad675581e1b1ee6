import json
import pickle

import cv2
import numpy as np
import pytest
from scipy.fft import dctn

import textsep
from textsep.algorithms.dctsvm import DECLARATION
from textsep.algorithms.dctsvm.foreground import Foreground
from textsep.algorithms.dctsvm.method import cleaned
from textsep.algorithms.dctsvm.model import SHIPPED, Model
from textsep.algorithms.dctsvm.transform import roughness, textures
from textsep.tests.maps import Log, box_file, f_score, lettered, near, patch_of, read, separated, town, write

WORDS = [("Harbour Road", 60, y) for y in range(70, 250, 20)]


def test_convolutions_give_the_dct():
    grey, middle = np.random.default_rng(0).integers(0, 256, (5, 5), np.uint8), np.arange(25).reshape(5, 5) == 12
    assert textures(grey, middle)[0] ** 2 == pytest.approx(
        np.delete(np.abs(dctn(grey, norm="ortho")).T, (0, 1, 5)), abs=0.01
    )
    assert roughness(grey)[2, 2] == pytest.approx(
        np.abs(dctn(grey[1:4, 1:4], norm="ortho")).ravel()[1:].sum(), abs=0.01
    )


@pytest.mark.parametrize("noise", [0, 3])
def test_fills_are_background_up_to_their_edges(noise):
    rgb = np.full((120, 120, 3), 230.0)
    rgb[:, 60:], rgb[30] = (120, 200, 120), 20
    rgb = (rgb + np.random.default_rng(0).normal(0, noise, (120, 120, 1))).astype(np.uint8)
    found = Foreground.survey(DECLARATION.create(), [patch_of(rgb)], Log())(rgb)
    assert found[30].all()
    assert np.delete(found, 30, axis=0).mean() < 0.005


def test_two_phase_clean_up():
    foreground, text = np.zeros((2, 20, 90), bool)
    foreground[2] = text[2, 40:44] = foreground[10:12, 5:7] = True
    assert np.array_equal(cleaned(text, foreground), foreground & (np.arange(20) > 5)[:, None])


def test_shipped_model_finds_small_labels():
    rgb, truth, _ = town(size=14, bold=False, halo=2)
    rgb = np.where(near(truth, 3)[..., None], rgb, rgb // 4 + 191)  # roads are paler than labels
    assert f_score(textsep.separate_array(rgb, "dctsvm").text, truth) > 85


@pytest.mark.parametrize("by_mask", [True, False])
def test_training(tmp_path, by_mask):
    rgb, truth, _ = lettered(*WORDS, size=13, bold=False)
    samples = {
        "text_areas": box_file(tmp_path / "t.json", (0, 55, 112, 256)),
        "line_areas": box_file(tmp_path / "l.json", (0, 0, 256, 50), (114, 0, 256, 256)),
    }
    given = {"text_mask": write(tmp_path / "mask.tif", truth)} if by_mask else samples
    results = textsep.run("traindctsvm", input=write(tmp_path / "map.tif", rgb), output=tmp_path / "m.json", **given)
    assert results["ACCURACY"] > 90
    assert f_score(textsep.separate_array(rgb, "dctsvm", model=tmp_path / "m.json").text, truth) > 95


def test_training_needs_samples(tmp_path):
    given = {"input": write(tmp_path / "map.tif", town()[0]), "output": tmp_path / "m.json"}
    with pytest.raises(textsep.TextsepError, match="Give either"):
        textsep.run("traindctsvm", **given)
    with pytest.raises(textsep.TextsepError, match="only 0 text"):
        textsep.run("traindctsvm", text_mask=write(tmp_path / "mask.tif", np.zeros((256, 256), bool)), **given)
    assert not given["output"].exists()


def test_format_1_keeps_opening(tmp_path):
    stored = {"format": "textsep-dctsvm", "version": 1, "gamma": 0.5, "bias": -1, "centres": [[0] * 22], "weights": [2]}
    (tmp_path / "m.json").write_text(json.dumps(stored), encoding="utf-8-sig")
    assert Model.read(tmp_path / "m.json").decide(np.eye(1, 22, dtype="f")) == pytest.approx([2 * np.exp(-0.5) - 1])


@pytest.mark.parametrize(
    "spoil",
    [
        lambda good: good[:200],
        lambda good: pickle.dumps({}),
        lambda good: b"[]",
        lambda good: good.replace(b'"version": 1', b'"version": 2'),
        lambda good: good.replace(b'"weights": [', b'"weights": [1, '),
        lambda good: good.replace(b"textsep-dctsvm", b"other"),
    ],
)
def test_damaged_and_foreign_models_are_refused_by_name(tmp_path, spoil):
    (tmp_path / "odd.json").write_bytes(spoil(SHIPPED.read_bytes()))
    with pytest.raises(textsep.TextsepError, match=r"odd\.json is"):
        textsep.separate_array(town()[0], "dctsvm", model=tmp_path / "odd.json")


def test_the_clean_up_keeps_a_piece_as_large_as_the_window():
    foreground = np.zeros((5, 40), bool)
    foreground[:] = True
    large, small = np.zeros((2, 5, 40), bool)
    large[:, 15:20], small[:4, 15:21] = True, True
    assert np.array_equal(cleaned(large, foreground), large)
    assert not cleaned(small, foreground).any()


def test_the_method_cleans_up_what_the_svm_says():
    rgb = lettered(*WORDS, size=13, bold=False)[0]
    method = DECLARATION.create(scale=1)
    method.survey([patch_of(rgb)], Log())
    foreground = method.foreground(rgb)
    raw = np.zeros_like(foreground)
    raw[foreground] = Model.read(SHIPPED).decide(textures(rgb[..., 0], foreground)) > 0
    assert not np.array_equal(raw, cleaned(raw, foreground))
    assert np.array_equal(method.classify(patch_of(rgb), foreground), cleaned(raw, foreground))


@pytest.mark.parametrize(("rows", "is_foreground"), [(3, True), (4, False)])
def test_a_colour_is_background_if_half_of_it_is_flat(rows, is_foreground):
    rgb = np.full((30, 30, 3), 255, np.uint8)
    rgb[10 : 10 + rows] = 100  # all but its first and last row are flat
    assert Foreground.survey(DECLARATION.create(), [patch_of(rgb)], Log())(rgb)[10].all() == is_foreground


def test_white_lettering_on_a_dark_plate_of_a_light_map():
    dark, dark_truth, _ = lettered(*WORDS, size=13, bold=False, lines=False)
    light, light_truth, _ = lettered(("Harbour Road", 190, 120), size=13, bold=False, lines=False)
    plate = np.s_[106:134, 135:245]
    dark[plate] = (255 - light[plate]) * 0.85 + 30
    text = textsep.separate_array(dark, "dctsvm").text
    assert f_score(text[plate], light_truth[plate]) > 85
    assert text[plate][light_truth[plate]].mean() > 0.9  # the letters themselves, and not the plate between them
    assert f_score(text[:, :130], dark_truth[:, :130]) > 85


def test_a_scan_is_reduced_and_warned_of():
    rgb, truth, _ = town(bold=False, lines=False)
    noise, log = np.random.default_rng(0).normal(0, 3, (256, 256, 1)), Log()
    scan = (cv2.GaussianBlur(rgb, (0, 0), 1) * 0.8 + 25 + noise).astype(np.uint8)
    assert f_score(textsep.separate_array(scan, "dctsvm", feedback=log).text, truth) > 85
    assert "choose separate" in log.warnings[0]


def test_foreground_and_background_are_outputs(tmp_path):
    grey = np.full((40, 40), 255, np.uint8)
    grey[10] = 0
    outputs = {"output_foreground": tmp_path / "f.tif", "output_background": tmp_path / "b.tif"}
    separated(write(tmp_path / "map.tif", grey), tmp_path, "dctsvm", **outputs)
    assert np.array_equal(read(tmp_path / "f.tif"), grey == 0)
    assert np.array_equal(read(tmp_path / "b.tif"), grey > 0)
