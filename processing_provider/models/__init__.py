"""The graphical models that come with the plugin."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProcessingUtils

from ...i18n import tr
from ...tools.catalogue import TOOLS
from ...tools.engine import packages
from ...tools.engine.tool import GROUPS
from ..lifetime import LastingProvider

FOLDER = Path(__file__).parent
# By id: the title, and when to choose it.
MODELS = {
    "maptolines": (
        "Scanned map to vector lines",
        "Separates the text from a map, and traces the graphics that remain as lines.",
    ),
    "maptoink": (
        "Scanned map to one ink's lines",
        "Traces the lines of the ink that you pick, such as the brown of contours, and marks their loose ends.",
    ),
    "maptodem": (
        "Topographic sheet to terrain model",
        "Traces the contours, gives them their heights, and interpolates a terrain model between them.",
    ),
    "maptobasemap": (
        "Scanned map to clean base map and label layer",
        "Finds the text once, then writes the map without it and a polygon for each label.",
    ),
}


class Model(QgsProcessingModelAlgorithm):
    """With an id that does not change with the title's language."""

    def __init__(self, model_id: str, lasting: LastingProvider) -> None:
        super().__init__()
        self._id, self._lasting = model_id, lasting
        self.fromFile(str(FOLDER / f"{model_id}.model3"))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))
            parameter.setHelp(tr(parameter.help()))

    def createInstance(self) -> Model:
        return Model(self._id, self._lasting)

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.setProvider(self._lasting)

    def processAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> Any:
        """A later step would name its result after its own input, which is a scratch file."""
        results = super().processAlgorithm(parameters, context, feedback)
        for output in self.destinationParameterDefinitions():
            if context.willLoadLayerOnCompletion(destination := str(results.get(output.name()))):
                details = context.layerToLoadOnCompletionDetails(destination)
                details.name, details.forceName = f"{self._title} – {output.description()}", True
        return results

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        source = parameters.get("INPUT")
        layer = QgsProcessingUtils.mapLayerFromString(source, context, False) if isinstance(source, str) else source
        self._title = layer.name() if isinstance(layer, QgsMapLayer) else Path(str(source)).stem
        return True

    def name(self) -> str:
        return self._id

    def displayName(self) -> str:
        return tr(MODELS[self._id][0])

    def shortHelpString(self) -> str:
        return tr(MODELS[self._id][1])

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr(GROUPS["models"])

    def tags(self) -> list[str]:
        return [
            tag for child in self.childAlgorithms().values() if child.algorithm() for tag in child.algorithm().tags()
        ]

    def canExecute(self) -> tuple[bool, str]:
        names = (child.algorithmId().partition(":")[2] for child in self.childAlgorithms().values())
        used = (TOOLS[name] for name in names if name in TOOLS)
        faults = packages.faults(module for tool in used for module in tool.modules)
        return not faults, packages.advice(faults) if faults else ""
