"""All tools. Their ids, parameter names and option orders are a public contract."""

from __future__ import annotations

from ..errors import ParameterError
from ..i18n import tr
from . import (
    centrelines,
    evaluate,
    extractlabels,
    findalike,
    indexlabels,
    makeresults,
    removetext,
    separation,
    traceareas,
    tracelines,
    traindctsvm,
)
from .engine.tool import Tool

_IN_ORDER = (
    *separation.SEPARATIONS,
    removetext.REMOVETEXT,
    extractlabels.EXTRACTLABELS,
    tracelines.TRACELINES,
    traceareas.TRACEAREAS,
    makeresults.MAKERESULTS,
    indexlabels.INDEXLABELS,
    findalike.FINDALIKE,
    centrelines.CENTRELINES,
    traindctsvm.TRAINDCTSVM,
    evaluate.EVALUATE,
)
TOOLS: dict[str, Tool] = {tool.id: tool for tool in _IN_ORDER}


def find_tool(tool_id: str) -> Tool:
    if tool_id not in TOOLS:
        known = ", ".join(TOOLS)
        raise ParameterError(
            tr("{name} is {value}; give one of {known}.", name="algorithm", value=tool_id, known=known)
        )
    return TOOLS[tool_id]
