"""The sheets that a VRT lacks. GDAL would call the mosaic damaged, or leave their places blank."""

from __future__ import annotations

import os
import re
from html import unescape

SOURCE = re.compile(r"<Source(?:Filename|Dataset)([^>]*)>([^<]+)<", re.IGNORECASE)
RELATIVE = re.compile(r"""relativeToVRT\s*=\s*["']1""", re.IGNORECASE)
DEEPEST = 8  # mosaics within mosaics


def is_plain_path(name: str) -> bool:
    """Not one of GDAL's addresses, such as /vsizip/… or GPKG:…"""
    return not name.startswith("/vsi") and ":" not in name[2:]


def sheets_of(path: str, depth: int = 0) -> list[str]:
    """The files that it points to, through other mosaics too."""
    if depth > DEEPEST or not path.lower().endswith(".vrt") or not os.path.isfile(path):
        return []
    with open(path, encoding="utf-8", errors="surrogateescape") as file:
        sources = dict.fromkeys(SOURCE.findall(file.read()))
    sheets = []
    for attributes, escaped in sources:
        if is_plain_path(name := unescape(escaped).strip()):
            folder = os.path.dirname(os.path.realpath(path)) if RELATIVE.search(attributes) else ""
            sheet = os.path.join(folder, name)
            sheets += [sheet, *sheets_of(sheet, depth + 1)]
    return list(dict.fromkeys(sheets))


def missing_sheets(path: str) -> list[str]:
    return [sheet for sheet in sheets_of(path) if not os.path.exists(sheet)]
