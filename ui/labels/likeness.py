"""The labels that look and read like one that was corrected."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from difflib import SequenceMatcher

import cv2
import numpy as np
from qgis.core import QgsFeature
from qgis.PyQt.QtGui import QImage, QPixmap

from ...algorithms.method import Array
from ...algorithms.reading.folding import folded
from ..editing import REVIEWED, value
from .editing import levelled
from .pictures import ROOM

SIZE_RATIO = 1.35  # by which their lengths or heights may differ
LOOKED_AT, OFFERED = 120, 60  # labels at most
LOOK_WEIGHT, ENOUGH = (
    0.6,
    0.66,
)  # of the pictures' correlation beside the readings' likeness, and the least of that mean
READS_ALIKE = 0.75  # where there are no pictures
THUMB, SHIFT = (12, 48), 2  # rows and columns at which pictures are compared, and by how many they may be out


def _sides(feature: QgsFeature) -> tuple[float, float]:
    box = levelled(feature)[0].boundingBox()
    return box.width() or math.inf, box.height() or math.inf


def _thumb(picture: QPixmap, sides: tuple[float, float]) -> Array:
    """The label alone, which lies in the middle of its picture."""
    image = picture.toImage().convertToFormat(QImage.Format.Format_Grayscale8)
    grey = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).reshape(image.height(), -1)
    length, height = sides
    scale = min(image.width() / (length + 2 * ROOM * height), image.height() / (height + 2 * ROOM * height))
    own = cv2.getRectSubPix(
        grey, (1 + int(length * scale), 1 + int(height * scale)), (image.width() / 2, image.height() / 2)
    )
    return cv2.GaussianBlur(cv2.resize(own, THUMB[::-1], interpolation=cv2.INTER_AREA), (0, 0), 0.7)


def _correlation(one: Array, other: Array) -> float:
    """A reading may have been taken upside down."""
    return max(
        float(cv2.matchTemplate(one, turned[1:-1, SHIFT:-SHIFT].copy(), cv2.TM_CCOEFF_NORMED).max())
        for turned in (other, other[::-1, ::-1])
    )


def alike(
    example: QgsFeature, text: str, features: Iterable[QgsFeature], picture_of: Callable[[QgsFeature], QPixmap | None]
) -> list[QgsFeature]:
    """The likest first. `example` is as it was before it became `text`. One number is not like another."""
    sides, known, found = _sides(example), {folded(text), folded(str(value(example, "text", "")))} - {""}, []
    for feature in (one for one in features if one.id() != example.id() and not value(one, REVIEWED, 0)):
        said, own = folded(str(value(feature, "text", "") or value(feature, "raw", ""))), _sides(feature)
        is_other_number = said.isdecimal() and folded(text).isdecimal() and said not in known
        if not is_other_number and all(1 / SIZE_RATIO < mine / its < SIZE_RATIO for mine, its in zip(own, sides)):
            found.append((max((SequenceMatcher(None, said, one).ratio() for one in known), default=0), own, feature))
    found.sort(key=lambda one: -one[0])
    if (picture := picture_of(example)) is None:
        return [feature for reads, _, feature in found if reads >= READS_ALIKE][:OFFERED]
    wanted, scored = _thumb(picture, sides), []
    for reads, own, feature in found[:LOOKED_AT]:
        looks = _correlation(wanted, _thumb(picture_of(feature), own))
        scored.append((LOOK_WEIGHT * looks + (1 - LOOK_WEIGHT) * reads, feature))
    return [feature for score, feature in sorted(scored, key=lambda pair: -pair[0]) if score >= ENOUGH][:OFFERED]
