"""The tool of each separation method: a map in, text and graphics out."""

from ...algorithms.declaration import Declaration
from ...algorithms.registry import METHODS
from ..engine.parameters import (
    EXTENT,
    FORCE_GRAPHICS,
    FORCE_TEXT,
    INPUT,
    OUTPUT_GRAPHICS,
    OUTPUT_STYLE,
    OUTPUT_TEXT,
    RESOURCES,
)
from ..engine.tool import Tool


def _tool(method: Declaration) -> Tool:
    inputs = (INPUT, EXTENT, OUTPUT_STYLE, *method.settings, FORCE_TEXT, FORCE_GRAPHICS, *RESOURCES)
    return Tool(
        method.id,
        method.title,
        "separation" if method is METHODS[0] else "published",
        method.summary,
        method.tags,
        f"{__name__}.job:run",
        (*inputs, OUTPUT_TEXT, OUTPUT_GRAPHICS, *method.extras),
        needs=method.needs,
    )


SEPARATIONS = tuple(_tool(method) for method in METHODS)
