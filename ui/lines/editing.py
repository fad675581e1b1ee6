"""What mending does to a layer of lines. Places are x + iy in the layer's CRS."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsRectangle

from ...algorithms.lines.kinds import CONTOUR, KINDS
from ...algorithms.method import Array
from ...errors import InputError
from ...i18n import tr
from ...tools.tracelines.review import Line, relevelled
from ..editing import REVIEWED, LayerEditor, value

GIVEN = "given"  # the field that says that a person gave the height
KEPT_IN_JOIN = ("label", "elevation", "name", GIVEN)  # the shorter line's, where the longer has none


def point_at(place: complex) -> QgsPointXY:
    return QgsPointXY(place.real, place.imag)


def geometry_of(path: Iterable[complex]) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY(list(map(point_at, path)))


def path_of(feature: QgsFeature) -> Array:
    """Empty unless it is one line: another tool may have given it several parts."""
    geometry = feature.geometry()
    parts = (
        [] if geometry.isEmpty() else geometry.asMultiPolyline() if geometry.isMultipart() else [geometry.asPolyline()]
    )
    return np.array([complex(point.x(), point.y()) for point in parts[0]] if len(parts) == 1 else [], complex)


def is_contour(feature: QgsFeature) -> bool:
    return bool(value(feature, "kind", None) == KINDS[CONTOUR])


def _as_line(feature: QgsFeature) -> Line:
    kind, label, elevation, doubt = (value(feature, name, None) for name in ("kind", "label", "elevation", "doubt"))
    width, is_given = value(feature, "width", 1), bool(value(feature, GIVEN, 0))
    return Line(path_of(feature), kind, width, label and str(label), elevation, doubt, is_given)


class Editor(LayerEditor):
    needed = {"kind": str, "elevation": float, "doubt": str, GIVEN: int, REVIEWED: int}  # noqa: RUF012 (never changed)

    def lines(self) -> dict[int, Line]:
        """By their features' ids."""
        lines = {feature.id(): _as_line(feature) for feature in self.layer.getFeatures()}
        return {key: line for key, line in lines.items() if (line.path != line.path[:1]).any()}

    def _around(self, place: complex, reach: float) -> list[QgsFeature]:
        box = QgsRectangle(point_at(place - reach * (1 + 1j)), point_at(place + reach * (1 + 1j)))
        return [feature for feature in self.layer.getFeatures(box) if len(path_of(feature)) > 1]

    def nearest(self, place: complex, reach: float) -> QgsFeature | None:
        point = QgsGeometry.fromPointXY(point_at(place))
        found = min(self._around(place, reach), key=lambda feature: feature.geometry().distance(point), default=None)
        return found if found is not None and found.geometry().distance(point) <= reach else None

    def ending_at(self, place: complex, reach: float) -> list[tuple[QgsFeature, Array]]:
        """The lines that have an end there, each with its path towards that end."""
        paths = ((feature, path_of(feature)[::way]) for feature in self._around(place, reach) for way in (1, -1))
        return [(feature, path) for feature, path in paths if abs(path[-1] - place) <= reach < abs(path[0] - path[-1])]

    def _reshape(self, feature: QgsFeature, path: Iterable[complex]) -> None:
        self.layer.changeGeometry(feature.id(), self._fitting(path))
        self._set(feature.id(), {REVIEWED: 1})

    def _fitting(self, path: Iterable[complex]) -> QgsGeometry:
        return geometry_of(path).coerceToType(self.layer.wkbType())[0]

    def join(self, place: complex, other_place: complex, reach: float) -> None:
        """The longer line takes in the shorter. Two ends of one line make a ring."""
        pairs = product(self.ending_at(place, reach), self.ending_at(other_place, reach))
        ends = next(((one, other) for one, other in pairs if not np.array_equal(one[1], other[1])), None)
        if ends is None:
            raise InputError(tr("One of the two ends is joined already; go on to the next."))
        (short, tail), (long, head) = sorted(ends, key=lambda end: end[0].geometry().length())
        with self._command(tr("Join")):
            if long.id() == short.id():
                self._reshape(long, [*head, head[0]])
                return
            self._reshape(long, [*head, *tail[::-1][int(tail[-1] == head[-1]) :]])
            theirs = KEPT_IN_JOIN if value(short, GIVEN, 0) > value(long, GIVEN, 0) else ()
            lacking = (name for name in KEPT_IN_JOIN if name in theirs or value(long, name, None) is None)
            self._set(long.id(), {name: own for name in lacking if (own := value(short, name, None)) is not None})
            self.layer.deleteFeature(short.id())

    def cut(self, feature: QgsFeature, place: complex) -> None:
        """At its point that is nearest to `place`."""
        _, point, after, _ = feature.geometry().closestSegmentWithContext(point_at(place))
        path, cut = path_of(feature), complex(point.x(), point.y())
        first, second = [*path[:after], cut], [cut, *path[after:]]
        if min(len(set(first)), len(set(second))) < 2:
            raise InputError(tr("That is the line's end; point at the place to cut."))
        with self._command(tr("Cut")):
            self._reshape(feature, first)
            self._add_like(feature.id(), self._fitting(second), {})

    def change_kind(self, feature: QgsFeature) -> str:
        """To the next of KINDS, which is returned."""
        kind = value(feature, "kind", None)
        kind = KINDS[(KINDS.index(kind) + 1) % len(KINDS) if kind in KINDS else 0]
        with self._command(tr("Change the kind")):
            self._set(feature.id(), {"kind": kind, "elevation": None, "doubt": None, GIVEN: 0, REVIEWED: 1})
        return kind

    def crossed_by(self, stroke: QgsGeometry) -> list[int]:
        """The contours' ids, once for each crossing and in its order."""
        crossings = []
        for feature in filter(is_contour, self.layer.getFeatures(stroke.boundingBox())):
            shared = feature.geometry().intersection(stroke)  # its vertices must not outlive it
            for vertex in shared.vertices():
                crossings.append((stroke.lineLocatePoint(QgsGeometry.fromPointXY(QgsPointXY(vertex))), feature.id()))
        return [key for _, key in sorted(crossings)]

    def number(self, crossed: list[int], first: float, step: float) -> None:
        """They get heights from `first` on, and all others follow. Where one comes twice in a row, the ground turns."""
        heights: dict[int, float] = {}
        height = first - step
        for before, key in zip([None, *crossed], crossed):
            step, height = (-step, height) if key == before else (step, height + step)
            heights.setdefault(key, round(height, 6))
        self.set_heights(heights, abs(step))

    def set_heights(self, heights: dict[int, float], interval: float | None) -> None:
        with self._command(tr("Set heights")):
            for key, height in heights.items():
                self._set(key, {"elevation": height, "doubt": None, GIVEN: 1, REVIEWED: 1})
            keys, lines = zip(*self.lines().items())
            for place, (height, doubt) in relevelled(lines, interval).items():
                doubt = None if lines[place].is_given else doubt
                if (height, doubt) != (lines[place].elevation, lines[place].doubt):
                    self._set(keys[place], {"elevation": height, "doubt": doubt})
