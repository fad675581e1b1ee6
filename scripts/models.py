"""Writes the .model3 files. Run it on the oldest QGIS supported, whose files all later ones read."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Origin
from qgis.PyQt.QtCore import QPointF, QSizeF

from .. import classFactory
from ..processing_provider.definitions import define
from ..processing_provider.models import FOLDER, MODELS
from ..processing_provider.rendering import RESOLUTION
from ..tools.catalogue import TOOLS


def _passed_on(*names: str) -> dict[str, str]:
    return {name: name for name in names}


MAP = _passed_on("INPUT", "EXTENT", "RESOLUTION")
CORRECTED = {**MAP, **_passed_on("SENSITIVITY", "THOROUGH", "FORCE_TEXT", "FORCE_GRAPHICS")}
READING = _passed_on("READER", "SCRIPT", "OCR_LANGUAGE")
MASKED = {**MAP, "TEXT_MASK": "separate.OUTPUT_TEXT"}
FIXED, WORKED_OUT = Origin.fromStaticValue, Origin.fromExpression
HEIGHTS = "textsep heights"  # the triangulation takes a layer only by its name
SIDES = ", ".join(f"@Heights_OUTPUT_max{axis} - @Heights_OUTPUT_min{axis}" for axis in "xy")
CELLS = 1000  # along the longer side of a terrain model
# Each step's parameters: from the model's inputs or from an earlier step, or else as given.
STEPS: dict[str, dict[str, dict[str, Any]]] = {
    "maptolines": {
        "separate": CORRECTED,
        "centrelines": {"INPUT": "separate.OUTPUT_GRAPHICS", **_passed_on("MIN_LENGTH")},
    },
    "maptoink": {"tracelines": {**CORRECTED, **_passed_on("INK_COLOUR", "MIN_LENGTH"), **READING}},
    "maptodem": {
        "tracelines": {**CORRECTED, **_passed_on("CONTOUR_INTERVAL", "ELEVATIONS"), **READING, "KINDS": FIXED([0])},
        "extractbyexpression": {"INPUT": "tracelines.OUTPUT", "EXPRESSION": FIXED('"elevation" IS NOT NULL')},
        "retainfields": {
            "INPUT": "extractbyexpression.OUTPUT",
            "FIELDS": FIXED(["elevation"]),
            "OUTPUT": FIXED(f"memory:{HEIGHTS}"),
        },
        "tinmeshcreation": {
            "SOURCE_DATA": WORKED_OUT(f"array(map('source', '{HEIGHTS}', 'type', 0, 'attributeIndex', 0))"),
            "MESH_FORMAT": FIXED(0),
            "CRS_OUTPUT": "retainfields.OUTPUT",
        },
        "meshrasterize": {
            "INPUT": "tinmeshcreation.OUTPUT_MESH",
            "DATASET_GROUPS": FIXED([0]),
            "DATASET_TIME": FIXED({"type": "static"}),
            "PIXEL_SIZE": WORKED_OUT(f"max({SIDES}) / {CELLS}"),
            "CRS_OUTPUT": "retainfields.OUTPUT",
        },
    },
    "maptobasemap": {
        "separate": CORRECTED,
        "removetext": MASKED,
        "extractlabels": {**MASKED, **READING},
    },
}
# QGIS's own steps.
TITLES = {"extractbyexpression": "Contours with a height", "retainfields": "Heights", "tinmeshcreation": "Triangles"}
TITLES["meshrasterize"] = "Terrain model"
RESULTS = {"separate": (), "tracelines": ("OUTPUT", "OUTPUT_ENDS"), **dict.fromkeys(list(TITLES)[:-1], ())}  # or OUTPUT
CHANGES: dict[str, dict[str, Any]] = {"INK_COLOUR": {"required": True}}
# Inputs stand in a column on the left, and each step has its results to its right. In the modeler's pixels.
LEFT, TOP, ROW, COLUMN = 130, 40, 54, 300
STEP_ROWS, STEP_SIZE = {3: (5, 2, 7), 5: (5, 0, 2, 4, 10)}, QSizeF(200, 44)  # by the most steps that a model has


def _origin(source: Any) -> Origin:
    if not isinstance(source, str):
        return source
    return Origin.fromChildOutput(*source.split(".")) if "." in source else Origin.fromModelParameter(source)


def _inputs(sources: dict[str, Any]) -> list[str]:
    return [source for source in sources.values() if isinstance(source, str) and "." not in source]


def _step(step_id: str, sources: dict[str, Any], x: float, y: float) -> QgsProcessingModelChildAlgorithm:
    tool = TOOLS.get(step_id)
    child = QgsProcessingModelChildAlgorithm(f"{'textsep' if tool else 'native'}:{step_id}")
    child.setChildId(step_id)
    child.setDescription(tool.title if tool else TITLES[step_id])
    child.setPosition(QPointF(x, y))
    child.setSize(STEP_SIZE)
    for name, source in sources.items():
        child.addParameterSources(name, [_origin(source)])
    labels, outputs = {output.name: output.label for output in tool.outputs} if tool else {}, {}
    for place, name in enumerate(RESULTS.get(step_id, ("OUTPUT",))):
        outputs[name] = output = QgsProcessingModelOutput(name, labels.get(name, child.description()))
        output.setChildId(step_id)
        output.setChildOutputName(name)
        output.setPosition(QPointF(x + 0.6 * COLUMN, y + ROW * (1.5 + place)))
    child.setModelOutputs(outputs)
    return child


def build(model_id: str) -> QgsProcessingModelAlgorithm:
    model, steps = QgsProcessingModelAlgorithm(MODELS[model_id][0], "textsep"), STEPS[model_id]
    for place, (step_id, sources) in enumerate(steps.items()):
        for name in (name for name in _inputs(sources) if name not in model.parameterComponents()):
            declared = next(one for one in (*TOOLS[step_id].parameters, RESOLUTION) if one.name == name)
            box = QgsProcessingModelParameter(name)
            box.setPosition(QPointF(LEFT, TOP + ROW * len(model.parameterComponents())))
            model.addModelParameter(define(replace(declared, **CHANGES.get(name, {}))), box)
        row = STEP_ROWS[max(3, len(steps))][place]
        model.addChildAlgorithm(_step(step_id, sources, LEFT + COLUMN * (1 + bool(place)), TOP + ROW * row))
    model.setParameterOrder(list(dict.fromkeys(name for sources in steps.values() for name in _inputs(sources))))
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms())
    plugin = classFactory(None)
    plugin.initProcessing()
    for name in STEPS:
        build(name).toFile(str(FOLDER / f"{name}.model3"))
    plugin.unload()
