"""The downloaded reader, the list of names, and the download."""

import hashlib
import itertools
import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, ImageDraw

import textsep
from textsep.algorithms.reading.decoding import likeliest
from textsep.algorithms.reading.frames import Frames
from textsep.algorithms.reading.matching import Match, Matcher, likelihoods, settled
from textsep.algorithms.reading.names import Names
from textsep.algorithms.reading.scripts import ALPHABET, LATIN
from textsep.cli.main import main
from textsep.tests.algorithms.test_decoding import table
from textsep.tests.hub import serving_hub
from textsep.tests.maps import Log, features, lettered, town
from textsep.tests.tools.test_extractlabels import labels
from textsep.tools.extractlabels.readers import download
from textsep.tools.extractlabels.readers.builtin import Attempt, BuiltInReader
from textsep.tools.extractlabels.readers.joint import JointReader
from textsep.tools.extractlabels.readers.neural import NeuralReader
from textsep.training.sample import face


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


def test_between_two_readers_in_doubt_the_spelling_decides(reader):
    own, other = BuiltInReader(None, None, None), NeuralReader(reader["reader_model"], None)

    def frames(alphabet, odds):
        seen = table([*"Mount", odds, *"in"], alphabet)
        return Frames.of(seen, likeliest(seen), alphabet, 60)

    attempt = Attempt(frames(ALPHABET, {"a": 0.55, "o": 0.45}), LATIN, LATIN, np.zeros(0), 0, False)
    rival = frames(other.alphabet, {"a": 0.2, "o": 0.8})
    assert JointReader(own, other)._likelier(attempt, rival, False).text == "Mountain"


def test_the_built_in_reader_has_the_scripts_that_the_other_lacks(tmp_path, reader):
    names = ["خیابان آزادی", "Железногорск", "Καλαμάτα", "Việt Nam", "Harbour"]
    drawn = lettered(*((name, 128, 30 + 48 * row) for row, name in enumerate(names)), bold=False, lines=False)
    assert said(tmp_path, drawn, ocr_language="fas", **reader) == names
    with pytest.raises(textsep.TextsepError, match="lacks the script of tha"):
        labels(tmp_path, drawn, ocr_language="tha", **reader)


def test_japanese_in_rows_and_columns(tmp_path, reader):
    image, font = Image.new("RGB", (400, 256), "white"), face("Noto Sans CJK JP", False).at(24)
    for name, place, direction in (
        ("東京都", (20, 30), "ltr"),
        ("ニュータウン", (200, 30), "ttb"),
        ("富士川", (320, 90), "ttb"),
        ("スキー場", (100, 110), "ttb"),
    ):
        ImageDraw.Draw(image).text(place, name, "black", font, direction=direction)
    found = [label["properties"] for label in labels(tmp_path, (np.array(image),), **reader)]
    assert {(label["text"], label["script"]) for label in found} == {
        (name, "Hani") for name in ("東京都", "ニュータウン", "富士川", "スキー場")
    }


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


@settings(derandomize=True, deadline=None, max_examples=30)
@given(st.integers(0, 999), st.lists(st.lists(st.integers(1, 2), min_size=1, max_size=3), min_size=1, max_size=3))
def test_likelihood_is_the_sum_over_all_paths(seed, words):
    table = np.random.default_rng(seed).dirichlet(np.ones(3), 5)
    expected = np.zeros(len(words))
    for path in itertools.product(range(3), repeat=5):
        spelt = [symbol for symbol, _ in itertools.groupby(path) if symbol]
        expected += table[range(5), path].prod() * np.array([spelt == word for word in words])
    assert likelihoods(table, list(map(np.array, words))) == pytest.approx(expected)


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
