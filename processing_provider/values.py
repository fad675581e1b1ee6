"""Processing's parameter values as the plain ones that tools take."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProperty
from qgis.PyQt.QtCore import QVariant

from ..algorithms import settings
from ..errors import ParameterError
from ..i18n import tr
from ..raster.reference import IN_MEMORY
from ..tools import parameters
from .layers import reference_to

PLAIN = (settings.Number, settings.Choice, settings.Flag, settings.Text, settings.InputFile)


def is_unset(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value) or (isinstance(value, QVariant) and value.isNull())


def plain(value: Any, context: QgsProcessingContext) -> Any:
    """Processing's own readers turn a wrong number or option into the default without a word."""
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return None if is_unset(value) else value


def collect(algorithm: Any, given: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
    values: dict[str, Any] = {}
    layer = algorithm.parameterAsRasterLayer(given, "INPUT", context)
    for parameter in algorithm.tool.parameters:
        name = parameter.name
        if is_unset(given.get(name)):
            continue
        if isinstance(parameter, PLAIN):
            values[name] = plain(given[name], context)
        elif isinstance(parameter, parameters.InputRaster):
            found = layer if name == "INPUT" else algorithm.parameterAsRasterLayer(given, name, context)
            values[name] = reference_to(found) if found and found.isValid() else _path(found, given[name], context)
        elif isinstance(parameter, parameters.Extent) and layer:
            box = algorithm.parameterAsExtent(given, name, context, layer.crs())
            if box.isEmpty():
                raise ParameterError(tr("{name} is {value}; give xmin,xmax,ymin,ymax.", name=name, value=given[name]))
            values[name] = box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()
        elif isinstance(parameter, settings.OutputFeatures):
            values[name] = IN_MEMORY
        elif isinstance(parameter, settings.OutputRaster):
            values[name] = algorithm.parameterAsOutputLayer(given, name, context)
        elif isinstance(parameter, settings.OutputFile):
            values[name] = algorithm.parameterAsFileOutput(given, name, context)
    return values


def _path(layer: Any, value: Any, context: QgsProcessingContext) -> str:
    """Of a raster that QGIS could not open; the engine will try, and say why not."""
    return str(layer.source() if layer else plain(value, context))
