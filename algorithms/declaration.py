"""What is known of a method before any package that it needs is imported."""

from __future__ import annotations

import importlib
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .settings import Choice, Number, Output, Setting, checked

if TYPE_CHECKING:
    from .method import Method


def load(reference: str) -> Any:
    """Import "module:name" on first use."""
    module, _, name = reference.partition(":")
    return getattr(importlib.import_module(module), name)


@dataclass(frozen=True)
class Declaration:
    id: str
    title: str
    summary: str
    tags: str
    implementation: str
    settings: tuple[Setting, ...] = ()
    extras: tuple[Output, ...] = ()
    needs: tuple[str, ...] = ()

    def create(self, **settings: Any) -> Method:
        method: Method = load(self.implementation)(checked(self.settings, settings))
        return method


POLARITY = Choice(
    "POLARITY",
    "Ink",
    "Whether the ink is darker or lighter than the ground.",
    options=(("auto", "Detect"), ("dark", "Dark on light"), ("light", "Light on dark")),
    advanced=True,
)
LETTER_SIZE = Number(
    "LETTER_SIZE",
    "Letter size",
    "The longer side of a usual letter. Derived from the map when empty.",
    minimum=4,
    maximum=200,
    unit="px",
    whole=True,
)
SAUVOLA_WINDOW = Number(
    "WINDOW",
    "Binarization window",
    "Side of the square in which each pixel's threshold is found. Derived from the strokes when empty.",
    minimum=3,
    maximum=255,
    unit="px",
    whole=True,
)
SAUVOLA_K = Number(
    "SAUVOLA_K",
    "Binarization strictness",
    "Sauvola's k: raise it to drop stains, lower it to keep faint ink.",
    default=0.3,
    minimum=0.01,
    maximum=0.9,
)
