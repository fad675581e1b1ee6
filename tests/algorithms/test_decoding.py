"""Letters from frames that are given, so that the recogniser plays no part."""

import string

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from textsep.algorithms.reading.decoding import Decoder
from textsep.algorithms.reading.scripts import CYRILLIC, LATIN
from textsep.algorithms.reading.spelling import BREAK, WORD_START, Spelling, save
from textsep.training.spelling import counted

ALPHABET = ["", *string.ascii_letters, *string.digits, *"é.- 山川", *"дервняы\u0301"]
decode = Decoder(ALPHABET)


def decoded(*letters, decode=decode):
    """Each is a sure letter or the odds of several, in a frame with a blank one after it."""
    frames = np.zeros((2 * len(letters), len(ALPHABET)), np.float32)
    frames[1::2, 0] = 1
    for frame, odds in zip(frames[::2], letters):
        for letter, probability in (odds if isinstance(odds, dict) else {odds: 1}).items():
            frame[ALPHABET.index(letter)] = probability
    return "".join(ALPHABET[index] for index in decode(frames)[1])


def test_spelling_decides_a_doubtful_letter():
    assert decoded(*"Mount", {"o": 0.6, "a": 0.4}, *"in") == "Mountain"
    assert decoded(*"Cre", {"": 0.6, "e": 0.4}, "k") == "Creek"


def test_a_plain_letter_stands_however_odd():
    assert decoded(*"Mount", {"o": 0.999, "a": 0.001}, *"in") == "Mountoin"


def test_case_and_accents_are_the_recognisers():
    assert decoded(*"Orl", {"é": 0.4, "e": 0.2, "c": 0.4}, *"ans") == "Orléans"


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.text(ALPHABET[1:], min_size=1, max_size=400))
def test_sure_letters_are_never_changed(text):
    assert decoded(*text) == text


@pytest.mark.parametrize(("text", "is_latin"), [("A-12", True), ("山川A", False), ("..", False)])
def test_other_scripts_are_not_spelt_as_latin(text, is_latin):
    assert decode.can_spell([ALPHABET.index(letter) for letter in text]) == is_latin


def test_each_script_has_its_own_spelling():
    assert decoded(*"дере", {"ы": 0.6, "в": 0.4}, *"ня", decode=Decoder(ALPHABET, CYRILLIC)) == "деревня"


def test_an_accent_by_itself_does_not_end_a_word():
    assert decoded(*"Mou\u0301nt", {"o": 0.6, "a": 0.4}, *"in") == "Mou\u0301ntain"


def test_counts_become_probabilities(tmp_path):
    save(tmp_path / "counts.npz", {LATIN: counted(["Upper Hill", "Hílton"] * 100, LATIN)})
    run, spelling = WORD_START, Spelling(LATIN, tmp_path / "counts.npz")
    for letter in "hil":
        run = spelling.symbols.followed_by(run, spelling.symbols.of(letter))
    odds = spelling.after(run)
    assert odds[[*map(spelling.symbols.of, "lt"), BREAK]] == pytest.approx([0.5, 0.5, 0], abs=0.01)
    assert (odds.sum(), odds.min() > 0) == (pytest.approx(1), True)
