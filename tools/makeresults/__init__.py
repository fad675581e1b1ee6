"""`makeresults`: any of the six results from one search for the text. The dock runs this."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...algorithms.registry import METHODS
from ...algorithms.settings import Choice, Text
from ..engine.parameters import OUTPUT_GRAPHICS, OUTPUT_STYLE, OUTPUT_TEXT
from ..engine.tool import Tool
from ..engine.values import Settings, Target, declared
from ..extractlabels import Extraction, Naming
from ..removetext import Removal
from ..traceareas import AreaTracing
from ..tracelines import LineTracing, Traces


def _output_of(tool: type[Settings], name: str) -> Any:
    return replace(tool.declarations()["output"], name=name, required=False)


OUTPUT_CLEAN = _output_of(Removal, "OUTPUT_CLEAN")
OUTPUT_LABELS = _output_of(Extraction, "OUTPUT_LABELS")
OUTPUT_LINES = _output_of(LineTracing, "OUTPUT_LINES")

OUTPUT_AREAS = _output_of(AreaTracing, "OUTPUT_AREAS")


class Results(Traces, Naming):
    method: str = declared(
        Choice(
            "METHOD",
            "Method",
            "What finds the text.",
            advanced=True,
            options=tuple((method.id, method.title) for method in METHODS),
        )
    )
    method_settings: str | None = declared(
        Text(
            "METHOD_SETTINGS",
            "Method's settings",
            "For a published method: its own parameters, as a JSON object of names and values.",
            advanced=True,
        )
    )
    style: str = declared(replace(OUTPUT_STYLE, advanced=True))
    text: Target | None = declared(OUTPUT_TEXT)
    graphics: Target | None = declared(OUTPUT_GRAPHICS)
    clean: Target | None = declared(OUTPUT_CLEAN)
    labels: Target | None = declared(OUTPUT_LABELS)
    lines: Target | None = declared(OUTPUT_LINES)
    areas: Target | None = declared(OUTPUT_AREAS)


MAKERESULTS = Tool(
    "makeresults",
    "Make several results",
    "products",
    "Finds the text once, and writes any of the text, the graphics, the clean map, the labels, the lines "
    "and the areas. Choose it when you want more than one: it is quicker, and they all agree.",
    "text, graphics, clean, labels, lines, areas, all",
    f"{__name__}.job:run",
    Results,
    needs=("scipy", "skimage", "sklearn"),
)
