"""Writes the .model3 files. Run it on the oldest QGIS supported, whose files all later ones read."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Origin
from qgis.PyQt.QtCore import QPointF

from .. import classFactory
from ..processing_provider.definitions import define
from ..processing_provider.models import FOLDER, MODELS
from ..tools.catalogue import TOOLS

CORRECTED = {"INPUT": "INPUT", "FORCE_TEXT": "FORCE_TEXT", "FORCE_GRAPHICS": "FORCE_GRAPHICS"}
MASKED = {"INPUT": "INPUT", "TEXT_MASK": "separate.OUTPUT_TEXT"}
# Each step's parameters, from the model's inputs or from an earlier step.
STEPS = {
    "maptolines": {"separate": CORRECTED, "centrelines": {"INPUT": "separate.OUTPUT_GRAPHICS"}},
    "maptobasemap": {
        "separate": CORRECTED,
        "removetext": MASKED,
        "extractlabels": {**MASKED, "OCR_LANGUAGE": "OCR_LANGUAGE"},
    },
}


def build(model_id: str) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(MODELS[model_id][0], "textsep")
    for column, (tool_id, sources) in enumerate(STEPS[model_id].items()):
        declared = {parameter.name: parameter for parameter in TOOLS[tool_id].parameters}
        child = QgsProcessingModelChildAlgorithm(f"textsep:{tool_id}")
        child.setChildId(tool_id)
        child.setDescription(TOOLS[tool_id].title)
        child.setPosition(QPointF(150 + 260 * column, 200 + 140 * bool(column)))
        for name, source in sources.items():
            if "." not in source and source not in model.parameterComponents():
                box = QgsProcessingModelParameter(source)
                box.setPosition(QPointF(150 + 230 * len(model.parameterComponents()), 60))
                model.addModelParameter(define(replace(declared[name], name=source)), box)
            origin = Origin.fromChildOutput(*source.split(".")) if "." in source else Origin.fromModelParameter(source)
            child.addParameterSources(name, [origin])
        if column:
            output = QgsProcessingModelOutput("OUTPUT", declared["OUTPUT"].label)
            output.setChildId(tool_id)
            output.setChildOutputName("OUTPUT")
            output.setPosition(QPointF(150 + 260 * column, 460))
            child.setModelOutputs({"OUTPUT": output})
        model.addChildAlgorithm(child)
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
