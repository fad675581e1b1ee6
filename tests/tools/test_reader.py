"""The neural reader, the list of names, and the download."""

import hashlib
import itertools
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import textsep
from textsep.algorithms.labels.label import Label
from textsep.algorithms.reading.matching import Match, Matcher, likelihoods, settled
from textsep.algorithms.reading.names import Names
from textsep.algorithms.reading.recogniser import Frames, in_other_order
from textsep.cli.main import main
from textsep.raster.tiling import Budget
from textsep.tests.algorithms.test_labels import mask_of, sheet_of
from textsep.tests.hub import serving_hub
from textsep.tests.maps import Log, features, lettered, town
from textsep.tests.tools.test_extractlabels import labels
from textsep.tools.engine.workers import Workers
from textsep.tools.extractlabels import readings
from textsep.tools.extractlabels.lettering import grouped
from textsep.tools.extractlabels.readers import download
from textsep.tools.extractlabels.readers.gazetteer import load_names
from textsep.tools.extractlabels.readers.reading import Reading


def said(folder, drawn, field="text", **parameters):
    return [label["properties"][field] for label in labels(folder, drawn, **parameters)]


@pytest.mark.parametrize(("degrees", "curvature"), [(0, 0), (30, 0), (90, 0), (-90, 0), (0, 0.007)])
def test_reads_in_any_direction(tmp_path, reader, degrees, curvature):
    drawn = lettered(
        ("Harbour Road", 128 if abs(degrees) < 90 else 190, 128, degrees, curvature), bold=False, lines=False
    )
    (label,) = (found["properties"] for found in labels(tmp_path, drawn, **reader))
    assert (label["text"], label["raw"]) == ("Harbour Road", "Harbour Road")
    assert label["angle"] == pytest.approx(degrees, abs=5)


def test_spaced_and_stacked_letters(tmp_path, reader):
    assert said(
        tmp_path, lettered(("RIVER", 256, 200, 10), side=512, tracking=2, lines=False), masked=True, **reader
    ) == ["RIVER"]
    stack = [(letter, 128, 60 + 27 * index) for index, letter in enumerate("MARSH")]
    assert said(tmp_path, lettered(*stack, lines=False), **reader) == ["MARSH"]


def test_a_contours_number_is_not_read_upside_down(tmp_path, reader):
    (label,) = labels(tmp_path, lettered(("900", 128, 128, 170), bold=False, lines=False), **reader)
    assert (label["properties"]["text"], label["properties"]["angle"]) == ("900", pytest.approx(170, abs=4))


def test_a_guess_in_another_script_is_no_reading(tmp_path, reader):
    names, log = ("خیابان آزادی", "میدان انقلاب", "Железногорск", "Подъячево"), Log()
    drawn = lettered(*((name, 128, 40 + 55 * row) for row, name in enumerate(names)), bold=False, lines=False)
    assert said(tmp_path, drawn, feedback=log, **reader) == [""] * 4
    assert "script" in log.warnings[0]
    with pytest.raises(textsep.TextsepError, match="lacks the script of fas"):
        labels(tmp_path, drawn, ocr_language="fas", **reader)


def test_small_lettering_is_warned_of(tmp_path, reader):
    log = Log()
    labels(tmp_path, town(size=9, bold=False), feedback=log, **reader)
    assert "times this resolution" in log.warnings[0]


@pytest.mark.parametrize("is_neural", [True, False])
def test_names_mend_a_reading_and_leave_others_alone(tmp_path, reader, is_neural):
    drawn = lettered(("Malmo Hamn", 128, 80), ("Station", 128, 180), bold=False, lines=False)
    (tmp_path / "names.txt").write_text("Malmö hamn\r\nMalmö Hams\r\nStrand\r\n", "utf-16")
    given = {"names": tmp_path / "names.txt", **(reader if is_neural else {"ocr_language": "eng"})}
    first, second = (label["properties"] for label in labels(tmp_path, drawn, **given))
    assert (first["text"], first["raw"], second["text"]) == ("Malmö hamn", "Malmo Hamn", "Station")
    assert "Malmö Hams" in first["others"]


def test_names_from_a_layer(tmp_path, reader, process):
    (tmp_path / "places.csv").write_text("number,name\n1,HARBOUR\n2,\n")
    given = {"names_layer": tmp_path / "places.csv", "names_field": "name", **reader}
    assert "HARBOUR" in said(tmp_path, town(), **given)
    in_qgis = {name.upper(): value for name, value in given.items()}
    process(
        "extractlabels",
        INPUT=tmp_path / "map.tif",
        OUTPUT=tmp_path / "q.geojson",
        OUTPUT_PICTURES=tmp_path / "p",
        **in_qgis,
    )
    assert "HARBOUR" in [label["properties"]["text"] for label in features(tmp_path / "q.geojson")]
    assert len(list((tmp_path / "p").glob("*.png"))) == 3
    with pytest.raises(textsep.TextsepError, match="no layer with the field title"):
        labels(tmp_path, town(), **{**given, "names_field": "title"})


@pytest.mark.parametrize("content", [b'\xef\xbb\xbfOrl\xc3\xa9ans\n\n"Ely, East"', b' Orl\xe9ans ;\r"Ely, East";\r'])
def test_lists_as_people_save_them(tmp_path, content):
    (tmp_path / "n.txt").write_bytes(content)
    names = load_names(str(tmp_path / "n.txt"), None, None)
    assert [names.spellings(key) for key in ("orleans", "elyeast")] == [["Orléans"], ["Ely, East"]]


