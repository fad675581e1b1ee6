"""The job of every separation method: a map in, text and graphics out."""

from __future__ import annotations

from typing import Any

from ..algorithms.method import Layers, Method
from ..algorithms.registry import find_method
from ..feedback import Feedback
from ..raster import styles
from ..raster.tiling import Tile
from .job import start
from .tool import Tool

COLOURS = {"OUTPUT_TEXT": styles.TEXT_COLOUR, "OUTPUT_GRAPHICS": styles.GRAPHICS_COLOUR}


def separate_tile(method: Method, tile: Tile) -> Layers:
    layers = method.separate(tile.patch)
    return Layers(layers.text & tile.valid, layers.graphics & tile.valid, layers.extras)


def run(tool: Tool, values: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    declaration, style = find_method(tool.id), values["OUTPUT_STYLE"]
    method = declaration.create(**{setting.name: values[setting.name] for setting in declaration.settings})
    with start(tool, values, feedback) as job:
        layouts = {name: styles.layout(style, colour) for name, colour in COLOURS.items() if job.wants(name)}
        for name, layout in layouts.items():
            job.reserve(name, layout)
        job.survey(method)
        settings = {**method.settings, "OUTPUT_STYLE": style}
        writers = {name: job.raster(name, layout, settings) for name, layout in layouts.items()}
        inked = False
        for tile, layers in job.tiles(method, lambda tile: separate_tile(method, tile)):
            inked = inked or bool(layers.text.any() or layers.graphics.any())
            for name, layer in zip(COLOURS, (layers.text, layers.graphics)):
                if name in writers:
                    writers[name](tile, styles.render(style, layer, tile.original, tile.valid))
        if not inked:
            job.warn_empty()
    return job.results
