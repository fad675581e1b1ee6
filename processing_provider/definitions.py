"""Processing parameter definitions from the tools' declarations."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterColor,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..algorithms import settings
from ..i18n import tr
from ..tools.engine import parameters
from . import compat


def _number(p: settings.Number) -> dict[str, Any]:
    kind = compat.INTEGER if p.whole else compat.DOUBLE
    return {"type": kind, "minValue": p.minimum, "maxValue": p.maximum}


def _output(p: settings.Output, **more: Any) -> dict[str, Any]:
    return {"createByDefault": p.by_default, **more}


def _filter(p: settings.InputFile | settings.OutputFile) -> str:
    extensions = p.extension.split()
    return f"{', '.join(extensions).upper()} (*.{' *.'.join(extensions)})"


KINDS: dict[type, tuple[Any, Any]] = {
    settings.Number: (QgsProcessingParameterNumber, _number),
    settings.Choice: (
        QgsProcessingParameterEnum,
        lambda p: {"options": [tr(label) for _, label in p.options]},
    ),
    settings.Choices: (
        QgsProcessingParameterEnum,
        lambda p: {"options": [tr(label) for _, label in p.options], "allowMultiple": True},
    ),
    settings.Flag: (QgsProcessingParameterBoolean, lambda p: {}),
    settings.Text: (QgsProcessingParameterString, lambda p: {}),
    settings.Colour: (QgsProcessingParameterColor, lambda p: {"opacityEnabled": False}),
    settings.InputFile: (QgsProcessingParameterFile, lambda p: {"fileFilter": _filter(p) + ";;* (*.*)"}),
    settings.InputFolder: (QgsProcessingParameterFile, lambda p: {"behavior": compat.FOLDER}),
    settings.OutputFolder: (QgsProcessingParameterFolderDestination, _output),
    parameters.InputColumn: (QgsProcessingParameterFeatureSource, lambda p: {"types": [compat.ANY_TABLE]}),
    parameters.InputLayers: (
        QgsProcessingParameterMultipleLayers,
        lambda p: {"layerType": compat.SOURCE_TYPES["Polygon"]},
    ),
    parameters.Field: (QgsProcessingParameterField, lambda p: {"parentLayerParameterName": p.layer}),
    settings.OutputRaster: (QgsProcessingParameterRasterDestination, _output),
    settings.OutputFile: (QgsProcessingParameterFileDestination, lambda p: _output(p, fileFilter=_filter(p))),
    settings.OutputFeatures: (
        QgsProcessingParameterFeatureSink,
        lambda p: _output(p, type=compat.SOURCE_TYPES[p.geometry]),
    ),
    parameters.InputRaster: (QgsProcessingParameterRasterLayer, lambda p: {}),
    parameters.InputPolygons: (
        QgsProcessingParameterFeatureSource,
        lambda p: {"types": [compat.SOURCE_TYPES["Polygon"]]},
    ),
    parameters.InputPoints: (QgsProcessingParameterFeatureSource, lambda p: {"types": [compat.SOURCE_TYPES["Point"]]}),
    parameters.Crs: (QgsProcessingParameterCrs, lambda p: {}),
    parameters.Extent: (QgsProcessingParameterExtent, lambda p: {}),
}


def label(parameter: settings.Setting) -> str:
    unit = getattr(parameter, "unit", "")
    return tr(parameter.label) + (f" ({unit})" if unit else "")


def define(parameter: settings.Setting) -> Any:
    kind, details = KINDS[type(parameter)]
    # A model must give a value to all that is not optional, even where there is a default.
    keywords = {"defaultValue": parameter.default, "optional": not parameter.required, **details(parameter)}
    definition = kind(parameter.name, label(parameter), **keywords)
    definition.setHelp(tr(parameter.help))
    if isinstance(parameter, settings.Number) and not parameter.whole:
        decimals = 10 if 0 < parameter.minimum < 1e-4 else 4 if parameter.minimum % 1 else 2
        definition.setMetadata({"widget_wrapper": {"decimals": decimals}})
    if parameter.advanced:
        definition.setFlags(definition.flags() | compat.ADVANCED)
    return definition
