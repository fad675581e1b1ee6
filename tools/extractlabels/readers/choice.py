"""The reader that a job's settings ask for."""

from __future__ import annotations

from ....algorithms.reading.names import Names
from ....errors import ParameterError
from ....i18n import tr
from .. import Naming, Reads
from .download import model_folder
from .gazetteer import load_names
from .neural import NeuralReader
from .reading import Reader
from .voting import TesseractReader


def choose_reader(settings: Reads, names: Names | None = None) -> Reader | None:
    if settings.reader == "neural":
        return NeuralReader(model_folder(settings.reader_model), settings.ocr_language, names)
    return TesseractReader(settings.ocr_language, names) if settings.ocr_language else None


def reader_with_names(settings: Naming) -> Reader | None:
    names = load_names(settings.names, settings.names_layer, settings.names_field)
    reader = choose_reader(settings, names)
    if names is not None and reader is None:
        raise ParameterError(tr("Names need a reader; choose one with READER or OCR_LANGUAGE."))
    return reader
