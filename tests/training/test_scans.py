import json

import cv2
import numpy as np
import pytest

from textsep import TextsepError
from textsep.algorithms.learned.model import Model
from textsep.scripts.plugin_zip import ROOT
from textsep.tests.maps import f_score, lettered
from textsep.training import truth
from textsep.training.__main__ import claim
from textsep.training.scans import examples, ink, labels, measure

NAME = {"kind": "line", "points": [[64, 128], [192, 128]], "height": 24}
DOUBT = {"kind": "doubt", "points": [[10, 200], [40, 230]]}


def sheet(folder, name="county_1", found=(NAME, DOUBT), windows=((0, 0, 256, 256),)):
    rgb, text, _ = lettered(("Harbour", 128, 128))
    (folder / name).mkdir()
    cv2.imwrite(str(folder / name / "map.png"), rgb)
    (folder / name / "labels.json").write_text(json.dumps({"windows": windows, "labels": found}), "utf-8-sig")
    return text


def test_a_strip_becomes_pixels_and_lines_under_them_count_little(tmp_path):
    text = sheet(tmp_path)
    example = ink.example(Model(), labels.windows(tmp_path / "county_1")[0])
    assert f_score(example[..., truth.TEXT] > 127, text) > 97
    assert example[text, truth.LINES_TRUST].max() == ink.MODELS_LINES
    assert not example[200:230, 10:40, truth.TEXT_TRUST].any()
    assert example[:100, :, truth.TEXT_TRUST].all()
    assert np.flatnonzero(example[:, 100, truth.BAND]).tolist() == list(range(122, 135))


def test_the_measure_counts_pixels_in_strips_and_letters_found(tmp_path):
    text = sheet(tmp_path)
    strips = measure.StripTruth(labels.windows(tmp_path / "county_1")[0])
    assert measure.figures(strips.counts(text)) == (100, 100, 100)
    text[:, 141:] = False
    text[205:210, 15:20] = True  # in doubt
    assert measure.figures(strips.counts(text))[:2] == (100, 60)


def test_whole_series_are_held_out(tmp_path):
    for name in ("county_1", "county_2", "harbour_1", "harbour_2", "town_1"):
        sheet(tmp_path, name)
    assert [path.name for path in examples.split(tmp_path)[1]] == ["harbour_1", "harbour_2"]
    (tmp_path / "held-out.txt").write_text("town\r\n", "utf-8-sig")
    assert [path.name for path in examples.split(tmp_path)[1]] == ["town_1"]


@pytest.mark.parametrize(
    ("spoilt", "cause"),
    [
        ({"found": [{**NAME, "height": 0}]}, "label 1 needs"),
        ({"found": [{"kind": "line"}]}, "'points' is missing"),
        ({"windows": [(0, 0, 512, 512)]}, "Window 1 .* does not lie within"),
    ],
)
def test_bad_labels_are_refused_before_the_work(tmp_path, spoilt, cause):
    sheet(tmp_path, **spoilt)
    with pytest.raises(TextsepError, match=cause):
        claim(tmp_path / "trained", tmp_path, (10, 0))


def test_a_run_resumes_only_from_itself(tmp_path):
    sheet(tmp_path)
    claim(tmp_path / "trained", tmp_path, (10, 0))
    claim(tmp_path / "trained", tmp_path, (10, 0))
    sheet(tmp_path, "county_2")
    with pytest.raises(TextsepError, match="other labels or steps"):
        claim(tmp_path / "trained", tmp_path, (10, 0))


def test_every_labelled_sheet_has_its_source():
    folder = ROOT / "training" / "scans" / "labelled"
    listed = [line.split("\t")[0] for line in (folder / "sources.tsv").read_text(encoding="utf-8").splitlines()[1:]]
    assert sorted(listed) == [path.name for path in labels.sheets(folder)]
