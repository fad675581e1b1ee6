"""Text as it is compared and searched."""

from __future__ import annotations

import re
import unicodedata

NOT_ALPHANUMERIC = re.compile(r"[\W_]+")


def folded(text: str) -> str:
    """Without case, accents, spaces and punctuation."""
    return NOT_ALPHANUMERIC.sub("", (text if text.isascii() else unicodedata.normalize("NFKD", text)).casefold())


def runs_leftwards(text: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)