def test_a_table_is_no_list(tmp_path):
    (tmp_path / "n.txt").write_text("1\tEly\n2\tBath\n")
    with pytest.raises(textsep.TextsepError, match="one name to a line"):
        load_names(str(tmp_path / "n.txt"), None, None)


def test_the_nearest_names_survive_slips():
    names = Names([*map("".join, itertools.permutations("aelmnrs")), "Marlborough"])
    assert "marlborough" in names.nearest("mar1boroueh", 5)


def test_a_name_is_not_preferred_for_being_short():
    """Each letter after the third is seen only faintly, as in small print."""
    alphabet = ["", *"basori"]
    faint = [(letter, 0.9 if place < 3 else 0.3) for place, letter in enumerate("basoria")]
    classes = np.array([(alphabet.index(letter), 0) for letter, _ in faint]).ravel()
    odds = np.array([(share, 1 - share) for _, share in faint]).ravel()
    frames = Frames("bas", 90, len(faint), np.arange(len(classes)) // 2, classes, odds)
    assert Matcher(Names(["Baso", "Basoria"]), alphabet)(frames).name == "Basoria"


def test_far_fetched_names_only_stand_if_the_list_fits_the_map():
    bold, plain, absent = Match("Ely", ("Elm",), is_bold=True), Match("Leeds", is_plain=True), Match(is_plain=False)
    assert settled([bold, plain, absent])[0] == bold
    assert settled([bold, plain, *[absent] * 20])[:2] == [Match(None, ("Ely", "Elm")), plain]


class ReaderOfLowLabels:
    def __init__(self, doubt):
        self.doubt = doubt

    def read(self, cutouts, check):
        return [Reading("name", 95 - self.doubt * (cutout.label.baseline.height > 25)) for cutout in cutouts]


@pytest.mark.parametrize(("doubt", "count"), [(40, 2), (0, 1)])
def test_confidence_chooses_between_a_heap_and_its_lines(doubt, count):
    text = mask_of(("Market", 128, 118), ("Weston", 128, 138), size=20)
    with ThreadPoolExecutor(1) as pool:
        workers = Workers(pool, Budget(threads=1))
        lines = grouped(sheet_of(text, ((92, 119), (164, 119)), ((92, 139), (164, 139))), workers, Log())
        heap = replace(lines, labels=[Label.of(lines.glyphs, np.concatenate([label.group for label in lines.labels]))])
        first = readings.read(heap, heap.labels, ReaderOfLowLabels(doubt), workers, Log())
        assert len(readings.regrouped(heap, first, ReaderOfLowLabels(doubt), workers, Log())[0]) == count


@settings(derandomize=True, deadline=None, max_examples=30)
@given(st.integers(0, 999), st.lists(st.lists(st.integers(1, 2), min_size=1, max_size=3), min_size=1, max_size=3))
def test_likelihood_is_the_sum_over_all_paths(seed, words):
    table = np.random.default_rng(seed).dirichlet(np.ones(3), 5)
    expected = np.zeros(len(words))
    for path in itertools.product(range(3), repeat=5):
        spelt = [symbol for symbol, _ in itertools.groupby(path) if symbol]
        expected += table[range(5), path].prod() * np.array([spelt == word for word in words])
    assert likelihoods(table, list(map(np.array, words))) == pytest.approx(expected)


def test_right_to_left_keeps_its_numbers():
    assert in_other_order("12 باب") == "باب 12"


def test_model_is_asked_for_or_refused_by_name(tmp_path, monkeypatch, reader):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.delenv(download.VARIABLE, raising=False)
    with pytest.raises(textsep.TextsepError, match="textsep download-reader"):
        labels(tmp_path, town(), reader=1)
    with pytest.raises(textsep.TextsepError, match="is not a PP-OCR recogniser"):
        labels(tmp_path, town(), reader=1, reader_model=tmp_path)
    monkeypatch.setenv(download.VARIABLE, str(reader["reader_model"]))
    assert "Harbour" in said(tmp_path, town(), reader=1)


def test_download(tmp_path, monkeypatch, reader):
    files = {name: (reader["reader_model"] / name).read_bytes() for name in download.HASHES}
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(download, "HASHES", {name: hashlib.sha256(data).hexdigest() for name, data in files.items()})
    with serving_hub(files) as address:
        monkeypatch.setenv("HF_ENDPOINT", address)
        assert main(["download-reader"]) == 0
    assert [path.name for path in (tmp_path / "textsep").iterdir()] == [download.default_folder().name]
    assert "Harbour" in said(tmp_path, town(), reader=1)


@pytest.mark.parametrize(("files", "words"), [({}, "cannot be fetched"), ({"inference.yml": b"other"}, "damaged")])
def test_broken_download_leaves_nothing(tmp_path, files, words):
    with serving_hub(files) as address:
        environment = {**os.environ, "XDG_DATA_HOME": str(tmp_path), "HF_ENDPOINT": address}
        command = [sys.executable, "-m", "textsep", "download-reader"]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, words in done.stderr) == (1, True)
    assert not list((tmp_path / "textsep").iterdir())
