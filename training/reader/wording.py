"""What generated strips say, and how it is set."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...algorithms.reading.scripts import ARABIC, BANGLA, CYRILLIC, DEVANAGARI, GREEK, LATIN, Script
from ..maps import fonts, words
from ..maps.dice import Dice
from ..maps.glyphs import Run
from ..maps.keys import ROMAN_NUMERALS
from . import vocabulary

CASED = (LATIN, CYRILLIC, GREEK)
DIGITS = {ARABIC: ("۰۱۲۳۴۵۶۷۸۹",) * 3 + ("٠١٢٣٤٥٦٧٨٩",), BANGLA: ("০১২৩৪৫৬৭৮৯",), DEVANAGARI: ("०१२३४५६७८९",)}
NUMBERS = {
    **{"#": 6, "##": 8, "###": 8, "####": 4, "#0": 1, "##0": 2, "##00": 1, "#####": 0.4, "#.#": 1.5, "##.#": 1.5},
    **{"###.#": 1.5, "###,#": 1, "##.##": 1, "-##": 1, "-#.#": 0.3, "-###": 0.4, "##°": 1, "##°##'": 1, "##'": 0.5},
    **{"(##)": 0.5, "#/#": 0.5, "#½": 0.6, "#¼": 0.4, "#¾": 0.4, "##.": 0.7, "##-##": 0.4, "#:## ###": 0.2},
    **{"#_#": 2.2, "##_#": 1.8},  # soundings, with their tenths small and lowered
}
OWN_NUMBERS = {"#": 3, "##": 5, "###": 3, "####": 1, "###.#": 1, "#/#": 0.3}
LATIN_CODES = ("A#", "A##", "A-##", "#A", "##a", "A", "A", "A.", "a", "A.A.", "##th", "#th St.", "No. ##", "##%", "+##")
ORDINALS = ("#th", "1st", "2nd", "3rd", "#1st", "#2nd", "#3rd")
CYRILLIC_CODES = ("№#", "№ ##", "№###", "№###-А", "А-##", "А-##-##", "#км", "## км", "### м", "#,#А", "##а", "#-й", "А")
SIGNS, SIGN_SHARE = "○●○●◎△▲△•□■+×†", 0.1  # they stand by names and heights, and are not read
SIGN_FACE, DASHED_SHARE = "DejaVu Sans", 0.035
# Cyrillic letters as a hand writes them, which few upright faces have. These letters of other scripts are drawn so.
HAND_FORMS, HAND_SHARE = {"д": "g", "и": "u", "й": "ŭ", "т": "m", "п": "n", "б": "δ"}, 0.2
ROMAN_SHARE = 0.025  # of Latin names
FREEHAND_SHARE = 0.12  # of names, whose letters differ a little in size and stand off their line


@dataclass(frozen=True)
class Wording:
    text: str  # what it should be read as
    runs: Sequence[Run]

    @classmethod
    def plain(cls, text: str) -> Wording:
        return cls(text, [Run(text)])


def _filled(dice: Dice, pattern: str, digits: str = "0123456789") -> str:
    """A number seldom begins with 0."""
    text = re.sub("#", lambda _: dice.choice(digits), pattern)
    return dice.choice(digits[1:]) + text[1:] if text[0] == digits[0] and dice.chance(0.9) else text


def number(dice: Dice) -> Wording:
    text = _filled(dice, dice.pick(NUMBERS))
    whole, _, tenths = text.partition("_")
    runs = [Run(whole.replace("-", dice.choice("-−–")))]
    if tenths:
        runs.append(Run(tenths, dice.uniform(0.55, 0.78), -dice.uniform(0.1, 0.3)))
    return Wording(text.replace("_", "."), runs)


def _own_number(dice: Dice, script: Script) -> str:
    text = _filled(dice, dice.pick(OWN_NUMBERS), dice.choice(DIGITS[script]))
    return text.replace(".", "٫") if script is ARABIC else text


def _word(dice: Dice, script: Script) -> str:
    kind = dice.pick({"town": 5, "word": 3.5, "jumble": 0.6})
    if kind == "town":
        return dice.choice(vocabulary.towns()[script])
    word = dice.choice(vocabulary.dictionary(dice.choice(vocabulary.DICTIONARIES[script])))
    if kind == "jumble" and script not in (BANGLA, DEVANAGARI):  # so that letters are read, and not guessed
        letters = [letter for letter in script.letters if letter.isalpha() and not letter.isupper()]
        word = "".join(dice.choice(letters) if dice.chance(0.4) else letter for letter in word)
    return word[0].upper() + word[1:] if dice.chance(0.75) else word


def _in_old_spelling(text: str) -> str:
    """Russian, as before 1918."""
    text = re.sub(r"([бвгджзклмнпрстфхцчшщ])(?= |$)", r"\1ъ", re.sub("и(?=[аеийоуыэюя])", "і", text))
    return re.sub("(?<=[бвлр])е", "ѣ", text, count=1)


def _name(dice: Dice, script: Script) -> str:
    parts = [_word(dice, script)]
    if len(parts[0]) < 8 and dice.chance(0.22):
        parts.append(_word(dice, script))
    if len(parts) == 1 and dice.chance(0.3):
        parts.insert(dice.choice((0, 0, 1)), dice.choice(vocabulary.generic(script)))
    elif dice.chance(0.08):
        parts = dice.choices(vocabulary.generic(script), k=dice.choice((1, 1, 2)))
    if dice.chance(0.07):
        figures = _own_number(dice, script) if script in DIGITS and dice.chance(0.8) else _filled(dice, "##")
        parts = [figures] if script in DIGITS and dice.chance(0.6) else [*parts[:1], figures][:: dice.choice((1, -1))]
    if dice.chance(0.03):  # a note in the margin
        parts += [dice.choice((_word(dice, script), _filled(dice, "#"))) for _ in range(dice.randint(1, 2))]
    text = dice.choice((" ",) * 15 + ("-",) * (script in CASED)).join(parts)
    if script is CYRILLIC and dice.chance(0.1):  # a word that explains a sign, as on Soviet sheets
        text = text.lower()
    if script is CYRILLIC and dice.chance(0.12):
        text = _in_old_spelling(text)
    if script in CASED and dice.chance(0.06):  # a piece of a name that was broken
        text = text[: dice.randint(1, 4)].strip()
    return dice.pick({"{}": 30, "({})": 1, "{}.": 1.5 * (script in CASED), "{},": 0.3}).format(text)


def _cased(dice: Dice, text: str) -> Wording:
    if dice.chance(0.3):
        text = re.sub("[\u0301]", "", text.upper())
        if dice.chance(0.15):  # with large initials
            small = dice.uniform(0.7, 0.85)
            pieces = re.findall(r"(\S)(\S* ?)", text)
            return Wording(text, [run for first, rest in pieces for run in (Run(first), Run(rest, small))])
    elif (short := re.match(r"(\w)(\w{1,2})(\..*)", text)) and dice.chance(0.4):  # as in Sᵗ.
        return Wording(text, [Run(short[1]), Run(short[2], 0.65, 0.3), Run(short[3])])
    elif dice.chance(FREEHAND_SHARE):
        return Wording(text, [Run(letter, dice.uniform(0.88, 1.12), dice.gauss(0, 0.025)) for letter in text])
    elif text.isascii() and dice.chance(0.03):
        return Wording(text, [Run(re.sub("s(?=[a-z])", "ſ", text))])
    return Wording.plain(text)


def _in_hand_forms(dice: Dice, wording: Wording) -> Wording:
    """Each hand has some of them."""
    forms = {ord(letter): form for letter, form in HAND_FORMS.items() if dice.chance(0.55)}
    return Wording(wording.text, [run._replace(text=run.text.translate(forms)) for run in wording.runs])


def name(dice: Dice, script: Script) -> Wording:
    if not script.letters:
        return Wording.plain(dice.choice(vocabulary.towns()[script]))
    if script in (LATIN, CYRILLIC) and dice.chance(0.06):
        code = _filled(dice, dice.choice(LATIN_CODES + ORDINALS if script is LATIN else CYRILLIC_CODES))
        return Wording.plain(re.sub("[AaАа]", lambda found: chr(ord(found[0]) + dice.randrange(26)), code))
    if script is LATIN and dice.chance(ROMAN_SHARE):
        pattern = dice.pick({"{}": 8, "{}.": 2, "{}a": 0.5, "Pl. {}": 0.3, f"{_word(dice, script)} {{}}": 1})
        return Wording.plain(pattern.format(dice.choice(ROMAN_NUMERALS)))
    text = _name(dice, script)
    if script is ARABIC and dice.chance(0.25):
        return Wording(text, [Run(words.stretched(dice, text))])
    if script is CYRILLIC and dice.chance(HAND_SHARE):
        return _in_hand_forms(dice, _cased(dice, text))
    return _cased(dice, text) if script in CASED else Wording.plain(text)


def _between_dashes(dice: Dice, wording: Wording, face: fonts.Face) -> Wording:
    """Those of a line that it stands on, where the separator takes them for its own."""
    dash, space = Run(dice.choice("-–"), dice.uniform(0.7, 1.3), 0, face), Run(" ", dice.uniform(0.1, 1))
    runs = list(wording.runs)
    if len(runs) == 1 and wording.text.isascii() and dice.chance(0.5):
        runs = [run for word in runs[0].text.split() for run in (space, dash, space, Run(word))][3:]
    return Wording(wording.text, [*[dash, space] * dice.randrange(3), *runs, *[space, dash] * dice.randrange(3)])


def with_sign(dice: Dice, wording: Wording) -> Wording:
    face = fonts.families()[SIGN_FACE][0]
    if wording.text[0].isalpha() and dice.chance(DASHED_SHARE):
        return _between_dashes(dice, wording, face)
    if not dice.chance(SIGN_SHARE):
        return wording
    sign = Run(dice.choice(SIGNS), dice.uniform(0.45, 0.95), dice.uniform(-0.15, 0.25), face)
    runs = [sign, Run(" ", dice.uniform(0.1, 0.9))]
    return Wording(wording.text, [*runs, *wording.runs] if dice.chance(0.65) else [*wording.runs, *runs[::-1]])
