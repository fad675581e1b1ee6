"""What proofreading does to a layer of labels. Each change is one step of QGIS's undo."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer

from ...algorithms.reading.numbers import value_of
from ...algorithms.reading.order import runs_leftwards
from ...algorithms.reading.scripts import script_of
from ...errors import OutputError
from ...files.failures import unwritable
from ...i18n import tr
from ...processing_provider import compat
from ...processing_provider.reloading import source_of
from ...processing_provider.values import is_unset
from ...vector.geopackage import fold_log

REVIEWED = "reviewed"


def value(feature: QgsFeature, name: str, default: Any) -> Any:
    """Layers from earlier releases lack some fields."""
    index = feature.fields().lookupField(name)
    return default if index < 0 or is_unset(feature[index]) else feature[index]


def levelled(feature: QgsFeature) -> tuple[QgsGeometry, QgsPointXY]:
    """Its polygon turned so that it reads rightwards, and the point that it was turned about."""
    geometry = QgsGeometry(feature.geometry())
    pivot = geometry.boundingBox().center()
    geometry.rotate(value(feature, "angle", 0), pivot)
    return geometry, pivot


class Editor:
    def __init__(self, layer: QgsVectorLayer) -> None:
        self.layer = layer

    @contextmanager
    def _command(self, title: str) -> Iterator[None]:
        layer = self.layer
        if not (layer.isEditable() or layer.startEditing()):
            raise OutputError(tr("{name} cannot be edited; export it as a GeoPackage first.", name=layer.name()))
        layer.beginEditCommand(title)
        if layer.fields().lookupField(REVIEWED) < 0:
            layer.addAttribute(compat.field(REVIEWED, int))
        try:
            yield
        finally:
            layer.endEditCommand()
            layer.triggerRepaint()

    def _settle(self, feature_id: int, text: str) -> None:
        for index, new in self._following(text).items():
            self.layer.changeAttributeValue(feature_id, index, new)

    def _following(self, text: str) -> dict[int, Any]:
        """What a label holds once it says `text`, by field. Layers from earlier releases lack some."""
        said = {"text": text, REVIEWED: 1, "script": script_of(text).code if text else None, "value": value_of(text)}
        return {index: new for name, new in said.items() if (index := self.layer.fields().lookupField(name)) >= 0}

    def accept(self, feature: QgsFeature, text: str) -> None:
        with self._command(tr("Accept")):
            self._settle(feature.id(), text)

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
            added = self.layer.getFeature(feature.id())
            for index in self.layer.primaryKeyAttributes():
                added[index] = None
            if (index := self.layer.fields().lookupField("id")) >= 0:
                added[index] = self.layer.maximumValue(index) + 1
            for index, new in self._following(texts[1]).items():
                added[index] = new
            added.setGeometry(right)
            self.layer.addFeature(added)

    def save(self) -> None:
        if self.layer.isEditable() and not self.layer.commitChanges(False):
            raise unwritable(self.layer.name(), " ".join(self.layer.commitErrors()))
        if (file := source_of(self.layer)) and not fold_log(Path(file.path)):
            message = "The edits are saved, but {path} is in use, and a copy of it would lack them; press Save again."
            raise OutputError(tr(message, path=file.path))


def _parts(feature: QgsFeature, share: float) -> Iterator[QgsGeometry]:
    level, pivot = levelled(feature)
    box = level.boundingBox()
    cut = box.xMinimum() + share * box.width()
    for start, stop in ((box.xMinimum(), cut), (cut, box.xMaximum())):
        part = level.clipped(QgsRectangle(start, box.yMinimum(), stop, box.yMaximum()))
        part = part.convexHull() if part.isMultipart() else part
        part.rotate(-value(feature, "angle", 0), pivot)
        yield part
