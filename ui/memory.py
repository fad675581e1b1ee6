"""Each map's settings and corrections, kept in the project.

Not in the layer's own properties: loading a style would replace those.
"""

from __future__ import annotations

import hashlib
import json
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ..errors import InputError
from ..i18n import tr

SCOPE, MAPS, LAST = "textsep", "maps", "last"
FORMAT = 1


def _key(layer_id: str) -> str:
    """A key must be an XML name, and an id need not be one."""
    return f"map{hashlib.sha256(layer_id.encode()).hexdigest()[:16]}"


def recall(layer: QgsMapLayer) -> dict[str, Any]:
    try:
        work = json.loads(QgsProject.instance().readEntry(SCOPE, f"{MAPS}/{_key(layer.id())}")[0] or "{}")
        if work.get("format", FORMAT) == FORMAT:
            return dict(work)
    except (ValueError, AttributeError):
        pass
    message = "This map's corrections were saved by a later textsep, or are damaged; update it. Changes are not saved."
    raise InputError(tr(message))


def remember(layer: QgsMapLayer, work: dict[str, Any]) -> None:
    project = QgsProject.instance()
    project.writeEntry(SCOPE, f"{MAPS}/{_key(layer.id())}", json.dumps({"format": FORMAT, **work}))
    project.writeEntry(SCOPE, LAST, layer.id())
    for gone in set(project.entryList(SCOPE, MAPS)) - set(map(_key, project.mapLayers())):
        project.removeEntry(SCOPE, f"{MAPS}/{gone}")


def last_map() -> QgsMapLayer | None:
    project = QgsProject.instance()
    return project.mapLayer(project.readEntry(SCOPE, LAST)[0])
