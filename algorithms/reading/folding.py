"""Text as it is compared and searched."""

from __future__ import annotations

import re
import unicodedata

NOT_COMPARED = re.compile(r"(?:[^\w\u0900-\u0dff]|[_\u0640\u0964\u0965])+")  # Indic vowel signs are no accents
# Letters that Unicode does not take apart, and those that Persian and Arabic write in two ways.
PLAIN = str.maketrans(
    {**dict(zip("łøđðħıəيىكۀةہھ", "loddhieییکهههه")), "æ": "ae", "œ": "oe", "þ": "th", "ς": "σ"},
)


def folded(text: str) -> str:
    """Without case, accents, spaces and punctuation."""
    if text.isascii():
        return NOT_COMPARED.sub("", text.lower())
    return NOT_COMPARED.sub("", unicodedata.normalize("NFKD", text).casefold().translate(PLAIN))
