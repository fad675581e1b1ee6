"""The expected names, from a file or from a field of a layer."""

from __future__ import annotations

from collections.abc import Sequence

from ....algorithms.reading.names import Names
from ....errors import InputError, ParameterError
from ....i18n import tr
from ....vector import layers
from .namelists import names_in, refuse_long


def load_names(file: str | None, layer: str | Sequence[str] | None, field: str | None) -> Names | None:
    """QGIS gives a `layer` as the field's values."""
    if (layer is None) != (field is None):
        raise ParameterError(tr("NAMES_LAYER and NAMES_FIELD go together; give both or neither."))
    if file is None and layer is None:
        return None
    in_layer = layers.column(layer, field or "") if isinstance(layer, str) else layer or ()
    refuse_long(in_layer, "NAMES_LAYER")
    names = Names((*(names_in(file) if file else ()), *(" ".join(name.split()) for name in in_layer)))
    if not len(names):
        raise InputError(tr("The list of names is empty; check NAMES or NAMES_FIELD."))
    return names
