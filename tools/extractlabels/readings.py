"""From labels to their readings."""

from __future__ import annotations

import cmath
from collections.abc import Callable, Sequence
from dataclasses import replace
from string import ascii_letters
from typing import Any

from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.glyphs import Glyphs
from ...algorithms.labels.label import Label
from ...algorithms.labels.parting import numbers_in
from ...algorithms.labels.soundings import has_lowered_digit
from ...algorithms.reading import shapes
from ...algorithms.reading.matching import settled
from ...algorithms.reading.repeats import MENDED, Repeats
from ...algorithms.reading.scripts import ARABIC
from ...feedback import Feedback
from ..engine.workers import Workers
from .lettering import Lettering, for_cutouts
from .readers.reading import Reader, Reading

SAMPLE = 300  # labels
LONGEST, ASKEW = 3.5, 0.15  # heights and radians: so short a label, which seems to lie so far askew, may be level
LIKE_LETTERS = set("0169")
KEY_LETTERS = 3  # different lone letters, from which a sheet has a key of those
LEGIBLE, AMBIGUOUS = 50, 70  # confidences: of such a letter at least, and of such a digit beside them at most


def survey(lettering: Lettering, reader: Reader, workers: Workers, feedback: Feedback) -> None:
    sample = lettering.labels[:: -(-len(lettering.labels) // SAMPLE)]

    def over_sample(work: Callable[[Cutout], Any]) -> list[Any]:
        return list(for_cutouts(lettering, sample, lambda some: list(map(work, some)), workers, feedback))

    reader.survey(over_sample)


def read(
    lettering: Lettering, labels: Sequence[Label], reader: Reader, workers: Workers, feedback: Feedback
) -> list[Reading]:
    return list(for_cutouts(lettering, labels, lambda some: reader.read(some, feedback.check), workers, feedback))


def parted(
    lettering: Lettering, readings: Sequence[Reading], reader: Reader, workers: Workers, feedback: Feedback
) -> tuple[Lettering, list[Reading]]:
    """The numbers of lots stand in a row as the letters of a spaced name do. Only their reading tells them apart."""
    glyphs, kept, pieces = lettering.glyphs, [], list[Label]()
    for label, reading in zip(lettering.labels, readings):
        is_of_digits = reading.text.replace(" ", "").isdecimal()
        if is_of_digits and len(numbers := numbers_in(lettering.sheet, glyphs, label)) > 1:
            pieces += [Label.of(glyphs, group) for group in numbers]
        else:
            kept.append((label, reading))
    pairs = [*kept, *zip(pieces, read(lettering, pieces, reader, workers, feedback))]
    pairs.sort(key=lambda pair: glyphs.corner(pair[0].group))
    return replace(lettering, labels=[label for label, _ in pairs]), [reading for _, reading in pairs]


def _may_be_level(label: Label, heading: complex) -> bool:
    is_short = abs(label.chord) < LONGEST * label.baseline.height
    return is_short and abs(cmath.phase((label.chord / heading) ** 2)) > 2 * ASKEW


def levelled(
    lettering: Lettering, readings: Sequence[Reading], reader: Reader, workers: Workers, feedback: Feedback
) -> tuple[list[Label], list[Reading]]:
    """The ink of a lone 7 or an italic IX runs aslant. It is turned level with the sheet, if it reads better so."""
    labels, readings = list(lettering.labels), list(readings)
    places = [place for place, label in enumerate(labels) if _may_be_level(label, reader.heading)]
    rivals = [Label.of(lettering.glyphs, labels[place].group, cmath.phase(reader.heading)) for place in places]
    for place, rival, reading in zip(places, rivals, read(lettering, rivals, reader, workers, feedback)):
        if reading.confidence > readings[place].confidence:
            labels[place], readings[place] = rival, reading
    return labels, readings


def with_tenths(glyphs: Glyphs, label: Label, reading: Reading, heading: complex) -> Reading:
    """The readers often miss that a sounding's last digit is lowered."""
    if (text := reading.text).isdecimal() and has_lowered_digit(glyphs, label, len(text), heading):
        return replace(reading, text=f"{text[:-1]}.{text[-1]}")
    return reading


def _mended(reading: Reading, repeats: Repeats) -> Reading:
    if reading.doubt and (text := repeats.mended(reading.doubt)):
        return replace(reading, text=text, confidence=min(reading.confidence, MENDED), doubt=None)
    return replace(reading, doubt=None)


def _doubted_by_key(readings: list[Reading]) -> list[Reading]:
    """Among a key's letters, a lone 9 may well be a g."""
    lone = {reading.text for reading in readings if reading.confidence >= LEGIBLE} & set(ascii_letters)
    if len(lone) < KEY_LETTERS:
        return readings
    return [
        replace(reading, confidence=min(reading.confidence, AMBIGUOUS)) if reading.text in LIKE_LETTERS else reading
        for reading in readings
    ]


def settled_by_sheet(readings: Sequence[Reading]) -> list[Reading]:
    """Doubtful words that it repeats, lone digits, whether the names fit, and the language of Arabic script."""
    repeats = Repeats((reading.text, reading.confidence) for reading in readings)
    readings = _doubted_by_key([_mended(reading, repeats) for reading in readings])
    is_arabic = shapes.is_arabic_language(reading.text for reading in readings if reading.script is ARABIC)
    spelt = shapes.in_arabic_letters if is_arabic else shapes.in_persian_letters
    matches = settled([reading.match for reading in readings])
    return [
        replace(reading, match=match, text=spelt(reading.text) if reading.is_of_shapes else reading.text)
        for reading, match in zip(readings, matches)
    ]
