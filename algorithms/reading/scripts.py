"""The scripts that the built-in reader reads, those that it only knows by sight, and its alphabet."""

from __future__ import annotations

import string
import unicodedata
from collections import Counter
from dataclasses import dataclass
from functools import cache


def _span(first: int, last: int) -> str:
    """The characters between those codes that Unicode has given out, and that are not made of others."""
    characters = map(chr, range(first, last + 1))
    return "".join(one for one in characters if unicodedata.name(one, "") and not unicodedata.decomposition(one))


@dataclass(frozen=True)
class Script:
    code: str  # ISO 15924
    name: str  # as Unicode's names of its letters begin
    letters: str = ""  # what the reader tells apart beside SHARED; empty if it does not read the script


SHARED = " " + string.digits + ".,-'()/&:°½¼¾"
# Accents are classes of their own, so that a rare letter is read from parts that are common.
ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0309\u030a\u030b\u030c\u031b\u0323\u0326\u0327\u0328"
LATIN = Script("Latn", "LATIN", string.ascii_letters + "ÆæŒœØøßÐðÞþĐđŁłıĦħƏə" + ACCENTS + '"?!%+=;')
CYRILLIC = Script("Cyrl", "CYRILLIC", _span(0x400, 0x45F) + "ѢѣѲѳҐґҒғҚқҢңҮүҰұҲҳҶҷҺһӘәӨө\u0301\u0306\u0308№")
GREEK = Script("Grek", "GREEK", _span(0x391, 0x3A9) + _span(0x3B1, 0x3C9) + "\u0301\u0308")
ARABIC = Script("Arab", "ARABIC", "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهويپچژکگیٹڈڑںھہے۰۱۲۳۴۵۶۷۸۹٤٥٦٫،")
BANGLA = Script("Beng", "BENGALI", _span(0x981, 0x9D7) + _span(0x9E6, 0x9F1))
DEVANAGARI = Script("Deva", "DEVANAGARI", _span(0x901, 0x939) + _span(0x93C, 0x94D) + _span(0x966, 0x96F))
READ = (LATIN, CYRILLIC, GREEK, ARABIC, BANGLA, DEVANAGARI)

COMMON = Script("Zyyy", "")  # European digits and signs alone
HAN = Script("Hani", "CJK")  # with kana
_OTHERS = {
    **{"Hang": "HANGUL", "Hebr": "HEBREW", "Thai": "THAI", "Armn": "ARMENIAN", "Geor": "GEORGIAN"},
    **{"Ethi": "ETHIOPIC", "Taml": "TAMIL", "Telu": "TELUGU", "Knda": "KANNADA", "Mlym": "MALAYALAM"},
    **{"Gujr": "GUJARATI", "Guru": "GURMUKHI", "Sinh": "SINHALA", "Mymr": "MYANMAR", "Khmr": "KHMER"},
    **{"Laoo": "LAO", "Tibt": "TIBETAN"},
}
UNREAD = (HAN, *(Script(code, name) for code, name in _OTHERS.items()))
KNOWN = (*READ, COMMON, *UNREAD)  # in the order of the network's verdicts
_BY_NAME = {script.name: script for script in KNOWN} | dict.fromkeys(("HIRAGANA", "KATAKANA"), HAN)
_BY_NAME |= dict.fromkeys(("ARABIC-INDIC", "EXTENDED"), ARABIC)

ALPHABET = ("", *dict.fromkeys(SHARED + "".join(script.letters for script in READ)))  # the first is CTC's blank
CLASSES = {letter: index for index, letter in enumerate(ALPHABET)}


@cache
def _script_of_character(character: str) -> Script | None:
    return _BY_NAME.get(unicodedata.name(character, "?").split()[0]) if character.isalnum() else None


def script_of(text: str) -> Script:
    """That of most of its letters."""
    counts = Counter(filter(None, map(_script_of_character, text)))
    return counts.most_common(1)[0][0] if counts else COMMON


@cache
def classes_of(script: Script) -> list[int]:
    """The part of ALPHABET that a label in `script` is read with."""
    return [index for index, letter in enumerate(ALPHABET) if letter in SHARED + script.letters]
