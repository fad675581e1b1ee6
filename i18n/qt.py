"""The compiled translations, read by Qt."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QLocale, Qt, QTranslator

from . import CONTEXT, use_translator

FOLDER = Path(__file__).parent
_direction = Qt.LayoutDirection.LeftToRight


def install_translation(locale: str, folder: Path = FOLDER) -> None:
    global _direction
    translator = QTranslator()
    if translator.load(str(folder / f"textsep_{locale[:2]}.qm")):
        _direction = QLocale(locale).textDirection()
        use_translator(lambda source: translator.translate(CONTEXT, source.encode()) or source)
    else:
        _direction = Qt.LayoutDirection.LeftToRight
        use_translator(str)


def direction() -> Qt.LayoutDirection:
    return _direction
