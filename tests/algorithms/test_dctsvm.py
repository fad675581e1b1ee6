import json
import pickle

import numpy as np
import pytest
from scipy.fft import dctn

import textsep
from textsep.algorithms.dctsvm import DECLARATION
from textsep.algorithms.dctsvm.foreground import Foreground
from textsep.algorithms.dctsvm.method import cleaned
from textsep.algorithms.dctsvm.model import SHIPPED, Model
from textsep.algorithms.dctsvm.transform import roughness, textures
from textsep.tests.maps import Log, box_file, f_score, lettered, near, patch_of, town, write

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
