"""The Tesseract program, reading many one-line pictures in each run."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

import cv2

from ....algorithms.method import Array
from ....errors import DependencyError, ParameterError
from ....i18n import tr
from ...engine.programs import run_program
from . import installation
from .reading import Reading

STRAYS = " |_—~"  # what the stump of a line at either end reads as
DIRECTION_MARKS = dict.fromkeys((0x200E, 0x200F))


class Tesseract:
    def __init__(self, languages: str) -> None:
        program = installation.find_program()
        if program is None:
            message = "OCR needs Tesseract; install it ({how}), or leave OCR_LANGUAGE empty."
            raise DependencyError(tr(message, how=installation.program_advice()))
        self._program, codes = program, [code.strip() for code in languages.split("+")]
        installed = installation.languages(program)
        for code in codes:
            if code not in installed:
                message = tr(
                    "Tesseract lacks the language {code}; install it ({how}), or give one of {known}.",
                    how=installation.language_advice(),
                    code=repr(code),
                    known=", ".join(installed),
                )
                raise ParameterError(message)
        self._languages = "+".join(codes)

    def _run(self, arguments: list[str], folder: str | None = None, check: Callable[[], None] = lambda: None) -> str:
        # Its own threads slow it down on pictures this small.
        done = run_program([self._program, *arguments], check, cwd=folder, env={**os.environ, "OMP_THREAD_LIMIT": "1"})
        if done.returncode:
            raise DependencyError(
                tr("Tesseract failed ({reason}); install it again.", reason=done.stderr.strip()[-200:])
            )
        return done.stdout

    def read(self, pictures: Sequence[Array], check: Callable[[], None], raw: bool = False) -> list[Reading]:
        """Right-to-left text comes in logical order. `raw` skips Tesseract's own search for the line."""
        if not pictures:
            return []
        with tempfile.TemporaryDirectory() as folder:
            names = [f"{index}.png" for index in range(len(pictures))]
            for name, picture in zip(names, pictures):
                Path(folder, name).write_bytes(cv2.imencode(".png", picture)[1].tobytes())
            Path(folder, "pages.txt").write_text("\n".join(names) + "\n", encoding="ascii")
            options = [
                "--psm",
                "13" if raw else "7",
                "--dpi",
                "300",
                "-c",
                "tessedit_create_tsv=1",
                "-c",
                "tessedit_do_invert=0",
            ]
            table = self._run(["pages.txt", "stdout", "-l", self._languages, *options], folder, check)
        pages: list[list[tuple[str, float]]] = [[] for _ in pictures]
        for row in (line.rstrip("\r").split("\t") for line in table.split("\n")):
            if row[0] == "5" and (word := row[11].translate(DIRECTION_MARKS).strip()):
                pages[int(row[1]) - 1].append((word, float(row[10])))
        return [_reading(words) for words in pages]


def _reading(words: list[tuple[str, float]]) -> Reading:
    text = " ".join(word for word, _ in words).lstrip(STRAYS + "‘“").rstrip(STRAYS)
    letters = sum(len(word) for word, _ in words)
    return Reading(text, sum(len(word) * sure for word, sure in words) / max(1, letters))
