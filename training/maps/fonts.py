"""The faces of the Debian packages in training/packages.txt, found through Fontconfig."""

from __future__ import annotations

import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont, features

from ...algorithms.method import Array
from .dice import Dice

STYLES = {
    "sans": "Noto Sans,Noto Sans,Liberation Sans,Liberation Sans,Nimbus Sans,Open Sans,DejaVu Sans,Roboto,Lato,Inter,"
    "PT Sans,Carlito,Cabin,Roboto Condensed,Nimbus Sans Narrow,URW Gothic,FreeSans,Routed Gothic,osifont,"
    "Roadgeek 2014 Series D,CMU Sans Serif",
    "serif": "Old Standard TT,Old Standard TT,Old Standard TT,C059,C059,CMU Serif,CMU Serif,Noto Serif Display,"
    "GFS Didot,Century Catalogue,Baskervald ADF Std,Liberation Serif,EB Garamond,URW Bookman,P052,PT Serif,"
    "Noto Serif,Linux Libertine O,Cardo,DejaVu Serif,CMU Classical Serif,Vollkorn",
    "display": "Bebas Neue,League Spartan,Comfortaa,Comic Neue,Dancing Script,DkgHandwriting,Kaushan Script,"
    "Lobster Two,National Park,OSP-DIN,Quicksand,Roboto Slab,Yanone Kaffeesatz,Z003,Liberation Mono,Nimbus Mono PS,"
    "Linux Biolinum O,CMU Concrete,Routed Gothic Wide,Routed Gothic Half Italic",
    "hand": "Breip,Kristi,Joscelyn,Blankenburg_UNZ1A,Dancing Script,DkgHandwriting,Z003",
}
ARABIC = "Noto Sans Arabic,Noto Sans Arabic,Noto Naskh Arabic,Noto Naskh Arabic,DejaVu Sans,DejaVu Sans,Amiri,"
ARABIC += "FreeFarsi,Homa,KacstOne,Nazli,Noto Kufi Arabic,Scheherazade,Titr,Noto Nastaliq Urdu"
SCRIPTS = {
    "fa": ARABIC,
    "bn": "Noto Sans Bengali,Noto Sans Bengali,Noto Serif Bengali,Lohit Bengali,Mukti,FreeSerif,Likhan",
    "hi": "Noto Sans Devanagari,Noto Serif Devanagari,Lohit Devanagari,FreeSans",
    "zh-cn": "Noto Sans CJK SC,Noto Sans CJK SC,Noto Serif CJK SC,WenQuanYi Micro Hei,AR PL UKai CN",
    "ja": "Noto Sans CJK JP,Noto Sans CJK JP,Noto Serif CJK JP",
    "ko": "Noto Sans CJK KR,Noto Serif CJK KR",
    "th": "Noto Sans Thai,Noto Serif Thai",
    "he": "Noto Sans Hebrew,Noto Serif Hebrew",
}
# Material Design pictograms that are, or hold, letters and digits.
LETTERED = [
    "alpha",
    "numeric",
    "format",
    "roman",
    "language",
    "file-",
    "size-",
    "keyboard",
    "dice",
    "text",
    "letter",
    "translate",
    "sort-",
]


@dataclass(frozen=True)
class Face:
    path: str
    index: int
    weight: float  # Fontconfig's: 80 is regular and 200 bold
    italic: bool
    languages: frozenset[str]

    @cache  # noqa: B019 (faces live as long as the process)
    def at(self, size: int) -> ImageFont.FreeTypeFont:
        return ImageFont.truetype(self.path, size, self.index, layout_engine=ImageFont.Layout.RAQM)


@cache
def families(folder: Path | None = None) -> dict[str, list[Face]]:
    """Those that are installed, or those in `folder`."""
    if not features.check("raqm"):
        raise RuntimeError("Pillow cannot shape text; install the packages in training/packages.txt.")
    columns = "%{file}\t%{index}\t%{family[0]}\t%{weight}\t%{slant}\t%{lang}\n"
    command = ["fc-scan", "-f", columns, str(folder.resolve())] if folder else ["fc-list", "-f", columns]
    listing = subprocess.run(command, capture_output=True, text=True, check=not folder).stdout  # it fails on no fonts
    found: dict[str, list[Face]] = {}
    for path, index, family, weight, slant, languages in sorted(line.split("\t") for line in listing.splitlines()):
        if (
            path.lower().endswith((".ttf", ".otf", ".ttc"))
            and weight.replace(".", "").isdigit()
            and float(weight) >= 50
        ):
            face = Face(path, int(index), float(weight), slant != "0", frozenset(languages.split("|")))
            found.setdefault(family, []).append(face)
    return found


@cache
def _candidates(script: str, style: str) -> list[list[Face]]:
    names = SCRIPTS.get(script, STYLES[style]).split(",")
    groups = ([face for face in families().get(name, ()) if script in face.languages] for name in names)
    if not (found := [group for group in groups if group]):
        raise RuntimeError(f"No font covers {script}; install the packages in training/packages.txt.")
    return found


def choose(dice: Dice, script: str, style: str, bold: bool, italic: bool) -> Face:
    return nearest(dice, dice.choice(_candidates(script, style)), bold, italic)


def nearest(dice: Dice, faces: list[Face], bold: bool, italic: bool) -> Face:
    """Of one family, most often the face that is asked for."""
    return dice.choices(
        faces, [(8 if (f.weight > 120) == bold else 1) * (8 if f.italic == italic else 1) for f in faces]
    )[0]


@cache
def _pictograms() -> tuple[Face, list[str]]:
    from fontTools.ttLib import TTFont

    face = families()["Material Design Icons"][0]
    names = sorted(TTFont(face.path).getBestCmap().items())
    return face, [chr(code) for code, name in names if code > 255 and not any(word in name for word in LETTERED)]


def pictogram(dice: Dice, size: float) -> Array:
    face, characters = _pictograms()
    drawn = 96 if size < 96 else 320
    image = Image.new("L", (drawn, drawn))
    ImageDraw.Draw(image).text((drawn / 2, drawn / 2), dice.choice(characters), 255, face.at(drawn), "mm")
    return cv2.resize(np.asarray(image), (max(4, round(size)),) * 2, interpolation=cv2.INTER_AREA)
