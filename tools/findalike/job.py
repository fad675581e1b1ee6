"""The job of `findalike`."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from rasterio.windows import Window

from ...algorithms.method import Shape
from ...algorithms.signs.example import CONTEXT, Example
from ...algorithms.signs.matching import Matches, best_apart, coarseness, matches_in
from ...algorithms.signs.typical import NEIGHBOURHOOD, typical
from ...errors import InputError
from ...feedback import Feedback, Tally
from ...i18n import tr
from ...raster.source import Source
from ...raster.tiling import Needs, Tile
from ...vector.polygons import Areas
from ..engine.job import Job, start
from ..engine.tool import Tool
from . import Likening

LARGEST = 400  # pixels a side of an example
BYTES_PER_PIXEL = 70
LEARNING = 0.15  # the time for the examples, as a share of that for the search


def _around(bounds: Window, reach: int, source: Source) -> Window:
    grown = Window(bounds.col_off - reach, bounds.row_off - reach, bounds.width + 2 * reach, bounds.height + 2 * reach)
    return grown.intersection(source.grid.whole)


def _example(source: Source, areas: Areas, index: int) -> Example | None:
    bounds = areas.bounds(index)
    if max(bounds.width, bounds.height) > LARGEST:
        message = "An example is more than {size} pixels across; draw it close around one sign."
        raise InputError(tr(message, size=LARGEST))
    window = _around(bounds, CONTEXT, source)
    rgb, valid = source.gaps.fill(*source.read(window))
    inside, (box, part) = np.zeros_like(valid), areas.one(index, window)
    inside[box] = part
    example = Example.of(rgb, inside & valid)
    if example is None:
        return None
    return typical(example, source.gaps.fill(*source.read(_around(bounds, NEIGHBOURHOOD, source)))[0])


def _examples(job: Job[Likening], stage: Feedback) -> dict[int, Example]:
    """By their numbers, from 1."""
    source, other = job.source, job.settings.example_map
    if other:
        source = job.stack.enter_context(Source(other, job.feedback))
        source.sample(source.grid.whole, job.feedback)
    elif source.needs_sample:
        job.sample()
    areas = Areas(job.settings.examples, source.canvas, "EXAMPLES")
    on_map = areas.meeting(source.grid.whole).tolist()
    examples = {}
    for done, index in enumerate(on_map):
        stage.check()
        stage.progress(done / len(on_map))
        if example := _example(source, areas, index):
            examples[index + 1] = example
    if not examples:
        raise InputError(tr("No polygon of EXAMPLES holds ink; check its CRS, and EXAMPLE_MAP."))
    if len(examples) < len(areas):
        message = "{count} of the EXAMPLES hold no ink or lie off the map, and are left out."
        job.feedback.warn(tr(message, count=len(areas) - len(examples)))
    return examples


def _shapes(examples: dict[int, Example], found: list[tuple[int, Matches]]) -> Iterator[Shape]:
    """The most alike first."""
    numbers = np.concatenate([np.full(len(matches.places), number) for number, matches in found])
    every = Matches.together([matches for _, matches in found])
    radii = np.array([examples[number].radius for number in numbers.tolist()])
    kept = np.flatnonzero(best_apart(every.places, every.likeness, radii))
    for index in kept[np.argsort(-every.likeness[kept], kind="stable")]:
        number, turn = int(numbers[index]), float(every.turns[index])
        ring = every.places[index] + np.exp(1j * turn) * examples[number].outline + (0.5 + 0.5j)
        likeness = round(100 * float(every.likeness[index]), 1)
        angle = round(180 - (180 + math.degrees(turn)) % 360, 1)
        yield Shape(np.column_stack((ring.real, ring.imag)), {"example": number, "likeness": likeness, "angle": angle})


def run(tool: Tool, settings: Likening, feedback: Feedback) -> dict[str, Any]:
    def work(tile: Tile) -> list[tuple[int, Matches]]:
        found = []
        for number, example in examples.items():
            feedback.check()
            matches = matches_in(tile.patch.rgb, example, settings.likeness / 100)
            own = matches[tile.patch.owns(matches.places.real + 0.5, matches.places.imag + 0.5)]
            found.append((number, Matches(own.places + complex(tile.left, tile.top), own.turns, own.likeness)))
            searched.add(tile.valid.size)
        return found

    with start(tool, settings, feedback) as job:
        write = job.features(settings.output, grid=job.source.canvas)  # where corrections are drawn
        learning, searching = job.stages(LEARNING, 1)
        examples = _examples(job, learning)
        searched = Tally(searching, len(examples) * job.window.width * job.window.height)
        margin = max(
            example.radius + 2 * example.ink.breadth + 4 * coarseness(example) for example in examples.values()
        )
        needs = Needs(margin, max(map(coarseness, examples.values())), BYTES_PER_PIXEL)
        found = [each for _, in_tile in job.tiles(needs, work, stage=searched) for each in in_tile]
        shapes = list(_shapes(examples, found))
        feedback.info(tr("{count} look-alikes were found.", count=len(shapes)))
        write(shapes)
    return job.results
