"""Many letters differ from their capitals in size alone, so a word's case is decided for all of it."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

import numpy as np

from ..method import Array
from .decoding import Decoded
from .frames import FAINTEST
from .scripts import ALPHABET, CLASSES

MIXED_ODDS = 300  # by which a word such as McLean must be likelier than in any usual case
GENERIC = re.compile(r"(?<!\S)[А-Я][а-я]{0,3}\. ?(?=[А-Я])")  # as in оз. Белое, which Cyrillic maps begin small
GENERIC_ODDS = 10  # by which its first letter must be likelier as a capital


@cache
def _cases(index: int) -> tuple[int, int]:
    """The classes of that letter when it is small, and when it is a capital."""
    return CLASSES.get(ALPHABET[index].lower(), index), CLASSES.get(ALPHABET[index].upper(), index)


def _in_usual_case(table: Array, frames: Array, classes: Array) -> Array:
    small, capitals = np.array([_cases(index) for index in classes.tolist()]).T
    ways = np.array((small, capitals, np.append(capitals[0], small[1:]), classes))
    logs = np.log(table[frames, ways] + FAINTEST).sum(axis=1) - (0, 0, 0, np.log(MIXED_ODDS))
    return ways[logs.argmax()]


def with_usual_case(table: Array, decoded: Decoded) -> Decoded:
    """Each word is in small letters, in capitals, or has one capital first. `table` is over ALPHABET."""
    classes, text = decoded.classes.copy(), "".join(ALPHABET[index] for index in decoded.classes)
    plain = "".join("a" if unicodedata.combining(letter) else letter for letter in text)
    for word in (slice(*found.span()) for found in re.finditer(r"[^\W\d]+", plain)):
        if text[word][1:].lower() != text[word][1:] and not text[word].isupper():
            classes[word] = _in_usual_case(table, decoded.frames[word], classes[word])
    for first in (found.start() for found in GENERIC.finditer(text)):
        small, capital = _cases(int(classes[first]))
        if table[decoded.frames[first], capital] < GENERIC_ODDS * table[decoded.frames[first], small]:
            classes[first] = small
    return decoded._replace(classes=classes)
