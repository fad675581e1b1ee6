"""A sheet's sure words settle its doubtful ones."""

import numpy as np
import pytest

from textsep.algorithms.reading.decoding import likeliest
from textsep.algorithms.reading.frames import Frames
from textsep.algorithms.reading.repeats import MENDED, Doubt
from textsep.algorithms.reading.scripts import ALPHABET, CLASSES, script_of
from textsep.algorithms.reading.shapes import shapes_of
from textsep.tools.extractlabels.readers.reading import Reading
from textsep.tools.extractlabels.readings import settled_by_sheet


def doubtful(text, rival, share=0.2, confidence=80):
    """The rival's letters have that share of their frames."""
    table = np.zeros((2 * len(shapes_of(text)) + 1, len(ALPHABET)))
    table[::2, 0] = 1
    for letters, probability in ((text, 1 - share), (rival, share)):
        table[np.arange(1, len(table), 2), [CLASSES[shape] for shape in shapes_of(letters)]] += probability
    frames = Frames.of(table, likeliest(table), ALPHABET, confidence)
    return Reading(frames.text, confidence, doubt=Doubt.of(frames, script_of(text)))


def among(reading, word):
    return settled_by_sheet([reading, *[Reading(word, 95)] * 3])[0]


@pytest.mark.parametrize(
    ("text", "rival", "elsewhere"),
    [
        ("Old Zemaruk", "Old Zemoruk", "ZEMORUK,"),
        ("(ZEMARUK)", "(ZEMORUK)", "Zemoruk Road"),
        ("Земарук", "Земорук", "Земорук"),
        ("کوچه زمارک", "کوچه زمورک", "زمورک"),
    ],
)
def test_a_word_is_mended_in_its_own_case_and_place_and_is_not_then_sure(text, rival, elsewhere):
    mended = among(doubtful(text, rival), elsewhere)
    assert (mended.text, mended.confidence) == (rival, MENDED)
    assert among(doubtful(text, rival), "Harbour") == Reading(text, 80)


def test_a_hidden_letter_that_was_read_as_a_space():
    assert among(doubtful("Zem ruk Road", "Zem ruk Road"), "ZEMORUK").text == "Zemoruk Road"
    for text, elsewhere in (("New Town", "Newtown"), ("Zem, ruk", "Zemoruk"), ("Zem ruk", "Zemoaruk")):
        assert among(doubtful(text, text), elsewhere).text == text


def test_clear_letters_and_numbers_stay():
    assert among(doubtful("Zemaruk", "Zemoruk", share=1e-4), "Zemoruk").text == "Zemaruk"
    assert among(doubtful("Route 1250", "Route 1260", share=0.4), "Route 1260").text == "Route 1250"


def test_two_doubtful_readings_do_not_change_places():
    readings = [doubtful("Zemaruk", "Zemoruk", 0.4, 70), doubtful("Zemoruk", "Zemaruk", 0.4, 90)]
    assert [reading.text for reading in settled_by_sheet(readings)] == ["Zemoruk", "Zemoruk"]
