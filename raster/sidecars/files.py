"""Finding sidecars, and reading text as people's editors save it."""

from __future__ import annotations

import codecs
import math
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

LARGEST = 2**24  # bytes
BOMS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
END_OF_DOS_FILE = "\x1a"


def world_suffixes(suffix: str) -> tuple[str, ...]:
    """Those of a picture's world file: .pgw, .pngw and .wld for .png."""
    return (f"{suffix[:2]}{suffix[-1]}w", f"{suffix}w", ".wld") if suffix[1:] else (".wld",)


class Neighbours:
    def __init__(self, picture: Path) -> None:
        self._picture = picture
        try:
            self._names = sorted(name for name in os.listdir(picture.parent) if self._may_belong(name))
        except OSError:
            self._names = []

    def _may_belong(self, name: str) -> bool:
        return name.casefold().startswith(self._picture.stem.casefold()) and name != self._picture.name

    def ending_in(self, suffixes: Iterable[str]) -> list[Path]:
        """map.png.prj and map.prj, say, in any letter case."""
        wanted = [
            (start + suffix).casefold() for suffix in suffixes for start in (self._picture.name, self._picture.stem)
        ]
        found = [name for spelling in dict.fromkeys(wanted) for name in self._names if name.casefold() == spelling]
        # Where case tells files apart, Map.prj belongs to Map.png and not to map.png.
        own = [name for name in found if name.startswith(self._picture.stem)]
        return [self._picture.with_name(name) for name in own or found]


def decoded(content: bytes) -> str:
    for mark, encoding in BOMS:
        if content.startswith(mark):
            return content.decode(encoding, errors="replace")
    if b"\0" in content[:2]:  # UTF-16 without its mark
        return content.decode("utf-16-be" if content[0] == 0 else "utf-16-le", errors="replace")
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def lines(path: Path) -> list[str]:
    """Without the spaces around them. Empty ones are kept."""
    with path.open("rb") as file:
        text = decoded(file.read(LARGEST)).replace(END_OF_DOS_FILE, "").replace("\ufeff", "")
    return [line.strip() for line in unicodedata.normalize("NFKC", text).splitlines()]


def number(text: str) -> float:
    """With a decimal point or comma, and perhaps with its thousands set apart."""
    digits = re.sub(r"[\s'’\"]", "", text).replace("−", "-")
    marks = re.findall("[.,]", digits)
    if len(marks) > 1:
        thousands = marks[0]
        if not re.fullmatch(rf"[-+]?\d{{1,3}}(\{thousands}\d{{3}})+([^{thousands}\d]\d*)?", digits):
            raise ValueError(f"{text!r} is no number")
        digits = digits.replace(thousands, "")
    value = float(re.sub("[dD]", "e", digits.replace(",", ".")))  # Fortran writes 1D+06
    if not math.isfinite(value):
        raise ValueError(f"{text!r} is no number")
    return value
