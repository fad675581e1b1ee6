"""Translation without Qt: the plugin installs a translator, the command line stays English."""

from __future__ import annotations

from collections.abc import Callable

CONTEXT = "textsep"
_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(source: str, /, **values: object) -> str:
    """Translate `source` and fill its {placeholders}."""
    translated = _translate(source)
    return translated.format(**values) if values else translated
