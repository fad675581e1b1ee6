"""The second reader's default model: where it is kept, and fetching it when a user asks."""

from __future__ import annotations

import hashlib
import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path
from uuid import uuid4

from ....errors import DependencyError, InputError
from ....files.failures import writing
from ....i18n import tr

REPOSITORY = "PaddlePaddle/PP-OCRv6_small_rec_onnx"
REVISION = "b8f84f0b80c529de40b4fbb3544b84fa7233a513"  # pragma: allowlist secret
HASHES = {  # SHA-256
    "inference.yml": "ab078671bb49f06228eadccd34f1bb501e157f7a047095ffb943ba81512c77d1",  # pragma: allowlist secret
    "inference.onnx": "5435fd747c9e0efe15a96d0b378d5bd157e9492ed8fd80edf08f30d02fa24634",  # pragma: allowlist secret
}
MEGABYTES = 21
VARIABLE = "TEXTSEP_READER_MODEL"

Fetch = Callable[[str, Path], None]  # puts the repository's file of that name at that path, or raises OSError


def hub() -> str:
    """A mirror is named as for the hub's own client."""
    return (os.environ.get("HF_ENDPOINT") or "https://huggingface.co").rstrip("/")


def default_folder() -> Path:
    """The same for QGIS and the command."""
    if sys.platform == "win32":
        data = Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local")
    elif sys.platform == "darwin":
        data = Path.home() / "Library" / "Application Support"
    else:
        data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return data / "textsep" / "PP-OCRv6_small_rec"


def is_downloaded() -> bool:
    return all((default_folder() / name).is_file() for name in HASHES)


def has_model() -> bool:
    return bool(os.environ.get(VARIABLE)) or is_downloaded()


def model_folder(given: str | None) -> Path:
    if named := given or os.environ.get(VARIABLE):
        return Path(named)
    if not is_downloaded():
        message = (
            "The second reader has no model yet; get it with Raster > textsep > Download the reader, "
            "or with `textsep download-reader`, or give READER_MODEL."
        )
        raise DependencyError(tr(message))
    return default_folder()


def download(fetch: Fetch) -> Path:
    """The model appears whole, or not at all."""
    folder = default_folder()
    staged = folder.with_name(f".download-{uuid4().hex[:8]}")
    try:
        with writing(folder):
            staged.mkdir(parents=True)
        for name, expected in HASHES.items():
            try:
                fetch(name, staged / name)
            except OSError as error:
                message = "{url} cannot be fetched ({reason}); check the connection."
                raise InputError(tr(message, url=f"{hub()}/{REPOSITORY}", reason=error)) from error
            if hashlib.sha256((staged / name).read_bytes()).hexdigest() != expected:
                raise InputError(tr("{path} is cut off or damaged; copy or download it again.", path=name))
        with writing(folder):
            folder.mkdir(exist_ok=True)
            for name in HASHES:
                (staged / name).replace(folder / name)
    finally:
        shutil.rmtree(staged, ignore_errors=True)
    return folder
