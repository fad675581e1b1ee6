"""The switch between a label layer's own style and the one that letters the map anew."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QWidget

from ...i18n import tr
from ...processing_provider.symbology import relabel
from ..widgets import button, side_by_side

STYLE = "textsep relabelled"  # among the layer's styles, where the project keeps it


class Relabelling(QWidget):
    def __init__(self) -> None:
        super().__init__()
        tip = tr(
            "Sets this field where the lettering stood, in its size, colour and direction. Show the clean map below."
        )
        self.switch, self.fields = button(tr("Relabel from"), tip, True), QgsFieldComboBox()
        self.setLayout(side_by_side(self.switch, self.fields))
        self.switch.clicked.connect(self._apply)
        self.fields.activated.connect(self._apply)

    def show_layer(self, layer: QgsVectorLayer | None) -> None:
        is_on = layer is not None and layer.styleManager().currentStyle() == STYLE
        self.setEnabled(layer is not None)
        self.fields.setLayer(layer)
        self.fields.setField(
            layer.labeling().settings().fieldName if layer is not None and is_on and layer.labeling() else "text"
        )
        self.switch.setChecked(is_on)

    def _apply(self) -> None:
        layer = self.fields.layer()
        styles = layer.styleManager()
        if self.switch.isChecked():
            styles.addStyleFromLayer(STYLE)
            styles.setCurrentStyle(STYLE)
            relabel(layer, self.fields.currentField())
        elif styles.currentStyle() == STYLE:
            styles.setCurrentStyle(next((name for name in styles.styles() if name != STYLE), STYLE))
        layer.triggerRepaint()
