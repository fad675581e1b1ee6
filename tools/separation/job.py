"""The job of every separation method: a map in, text and graphics out."""

from __future__ import annotations

from typing import Any

from ...algorithms.method import Band, Layers, Method, Shape
from ...algorithms.registry import find_method
from ...feedback import Feedback
from ...raster import styles
from ...raster.tiling import Tile
from ..engine.corrections import Corrections
from ..engine.job import Job, start
from ..engine.tool import Tool
from ..engine.values import Target
from . import Separation


def separate_tile(method: Method, tile: Tile, corrections: Corrections | None = None) -> Layers:
    layers = method.separate(tile.patch)
    layers = Layers(layers.text & tile.valid, layers.graphics & tile.valid, layers.extras)
    return corrections.apply(layers, tile, tile.patch.core) if corrections else layers


class LayerRasters:
    """Text and graphics, as far as they were asked for."""

    def __init__(self, job: Job[Any], text: Target | None, graphics: Target | None, style: str) -> None:
        self._job, self._style, self._text, self._graphics = job, style, text, graphics
        colours = ((text, styles.TEXT_COLOUR), (graphics, styles.GRAPHICS_COLOUR))
        self._layouts = {target: styles.layout(style, colour) for target, colour in colours if target}
        for target, layout in self._layouts.items():
            job.reserve(target, layout)

    def open(self, recorded: dict[str, Any]) -> None:
        self._writers = {target: self._job.raster(target, layout, recorded) for target, layout in self._layouts.items()}

    def write(self, tile: Tile, layers: Layers) -> None:
        for target, layer in ((self._text, layers.text), (self._graphics, layers.graphics)):
            if target:
                self._writers[target](tile, styles.render(self._style, layer, tile.original, tile.valid))


class Extras:
    """A method's optional outputs. Rasters are written tile by tile, and shapes once all are joined."""

    def __init__(self, job: Job[Separation], method: Method, targets: list[Target], recorded: dict[str, Any]) -> None:
        self._method, self._rasters, self._vectors = method, {}, {}
        for target in targets:
            layout = method.describe(target.name)
            if isinstance(layout, Band):
                self._rasters[target.name] = job.raster(target, layout, recorded), layout.nodata
            else:
                self._vectors[target.name] = job.features(target, layout), list[Shape]()

    def write(self, tile: Tile, layers: Layers) -> None:
        for name, (write, nodata) in self._rasters.items():
            write(tile, styles.with_nodata(layers.extras[name], tile.valid, nodata))
        for name, (_, shapes) in self._vectors.items():
            shapes.extend(tile.placed(shape) for shape in layers.extras[name])

    def finish(self) -> None:
        for name, (write, shapes) in self._vectors.items():
            write(self._method.assemble(name, shapes))


def run(tool: Tool, settings: Separation, feedback: Feedback) -> dict[str, Any]:
    declaration, given = find_method(tool.id), settings.by_name
    method = declaration.create(**{setting.name: given[setting.name] for setting in declaration.settings})
    targets = [Target.of(extra, given[extra.name]) for extra in declaration.extras if given[extra.name] is not None]
    method.wanted = frozenset(target.name for target in targets)
    with start(tool, settings, feedback) as job:
        rasters = LayerRasters(job, settings.text, settings.graphics, settings.style)
        corrections = Corrections(settings.force_text, settings.force_graphics, job.source.canvas, feedback)
        job.survey(method)
        recorded = {**method.settings, "OUTPUT_STYLE": settings.style}
        rasters.open(recorded)
        extras = Extras(job, method, targets, recorded)
        inked = False
        job.stack.enter_context(method.running())
        for tile, layers in job.tiles(method, lambda tile: separate_tile(method, tile, corrections)):
            inked = inked or bool(layers.text.any() or layers.graphics.any())
            rasters.write(tile, layers)
            extras.write(tile, layers)
        extras.finish()
        if not inked:
            job.warn_empty()
    return job.results
