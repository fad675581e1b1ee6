"""Inputs that are refused by their size, before they fill the memory or the disk."""

from __future__ import annotations

from ..errors import InputError
from ..i18n import tr

MEGABYTE = 2**20


def refuse_large_file(path: str, size: int, limit: int) -> None:
    """Sizes are in bytes."""
    if size > limit:
        message = "{path} holds {size} MB, past the limit of {limit} MB; take it in parts."
        raise InputError(tr(message, path=path, size=f"{-(-size // MEGABYTE):,}", limit=f"{limit // MEGABYTE:,}"))
