"""Which labels the table shows."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsFeature

from ...algorithms.reading.folding import folded
from ...algorithms.reading.scripts import script_of
from ..editing import value

KINDS = {"all": "All labels", "names": "Names", "numbers": "Numbers"}


def said(feature: QgsFeature) -> str:
    return str(value(feature, "text", "") or value(feature, "raw", ""))


def script(feature: QgsFeature) -> str:
    """Its ISO 15924 code."""
    return str(value(feature, "script", "") or script_of(said(feature)).code)


@dataclass(frozen=True)
class Filter:
    words: str = ""
    kind: str = "all"
    script: str | None = None

    def lets_through(self, feature: QgsFeature) -> bool:
        text = said(feature)
        is_name = any(map(str.isalpha, text))
        is_of_kind = {"all": True, "names": is_name, "numbers": not is_name and any(map(str.isnumeric, text))}[
            self.kind
        ]
        return is_of_kind and folded(self.words) in folded(text) and self.script in (None, script(feature))
