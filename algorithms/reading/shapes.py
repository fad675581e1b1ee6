"""Text as the shapes that the built-in reader sees, and back. Letters that look the same are one shape."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from .order import in_other_order
from .scripts import ARABIC, script_of

SAME = str.maketrans("’‘′ʻʼ`”“″–—−ſ·ºªى٠١٢٣٧٨٩", "''''''\"\"\"---s.°aی۰۱۲۳۷۸۹", "\u0640\u200e\u200f")
VOWEL_POINTS = re.compile("[\u064b-\u0652\u0670]")
STRAY_ACCENTS = re.compile("[\u0302-\u036f]")  # that make no letter. Marks of stress and tone stand on any vowel.
JOINS_ON = "(?=[\u0622-\u064a\u0671-\u06d3])"
# Persian and Arabic have letters of their own for these, but within a word they are drawn alike.
PERSIAN_FORMS, ARABIC_FORMS = "یک۰۱۲۳۷۸۹", "يك٠١٢٣٧٨٩"
ONLY_PERSIAN, ONLY_ARABIC = re.compile("[پچژگ۴۵۶ٹڈڑںہے]"), re.compile(r"[ة٤٥٦]|[يك]\b|\bال")


def shapes_of(text: str) -> str:
    """From left to right, with accents apart from their letters."""
    text = " ".join(text.translate(SAME).split())
    if script_of(text) is not ARABIC:
        return unicodedata.normalize("NFD", text)
    text = VOWEL_POINTS.sub("", unicodedata.normalize("NFC", text))
    return in_other_order(re.sub("ك" + JOINS_ON, "ک", re.sub("ي" + JOINS_ON, "ی", text)))


def text_of(shapes: str) -> str:
    return STRAY_ACCENTS.sub("", unicodedata.normalize("NFC", in_other_order(" ".join(shapes.split()))))


def is_arabic_language(texts: Iterable[str]) -> bool:
    """Rather than Persian or Urdu."""
    joined = " ".join(texts)
    return len(ONLY_ARABIC.findall(joined)) > 2 * len(ONLY_PERSIAN.findall(joined)) + 0.05 * joined.count(" ")


def in_arabic_letters(text: str) -> str:
    """A last ی stays without its dots, as ى."""
    return re.sub(r"ی\b", "ى", text).translate(str.maketrans(PERSIAN_FORMS, ARABIC_FORMS))


def in_persian_letters(text: str) -> str:
    return text.translate(str.maketrans("يك", "یک"))
