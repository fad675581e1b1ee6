"""Writes the .model3 files. Run it on the oldest QGIS supported, whose files all later ones read."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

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
# Each step's parameters, from the model's inputs or from an earlier step.
STEPS = {
    "maptolines": {
        "separate": CORRECTED,
        "centrelines": {"INPUT": "separate.OUTPUT_GRAPHICS", **_passed_on("MIN_LENGTH")},
    },
    "maptoink": {"tracelines": {**CORRECTED, **_passed_on("INK_COLOUR", "MIN_LENGTH"), **READING}},
    "maptobasemap": {
        "separate": CORRECTED,
        "removetext": MASKED,
        "extractlabels": {**MASKED, **READING},
    },
}
RESULTS = {"separate": (), "tracelines": ("OUTPUT", "OUTPUT_ENDS")}  # of the others, OUTPUT
CHANGES: dict[str, dict[str, Any]] = {"INK_COLOUR": {"required": True}}
# Inputs stand in a column on the left, and each step has its results to its right. In the modeler's pixels.
LEFT, TOP, ROW, COLUMN = 130, 40, 54, 300
STEP_ROWS, STEP_SIZE = (5, 2, 7), QSizeF(200, 44)  # of the first, second and third step


def build(model_id: str) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(MODELS[model_id][0], "textsep")
    for column, (tool_id, sources) in enumerate(STEPS[model_id].items()):
        declared = {parameter.name: parameter for parameter in (*TOOLS[tool_id].parameters, RESOLUTION)}
        child = QgsProcessingModelChildAlgorithm(f"textsep:{tool_id}")
        child.setChildId(tool_id)
        child.setDescription(TOOLS[tool_id].title)
        x, y = LEFT + COLUMN * (1 + bool(column)), TOP + ROW * STEP_ROWS[column]
        child.setPosition(QPointF(x, y))
        child.setSize(STEP_SIZE)
        for name, source in sources.items():
            if "." not in source and source not in model.parameterComponents():
                box = QgsProcessingModelParameter(source)
                box.setPosition(QPointF(LEFT, TOP + ROW * len(model.parameterComponents())))
                model.addModelParameter(define(replace(declared[name], **CHANGES.get(name, {}))), box)
            origin = Origin.fromChildOutput(*source.split(".")) if "." in source else Origin.fromModelParameter(source)
            child.addParameterSources(name, [origin])
        outputs = {}
        for place, name in enumerate(RESULTS.get(tool_id, ("OUTPUT",))):
            outputs[name] = output = QgsProcessingModelOutput(name, declared[name].label)
            output.setChildId(tool_id)
            output.setChildOutputName(name)
            output.setPosition(QPointF(x + 0.6 * COLUMN, y + ROW * (1.5 + place)))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.setParameterOrder(
        list(dict.fromkeys(s for sources in STEPS[model_id].values() for s in sources.values() if "." not in s))
    )
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    for name in STEPS:
        build(name).toFile(str(FOLDER / f"{name}.model3"))
    plugin.unload()
