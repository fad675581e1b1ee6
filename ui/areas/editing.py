"""What the tools do to a layer of areas. Places and lengths are in the layer's CRS."""

from __future__ import annotations

import math

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPointXY
from qgis.PyQt.QtGui import QColor

from ...i18n import tr
from ..editing import REVIEWED, LayerEditor, value

# Two fills are one if their tints differ by less than this share of the stronger, or by so many levels at least.
TINT_SHARE, LEAST_TINT, LIGHTNESS = 0.4, 9, 34


def _is_alike(one: QColor, other: QColor) -> bool:
    """A wash laid on by hand varies more in strength than in hue."""
    colours = [colour.getRgb()[:3] for colour in (one, other)]
    greys = [sum(colour) / 3 for colour in colours]
    tints = [[primary - grey for primary in colour] for colour, grey in zip(colours, greys)]
    allowed = max(LEAST_TINT, TINT_SHARE * max(math.hypot(*tint) for tint in tints))
    return math.dist(*tints) < allowed and abs(greys[0] - greys[1]) < LIGHTNESS


class AreaEditor(LayerEditor):
    def _near(self, place: QgsPointXY, slack: float) -> list[QgsFeature]:
        """The nearest first."""
        point = QgsGeometry.fromPointXY(place)
        found = self.layer.getFeatures(QgsFeatureRequest(point.boundingBox().buffered(slack)))
        ranked = sorted(((feature.geometry().distance(point), feature) for feature in found), key=lambda pair: pair[0])
        return [feature for distance, feature in ranked if 0 <= distance <= slack]

    def merge_at(self, place: QgsPointXY, slack: float) -> bool:
        """The two areas whose side that is. The larger gives its fill."""
        if len(pair := self._near(place, slack)[:2]) < 2:
            return False
        kept, gone = sorted(pair, key=lambda feature: -feature.geometry().area())
        whole = kept.geometry().combine(gone.geometry())
        if whole.isEmpty() or whole.constGet().partCount() > 1:
            return False
        labels = dict.fromkeys(filter(None, (value(feature, "label", "") for feature in (kept, gone))))
        with self._command(tr("Merge")):
            self.layer.changeGeometry(kept.id(), whole)
            self._set(kept.id(), {"label": " ".join(labels) or None, "certainty": 100, REVIEWED: 1})
            self.layer.deleteFeature(gone.id())
        return True

    def select_fill(self, place: QgsPointXY, is_added: bool) -> int:
        """All areas that are filled as the one at `place`. Returns how many are selected."""
        if not (clicked := self._near(place, 0)):
            return 0
        fill = QColor(value(clicked[0], "colour", ""))
        alike = [one.id() for one in self.layer.getFeatures() if _is_alike(fill, QColor(value(one, "colour", "")))]
        self.layer.selectByIds(alike + self.layer.selectedFeatureIds() * is_added)
        return int(self.layer.selectedFeatureCount())
