"""A reading as a number."""

from __future__ import annotations

import re
import unicodedata

# Any script's digits. Thousands are set apart by a space or a comma, and a dot may close the number.
NUMBER = re.compile(r"([-+]?) ?(\d{1,3}(?:[ ,٬]\d{3})+|\d*)(?:[.,٫](\d+)| ?([¼½¾]))?\.?")
DASHES = str.maketrans("−–—", "---")


def value_of(text: str | None) -> float | None:
    found = NUMBER.fullmatch((text or "").translate(DASHES).strip())
    if not found or not (found[2] or found[3] or found[4]):
        return None
    sign, whole, decimals, fraction = found.groups()
    if re.fullmatch(r"0,\d{3}", whole):  # no thousands begin so
        whole, decimals = "0", whole[2:]
    digits = re.sub(r"\D", "", whole)
    size = float(f"0{digits}.{decimals or 0}") + (unicodedata.numeric(fraction) if fraction else 0)
    return -size if sign == "-" and size else size
