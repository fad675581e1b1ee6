"""Rebuilds what the readers spell by: python -m textsep.training.spelling [SCANS FILE]

It comes from the towns of GeoNames, Debian's dictionaries, and the labels of the scans that are not held out.
"""

from __future__ import annotations

import json
import math
import random
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from ..algorithms.reading.scripts import LATIN, READ, Script, script_of
from ..algorithms.reading.shapes import shapes_of
from ..algorithms.reading.spelling import BREAK, FOREIGN, SHIPPED, SILENT, WORD_START, Symbols, save
from .maps.keys import ROMAN_NUMERALS
from .reader import vocabulary
from .scans import examples
from .scans.fetch import LABELLED

MAP_WEIGHT, GENERIC_WEIGHT = 10, 150  # of a real map's label and of a word such as River, against a town or a word
WORDS = 12_000  # of each entry of a script's dictionaries
RAREST = {LATIN: 3}  # times that a run must occur
RAREST_ELSEWHERE = 5
MAP_SHARE, TOWN_SHARE, DICTIONARY_SHARE = 0.35, 0.45, 0.2  # of a lexicon's weight
ENGLISH = "dict/american-english"  # the one dictionary whose words are shipped whole; see spelling-sources.txt

_symbols = cache(Symbols)


def words_of(text: str, script: Script) -> list[bytes]:
    """As their symbols, each with the break that ends it."""
    symbols, end = bytes(map(_symbols(script).of, shapes_of(text))), bytes((BREAK,))
    return [word + end for word in symbols.replace(bytes((SILENT,)), b"").split(end) if word]


def counted(texts: Iterable[str], script: Script) -> Counter[int]:
    """Each symbol of each word, after the run before it and after each shorter one."""
    counts, symbols = Counter[int](), _symbols(script)
    for text, times in Counter(texts).items():
        run = WORD_START
        for symbol in b"".join(words_of(text, script)):
            counts[run * symbols.base + symbol] += times
            run = symbols.followed_by(run, symbol)
    for longest, count in list(counts.items()):
        run, symbol = divmod(longest, symbols.base)
        while run:
            run = symbols.shortened(run)
            counts[run * symbols.base + symbol] += count
    return counts


def listed(sources: Iterable[tuple[float, Iterable[tuple[str, float]]]], script: Script) -> dict[bytes, float]:
    """The weight of each word. A source has its share of all, and texts with their weights within it."""
    weights = defaultdict[bytes, float](float)
    for share, texts in sources:
        words = [(word, weight) for text, weight in texts for word in words_of(text, script) if FOREIGN not in word]
        total = sum(weight for _, weight in words)
        for word, weight in words:
            weights[word] += share * weight / total
    return weights


def _labels(sheet: Path) -> set[str]:
    labels = json.loads((sheet / "labels.json").read_bytes())["labels"]
    return {label["text"] for label in labels if label["kind"] != "doubt" and label.get("sure") and label.get("text")}


def _runs(script: Script, labels: list[str]) -> dict[int, int]:
    dictionaries, dice = map(vocabulary.dictionary, vocabulary.DICTIONARIES[script]), random.Random(0)
    words = [word for words in dictionaries for word in dice.sample(words, min(WORDS, len(words)))]
    texts = [*vocabulary.towns()[script], *words, *labels * MAP_WEIGHT, *vocabulary.generic(script) * GENERIC_WEIGHT]
    return {
        run: count for run, count in counted(texts, script).items() if count >= RAREST.get(script, RAREST_ELSEWHERE)
    }


def _lexicon(script: Script, labels: list[str]) -> dict[bytes, float]:
    """A large town is on more maps than a small one, but not in proportion."""
    towns = [(town.name, town.weight * math.sqrt(town.people)) for town in vocabulary.gazetteer()[script]]
    words = [(word, 1) for word in vocabulary.dictionary(ENGLISH) if script is LATIN]
    numerals = ROMAN_NUMERALS if script is LATIN else []
    met = [(text, 1) for text in (*labels, *numerals, *vocabulary.generic(script) * MAP_WEIGHT)]
    return listed(((MAP_SHARE, met), (TOWN_SHARE, towns), (DICTIONARY_SHARE, words)), script)


def write(path: Path, sheets: Iterable[Path]) -> None:
    labels = [text for sheet in sheets for text in sorted(_labels(sheet))]
    own = {one: [text for text in labels if script_of(text) is one or not any(map(str.isalpha, text))] for one in READ}
    save(path, {one: _runs(one, own[one]) for one in READ}, {one: _lexicon(one, own[one]) for one in READ})


if __name__ == "__main__":
    scans, file = map(Path, sys.argv[1:] or (LABELLED, SHIPPED))
    write(file, examples.split(scans)[0])
