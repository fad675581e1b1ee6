"""A map's results in the project: one group, always in the same order."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsMapLayerStyle, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...i18n import tr
from ...processing_provider.reloading import layers_showing
from ...processing_provider.symbology import STACK, style
from ...tools.makeresults import MAKERESULTS
from ...vector.features import InputLayer

OUTPUT, PLACE = "textsep/output", "textsep/results"  # properties of a layer's node, and of the group
LABELS = {output.name: output.label for output in MAKERESULTS.outputs}


def _group(title: str, place: str) -> QgsLayerTreeGroup:
    root = QgsProject.instance().layerTreeRoot()
    group = next((group for group in root.findGroups() if group.customProperty(PLACE) == place), None)
    if group is None:
        group = root.insertGroup(0, tr("{name} – results", name=title))
        group.setCustomProperty(PLACE, place)
        group.setExpanded(False)  # as the Layers panel shows an empty one, so that opening it is a change
    return group


def _rank(name: str | None) -> int:
    return STACK.index(name) if name in STACK else -1


def load(
    title: str, place: str, sources: Mapping[str, str], pixel: float, styles: Mapping[str, QgsMapLayerStyle]
) -> list[QgsMapLayer]:
    """`place` tells one map's results from another's. `sources`, and any `styles` to keep, are by output."""
    loaded = []
    for name in (name for name in STACK if name in sources):
        kind = QgsRasterLayer if sources[name].endswith(".tif") else QgsVectorLayer
        layer = kind(sources[name], f"{title} – {tr(LABELS[name])}")
        if layer.isValid():
            styles[name].writeToLayer(layer) if name in styles else style(layer, name, pixel)
            group = _group(title, place)
            above = sum(_rank(node.customProperty(OUTPUT)) < _rank(name) for node in group.children())
            node = group.insertLayer(above, QgsProject.instance().addMapLayer(layer, False))
            node.setCustomProperty(OUTPUT, name)
            node.setExpanded(name == "OUTPUT_LINES")  # its legend turns the kinds on and off
            is_traced = name == "OUTPUT_GRAPHICS" and "OUTPUT_LINES" in sources  # the mask would blur its lines
            node.setItemVisibilityChecked(not is_traced)
            group.setExpanded(True)
            loaded.append(layer)
    return loaded


def being_edited(sources: Iterable[InputLayer]) -> QgsMapLayer | None:
    return next((layer for layer in layers_showing(sources) if layer.isEditable()), None)


def unload(
    sources: Mapping[str, InputLayer], spared: QgsMapLayer
) -> tuple[dict[str, str], dict[str, QgsMapLayerStyle]]:
    """Windows cannot replace a file that is loaded. Returns the sources and styles that `load` brings back."""
    unloaded, styles = {}, {}
    for name in (name for name in STACK if name in sources):
        for layer in layers_showing([sources[name]]):
            if layer.id() != spared.id():
                unloaded[name], styles[name] = layer.source(), QgsMapLayerStyle()
                styles[name].readFromLayer(layer)
                QgsProject.instance().removeMapLayer(layer)
    return unloaded, styles
