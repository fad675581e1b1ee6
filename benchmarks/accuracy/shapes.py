"""Labels and lines against their truth."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...algorithms.method import Array, Mask, Shape
from ...algorithms.reading.folding import folded
from ...training.scans.labels import Window, evenly, filled
from ...training.scans.measure import StripTruth
from .figures import Figures, harmonic

MATCH, JUNK, UNSCORED = 0.4, 0.25, 0.8  # an intersection over union; a share on lettering; and a share in doubt
SHORTEST_WORD = 3  # letters or digits
SURE, BENEATH = 90, 0.2  # a confidence, and the share of a label that must lie on a strip to be of it
REACH, FAITHFUL = 2, 0.9  # pixels from a true line; and the share of a feature that must follow one to count for it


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


def _are_near(points: Array, others: Array) -> Mask:
    return cKDTree(others).query(points, distance_upper_bound=2 * REACH)[0] <= REACH


def of_lines(found: list[Shape], truth: list[dict[str, Any]]) -> Figures:
    """Each true line has its `points` and `kind`, and its number as `label` if it has one."""
    true, drawn = [evenly(np.array(line["points"], float), 1) for line in truth], [evenly(s.points, 1) for s in found]
    true_points, drawn_points, sizes = np.vstack(true), np.vstack(drawn), np.array(list(map(len, drawn)))
    owners, longest, numbered = np.repeat(np.arange(len(drawn)), sizes), 0, []
    for line, points in zip(truth, true):
        along = np.bincount(owners, _are_near(drawn_points, points), len(drawn))
        along *= along >= FAITHFUL * sizes
        longest += min(len(points), along.max())
        if "label" in line:
            numbered.append(any(_plain(found[at].attributes["label"]) == line["label"] for at in np.flatnonzero(along)))
    figures = {
        "P": 100 * _are_near(drawn_points, true_points).mean(),
        "R": 100 * _are_near(true_points, drawn_points).mean(),
        "whole": 100 * longest / len(true_points),
        "numbered": (sum(numbered), len(numbered)),
    }
    if contours := [points for line, points in zip(truth, true) if line["kind"] == "contour"]:
        inks, relief = np.array([shape.attributes["ink"] for shape in found])[owners], np.vstack(contours)
        by_ink = (drawn_points[inks == ink] for ink in set(inks))
        figures["contours"] = 100 * max(
            harmonic(_are_near(own, relief).mean(), _are_near(relief, own).mean()) for own in by_ink
        )
    return figures
