"""One measurement in a process of its own: python -m textsep.benchmarks.measure ALGORITHM SHEET"""

from __future__ import annotations

import json
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import cv2
import numpy as np
import rasterio

from ..algorithms.declaration import load
from ..algorithms.learned.method import Learned
from ..algorithms.method import Array
from ..algorithms.registry import METHODS
from ..algorithms.steps.network import onnx_runtime
from ..tools.catalogue import TOOLS

ADDRESS_SPACE = 8 * 2**30  # a cap, so that a runaway fails here instead of swapping
PEER_TILE = 1280
RESULTS = {"text": "tif", "graphics": "tif", "clean": "tif", "labels": "geojson", "lines": "geojson"}
EXAMPLE = np.array(((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))) * 20 + 100  # pixels; any ink there will do
in_method: list[float] = []


def _tiles(sheet: Path) -> list[Array]:
    image = cv2.imread(str(sheet))
    rows, columns = (max(1, round(side / PEER_TILE)) for side in image.shape[:2])
    height, width = len(image) // rows, image.shape[1] // columns
    return [
        image[r * height : (r + 1) * height, c * width : (c + 1) * width].copy()
        for r in range(rows)
        for c in range(columns)
    ]


def _peer(sheet: Path) -> Callable[[], Any]:
    """The detector alone, at full resolution, on pixels that are already in memory."""
    from rapidocr_onnxruntime import RapidOCR

    detect, tiles = RapidOCR().text_det, _tiles(sheet)
    detect(tiles[0])
    return lambda: [detect(tile) for tile in tiles]


def _reading_peer(sheet: Path) -> Callable[[], Any]:
    """PP-OCRv6, detector and all, on the same tiles."""
    from rapidocr import RapidOCR

    read, tiles = RapidOCR(params={"Global.log_level": "error"}), _tiles(sheet)
    return lambda: [read(tile) for tile in tiles]


def _time_the_method() -> None:
    separate = Learned.separate

    def timed(method: Learned, patch: Any) -> Any:
        start = time.thread_time()
        layers = separate(method, patch)
        in_method.append(time.thread_time() - start)
        return layers

    Learned.separate = timed  # type: ignore[assignment,method-assign]


def _example_on(sheet: Path, folder: Path) -> Path:
    with rasterio.open(sheet) as file:
        ring = np.column_stack(file.transform * EXAMPLE.T).tolist()
        crs = {"type": "name", "properties": {"name": file.crs.to_string()}}
    (folder / "example.json").write_text(json.dumps({"type": "Polygon", "coordinates": [ring], "crs": crs}))
    return folder / "example.json"


def _job(name: str, sheet: Path, folder: Path) -> Callable[[], Any]:
    """Tools that take a mask get the ones that `separate` left beside the sheet."""
    text, graphics = sheet.with_suffix(".text.tif"), sheet.with_suffix(".graphics.tif")
    name, _, variant = name.partition(" ")
    if variant == "on OpenCV":
        sys.modules["onnxruntime"] = None  # type: ignore[assignment]
    given: dict[str, Any] = {
        "separate": {"output_text": text, "output_graphics": graphics},
        "removetext": {"output": folder / "clean.tif"},
        "extractlabels": {"output": folder / "labels.geojson"},
        "tracelines": {"output": folder / "lines.geojson"},
        "traceareas": {"output": folder / "areas.geojson"},
        "makeresults": {f"output_{result}": folder / f"{result}.{form}" for result, form in RESULTS.items()},
        "findalike": {"examples": _example_on(sheet, folder), "output": folder / "alikes.geojson"},
        "centrelines": {"input": graphics, "output": folder / "lines.geojson"},
        "traindctsvm": {"text_mask": text, "output": folder / "model.json"},
        "evaluate": {"input": graphics, "truth": text},
    }.get(name, {"output_text": folder / "text.tif", "output_graphics": folder / "graphics.tif"})
    if variant == "without reading":
        given.update(reader=0)
    if variant == "with both readers":
        from .reader import write_model

        given.update(reader=1, reader_model=write_model(folder / "reader"))
    for reference in (TOOLS[name].job, *(method.implementation for method in METHODS if method.id == name)):
        load(reference)  # imports are not timed, as the peer's are not
    onnx_runtime()
    return lambda: TOOLS[name].run({"input": sheet, **given})


def main(name: str, sheet: Path) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))
    _time_the_method()
    with tempfile.TemporaryDirectory() as folder:
        peers = {"peer": _peer, "reading peer": _reading_peer}
        work = peers[name](sheet) if name in peers else _job(name, sheet, Path(folder))
        start, processor = time.perf_counter(), time.process_time()
        work()
        seconds, processor = time.perf_counter() - start, time.process_time() - processor
    # getrusage would count the parent's peak too.
    peak = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    print(
        json.dumps(
            {
                "seconds": seconds,
                "megabytes": peak,
                "cores": processor / seconds,
                "outside": 1 - sum(in_method) / processor,
            }
        )
    )


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
