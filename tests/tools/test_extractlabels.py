import csv
import json

import numpy as np
import pytest
from rasterio.control import GroundControlPoint

import textsep
from textsep.algorithms.labels.bands import parted
from textsep.tests.maps import PLACE, Log, features, lettered, read, write
from textsep.vector.features import spreadsheet_text


def labels(folder, drawn, place=PLACE, masked=False, **parameters):
    given = {"text_mask": write(folder / "mask.tif", drawn[1], place=place)} if masked else {}
    source = write(folder / "map.tif", drawn[0], place=place)
    textsep.run("extractlabels", input=source, output=folder / "labels.geojson", **given, **parameters)
    return features(folder / "labels.geojson")


@pytest.mark.parametrize(("text", "language"), [("Harbour Road", "eng"), ("خیابان آزادی", "fas")])
@pytest.mark.parametrize(("degrees", "curvature"), [(30, 0), (90, 0), (-90, 0), (0, 0.005)])
def test_reads_back_across_a_line_and_a_tile_border(tmp_path, text, language, degrees, curvature):
    drawn = lettered((text, 128 if abs(degrees) < 90 else 190, 122, degrees, curvature), bold=False, size=32)
    (label,) = (found["properties"] for found in labels(tmp_path, drawn, ocr_language=language, tile_size=128))
    assert label["text"] == text
    assert label["angle"] == pytest.approx(degrees, abs=5 if curvature else 2)
    assert label["confidence"] > 60


def test_fields_and_polygon_without_ocr(tmp_path):
    drawn = lettered(("HELM", 100, 150, 17), lines=False, colour=(0, 0, 0.8), size=40)
    (label,) = labels(tmp_path, drawn, masked=True, reader=0)
    expected = {"id": 1, "angle": pytest.approx(17, abs=1), "height": pytest.approx(30, abs=2), "colour": "#0000cc"}
    unread = dict.fromkeys(("text", "confidence", "raw", "others", "script", "value"))
    assert label["properties"] == {**expected, "group": 1, **unread, "source": str(tmp_path / "map.tif"), "page": None}
    ring = np.array(label["geometry"]["coordinates"][0])
    assert len(ring) == 5
    assert ring[:4].mean(axis=0) == pytest.approx(PLACE["transform"] * (100, 150), abs=3)


def test_through_gcps(tmp_path):
    gcps = [GroundControlPoint(r, c, 1000 + r, 5000 + c) for r, c in ((0, 0), (0, 256), (256, 0), (256, 256))]
    (label,) = labels(tmp_path, lettered(("HELM", 100, 150), lines=False), {"crs": "EPSG:32630", "gcps": gcps})
    assert np.mean(label["geometry"]["coordinates"][0][:4], axis=0) == pytest.approx((1150, 5100), abs=2)
    assert label["properties"]["angle"] == pytest.approx(90, abs=1)


def test_wide_spacing_is_one_label(tmp_path):
    drawn = lettered(("NORTH", 256, 200, 10), side=512, tracking=2, lines=False)
    assert [found["properties"]["text"] for found in labels(tmp_path, drawn, masked=True, ocr_language="eng")] == [
        "NORTH"
    ]


def test_close_lines_and_crossing_directions_stay_apart(tmp_path):
    drawn = lettered(("Upper Mill", 100, 60), ("Lower Pond", 100, 88), ("Station", 100, 160, 90), size=22, lines=False)
    found = labels(tmp_path, drawn, masked=True, ocr_language="fas+eng")
    assert [label["properties"]["text"] for label in found] == ["Upper Mill", "Lower Pond", "Station"]
    assert [label["properties"]["group"] for label in found] == [1, 1, 2]


@pytest.mark.parametrize("text", ["18", "41", "11", "105", "−12°", "1,5"])
def test_a_number_is_one_label(tmp_path, text):
    (label,) = labels(tmp_path, lettered((text, 128, 128), size=24, bold=False, lines=False))
    assert label["properties"]["angle"] == pytest.approx(0, abs=3)


