"""All tools. Their ids, parameter names and option orders are a public contract."""

from __future__ import annotations

from ..algorithms.declaration import Declaration
from ..algorithms.registry import METHODS
from ..errors import ParameterError
from ..i18n import tr
from .parameters import EXTENT, FORCE_GRAPHICS, FORCE_TEXT, INPUT, OUTPUT_GRAPHICS, OUTPUT_STYLE, OUTPUT_TEXT, RESOURCES
from .products import PRODUCTS
from .tool import Tool
from .utilities import UTILITIES


def _separation(method: Declaration) -> Tool:
    inputs = (INPUT, EXTENT, OUTPUT_STYLE, *method.settings, FORCE_TEXT, FORCE_GRAPHICS, *RESOURCES)
    return Tool(
        method.id,
        method.title,
        "separation" if method is METHODS[0] else "published",
        method.summary,
        method.tags,
        f"{__package__}.separation:run",
        (*inputs, OUTPUT_TEXT, OUTPUT_GRAPHICS, *method.extras),
        needs=method.needs,
    )


TOOLS: dict[str, Tool] = {tool.id: tool for tool in (*map(_separation, METHODS), *PRODUCTS, *UTILITIES)}


def find_tool(tool_id: str) -> Tool:
    if tool_id not in TOOLS:
        known = ", ".join(TOOLS)
        raise ParameterError(
            tr("{name} is {value}; give one of {known}.", name="algorithm", value=tool_id, known=known)
        )
    return TOOLS[tool_id]
