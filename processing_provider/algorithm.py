"""One Processing algorithm class serves every tool."""

from __future__ import annotations

import os
import tempfile
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ..about import ICON
from ..algorithms.settings import OutputFeatures
from ..errors import Cancelled, TextsepError
from ..feedback import Feedback, Silence
from ..i18n import tr
from ..raster.reference import RasterRef
from ..tools.engine import packages
from ..tools.engine.parameters import EXTENT, INPUT, InputRaster
from ..tools.engine.tool import GROUPS, Tool
from . import values
from .definitions import define
from .layers import FileLayer
from .lifetime import LastingProvider
from .rendering import RESOLUTION, WebLayer
from .results import present
from .sinks import Sinks


class ProcessingFeedback(Feedback):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback

    def info(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(message)

    def progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())


def _log_cancel(feedback: QgsProcessingFeedback) -> None:
    feedback.pushInfo(tr("Cancelled; no output was changed."))
    # A dialog ends every cancelled run with a red "Execution failed". Its feedback serves this one run alone.
    # QGIS renames that class from time to time, so it is known by the signal with which it hands errors to the dialog.
    if feedback.metaObject().indexOfSignal("errorReported(QString,bool)") >= 0:
        feedback.reportError = lambda *_, **__: None


def _explain(path: str) -> None:
    """Raise the engine's reason why a raster does not open."""
    if not packages.faults(packages.ALWAYS_NEEDED):
        from ..raster.dataset import Raster
        from ..raster.environment import gdal_environment

        with gdal_environment():
            Raster(RasterRef(path), Silence()).close()


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, tool: Tool, lasting: LastingProvider) -> None:
        super().__init__()
        self.tool, self._lasting = tool, lasting
        self._declared = list(tool.parameters)
        if INPUT in tool.parameters:
            self._declared.insert(self._declared.index(EXTENT) + 1, RESOLUTION)

    def createInstance(self) -> Algorithm:
        return Algorithm(self.tool, self._lasting)

    def name(self) -> str:
        return self.tool.id

    def displayName(self) -> str:
        return tr(self.tool.title)

    def groupId(self) -> str:
        return self.tool.group

    def group(self) -> str:
        return tr(GROUPS[self.tool.group])

    def tags(self) -> list[str]:
        return [tag.strip() for tag in tr(self.tool.tags).split(",")]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def shortHelpString(self) -> str:
        return escape(tr(self.tool.summary), quote=False)

    def canExecute(self) -> tuple[bool, str]:
        if faults := packages.faults(self.tool.modules):
            return False, packages.advice(faults)
        return True, ""

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.setProvider(self._lasting)
        for parameter in self._declared:
            self.addParameter(define(parameter))
        for name, label in self.tool.figures:
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """QGIS would say only "incorrect parameter value"."""
        try:
            for parameter in self._declared:
                if isinstance(parameter, values.PLAIN):
                    parameter.check(values.plain(parameters.get(parameter.name), context))
                elif isinstance(parameter, InputRaster):
                    path = parameters.get(parameter.name)
                    if (
                        isinstance(path, str)
                        and path
                        and not os.path.isfile(path)  # QGIS opens fewer kinds than the engine
                        and not self.parameterAsRasterLayer(parameters, parameter.name, context)
                    ):
                        _explain(path)
        except TextsepError as error:
            return False, str(error)
        ok, message = super().checkParameterValues(parameters, context)
        return ok, message

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Layers are looked at here, in the main thread."""
        try:
            self.tool.require_packages()
            self._inputs = values.Inputs(self, parameters, context)
        except TextsepError as error:
            feedback.reportError(str(error), True)
            return False
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            with self._lasting.running(feedback):
                return self._run(parameters, context, ProcessingFeedback(feedback))
        except Cancelled:
            _log_cancel(feedback)
            context.setLayersToLoadOnCompletion({})
            return {}
        except TextsepError as error:
            raise QgsProcessingException(str(error)) from None

    def _run(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback) -> dict[str, Any]:
        sinks = Sinks(self, parameters, context, self._inputs.crs, self._inputs.output_crs)
        given = {**self._inputs.values, **values.destinations(self, parameters, context, sinks)}
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as folder:
            for name, value in given.items():
                if isinstance(value, (FileLayer, WebLayer)):
                    given[name] = value.reference(folder, feedback)
            results = self.tool.run(given, feedback, self._inputs.read_already)
        made = [output for output in self.tool.outputs if output.name in results]
        for output in made:
            name = output.name
            if isinstance(output, OutputFeatures):
                results[name] = sinks.finish(name, results[name])
            present(context, results[name], name, f"{self._inputs.title} – {tr(output.label)}", sinks.pixel)
        self._lasting.reloader.replaced.emit([results[output.name] for output in made])
        return results
