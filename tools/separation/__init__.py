"""The tool of each separation method: a map in, text and graphics out."""

from __future__ import annotations

from ...algorithms.declaration import Declaration
from ...algorithms.registry import METHODS
from ..engine.parameters import OUTPUT_GRAPHICS, OUTPUT_STYLE, OUTPUT_TEXT
from ..engine.tool import Tool
from ..engine.values import Correcting, Target, declared


class Separation(Correcting):
    style: str = declared(OUTPUT_STYLE)
    text: Target | None = declared(OUTPUT_TEXT)
    graphics: Target | None = declared(OUTPUT_GRAPHICS)


def _tool(method: Declaration) -> Tool:
    return Tool(
        method.id,
        method.title,
        "separation" if method is METHODS[0] else "published",
        method.summary,
        method.tags,
        f"{__name__}.job:run",
        Separation,
        more=(*method.settings, *method.extras),
        needs=method.needs,
    )


SEPARATIONS = tuple(_tool(method) for method in METHODS)
