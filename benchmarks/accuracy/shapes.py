"""Labels against their truth."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...algorithms.method import Mask, Shape
from ...algorithms.reading.folding import folded
from ...training.scans.labels import Window, filled
from ...training.scans.measure import StripTruth
from .figures import Figures

MATCH, JUNK, UNSCORED = 0.4, 0.25, 0.8  # an intersection over union; a share on lettering; and a share in doubt
SHORTEST_WORD = 3  # letters or digits
SURE, BENEATH = 90, 0.2  # a confidence, and the share of a label that must lie on a strip to be of it


def read_shapes(path: Path) -> list[Shape]:
    """The GeoJSON of a map without georeferencing, in its pixels."""
    features = json.loads(path.read_bytes())["features"]
    return [Shape(np.reshape(f["geometry"]["coordinates"], (-1, 2)) * (1, -1), f["properties"]) for f in features]


def _plain(text: str | None) -> str:
    """Without case, accents and punctuation."""
    return folded(text or "")


def _are_trusted(areas: list[tuple[Mask, dict[str, Any]]], window: Window, cells: list[Mask]) -> Figures:
    """Of the labels that lie on surely read strips alone."""
    judged, right = 0, []
    for area, fields in areas:
        inside = np.nonzero(area)
        beneath = [strip.reading for strip, own in zip(window.strips, cells) if own[inside].mean() >= BENEATH]
        if beneath and all(beneath):
            judged += 1
            if _plain(fields["text"]) and fields["confidence"] >= SURE:
                right.append(all(_plain(word) in _plain("".join(beneath)) for word in fields["text"].split()))
    return {"sure": (len(right), judged), "trusted": (sum(right), len(right))}


def of_labels(found: list[Shape], window: Window, is_latin: bool = True) -> Figures:
    """The words that count are the Latin ones, or else the others."""
    truth, shape = StripTruth(window), window.doubt.shape
    drawn = ((filled([label.points], shape), label.attributes) for label in found)
    areas = [
        (area & truth.scored, said) for area, said in drawn if truth.scored[area].sum() > (1 - UNSCORED) * area.sum()
    ]
    grouped, read, cells = [], [], [filled(strip.cells(), shape) for strip in window.strips]
    for strip, own in zip(window.strips, cells):
        hull, inside = own | filled(replace(strip, spaced=False).cells(), shape), np.nonzero(own)
        met = [(area, _plain(said["text"])) for area, said in areas if area[inside].any()]
        grouped.append(any((area & hull).sum() >= MATCH * (area | hull).sum() for area, _ in met))
        words = (word for word in map(_plain, strip.reading.split()) if word.isascii() == is_latin)
        read += [any(word in text for _, text in met) for word in words if len(word) >= SHORTEST_WORD]
    junk = sum(truth.lettered[area].mean() < JUNK for area, _ in areas)
    figures = {"grouped": (sum(grouped), len(grouped)), "junk": (junk, len(areas)), "read": (sum(read), len(read))}
    return {**figures, **_are_trusted(areas, window, cells)}
