"""The job of every separation method: a map in, text and graphics out."""

from __future__ import annotations

from typing import Any

from ...algorithms.method import Band, Layers, Method, Shape
from ...algorithms.registry import find_method
from ...feedback import Feedback
from ...raster import styles
from ...raster.tiling import Tile
from ..engine.corrections import Corrections
from ..engine.job import start
from ..engine.tool import Tool

COLOURS = {"OUTPUT_TEXT": styles.TEXT_COLOUR, "OUTPUT_GRAPHICS": styles.GRAPHICS_COLOUR}


def separate_tile(method: Method, tile: Tile, corrections: Corrections | None = None) -> Layers:
    layers = method.separate(tile.patch)
    layers = Layers(layers.text & tile.valid, layers.graphics & tile.valid, layers.extras)
    return corrections.apply(layers, tile.window) if corrections else layers


def run(tool: Tool, values: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    declaration, style = find_method(tool.id), values["OUTPUT_STYLE"]
    method = declaration.create(**{setting.name: values[setting.name] for setting in declaration.settings})
    with start(tool, values, feedback) as job:
        method.wanted = frozenset(extra.name for extra in declaration.extras if job.wants(extra.name))
        layouts = {name: styles.layout(style, colour) for name, colour in COLOURS.items() if job.wants(name)}
        for name, layout in layouts.items():
            job.reserve(name, layout)
        corrections = Corrections(values, job.source.grid, feedback)
        job.survey(method)
        extras = {name: method.describe(name) for name in method.wanted}
        bands = {name: extra for name, extra in extras.items() if isinstance(extra, Band)}
        vectors = {name: job.features(name, extra) for name, extra in extras.items() if isinstance(extra, dict)}
        settings = {**method.settings, "OUTPUT_STYLE": style}
        writers = {name: job.raster(name, layout, settings) for name, layout in {**layouts, **bands}.items()}
        shapes: dict[str, list[Shape]] = {name: [] for name in vectors}
        inked = False
        job.stack.enter_context(method.running())
        for tile, layers in job.tiles(method, lambda tile: separate_tile(method, tile, corrections)):
            inked = inked or bool(layers.text.any() or layers.graphics.any())
            for name, layer in zip(COLOURS, (layers.text, layers.graphics)):
                if name in writers:
                    writers[name](tile, styles.render(style, layer, tile.original, tile.valid))
            for name, band in bands.items():
                writers[name](tile, styles.with_nodata(layers.extras[name], tile.valid, band.nodata))
            for name, found in shapes.items():
                found += (tile.placed(shape) for shape in layers.extras[name])
        for name, write in vectors.items():
            write(method.assemble(name, shapes[name]))
        if not inked:
            job.warn_empty()
    return job.results
