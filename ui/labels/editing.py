"""What proofreading does to a layer of labels."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsRectangle

from ...algorithms.reading.numbers import value_of
from ...algorithms.reading.order import runs_leftwards
from ...algorithms.reading.scripts import script_of
from ...i18n import tr
from ..editing import REVIEWED, LayerEditor, value


def levelled(feature: QgsFeature) -> tuple[QgsGeometry, QgsPointXY]:
    """Its polygon turned so that it reads rightwards, and the point that it was turned about."""
    geometry = QgsGeometry(feature.geometry())
    pivot = geometry.boundingBox().center()
    geometry.rotate(value(feature, "angle", 0), pivot)
    return geometry, pivot


def _saying(text: str) -> dict[str, Any]:
    """What a label holds once it says `text`."""
    return {"text": text, REVIEWED: 1, "script": script_of(text).code if text else None, "value": value_of(text)}


class Editor(LayerEditor):
    def _settle(self, feature_id: int, text: str) -> None:
        self._set(feature_id, _saying(text))

    def accept(self, features: Sequence[QgsFeature], text: str | None = None) -> None:
        """With `text`, or else each as it stands."""
        with self._command(tr("Accept")):
            for feature in features:
                self._settle(feature.id(), str(value(feature, "text", "")) if text is None else text)

    def drop(self, features: Sequence[QgsFeature]) -> None:
        with self._command(tr("Drop")):
            self.layer.deleteFeatures([feature.id() for feature in features])

    def merge(self, features: Sequence[QgsFeature]) -> None:
        """Into the first of them, with their texts in the order of reading."""
        heading = cmath.exp(1j * math.radians(value(features[0], "angle", 0)))
        boxes = {f.id(): levelled(f)[0].boundingBox() for f in features}
        places = {key: complex(box.center().x(), box.center().y()) / heading for key, box in boxes.items()}
        line_height, first = boxes[features[0].id()].height() or 1, places[features[0].id()]
        way = -1 if any(runs_leftwards(value(f, "text", "")) for f in features) else 1
        ordered = sorted(
            features, key=lambda f: (round((first - places[f.id()]).imag / line_height), way * places[f.id()].real)
        )
        with self._command(tr("Merge")):
            self.layer.changeGeometry(
                features[0].id(), QgsGeometry.collectGeometry([f.geometry() for f in features]).convexHull()
            )
            self._settle(features[0].id(), " ".join(filter(None, (value(f, "text", "") for f in ordered))))
            self.layer.deleteFeatures([feature.id() for feature in features[1:]])

    def split(self, feature: QgsFeature) -> None:
        """At a | in its text, or else at the space nearest to the middle."""
        text = value(feature, "text", "")
        marks = [at for at, letter in enumerate(text) if letter == ("|" if "|" in text else " ")]
        at = min(marks, key=lambda mark: abs(mark - len(text) / 2), default=len(text) // 2)
        texts = [text[:at].strip(" |"), text[at:].strip(" |")][:: -1 if runs_leftwards(text) else 1]
        left, right = _parts(feature, (len(texts[0]) + 1) / (sum(map(len, texts)) + 2))
        with self._command(tr("Split")):
            self.layer.changeGeometry(feature.id(), left)
            self._settle(feature.id(), texts[0])
            self._add_like(feature.id(), right, {**_saying(texts[1]), "group": self._next_number("group")})


def _parts(feature: QgsFeature, share: float) -> Iterator[QgsGeometry]:
    level, pivot = levelled(feature)
    box = level.boundingBox()
    cut = box.xMinimum() + share * box.width()
    for start, stop in ((box.xMinimum(), cut), (cut, box.xMaximum())):
        part = level.clipped(QgsRectangle(start, box.yMinimum(), stop, box.yMaximum()))
        part = part.convexHull() if part.isMultipart() else part
        part.rotate(-value(feature, "angle", 0), pivot)
        yield part
