"""Changes to a layer through its edit buffer. Each is one step of QGIS's undo."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from ..errors import OutputError
from ..files.failures import unwritable
from ..i18n import tr
from ..processing_provider import compat
from ..processing_provider.reloading import source_of
from ..processing_provider.values import is_unset
from ..vector.geopackage import fold_log

REVIEWED = "reviewed"


def value(feature: QgsFeature, name: str, default: Any) -> Any:
    """Layers from earlier releases lack some fields."""
    index = feature.fields().lookupField(name)
    return default if index < 0 or is_unset(feature[index]) else feature[index]


class LayerEditor:
    needed: Mapping[str, type] = {REVIEWED: int}  # fields that a change adds if the layer lacks them

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.layer = layer

    @contextmanager
    def _command(self, title: str) -> Iterator[None]:
        layer = self.layer
        if not (layer.isEditable() or layer.startEditing()):
            raise OutputError(tr("{name} cannot be edited; export it as a GeoPackage first.", name=layer.name()))
        layer.beginEditCommand(title)
        for name, kind in self.needed.items():
            if layer.fields().lookupField(name) < 0:
                layer.addAttribute(compat.field(name, kind))
        try:
            yield
        finally:
            layer.endEditCommand()
            layer.triggerRepaint()

    def _by_index(self, values: Mapping[str, Any]) -> dict[int, Any]:
        """Without the fields that the layer lacks."""
        return {index: new for name, new in values.items() if (index := self.layer.fields().lookupField(name)) >= 0}

    def _set(self, feature_id: int, values: Mapping[str, Any]) -> None:
        for index, new in self._by_index(values).items():
            self.layer.changeAttributeValue(feature_id, index, new)

    def _next_number(self, name: str) -> int:
        """One that no feature has in that field."""
        index = self.layer.fields().lookupField(name)
        return 1 if index < 0 or is_unset(highest := self.layer.maximumValue(index)) else int(highest) + 1

    def _add_like(self, feature_id: int, geometry: QgsGeometry, values: Mapping[str, Any]) -> None:
        """A copy of that feature, with an id of its own."""
        added = self.layer.getFeature(feature_id)
        for index in self.layer.primaryKeyAttributes():
            added[index] = None
        for index, new in self._by_index({"id": self._next_number("id"), **values}).items():
            added[index] = new
        added.setGeometry(geometry)
        self.layer.addFeature(added)

    def undo(self) -> None:
        self.layer.undoStack().undo()
        self.layer.triggerRepaint()

    def redo(self) -> None:
        self.layer.undoStack().redo()
        self.layer.triggerRepaint()

    def save(self) -> None:
        if self.layer.isEditable() and not self.layer.commitChanges(False):
            raise unwritable(self.layer.name(), " ".join(self.layer.commitErrors()))
        if (file := source_of(self.layer)) and not fold_log(Path(file.path)):
            message = "The edits are saved, but {path} is in use, and a copy of it would lack them; press Save again."
            raise OutputError(tr(message, path=file.path))
