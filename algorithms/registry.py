"""The methods, in the order that users see them."""

from __future__ import annotations

from ..errors import ParameterError
from ..i18n import tr
from . import colourquantization, componentlayers, dctsvm, learned, strokewidth, textlines
from .declaration import Declaration

METHODS: tuple[Declaration, ...] = (
    learned.DECLARATION,
    strokewidth.DECLARATION,
    componentlayers.DECLARATION,
    colourquantization.DECLARATION,
    textlines.DECLARATION,
    dctsvm.DECLARATION,
)


def find_method(method_id: str) -> Declaration:
    for method in METHODS:
        if method.id == method_id:
            return method
    known = ", ".join(method.id for method in METHODS)
    raise ParameterError(tr("{name} is {value}; give one of {known}.", name="method", value=method_id, known=known))
