"""A typeface for each generated strip."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from fontTools.ttLib import TTFont

from ...algorithms.reading import scripts
from ...algorithms.reading.scripts import Script
from ..maps import fonts
from ..maps.dice import Dice
from ..maps.glyphs import Type
from .wording import CASED, Wording

STYLES = {"sans": 4, "serif": 5, "display": 0.6, "hand": 0.4, "pen": 1.3, "felt": 0.9}
MORE_FAMILIES = {  # than the generated maps have
    "sans": "Andika,Jura,Play,Tuffy,Gothic Uralic,Open Sans Condensed,PT Sans Narrow,CMU Sans Serif Demi Condensed",
    "serif": "Schoolbook Uralic,Junicode Two Beta,Linden Hill,Goudy Bookletter 1911,Romande ADF Std,CMU Serif Extra,"
    "Gentium Plus,Charis SIL",
    "hand": "Romande ADF Script Std,Chancery Uralic",
    # Strokes of one width, as a draughtsman's pen gives.
    "pen": "CMU Concrete,CMU Typewriter Text Variable Width,CMU Bright,Fantasque Sans Mono,Andika,Linux Biolinum O,"
    "CMU Serif Upright Italic,PT Sans,Open Sans,Comic Neue,osifont,Sans Uralic",
    # Japanese faces, for their Cyrillic and Greek: no others here have those in a plain hand.
    "felt": "SetoFont,kiloji,kiloji - P,Yusei Magic",
}
MORE_ARABIC = "Nazli,Nazli,Homa,Homa,Titr,KacstBook,KacstOffice,Lateef,Harmattan,Nafees,FreeSerif,"
MORE_ARABIC += "AlArabiya,Arab,Furat,Rasheeq,Hor,Nada,Khalid,Sharjah,Tholoth,Salem,Petra,Hani,Cortoba"
FAMILIES = {
    scripts.ARABIC: f"{fonts.ARABIC},{MORE_ARABIC}",
    scripts.BANGLA: fonts.SCRIPTS["bn"] + ",Mukti,Jamrul,Ani,Noto Sans Bengali UI",
    scripts.DEVANAGARI: fonts.SCRIPTS["hi"] + ",Noto Sans Devanagari,FreeSerif,Gargi,Nakula,Sarai,Kalimati,Chandas",
    scripts.HAN: fonts.SCRIPTS["zh-cn"] + "," + fonts.SCRIPTS["ja"],
}
SIZES = {scripts.ARABIC: (10, 30), scripts.BANGLA: (10.5, 30), scripts.DEVANAGARI: (10.5, 30)}  # pixels to the em
USUAL_SIZES, UNREAD_SIZES = (8, 26), (9, 28)
TRIES = 8
FOLDER_SHARE = 0.45  # of the strips, whose face is from the run's folder of fonts if one there has their letters


@cache
def _characters(face: fonts.Face) -> frozenset[str]:
    return frozenset(map(chr, TTFont(face.path, fontNumber=face.index, lazy=True).getBestCmap() or ()))


@cache
def _families(script: Script, style: str) -> list[list[fonts.Face]]:
    name = script.name.title().replace("Hangul", "CJK KR")
    cased = ",".join(table.get(style, "") for table in (fonts.STYLES, MORE_FAMILIES))
    names = cased if script in CASED else FAMILIES.get(script, f"Noto Sans {name},Noto Serif {name}")
    if not (found := [fonts.families()[name] for name in names.split(",") if name in fonts.families()]):
        raise RuntimeError(f"No font covers {script.code}; install the packages in training/packages.txt.")
    return found


def _face(dice: Dice, script: Script, wording: Wording, style: str, folder: Path | None) -> fonts.Face | None:
    needed = {letter for run in wording.runs if run.face is None for letter in run.text}
    is_bold, is_italic = dice.chance(0.3), dice.chance({"serif": 0.5, "pen": 0.7}.get(style, 0.22))
    families = _families(script, style)
    if folder and script.letters and style != "felt" and dice.chance(FOLDER_SHARE):
        families = [faces for faces in fonts.families(folder).values() if needed <= _characters(faces[0])] or families
    for _ in range(TRIES):
        face = fonts.nearest(dice, dice.choice(families), is_bold, is_italic)
        if needed <= _characters(face):
            return face
    return None


def choose(dice: Dice, script: Script, wording: Wording, folder: Path | None = None) -> Type | None:
    """None if no face was found that has all its letters. `folder` holds fonts besides those that are installed."""
    script = scripts.LATIN if script is scripts.COMMON else script
    style = dice.pick(STYLES)
    if (face := _face(dice, script, wording, style, folder)) is None:
        return None
    low, high = SIZES.get(script, USUAL_SIZES if script.letters else UNREAD_SIZES)
    size = min(dice.scale(low, high), dice.scale(low, 2 * high))
    is_cased = script in CASED
    is_engraved = is_cased and style == "serif" and size > 14
    is_packed = is_cased and style == "felt"  # those faces give each letter a whole em
    tracking = dice.choice((dice.uniform(-0.05, 0.1), dice.scale(0.05, 1))) if is_cased and dice.chance(0.25) else 0
    return Type(
        face,
        size,
        tracking=max(tracking, dice.uniform(0.04, 0.16)) if is_packed else tracking,
        packed=is_packed,
        stretch=dice.scale(0.7, 1.55 if is_cased else 1.3) if dice.chance(0.6) else 1,
        slant=dice.choice((0.2, 0.3, 0.12, 0.4, -0.25)) if dice.chance(0.3 if face.italic else 0.1) else 0,
        swell=dice.uniform(0, 0.05) if is_engraved and dice.chance(0.25) else 0,
        tremor=dice.uniform(0.008, 0.04) if dice.chance(0.8 if style in ("pen", "felt") else 0.3) else 0,
        hollow=is_cased and size > 20 and dice.chance(0.06),
        heaviness=0.02 if face.weight < 120 and dice.chance(0.08) else 0,
    )
