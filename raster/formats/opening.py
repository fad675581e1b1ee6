"""Opening a page with GDAL, and saying why it does not open."""

from __future__ import annotations

import os
from typing import Any

import rasterio.shutil

from ...errors import InputError
from ...files.scratch import Scratch
from ...i18n import tr
from ..environment import GDAL_ERRORS, open_dataset
from ..sidecars.files import decoded
from . import remote
from .mosaics import is_plain_path, missing_sheets

MOST_NAMED = 8  # parts or sheets in one message


def lacking(name: str, missing: list[str]) -> str:
    listed = ", ".join(missing[:MOST_NAMED]) + (", …" if len(missing) > MOST_NAMED else "")
    return tr(
        "{path} needs {missing}, which is not there; put it back, or correct the path.", path=name, missing=listed
    )


def open_page(address: str, name: str, scratch: Scratch) -> Any:
    """`name` is what the user gave."""
    try:
        dataset = _open_in_any_encoding(address, scratch)
    except (UnicodeError, *GDAL_ERRORS) as error:
        raise _reason(name) from error
    if dataset.count == 0:
        parts = ", ".join(dataset.subdatasets[:MOST_NAMED])
        dataset.close()
        raise InputError(tr("{path} is not one raster; name one of its parts: {parts}.", path=name, parts=parts))
    return dataset


def _open_in_any_encoding(address: str, scratch: Scratch) -> Any:
    """rasterio takes all names in a file for UTF-8. Where they are not, it gets a VRT in which they are."""
    dataset = None
    try:
        dataset = open_dataset(address)
        _ = dataset.gcps, dataset.descriptions
    except UnicodeDecodeError:
        if dataset is not None:
            dataset.close()
        copy = scratch.folder() / "recoded.vrt"
        rasterio.shutil.copy(os.path.abspath(address) if is_plain_path(address) else address, copy, driver="VRT")
        copy.write_text("\n".join(map(decoded, copy.read_bytes().splitlines())), encoding="utf-8")
        return open_dataset(copy)
    return dataset


def _reason(path: str) -> InputError:
    if url := remote.address(path):
        remote.explain(url)
    if is_plain_path(path) and not os.path.exists(path):
        return InputError(tr("{path} does not exist; check the path.", path=path))
    if os.path.exists(path) and not os.access(path, os.R_OK):
        return InputError(tr("{path} may not be read; check its permissions.", path=path))
    if missing := missing_sheets(path):
        return InputError(lacking(path, missing))
    return InputError(tr("{path} is damaged or not a raster; give a GeoTIFF, PNG, JPEG or the like.", path=path))
