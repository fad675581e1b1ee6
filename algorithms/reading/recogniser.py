"""A PP-OCR recogniser: a folder with inference.onnx, and inference.yml for its alphabet."""

from __future__ import annotations

import unicodedata
from collections import Counter
from pathlib import Path

import numpy as np

from ...errors import DependencyError, InputError
from ...i18n import tr
from ..method import Array
from ..steps.network import onnx_runtime, session
from .decoding import Decoder, likeliest
from .frames import Frames

NETWORK, SETTINGS = "inference.onnx", "inference.yml"
USUAL_HEIGHT, NARROWEST, WIDTH_STEP = 48, 64, 8  # pixels
PLAIN = 99  # confidence from which spelling has nothing to decide
FEWEST_LETTERS = 20  # of a script in the alphabet


def _unfit(folder: Path) -> InputError:
    message = "{path} is not a PP-OCR recogniser; give a folder with its inference.onnx and inference.yml."
    return InputError(tr(message, path=folder))


def _alphabet(folder: Path) -> list[str]:
    try:
        import yaml
    except ImportError as error:
        raise DependencyError(tr("The downloaded reader needs {name}; install that package.", name="PyYAML")) from error
    try:
        # This loader makes nothing but strings, which is also what a letter such as ~ or 0 must stay.
        settings = yaml.load((folder / SETTINGS).read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))  # nosec B506
        return [str(letter) for letter in settings["PostProcess"]["character_dict"]]
    except (OSError, yaml.YAMLError, KeyError, TypeError) as error:
        raise _unfit(folder) from error


class Recogniser:
    """May be called from several threads at once."""

    def __init__(self, folder: Path) -> None:
        if onnx_runtime() is None:
            raise DependencyError(tr("The downloaded reader needs {name}; install that package.", name="onnxruntime"))
        self.alphabet = ["", *_alphabet(folder), " "]
        try:
            self._session = session((folder / NETWORK).read_bytes(), threads=1)
            given = self._session.get_inputs()[0]
            self._input, self.height = given.name, given.shape[2] if isinstance(given.shape[2], int) else USUAL_HEIGHT
            classes = self._run(np.zeros((self.height, NARROWEST, 3), np.uint8)).shape[1]
        except Exception as error:  # ONNX Runtime's errors have no common base
            raise _unfit(folder) from error
        if classes not in (len(self.alphabet), len(self.alphabet) - 1):  # some have no space
            raise _unfit(folder)
        self._decode = Decoder(self.alphabet)

    @property
    def scripts(self) -> set[str]:
        """As Unicode's names of letters begin: LATIN, CJK and so on."""
        names = Counter(unicodedata.name(letter[0], "?").split()[0] for letter in self.alphabet if letter.isalpha())
        return {name for name, count in names.items() if count >= FEWEST_LETTERS}

    def _run(self, rgb: Array) -> Array:
        width = max(NARROWEST, -(-rgb.shape[1] // WIDTH_STEP) * WIDTH_STEP)
        batch = np.zeros((1, 3, self.height, width), np.float32)
        batch[0, :, :, : rgb.shape[1]] = rgb.transpose(2, 0, 1)[::-1] / np.float32(127.5) - 1
        return self._session.run(None, {self._input: batch})[0][0]

    def __call__(self, rgb: Array) -> Frames:
        """`rgb` is `height` pixels high."""
        probabilities = self._run(rgb)
        places, letters, _ = decoded = likeliest(probabilities)
        confidence = 100 * float(probabilities[places, letters].mean()) if len(letters) else 0
        if confidence < PLAIN and self._decode.can_spell(letters):
            decoded = self._decode(probabilities)
        return Frames.of(probabilities, decoded, self.alphabet, confidence)
