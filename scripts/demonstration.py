"""What scripts/demo does once everything is installed."""

from __future__ import annotations

import json
import sys
import tempfile
from pathlib import Path

from rasterio.windows import Window

from ..api import DEFAULT_METHOD
from ..feedback import Feedback
from ..raster.environment import open_dataset
from ..raster.reference import RasterRef
from ..raster.source import Source
from ..raster.styles import GRAPHICS_COLOUR, TEXT_COLOUR
from ..training.sample import write_sample
from .pictures import inked, side_by_side
from .profile import Profile

SHOWN = 3000  # pixels a side from the middle of a large sheet
LISTED = 12  # readings


def _picture(source_path: Path, text: Path, graphics: Path, path: Path) -> None:
    with Source(RasterRef(str(source_path))) as source:
        width, height = min(SHOWN, source.grid.width), min(SHOWN, source.grid.height)
        window = Window((source.grid.width - width) // 2, (source.grid.height - height) // 2, width, height)
        source.sample(window, Feedback())
        panels = {"Map": source.gaps.fill(*source.read(window))[0]}
    for caption, layer, colour in (("Text", text, TEXT_COLOUR), ("Graphics", graphics, GRAPHICS_COLOUR)):
        with open_dataset(layer) as dataset:
            panels[caption] = inked(dataset.read(1, window=window) == 1, colour)
    side_by_side(panels, path, min(width, 1000))


def _readings(path: Path) -> list[str]:
    labels = [feature["properties"] for feature in json.loads(path.read_bytes())["features"]]
    return [label["text"] for label in sorted(labels, key=lambda label: -label["confidence"]) if label["text"]][:LISTED]


def main(folder: Path, given: str | None = None) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    source = Path(given).resolve() if given else write_sample(folder / "sample.tif")
    text, graphics, picture = folder / "text.tif", folder / "graphics.tif", folder / "side-by-side.png"
    labels = folder / "labels.geojson"
    runs = {DEFAULT_METHOD: {"OUTPUT_TEXT": text, "OUTPUT_GRAPHICS": graphics}, "extractlabels": {"OUTPUT": labels}}
    with tempfile.TemporaryDirectory() as home:
        profile = Profile(Path(home))
        for algorithm, outputs in runs.items():
            if (done := profile.run(f"textsep:{algorithm}", INPUT=source, **outputs)).returncode:
                sys.exit(done.stderr)
    _picture(source, text, graphics, picture)
    print("The surest readings:", *_readings(labels), sep="\n  ")
    print("Written:", text, graphics, labels, picture, sep="\n  ")


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:3])
