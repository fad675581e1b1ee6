"""The reader that a job's settings ask for."""

from __future__ import annotations

from pathlib import Path

from ....algorithms.reading import builtin, recogniser, scripts
from ....algorithms.reading.names import Names
from ....errors import InputError, ParameterError
from ....i18n import tr
from .. import Naming, Reads
from .builtin import BuiltInReader
from .download import model_folder
from .gazetteer import load_names
from .joint import JointReader
from .neural import NeuralReader
from .reading import Reader
from .voting import TesseractReader

SCRIPTS = {
    **{"latin": scripts.LATIN, "cyrillic": scripts.CYRILLIC, "greek": scripts.GREEK, "arabic": scripts.ARABIC},
    **{"bangla": scripts.BANGLA, "devanagari": scripts.DEVANAGARI, "han": scripts.HAN},
}
# The scripts of Tesseract's languages, other than Latin.
LANGUAGES = {
    "ARABIC": "ara fas pus snd uig urd",
    "BENGALI": "asm ben",
    "CJK": "chi_sim chi_tra jpn",
    "CYRILLIC": "bel bul kaz kir mkd mon rus srp tat tgk ukr",
    "DEVANAGARI": "hin mar nep san",
    "ETHIOPIC": "amh tir",
    "GREEK": "ell grc",
    "HANGUL": "kor",
    "HEBREW": "heb yid",
    **{"ARMENIAN": "hye", "GEORGIAN": "kat", "GUJARATI": "guj", "GURMUKHI": "pan", "KANNADA": "kan", "KHMER": "khm"},
    **{"LAO": "lao", "MALAYALAM": "mal", "MYANMAR": "mya", "SINHALA": "sin", "TAMIL": "tam", "TELUGU": "tel"},
    **{"THAI": "tha", "TIBETAN": "bod dzo"},
}


def _holds(folder: str | None, name: str) -> bool:
    return folder is not None and Path(folder, name).exists()


def _built_in(settings: Reads, names: Names | None) -> BuiltInReader:
    folder = settings.reader_model
    own = Path(folder) if folder and _holds(folder, builtin.SHIPPED.name) else None
    return BuiltInReader(own, SCRIPTS.get(settings.script), names)


def _joint(settings: Reads, names: Names | None) -> JointReader:
    folder = settings.reader_model
    is_built_in = _holds(folder, builtin.SHIPPED.name) and not _holds(folder, recogniser.NETWORK)
    other = NeuralReader(model_folder(None if is_built_in else folder), names)
    known = other.scripts | {script.name for script in scripts.READ}
    for code in map(str.strip, (settings.ocr_language or "").split("+")):
        if any(code in codes.split() for name, codes in LANGUAGES.items() if name not in known):
            message = "The reader's model lacks the script of {code}; give a READER_MODEL for it, or use Tesseract."
            raise ParameterError(tr(message, code=code))
    return JointReader(_built_in(settings, names), other)


def choose_reader(settings: Reads, names: Names | None = None) -> Reader | None:
    if settings.reader == "neural":
        return _joint(settings, names)
    if settings.ocr_language:
        return TesseractReader(settings.ocr_language, names)
    if settings.reader == "tesseract":
        return None
    if SCRIPTS.get(settings.script) is scripts.HAN:
        raise ParameterError(tr("The built-in reader lacks Chinese and Japanese; choose the downloaded one as READER."))
    folder = settings.reader_model
    if folder and not (_holds(folder, builtin.SHIPPED.name) or _holds(folder, recogniser.NETWORK)):
        message = "{path} holds no model of a reader; give the folder of {name}, or leave READER_MODEL empty."
        raise InputError(tr(message, path=folder, name=builtin.SHIPPED.name))
    return _built_in(settings, names)


def reader_with_names(settings: Naming) -> Reader | None:
    names = load_names(settings.names, settings.names_layer, settings.names_field)
    reader = choose_reader(settings, names)
    if names is not None and reader is None:
        raise ParameterError(tr("Names need a reader; choose one with READER or OCR_LANGUAGE."))
    return reader
