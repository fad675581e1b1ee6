"""A layer's labels as the rows of a table, the least sure first."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsFeature, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QColor, QPixmap

from ...i18n import tr
from ...tools.extractlabels import OTHERS_SEPARATOR
from ..editing import REVIEWED, value
from .filters import Filter
from .pictures import picture

PICTURE, TEXT, CONFIDENCE, OTHERS = range(4)
DONE_COLOUR = QColor(60, 170, 60, 60)
KEPT_PICTURES = 400
Role = Qt.ItemDataRole


class Rows(QAbstractTableModel):
    """Rows keep their places while one works, and follow edits made anywhere in QGIS."""

    typed = pyqtSignal(int, str)  # a row, and its new text

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.layer: QgsVectorLayer | None = None
        self._sheet: QgsRasterLayer | None = None
        self._filter = Filter()
        self._features: dict[int, QgsFeature] = {}
        self._ranks: dict[int, tuple[Any, ...]] = {}
        self._last_changed: tuple[Any, ...] = ()  # a rank: the second half of a split label goes after the first
        self._shown: list[int] = []
        self._pictures: dict[int, QPixmap] = {}

    def _connections(self, layer: QgsVectorLayer) -> list[tuple[Any, Any]]:
        return [
            (layer.attributeValueChanged, self._changed),
            (layer.geometryChanged, self._changed),
            (layer.featureAdded, self._added),
            (layer.featureDeleted, self._deleted),
            (layer.afterCommitChanges, self._load),
            (layer.afterRollBack, self._load),
            (layer.dataSourceChanged, self._load),
            (layer.willBeDeleted, self._forget_layer),
        ]

    def show_layer(self, layer: QgsVectorLayer | None) -> None:
        # A layer that Python made is gone for Python before it says that it will be deleted.
        is_alive = self.layer is not None and not sip.isdeleted(self.layer)
        for signal, slot in self._connections(self.layer) if is_alive else ():
            signal.disconnect(slot)
        self.layer = layer
        for signal, slot in self._connections(layer) if layer is not None else ():
            signal.connect(slot)
        self._load()

    @pyqtSlot()
    def _forget_layer(self) -> None:
        self.show_layer(None)

    def show_sheet(self, sheet: QgsRasterLayer | None) -> None:
        self._sheet = sheet
        self._pictures.clear()
        self.dataChanged.emit(self.index(0, PICTURE), self.index(len(self._shown) - 1, PICTURE))

    @pyqtSlot()
    def _load(self) -> None:
        self._features = (
            {feature.id(): feature for feature in self.layer.getFeatures()} if self.layer is not None else {}
        )
        self._ranks = {key: _rank(feature) for key, feature in self._features.items()}
        self._pictures.clear()
        self.filter(self._filter)

    def filter(self, wanted: Filter) -> None:
        self.beginResetModel()
        self._filter = wanted
        found = (key for key, feature in self._features.items() if wanted.lets_through(feature))
        self._shown = sorted(found, key=self._ranks.__getitem__)
        self.endResetModel()

    def _changed(self, key: int, *_: object) -> None:
        if self.layer is not None and key in self._features:
            self._features[key] = self.layer.getFeature(key)
            self._pictures.pop(key, None)
            self._last_changed = self._ranks[key]
            self.dataChanged.emit(self.index(0, PICTURE), self.index(len(self._shown) - 1, OTHERS))

    def _added(self, key: int) -> None:
        if self.layer is not None and key not in self._features:
            self._features[key] = feature = self.layer.getFeature(key)
            rank = self._ranks.setdefault(key, (*(self._last_changed or _rank(feature)), 1))
            row = bisect([self._ranks[other] for other in self._shown], rank)
            self.beginInsertRows(QModelIndex(), row, row)
            self._shown.insert(row, key)
            self.endInsertRows()

    def _deleted(self, key: int) -> None:
        if key in self._shown:
            row = self._shown.index(key)
            self.beginRemoveRows(QModelIndex(), row, row)
            del self._shown[row]
            self.endRemoveRows()
        self._features.pop(key, None)

    def feature(self, row: int) -> QgsFeature:
        return self._features[self._shown[row]]

    @property
    def features(self) -> Mapping[int, QgsFeature]:
        """Shown or not, by their ids."""
        return self._features

    def others(self, row: int) -> list[str]:
        return [name for name in value(self.feature(row), "others", "").split(OTHERS_SEPARATOR) if name]

    @property
    def progress(self) -> tuple[int, int]:
        """How many are reviewed, and of how many."""
        return sum(bool(value(feature, REVIEWED, 0)) for feature in self._features.values()), len(self._features)

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self._shown)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return OTHERS + 1

    def headerData(self, section: int, orientation: Any, role: int = Role.DisplayRole) -> str | None:
        is_title = role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return (tr("Map"), tr("Reading"), "%", tr("Other names"))[section] if is_title else None

    def flags(self, index: QModelIndex) -> Any:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if index.column() == TEXT else super().flags(index)

    def data(self, index: QModelIndex, role: int = Role.DisplayRole) -> Any:
        feature, column = self.feature(index.row()), index.column()
        if role == Role.BackgroundRole and value(feature, REVIEWED, 0):
            return DONE_COLOUR
        if role == Role.DecorationRole and column == PICTURE:
            return self.picture(feature)
        if role not in (Role.DisplayRole, Role.EditRole):
            return None
        others = "  ".join(f"{number} {name}" for number, name in enumerate(self.others(index.row()), 1))
        return (None, str(value(feature, "text", "")), f"{value(feature, 'confidence', 0):.0f}", others)[column]

    def setData(self, index: QModelIndex, text: Any, role: int = Role.EditRole) -> bool:
        self.typed.emit(index.row(), str(text).strip())
        return True

    def picture(self, feature: QgsFeature) -> QPixmap | None:
        if self._sheet is None or sip.isdeleted(self._sheet) or not feature.hasGeometry():
            return None
        if len(self._pictures) > KEPT_PICTURES:
            self._pictures.clear()
        if feature.id() not in self._pictures:
            self._pictures[feature.id()] = picture(feature, self.layer, self._sheet)
        return self._pictures[feature.id()]


def _rank(feature: QgsFeature) -> tuple[Any, ...]:
    return value(feature, REVIEWED, 0), value(feature, "confidence", 0), value(feature, "id", 0)
