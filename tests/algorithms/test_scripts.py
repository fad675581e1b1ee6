"""Text in the reader's scripts: its order, its shapes, its folding and its numbers."""

import ctypes

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from textsep.algorithms.reading import scripts, shapes
from textsep.algorithms.reading.folding import folded
from textsep.algorithms.reading.numbers import value_of
from textsep.algorithms.reading.order import in_other_order

RIGHT_TO_LEFT = 0x111  # FriBiDi's code for such a paragraph


def by_fribidi(text):
    """The order on the page. Its own text comes back shaped, so the order of the letters is taken instead."""
    letters, order = (ctypes.c_uint32 * len(text))(*map(ord, text)), (ctypes.c_int * len(text))()
    direction = ctypes.byref(ctypes.c_uint32(RIGHT_TO_LEFT))
    ctypes.CDLL("libfribidi.so.0").fribidi_log2vis(letters, len(text), direction, None, None, order, None)
    return "".join(text[place] for place in order)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.lists(st.sampled_from(("باب", "کوه", "۲۵۰٫۵", "۱۲", "3.5", "۱/۲", "۴-۵", "۱۲،۳", "د.", "و،")), max_size=5))
def test_directions_mix_as_unicode_says(words):
    text = " ".join(("راه", *words))
    assert in_other_order(text) == by_fribidi(text)
    assert in_other_order(in_other_order(text)) == text


def test_brackets_and_latin_words_in_persian():
    assert in_other_order("راه (Old Rd)") == "(Old Rd) هار"


@pytest.mark.parametrize(
    "text", ["Hải Phòng", "Łódź", "Йошкар-Ола", "Ηράκλειο", "کوچه ۱۲", "খুলনা কোর্ট", "नई दिल्ली", "3½"]
)
def test_text_comes_back_from_its_shapes(text):
    script = scripts.script_of(text)
    assert set(shapes.shapes_of(text)) <= {scripts.ALPHABET[index] for index in scripts.classes_of(script)}
    assert shapes.text_of(shapes.shapes_of(text)) == text


def test_the_sheet_decides_between_arabic_and_persian_letters():
    arabic, persian = ("مدينة الكويت", "وادي النيل"), ("کوچه یکم", "پل کریم‌خان")
    seen = [shapes.text_of(shapes.shapes_of(name)) for name in arabic]
    assert (shapes.is_arabic_language(seen), shapes.is_arabic_language(persian)) == (True, False)
    assert tuple(map(shapes.in_arabic_letters, seen)) == arabic != tuple(seen)


@pytest.mark.parametrize(
    ("first", "second"), [("Łódź", "lodz"), ("Đà Nẵng", "DA-NANG"), ("كريم", "کریم"), ("Ærø", "Aero")]
)
def test_folding_takes_these_as_one(first, second):
    assert folded(first) == folded(second)


@pytest.mark.parametrize(("first", "second"), [("খেলনা", "খুলনা"), ("पुरी", "परी")])
def test_folding_keeps_vowel_signs(first, second):
    assert folded(first) != folded(second)


@pytest.mark.parametrize(
    ("text", "value"),
    {
        **{"−82": -82, "-82": -82, "12.5": 12.5, "187,4": 187.4, ".5": 0.5, "1,200": 1200, "0,250": 0.25, "26.": 26},
        **{
            "۲۵۰٫۵": 250.5,
            "১২": 12,
            "3½": 3.5,
            "1 000": 1000,
            "A1": None,
            "12°": None,
            "-": None,
            "": None,
            "1.2.3": None,
        },
    }.items(),
)
def test_values(text, value):
    assert value_of(text) == value
