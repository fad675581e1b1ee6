"""What labels say: English words, and made-up words in other scripts."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from .dice import Dice

SCRIPTS = {"en": 62, "fa": 11, "bn": 4, "hi": 2, "ru": 4, "el": 1.5, "zh-cn": 6, "ja": 6, "ko": 1, "th": 0.5, "he": 0.5}
SPACEABLE = ("en", "ru", "el", "zh-cn", "ja")
ALPHABETS = {
    "fa": "اااااااببپتتثجچحخدددذرررززژسسششصضطظعغفقککگللمممننننووووههههییییآ",
    "ru": "ааабввгддееежзиииккллммннооопррссттуфхцчшщыьюя",
    "el": "αααάβγδεεέζηθιιίκλμνξοοόπρσςττυφχψω",
    "th": "กขคงจชดตทนบปพมยรลวสหอาาาเแโ",
    "he": "אבגדהוזחטיכלמנסעפצקרשת",
}
SYLLABLES = {"bn": ("কখগচজটডতদনপবভমরলশসহ", "াাািীুেেো", "্"), "hi": ("कखगचजटडतदनपबभमरलवशसह", "ााािीुेेों", "्")}
ABBREVIATIONS = [
    "St.",
    "Ft.",
    "Mt.",
    "R.",
    "Cr.",
    "Pt.",
    "P.O.",
    "B.M.",
    "F.P.",
    "Sta.",
    "Rd",
    "Ave",
    "Co.",
    "L.",
    "Is.",
    "No.",
    "&",
    "of",
    "de",
    "la",
    "Jc.",
    "Ch.",
    "Sch.",
    "P",
    "W",
]
KASHIDA, JOINING = "\u0640", "بپتثجچحخسشصضطظعغفقکگلمنهی"  # the stroke, and the letters that join the next one
DIGITS = {"fa": "۰۱۲۳۴۵۶۷۸۹", "bn": "০১২৩৪৫৬৭৮৯"}
NUMBERS = [
    "#",
    "#",
    "##",
    "##",
    "##",
    "###",
    "###",
    "####",
    "##00",
    "##0",
    "#.#",
    "###.#",
    "##°",
    "##°##'",
    "A#",
    "B-##",
    "(##)",
    "#/#",
    "## km",
    "##%",
    "#:## ###",
    "###'",
]


@cache
def english() -> list[str]:
    words = Path("/usr/share/dict/american-english").read_text(encoding="utf-8").split()
    return [word for word in words if "'" not in word and len(word) < 11]


def _encoded(dice: Dice, codec: str, first: int, last: int) -> str:
    """A common character: these national encodings list them in one block."""
    return bytes((dice.randint(first, last), dice.randint(0xA1, 0xF3))).decode(codec)


def word(dice: Dice, script: str) -> str:
    if script == "en":
        if dice.chance(0.13):
            return dice.choice(ABBREVIATIONS)
        found = dice.choice(english())
        return (
            found.translate(str.maketrans("aoenuc", dice.choice(("äöenüc", "áoéñuç")))) if dice.chance(0.07) else found
        )
    if script in ALPHABETS:
        return "".join(dice.choices(ALPHABETS[script], k=dice.randint(2, 8)))
    if script in SYLLABLES:
        consonants, vowels, join = SYLLABLES[script]
        endings = ("", *vowels, *vowels, *(join + c for c in dice.sample(consonants, 2)))
        return "".join(dice.choice(consonants) + dice.choice(endings) for _ in range(dice.randint(2, 4)))
    blocks = {"zh-cn": [("gb2312", 0xB0, 0xD6)], "ko": [("euc_kr", 0xB0, 0xC8)]}
    blocks["ja"] = [("euc_jp", 0xB0, 0xCE), ("euc_jp", 0xA4, 0xA5)]
    return "".join(_encoded(dice, *dice.choice(blocks[script])) for _ in range(dice.randint(1, 4)))


def number(dice: Dice, script: str, pattern: str | None = None) -> str:
    if script in DIGITS:
        return "".join(dice.choices(DIGITS[script], k=dice.randint(1, 3)))
    pattern = pattern or dice.choice(NUMBERS if script == "en" else NUMBERS[:8])
    return "".join(dice.choice("0123456789") if character == "#" else character for character in pattern)


def depth(dice: Dice) -> str:
    """Many fonts lack the minus itself, which looks as an en dash does."""
    sign = dice.pick({"-": 4, "–": 4, "– ": 1, "—": 1, "— ": 0.5})
    return sign + number(dice, "en", dice.choice(("#", "##", "#0", "###", "#00", "##00", "#.#", "##,#")))


def name(dice: Dice, script: str) -> str:
    words = [word(dice, script) for _ in range(dice.pick({1: 6, 2: 3.5, 3: 1}))]
    return ("" if script in ("zh-cn", "ja") else " ").join(w[0].upper() + w[1:] for w in words)


def stretched(dice: Dice, text: str) -> str:
    """With long joining strokes, which draw a Persian name out along its street."""
    joints = [at for at in range(1, len(text)) if text[at - 1] in JOINING and text[at] != " "]
    for at in sorted(dice.sample(joints, min(len(joints), dice.randint(1, 2))), reverse=True):
        text = text[:at] + KASHIDA * round(dice.scale(2, 22)) + text[at:]
    return text


def sentence(dice: Dice, script: str, words: int) -> str:
    marks = ("",) * 22 + (tuple(",,,..:;-?!/)") if script == "en" else ("、", "。") if script == "ja" else ())
    parts = [number(dice, script) if dice.chance(0.1) else word(dice, script) for _ in range(words)]
    return ("" if script in ("zh-cn", "ja") else " ").join(part + dice.choice(marks) for part in parts)
