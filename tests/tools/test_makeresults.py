import cv2
import numpy as np
import pytest

import textsep
from textsep.algorithms.learned.method import Learned
from textsep.tests.maps import METHODS, Log, box_file, features, lettered, read, separated, town, write
from textsep.tests.terrain import terrain_sheet
from textsep.tools.extractlabels.readers.builtin import BuiltInReader

FILES = {"text": "t.tif", "graphics": "g.tif", "clean": "c.tif", "labels": "a.geojson", "lines": "l.geojson"}


def made(source, folder, names=FILES, **parameters):
    outputs = {name: folder / FILES[name] for name in names}
    textsep.run("makeresults", input=source, **{f"output_{name}": path for name, path in outputs.items()}, **parameters)
    return {name: read(path) if path.suffix == ".tif" else features(path) for name, path in outputs.items()}


def test_each_result_is_that_of_its_own_tool_from_one_search(sample, tmp_path, monkeypatch):
    given = {"sensitivity": 70, "force_graphics": box_file(tmp_path / "g.json", (0, 0, 768, 150))}
    searches, find, log = [], Learned.find, Log()
    monkeypatch.setattr(Learned, "find", lambda *arguments, **named: searches.append(1) or find(*arguments, **named))
    results = made(sample, tmp_path, feedback=log, **given)
    assert len(searches) == 1
    assert log.fractions == sorted(log.fractions)
    assert np.array_equal((results["text"], results["graphics"]), separated(sample, tmp_path, "separate", **given))
    textsep.run("removetext", input=sample, output=tmp_path / "own.tif", **given)
    assert np.array_equal(results["clean"], read(tmp_path / "own.tif"))
    for name, tool in (("labels", "extractlabels"), ("lines", "tracelines")):
        textsep.run(tool, input=sample, output=tmp_path / "own.geojson", **given)
        assert results[name] == features(tmp_path / "own.geojson") != []


@pytest.mark.parametrize("method", METHODS[1:])
@pytest.mark.parametrize("names", [("text", "graphics"), FILES])
def test_any_method_may_find_the_text(tmp_path, method, names):
    source, own = write(tmp_path / "m.tif", town()[0]), {"line_width": 3} if method == "strokewidth" else {}
    results = made(source, tmp_path, names, method=method, method_settings=str(own).replace("'", '"'))
    assert np.array_equal((results["text"], results["graphics"]), separated(source, tmp_path, method, **own))


@pytest.mark.parametrize(
    ("method", "settings", "words"),
    [
        (1, "LINE_WIDTH=3", "JSON object"),
        (1, "[3]", "JSON object"),
        (1, '{"X": 1}', "no parameter X"),
        (0, '{"X": 1}', "published"),
    ],
)
def test_bad_method_settings(sample, tmp_path, method, settings, words):
    with pytest.raises(textsep.TextsepError, match=words):
        made(sample, tmp_path, method=method, method_settings=settings)


@pytest.mark.parametrize(("paper", "ink"), [((245, 200, 205), (215, 175, 180)), ((40, 40, 60), (72, 72, 90))])
@pytest.mark.parametrize("tile", [64, 512])
def test_a_polygon_recovers_ink_that_is_in_neither_layer(tmp_path, paper, ink, tile):
    numeral = lettered(("27", 128, 128), side=320, size=110, lines=False)[1]
    rgb = np.where(numeral[..., None], ink, paper) + np.random.default_rng(0).normal(0, 2, (320, 320, 3))
    rgb[:, 235:] *= 0.8  # a tint is no ink
    source = write(tmp_path / "m.tif", rgb.astype(np.uint8))
    blind = {"method": "colourquantization", "text_layers": "none"}
    assert np.any(separated(source, tmp_path, **blind), axis=0)[numeral].mean() < 0.1
    forced = {"force_text": box_file(tmp_path / "t.json", (20, 20, 300, 236)), "tile_size": tile}
    text = separated(source, tmp_path, **blind, **forced)[0] == 1
    assert text[numeral].mean() > 0.9
    assert not text[cv2.dilate(numeral.view(np.uint8), np.ones((5, 5))) == 0].any()


def test_labels_are_read_once_for_both_the_table_and_the_lines(tmp_path, monkeypatch):
    sample = write(tmp_path / "sheet.tif", terrain_sheet())
    counts, read_labels = [], BuiltInReader.read
    monkeypatch.setattr(
        BuiltInReader,
        "read",
        lambda self, cutouts, check: counts.append(len(cutouts)) or read_labels(self, cutouts, check),
    )
    made(sample, tmp_path, ["labels"])
    alone = sum(counts)
    lines = made(sample, tmp_path, ["labels", "lines"])["lines"]
    assert sum(counts) == 2 * alone
    assert any(line["properties"]["label"] for line in lines)
