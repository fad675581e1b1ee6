"""Letters from frames that are given, so that the recogniser plays no part."""

import string

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from textsep.algorithms.reading import scripts
from textsep.algorithms.reading.builtin import Sight, spelt
from textsep.algorithms.reading.conventions import Conventions
from textsep.algorithms.reading.decoding import Decoder
from textsep.algorithms.reading.lexicon import Lexicon, packed
from textsep.algorithms.reading.scripts import CYRILLIC, LATIN
from textsep.algorithms.reading.spelling import BREAK, WORD_START, Spelling, Word, save, spelling_of
from textsep.training.spelling import counted, listed, words_of

ALPHABET = ["", *string.ascii_letters, *string.digits, *"é.- 山川", *"дервняы\u0301"]
decode = Decoder(ALPHABET)


def table(letters, alphabet=ALPHABET):
    """Each is a sure letter or the odds of several, in a frame with a blank one after it."""
    frames = np.zeros((2 * len(letters), len(alphabet)), np.float32)
    frames[1::2, 0] = 1
    for frame, odds in zip(frames[::2], letters):
        for letter, probability in (odds if isinstance(odds, dict) else {odds: 1}).items():
            frame[alphabet.index(letter)] = probability
    return frames


def decoded(*letters, decode=decode):
    return "".join(ALPHABET[index] for index in decode(table(letters)).classes)


def read(*letters, script=LATIN):
    return spelt(Sight(np.log(table(letters, scripts.ALPHABET) + 1e-12), np.zeros(0), 0), script).text


def test_spelling_decides_a_doubtful_letter():
    assert decoded(*"Mount", {"o": 0.6, "a": 0.4}, *"in") == "Mountain"
    assert decoded(*"Cre", {"": 0.6, "e": 0.4}, "k") == "Creek"


@pytest.mark.parametrize("word", ["Mountain ", "qzxjk"])
def test_a_very_long_label_is_still_decided(word):
    assert decoded(*word * 300, *" Cre", {"": 0.6, "e": 0.4}, "k") == word * 300 + " Creek"


def test_a_known_town_outweighs_the_usual_runs_of_letters():
    assert decoded(*"Nijmeg", {"e": 0.1, "a": 0.9}, "n") == "Nijmegen"
    assert decoded("G", {"u": 0.8, "a": 0.2}, *"ll", {"e": 0.8, "a": 0.2}, *"rate") == "Gallarate"


def test_a_text_with_a_close_rival_has_a_small_share():
    assert decode(table([*"12", {"3": 0.5, "8": 0.5}])).share == pytest.approx(0.5)
    assert decode(table([*"Riv", {"e": 0.5, "c": 0.5}, "r", {"": 0.5, ".": 0.5}])).share > 0.99


def test_a_word_is_in_one_case_unless_it_plainly_is_not():
    assert read(*"го", {"С": 0.7, "с": 0.3}, *"хоз", script=CYRILLIC) == "госхоз"
    assert read(*"St. M", {"o": 0.7, "O": 0.3}, *"RITZ") == "St. MORITZ"
    assert read(*"McLean") == "McLean"


def test_an_accent_that_makes_no_letter_is_dropped():
    assert read(*"Поддубн\u0306ы\u0301и\u0306", script=CYRILLIC) == "Поддубны\u0301й"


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
    save(tmp_path / "counts.npz", {LATIN: counted(["Upper Hill", "Hílton"] * 100, LATIN)}, {LATIN: {b"\5\2": 1}})
    run, spelling = WORD_START, Spelling(LATIN, tmp_path / "counts.npz")
    for letter in "hil":
        run = spelling.symbols.followed_by(run, spelling.symbols.of(letter))
    odds = spelling.after(run)
    assert odds[[*map(spelling.symbols.of, "lt"), BREAK]] == pytest.approx([0.5, 0.5, 0], abs=0.01)
    assert (odds.sum(), odds.min() > 0) == (pytest.approx(1), True)


WORDS = st.lists(st.integers(4, 7), max_size=5).map(bytes)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.dictionaries(WORDS.map(lambda word: word + b"\2"), st.sampled_from([0.25, 1, 8]), min_size=1), WORDS)
def test_a_packed_lexicon_weighs_the_words_that_begin_so(weights, beginning):
    expected = sum(weight for word, weight in weights.items() if word.startswith(beginning))
    assert Lexicon(**packed(weights)).weight(beginning) == expected


@settings(derandomize=True, deadline=None, max_examples=30)
@given(st.sampled_from(["Saint", "Gall", "Rio de", "A1"]), st.text(string.ascii_lowercase, max_size=3))
def test_the_next_symbols_probabilities_add_up_to_one(start, more):
    spelling, word = spelling_of(LATIN), Word()
    for letter in start + more:
        word = spelling.step(word, spelling.symbols.of(letter))[1]
    assert sum(spelling.step(word, symbol)[0] for symbol in range(1, spelling.symbols.base)) == pytest.approx(1, 1e-3)


def test_each_source_of_a_lexicon_has_its_share():
    weights = listed([(0.75, [("Upper Hill", 1), ("Hill", 1)]), (0.25, [("Úpper", 9), ("山", 9)])], LATIN)
    assert weights == pytest.approx(dict.fromkeys(words_of("hill upper", LATIN), 0.5))


@pytest.mark.parametrize(("plain", "script"), [([0.01], CYRILLIC), ([0.999] * 8, LATIN)])
def test_worn_words_that_look_a_little_more_latin_follow_the_plain_ones(plain, script):
    verdicts = ([{LATIN: p, CYRILLIC: 1 - p}.get(one, 1e-9) for one in scripts.KNOWN] for p in [*plain, *[0.6] * 12])
    sights = [Sight(np.zeros(0), np.log(verdict), 0) for verdict in verdicts]
    assert scripts.KNOWN[Conventions.of(sights, [1] * len(sights)).scripts(sights[-1]).argmax()] is script


def test_a_lone_word_does_not_vouch_for_its_own_script():
    verdicts = ([{LATIN: p, CYRILLIC: 1 - p}.get(one, 1e-9) for one in scripts.KNOWN] for p in [*[0.99999] * 10, 0.02])
    sights = [Sight(np.zeros(0), np.log(verdict), 0) for verdict in verdicts]
    assert scripts.KNOWN[Conventions.of(sights, [1] * len(sights)).scripts(sights[-1]).argmax()] is LATIN
