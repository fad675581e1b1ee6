"""A folder with the neural reader's model, for tests and benchmarks where the hub cannot be reached.

The `rapidocr` package holds the same recogniser. Users get theirs from the hub.
"""

from __future__ import annotations

import shutil
from importlib.util import find_spec
from pathlib import Path

import onnxruntime
import yaml

from ..algorithms.reading.recogniser import NETWORK, SETTINGS


def write_model(folder: Path) -> Path:
    package = find_spec("rapidocr")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("rapidocr")
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(Path(package.origin).with_name("models") / "PP-OCRv6_rec_small.onnx", folder / NETWORK)
    about = onnxruntime.InferenceSession(str(folder / NETWORK)).get_modelmeta().custom_metadata_map
    settings = {"PostProcess": {"name": "CTCLabelDecode", "character_dict": about["character"].split("\n")}}
    (folder / SETTINGS).write_text(yaml.safe_dump(settings, allow_unicode=True), encoding="utf-8")
    return folder
