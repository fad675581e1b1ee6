"""The user's corrections of one map, as polygons in its CRS."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing_provider import compat
from ...processing_provider.layers import Outline

TEXT, GRAPHICS = "FORCE_TEXT", "FORCE_GRAPHICS"
OTHER = {TEXT: GRAPHICS, GRAPHICS: TEXT}


class Mark(NamedTuple):
    kind: str
    area: QgsGeometry
    ink: str | None = None  # the only one that it holds for


class _State(NamedTuple):
    marks: tuple[Mark, ...] = ()
    example: Mark | None = None  # the last one that was made singly


def _polygons_of(geometry: QgsGeometry) -> QgsGeometry:
    """Repairs and differences leave lines and points too."""
    parts = (part for part in geometry.asGeometryCollection() if part.type() == compat.POLYGON)
    return QgsGeometry.collectGeometry([part for part in parts if not part.isEmpty()])


class Marks(QObject):
    """Where two of them overlap, the later one holds."""

    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._states, self._now = [_State()], 0

    @property
    def all(self) -> tuple[Mark, ...]:
        return self._states[self._now].marks

    @property
    def example(self) -> Mark | None:
        return self._states[self._now].example

    @property
    def can_undo(self) -> bool:
        return self._now > 0

    @property
    def can_redo(self) -> bool:
        return self._now < len(self._states) - 1

    def of_kind(self, kind: str) -> list[QgsGeometry]:
        return [mark.area for mark in self.all if mark.kind == kind]

    def outlines(self, kind: str) -> list[Outline]:
        return [Outline(mark.area, mark.ink) for mark in self.all if mark.kind == kind]

    def add(self, kind: str, areas: Sequence[QgsGeometry], ink: str | None = None) -> None:
        """As one step of Undo."""
        valid = (_polygons_of(area.makeValid()) for area in areas)
        new = [Mark(kind, area, ink) for area in valid if not area.isEmpty()]
        if not new:
            return
        covered = QgsGeometry.unaryUnion([mark.area for mark in new])

        def cut(mark: Mark) -> Mark:
            is_outdone = kind == GRAPHICS and ink  # graphics win anyway, and the other inks must stay text
            is_hit = mark.kind != kind and not is_outdone and mark.area.intersects(covered)
            return mark._replace(area=_polygons_of(mark.area.difference(covered))) if is_hit else mark

        kept = (mark for mark in map(cut, self.all) if not mark.area.isEmpty())
        self._push(_State((*kept, *new), new[0] if len(areas) == 1 else None))

    def clear(self) -> None:
        self._push(_State())

    def undo(self) -> None:
        self._go_to(max(0, self._now - 1))

    def redo(self) -> None:
        self._go_to(min(len(self._states) - 1, self._now + 1))

    def _push(self, state: _State) -> None:
        self._states[self._now + 1 :] = [state]
        self._go_to(self._now + 1)

    def _go_to(self, step: int) -> None:
        self._now = step
        self.changed.emit()

    def saved(self) -> dict[str, Any]:
        polygons = {kind: [area.asWkt() for area in self.of_kind(kind)] for kind in OTHER}
        return {"polygons": polygons, "inks": {kind: [ink for _, ink in self.outlines(kind)] for kind in OTHER}}

    def restore(self, saved: Mapping[str, Any]) -> None:
        """Earlier projects have no inks."""
        listed = {
            kind: zip_longest(*(saved.get(part, {}).get(kind, ()) for part in ("polygons", "inks"))) for kind in OTHER
        }
        marks = tuple(Mark(kind, QgsGeometry.fromWkt(text), ink) for kind in OTHER for text, ink in listed[kind])
        self._states = [_State(marks)]
        self._go_to(0)
