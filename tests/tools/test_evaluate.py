import numpy as np
import pytest
from affine import Affine

import textsep
from textsep.tests.maps import PLACE, art, box_file, read, separated, write

TRUTH, RESULT = art("##....##.."), art(".###......")


def evaluate(folder, result=RESULT, truth=TRUTH, place=PLACE, name="result.tif", **parameters):
    return textsep.run(
        "evaluate",
        input=write(folder / name, result),
        truth=write(folder / "truth.tif", truth, place=place),
        **parameters,
    )


@pytest.mark.parametrize(
    ("tolerance", "figures"), [(0, (100 / 3, 25, 200 / 7, 100 / 3)), (1, (200 / 3, 50, 400 / 7, 100 / 6))]
)
def test_figures(tmp_path, tolerance, figures):
    results = evaluate(tmp_path, tolerance=tolerance)
    assert [results[name] for name in ("PRECISION", "RECALL", "F", "FALLOUT")] == pytest.approx(figures)


def test_errors_and_report(tmp_path):
    evaluate(tmp_path, name="<b>.tif", tolerance=0, output_errors=tmp_path / "e.tif", output_report=tmp_path / "r.html")
    assert read(tmp_path / "e.tif").tolist() == [3, 1, 2, 2, 0, 0, 3, 3, 0, 0]
    page = (tmp_path / "r.html").read_text()
    assert "25.00" in page
    assert "&lt;b&gt;.tif" in page


def test_doubtful_truth_is_not_scored(tmp_path):
    truth = np.array([[0, 255, 128, 128, 0, 0, 128, 0, 0, 0]], np.uint8)
    assert evaluate(tmp_path, truth=truth, tolerance=0, ignore=128)["F"] == 100


def test_both_styles_are_the_same_layer(sample, tmp_path):
    separated(sample, tmp_path)
    textsep.separate_file(sample, tmp_path / "rgba.tif", method="strokewidth", output_style=1)
    assert (
        textsep.run("evaluate", input=tmp_path / "rgba.tif", truth=tmp_path / "text.tif", tolerance=0, tile_size=100)[
            "F"
        ]
        == 100
    )


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"truth": art("##")}, "size: 2 × 1 against 10 × 1"),
        ({"place": {**PLACE, "crs": "EPSG:32631"}}, "CRS: EPSG:32631 against EPSG:32630"),
        (
            {"place": {**PLACE, "transform": PLACE["transform"] * Affine.translation(1, 0)}},
            "georeferencing: geotransform .500002",
        ),
    ],
)
def test_other_grids_are_refused(tmp_path, change, words):
    with pytest.raises(textsep.TextsepError, match=words):
        evaluate(tmp_path, **change)


@pytest.mark.parametrize("has_truth", [True, False])
def test_precision_and_recall_by_words(tmp_path, has_truth):
    """Two words of three are found, and one road is taken for text, however many tiles it crosses."""
    truth, result = np.zeros((2, 100, 200), bool)
    truth[12:18, 12:48] = truth[12:18, 112:148] = truth[42:48, 12:48] = True
    result[:30], result[80], result[60, 60] = truth[:30], True, True
    words = box_file(tmp_path / "w.json", (10, 10, 50, 20), (110, 10, 150, 20), (10, 40, 50, 50))
    given = {"truth": write(tmp_path / "t.tif", truth)} if has_truth else {}
    results = textsep.run("evaluate", input=write(tmp_path / "r.tif", result), words=words, tile_size=64, **given)
    assert (results["WORD_PRECISION"], results["WORD_RECALL"]) == pytest.approx((200 / 3, 200 / 3))
    assert ("F" in results) == has_truth


def test_some_truth_is_needed(tmp_path):
    with pytest.raises(textsep.TextsepError, match="TRUTH is missing"):
        textsep.run("evaluate", input=write(tmp_path / "r.tif", RESULT))
