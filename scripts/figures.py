"""Draws the dock's sample, and the docs' pictures of made-up maps: scripts/python scripts.figures"""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from .. import api
from ..algorithms.colourquantization.colours import mean_shift
from ..algorithms.componentlayers.layering import MIDDLE
from ..algorithms.method import Array, Patch
from ..algorithms.registry import find_method
from ..algorithms.steps.runs import stroke_widths
from ..algorithms.textlines.segmentation import segment
from ..feedback import Feedback
from ..raster.environment import open_dataset
from ..raster.styles import GRAPHICS_COLOUR, TEXT_COLOUR
from ..training.maps import draw_map
from ..training.sample import draw_sample, write_sample
from .pictures import inked, side_by_side
from .plugin_zip import ROOT

FOLDER = ROOT / "docs" / "pictures"
UNSEEN = 3 * 10**9
EXAMPLES = {
    "strokewidth": ("plan", 4),
    "componentlayers": ("engraved", 4),
    "colourquantization": ("web", 2),
    "textlines": ("poster", 6),
    "dctsvm": ("web", 7),
}


def _stages(name: str, method: Any, patch: Patch) -> dict[str, Array]:
    rgb = patch.rgb
    if name == "strokewidth":
        widths = stroke_widths(method.binarize(rgb))
        heat = cv2.applyColorMap(np.minimum(widths, 8) * np.uint8(31), cv2.COLORMAP_TURBO)[..., ::-1]
        return {"Ink": inked(widths > 0), "Stroke width": np.where(widths[..., None], heat, np.uint8(255))}
    if name == "componentlayers":
        stages = method.stages(patch)
        masks = {"Middle layer": stages.layers == MIDDLE, "Words": stages.groups, "Last layer's knots": stages.knots}
        return {caption: inked(mask) for caption, mask in masks.items()}
    if name == "colourquantization":
        smooth = mean_shift(rgb, method.settings["COLOUR_RADIUS"])
        return {"Mean shift": smooth, "Six colours": method.palette.colours[method.palette(smooth) - 1]}
    if name == "textlines":
        labels = segment(rgb, method.settings["COLOUR_DISTANCE"])
        return {"Components": np.random.default_rng(0).integers(60, 256, (labels.max() + 1, 3), np.uint8)[labels]}
    foreground = method.foreground(rgb)
    return {"Foreground": inked(foreground), "Text by the SVM": inked(method.classify(patch, foreground))}


def _layers(rgb: Array, method: str) -> dict[str, Array]:
    layers = api.separate_array(rgb, method)
    return {"Text": inked(layers.text, TEXT_COLOUR), "Graphics": inked(layers.graphics, GRAPHICS_COLOUR)}


def methods() -> None:
    for name, (kind, seed) in EXAMPLES.items():
        rgb, method = draw_map(UNSEEN + seed, 384, kind, zoom=1, scans=0).rgb, find_method(name).create()
        patch = Patch(rgb, np.ones(rgb.shape[:2], bool))
        method.survey([patch], Feedback())
        side_by_side({"Map": rgb, **_stages(name, method, patch), **_layers(rgb, name)}, FOLDER / f"{name}.jpg", 320)


def failures() -> None:
    """The worst of twelve fresh maps of each kind."""
    panels = {}
    for kind in ("engraved", "thematic", "poster"):
        results = []
        for seed in range(12):
            drawing = draw_map(UNSEEN + seed, 384, kind, zoom=1)
            found, picture = api.separate_array(drawing.rgb).text, drawing.rgb // 2 + 127
            false, missed = found & (drawing.sizes == 0), ~found & (drawing.text > 200)
            picture[found], picture[false], picture[missed] = (60, 60, 60), (213, 94, 0), (0, 114, 178)
            results.append((int(false.sum() + missed.sum()), seed, picture))
        panels[kind.capitalize()] = max(results)[2]
    side_by_side(panels, FOLDER / "failures.jpg", 384)


def products() -> None:
    with tempfile.TemporaryDirectory() as name:
        source, clean, labels = (
            write_sample(Path(name, "map.tif")),
            Path(name, "clean.tif"),
            Path(name, "labels.geojson"),
        )
        api.run("removetext", input=source, output=clean)
        api.run("extractlabels", input=source, output=labels)
        with open_dataset(clean) as dataset:
            cleaned, to_pixels, outlined = dataset.read().transpose(1, 2, 0), ~dataset.transform, draw_sample()
        for label in json.loads(labels.read_bytes())["features"]:
            ring = np.column_stack(to_pixels * np.transpose(label["geometry"]["coordinates"][0]))
            cv2.polylines(outlined, [ring.round().astype(np.int32)], True, TEXT_COLOUR, 2, cv2.LINE_AA)
    side_by_side({"removetext": cleaned, "extractlabels": outlined}, FOLDER / "products.jpg")


if __name__ == "__main__":
    write_sample(ROOT / "ui" / "sample.tif", compress="jpeg", jpeg_quality=92, photometric="ycbcr", tiled=True)
    methods()
    failures()
    products()
