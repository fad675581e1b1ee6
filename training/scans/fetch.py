"""Downloads the scans of the shipped model: python -m textsep.training.scans.fetch FOLDER"""

from __future__ import annotations

import csv
import io
import os
import shutil
import sys
from http import HTTPStatus
from itertools import product
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import quote
from urllib.request import urlopen

from PIL import Image

from ...errors import InputError, TextsepError
from ..arrays import whole_file

LABELLED = Path(__file__).with_name("labelled")
VARIABLE = "TEXTSEP_SCANS_HOST"  # a mirror, which serves REPO/COMMIT/PATH
HOST, LARGE_FILE_HOST = "https://raw.githubusercontent.com", "https://media.githubusercontent.com/media"
LARGE_FILE_POINTER = b"version https://git-lfs"
TILE, USUAL_SIDE = 256, 2048  # pixels
QUALITY, TIMEOUT = 92, 120  # of the JPEG, and seconds

Source = dict[str, str]  # a row of sources.tsv
Bounds = tuple[int, int, int, int]  # left, top, right and bottom


def _download(source: Source, path: str, host: str = HOST) -> bytes:
    url = f"{os.environ.get(VARIABLE, host).rstrip('/')}/{source['repo']}/{source['commit']}/{quote(path)}"
    with urlopen(url, timeout=TIMEOUT) as answer:
        content = bytes(answer.read())
    return (
        _download(source, path, LARGE_FILE_HOST) if content.startswith(LARGE_FILE_POINTER) and host == HOST else content
    )


def _picture(source: Source, path: str) -> Image.Image:
    """On white, where it is transparent."""
    Image.MAX_IMAGE_PIXELS = None  # whole sheets are larger than Pillow expects
    picture = Image.open(io.BytesIO(_download(source, path))).convert("RGBA")
    return Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")


def _tile(source: Source, x: int, y: int) -> Image.Image:
    """Zoomify keeps 256 tiles to a folder, so a crop may reach into the folders beside the one that is listed."""
    path = source["path"].format(x=x, y=y)
    start, mark, rest = path.rpartition("TileGroup")
    group, _, name = rest.partition("/")
    others = [f"{start}{mark}{int(group) + step}/{name}" for step in (1, -1, 2)] if group.isdecimal() else []
    for candidate in (path, *others):
        try:
            return _picture(source, candidate)
        except HTTPError as error:
            if error.code != HTTPStatus.NOT_FOUND:
                raise
    raise OSError(f"{path} is not there")


def _from_tiles(source: Source, bounds: Bounds) -> Image.Image:
    left, top, right, bottom = bounds
    whole = Image.new("RGB", (right - left, bottom - top), "white")
    for x, y in product(range(left // TILE, -(-right // TILE)), range(top // TILE, -(-bottom // TILE))):
        whole.paste(_tile(source, x, y), (x * TILE - left, y * TILE - top))
    return whole


def _middle(width: int, height: int) -> Bounds:
    left, top = (max(0, side - USUAL_SIDE) // 2 for side in (width, height))
    return left, top, min(width, left + USUAL_SIDE), min(height, top + USUAL_SIDE)


def _cropped(source: Source) -> Image.Image:
    if not source["crop"]:
        picture = _picture(source, source["path"])
        return picture.crop(_middle(*picture.size))
    left, top, width, height = map(int, source["crop"].split(","))
    bounds = left, top, left + width, top + height
    return _from_tiles(source, bounds) if "{x}" in source["path"] else _picture(source, source["path"]).crop(bounds)


def fetch(folder: Path, labelled: Path = LABELLED) -> None:
    """Sheets that are there stay as they are. A sheet has its labels only once it has its picture."""
    with (labelled / "sources.tsv").open(encoding="utf-8", newline="") as listing:
        sources = list(csv.DictReader(listing, delimiter="\t", quoting=csv.QUOTE_NONE))
    failures = []
    for source in (source for source in sources if not (folder / source["name"] / "labels.json").exists()):
        sheet = folder / source["name"]
        print(f"Fetching {sheet.name}", flush=True)
        try:
            picture = _cropped(source)
            sheet.mkdir(parents=True, exist_ok=True)
            with whole_file(sheet / "map.jpg") as file:
                picture.save(file, "JPEG", quality=QUALITY)
            shutil.copyfile(labelled / sheet.name / "labels.json", sheet / "labels.json")
        except OSError as error:
            failures.append(f"{sheet.name} ({error})")
    if failures:
        cure = "run it again, or leave out --fetch to train without them"
        raise InputError(f"These sheets could not be fetched: {', '.join(failures)}; {cure}.")


if __name__ == "__main__":
    try:
        fetch(Path(sys.argv[1]))
    except TextsepError as error:
        sys.exit(str(error))