def test_lines_that_touch_are_parted_between_their_bands():
    text, bands = np.zeros((2, 30, 40), bool)
    text[2:28, 10:14] = bands[6:10] = bands[20:24] = True
    assert np.flatnonzero(~parted(text, bands)[2:28, 12]).tolist() == [12]


def test_baselines_pictures_and_annotations(tmp_path, reader):
    more = {"output_baselines": tmp_path / "b.geojson", "output_pictures": tmp_path / "pictures"}
    more.update(output_annotations=tmp_path / "a.json", iiif_canvas="https://example.org/canvas/1", **reader)
    labels(tmp_path, lettered(("Harbour", 100, 150, 180), lines=False, size=40), **more)
    (baseline,) = features(tmp_path / "b.geojson")
    start, end = (~PLACE["transform"] * point for point in baseline["geometry"]["coordinates"])
    assert (baseline["properties"]["text"], start[0] > end[0]) == ("Harbour", True)
    assert start[1] == pytest.approx(135, abs=3)  # upside down, its feet are above it
    (row,) = csv.DictReader((tmp_path / "pictures" / "index.csv").read_text("utf-8-sig").splitlines())
    picture = read(tmp_path / "pictures" / row["file"])
    assert (picture[:, :20] < 99).mean() > 0.2 and picture.shape[1] > 2.5 * len(picture)
    (item,) = json.loads((tmp_path / "a.json").read_text())["items"]
    assert (item["body"]["value"], item["target"]["source"]) == ("Harbour", "https://example.org/canvas/1")
    left, top, width, height = map(int, item["target"]["selector"][0]["value"].removeprefix("xywh=").split(","))
    assert (left + width / 2, top + height / 2) == pytest.approx((100, 150), abs=3)


@pytest.mark.parametrize("code", ["xyz", "eng+xyz", "--version", "eng; ls"])
def test_language_is_checked(tmp_path, code):
    with pytest.raises(textsep.TextsepError, match=r"lacks the language .* install it"):
        labels(tmp_path, lettered(), ocr_language=code)


def test_without_tesseract(tmp_path, monkeypatch):
    drawn = lettered(("Moor", 60, 200))
    monkeypatch.setenv("PATH", str(tmp_path))
    assert len(labels(tmp_path, drawn)) == 1
    with pytest.raises(textsep.TextsepError, match="needs Tesseract; install it"):
        labels(tmp_path, drawn, ocr_language="eng")


def test_reading_stays_text_in_csv(tmp_path, process):
    rgb, truth, _ = lettered(("+SUM(A1)", 128, 128), lines=False)
    given = {
        "INPUT": write(tmp_path / "m.tif", rgb),
        "TEXT_MASK": write(tmp_path / "k.tif", truth),
        "OCR_LANGUAGE": "eng",
    }
    textsep.run("extractlabels", output=tmp_path / "plain.csv", **given)
    process("extractlabels", OUTPUT=tmp_path / "qgis.csv", **given)
    for name in ("plain.csv", "qgis.csv"):
        (row,) = csv.DictReader((tmp_path / name).read_text(encoding="utf-8-sig").splitlines())
        assert row["text"].startswith("'+SUM")
    assert [spreadsheet_text(value) for value in ("=1", "Moor", -3)] == ["'=1", "Moor", -3]


def test_5000_labels_show_progress_and_can_be_cancelled(tmp_path):
    rgb, truth, _ = lettered(("Ash", 32, 16), size=14, lines=False)
    drawn, log = (np.tile(rgb[:32, :64], (100, 50, 1)), np.tile(truth[:32, :64], (100, 50))), Log(cancel_at=0.32)
    with pytest.raises(textsep.Cancelled):
        labels(tmp_path, drawn, masked=True, ocr_language="eng", feedback=log)
    assert "5000 labels were found." in log.messages
    assert log.fractions == sorted(log.fractions)
    assert log.fractions[-1] < 0.4
    assert not (tmp_path / "labels.geojson").exists()
