"""Rebuilds the counts of letters that the readers spell by: python -m textsep.training.spelling [SCANS FILE]

They come from the towns of GeoNames, Debian's dictionaries, and the labels of the scans that are not held out.
"""

from __future__ import annotations

import json
import random
import sys
from collections import Counter
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from ..algorithms.reading.scripts import LATIN, READ, Script, script_of
from ..algorithms.reading.shapes import shapes_of
from ..algorithms.reading.spelling import BREAK, SHIPPED, SILENT, WORD_START, Symbols, save
from .reader import vocabulary
from .scans import examples
from .scans.fetch import LABELLED

MAP_WEIGHT, GENERIC_WEIGHT = 10, 150  # of a real map's label and of a word such as River, against a town or a word
WORDS = 12_000  # of each entry of a script's dictionaries
RAREST = {LATIN: 3}  # times that a run must occur
RAREST_ELSEWHERE = 5


def counted(texts: Iterable[str], script: Script) -> Counter[int]:
    """Each symbol of each word, after the run before it and after each shorter one."""
    counts, symbols = Counter[int](), Symbols(script)
    symbol_of = cache(symbols.of)
    for text, times in Counter(texts).items():
        run = WORD_START
        for symbol in (*map(symbol_of, shapes_of(text)), BREAK):
            if symbol != SILENT and (symbol != BREAK or run != WORD_START):
                counts[run * symbols.base + symbol] += times
            run = symbols.followed_by(run, symbol)
    for longest, count in list(counts.items()):
        run, symbol = divmod(longest, symbols.base)
        while run:
            run = symbols.shortened(run)
            counts[run * symbols.base + symbol] += count
    return counts


def _labels(sheet: Path) -> set[str]:
    labels = json.loads((sheet / "labels.json").read_bytes())["labels"]
    return {label["text"] for label in labels if label["kind"] != "doubt" and label.get("sure") and label.get("text")}


def _texts(script: Script, labels: list[str]) -> list[str]:
    dictionaries, dice = map(vocabulary.dictionary, vocabulary.DICTIONARIES[script]), random.Random(0)
    words = [word for words in dictionaries for word in dice.sample(words, min(WORDS, len(words)))]
    own = [text for text in labels if script_of(text) is script or not any(map(str.isalpha, text))]
    return [*vocabulary.towns()[script], *words, *own * MAP_WEIGHT, *vocabulary.generic(script) * GENERIC_WEIGHT]


def write(path: Path, sheets: Iterable[Path]) -> None:
    labels, counts = [text for sheet in sheets for text in _labels(sheet)], {}
    for script in READ:
        every, rarest = counted(_texts(script, labels), script), RAREST.get(script, RAREST_ELSEWHERE)
        counts[script] = {run: count for run, count in every.items() if count >= rarest}
    save(path, counts)


if __name__ == "__main__":
    scans, file = map(Path, sys.argv[1:] or (LABELLED, SHIPPED))
    write(file, examples.split(scans)[0])
