"""The order of letters on the page, and in reading. They differ in a right-to-left script."""

from __future__ import annotations

import re
import unicodedata

# What keeps its direction within right-to-left text, by the Unicode Bidirectional Algorithm: a number with the
# separators that stand alone between its digits (rule W4), and a left-to-right phrase with what lies within it (N1).
NUMBER = r"\d+(?:[.,:/،٫٬]\d+)*"
RUNS_RIGHTWARDS = re.compile(rf"[A-Za-z](?:[ .,:/'&-]*[A-Za-z\d])*|{NUMBER}|.", re.DOTALL)
MIRRORED = str.maketrans("()[]<>«»", ")(][><»«")


def runs_leftwards(text: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)


def in_other_order(text: str) -> str:
    """From the order on the page, left to right, to that of reading; or back."""
    if not runs_leftwards(text):
        return text
    return "".join(reversed(RUNS_RIGHTWARDS.findall(text))).translate(MIRRORED)
