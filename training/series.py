"""Which maps train, and which only validate."""

from __future__ import annotations

from pathlib import Path

HELD_OUT = "held-out.txt"  # in a folder of maps: the series that validate, one to a line
HELD_OUT_ONE_IN = 8


def series(name: str) -> str:
    """Sheets of one series look alike, and their names begin with the same word."""
    return name.split("_")[0]


def split(sheets: list[Path], shipped_listing: Path) -> tuple[list[Path], list[Path]]:
    """The sheets of one folder to train on, and those to validate on: whole series, unless there is only one."""
    own = sheets[0].with_name(HELD_OUT)
    named = (own if own.exists() else shipped_listing).read_text(encoding="utf-8-sig").split()
    held = [sheet for sheet in sheets if series(sheet.name) in named]
    if not 0 < len(held) < len(sheets):
        every = sorted({series(sheet.name) for sheet in sheets})
        chosen = every[1::HELD_OUT_ONE_IN]
        held = [sheet for sheet in sheets if series(sheet.name) in chosen] or sheets[1::HELD_OUT_ONE_IN]
    return [sheet for sheet in sheets if sheet not in held], held
