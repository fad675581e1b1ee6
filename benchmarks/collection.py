"""The search page of a large collection: the time to make it, to open it, and to answer a key."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from .. import api
from ..feedback import Silence
from ..training.maps import words
from ..training.maps.dice import Dice
from ..vector.features import Features, Row
from ..vector.formats import writer_for
from .sheets import write_sheet

NAMES, MEGAPIXELS = 1000, 1  # of a sheet
SCRIPTS = {"en": 6, "fa": 2, "ru": 2}  # whose made-up words hardly repeat, which is the worst case
FIELDS = {"text": str, "confidence": float, "angle": float, "source": str}
BOX = np.array(((0, 0), (120, 0), (120, 30), (0, 30), (0, 0)))
# From the key to the frame that shows its hits.
KEY = """(text) => new Promise((done) => {
    const start = performance.now(), query = document.getElementById("query");
    query.value = text;
    query.dispatchEvent(new Event("input"));
    requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000)));
})"""


def _write_labels(path: Path, seed: int, sheet: Path) -> list[str]:
    dice = Dice(seed)
    names = [words.name(dice, dice.pick(SCRIPTS)) for _ in range(NAMES)]
    rows: list[Row] = [
        (
            (BOX + dice.array.uniform((500_000, 5_998_000), (501_800, 5_999_900))).tolist(),
            dict(zip(FIELDS, (name, dice.uniform(0, 100), 0.0, str(sheet)))),
        )
        for name in names
    ]
    writer_for(path)(Features("Polygon", FIELDS, "EPSG:32630", rows), path, path.stem)
    return names


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def timed(folder: Path, sheets: int) -> Iterator[tuple[str, float]]:
    from ..scripts.browser import browsing, open_page

    labels, page, picture = folder / "labels", folder / "page", write_sheet(folder, MEGAPIXELS)
    labels.mkdir()
    for number in range(sheets):
        os.link(picture, labels / f"{number}.tif")
        names = _write_labels(labels / f"{number}.geojson", number, labels / f"{number}.tif")

    def index() -> None:
        api.run("indexlabels", feedback=Silence(), input=labels, output=folder / "names.csv", output_page=page)

    yield "making the table and the page", _seconds(index)
    _write_labels(labels / "0.geojson", sheets, labels / "0.tif")
    yield "again, with one sheet changed", _seconds(index)
    with browsing() as tab:
        yield "opening the page", _seconds(lambda: open_page(tab, page))
        keys = [tab.evaluate(KEY, name[:end]) for name in names[:10] for end in range(1, len(name) + 1)]
    yield "a key, the median", float(np.median(keys))
    yield f"a key, the slowest of {len(keys)}", max(keys)
