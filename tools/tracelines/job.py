"""The job of `tracelines`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Band, Shape
from ...feedback import Feedback, Stage
from ...i18n import tr
from ..engine.gathering import gather
from ..engine.job import Job, start
from ..engine.tool import Tool
from ..extractlabels.lettering import Lettering, LetteringGatherer, grouped
from ..extractlabels.readers.choice import choose_reader
from ..extractlabels.readers.reading import Reader, Reading
from ..extractlabels.readings import read, survey
from . import LineTracing, Traces
from .inkmap import write_ink_map
from .linework import Linework, LineworkGatherer, options_of, traced
from .numbering import numbers_of
from .shapes import line_shapes, loose_ends

TRACING, NUMBERING, INK_MAP = 0.9, 0.8, 0.3  # their times, as shares of that of the tiles


def tracing_of(job: Job[Any], linework: Linework, stage: Feedback) -> Tracing | None:
    settings: Traces = job.settings
    options = options_of(settings.min_length, settings.inks, settings.double_lines, settings.ink_colour)
    if tracing := traced(linework, options, job.workers, stage):
        stage.info(tr("{lines} lines were found, in {inks} inks.", lines=len(tracing.lines), inks=len(tracing.inks)))
    else:
        stage.warn(tr("No line was found; check that the map is not blank, or lower MIN_LENGTH."))
    return tracing


def numbered_lines(
    job: Job[Any],
    tracing: Tracing | None,
    origin: complex,
    lettering: Lettering | None,
    readings: Reader | Sequence[Reading] | None,
    stage: Feedback,
) -> Iterable[Shape]:
    """`readings` are those of all labels, or else a reader, which then reads only those that stand in lines."""
    if tracing is None:
        return ()
    if lettering is None or readings is None:
        return line_shapes(tracing, origin, job.settings.simplify, {})

    def readings_of(places: list[int]) -> Sequence[Reading]:
        if isinstance(readings, Sequence):
            return [readings[place] for place in places]
        if places:
            survey(lettering, readings, job.workers, Stage(stage, 0, 0))
        return read(lettering, [lettering.labels[place] for place in places], readings, job.workers, stage)

    return line_shapes(tracing, origin, job.settings.simplify, numbers_of(tracing, origin, lettering, readings_of))


def run(tool: Tool, settings: LineTracing, feedback: Feedback) -> dict[str, Any]:
    reader = choose_reader(settings)
    with start(tool, settings, feedback) as job:
        write_lines, write_ends = job.features(settings.output), settings.ends and job.features(settings.ends)
        if settings.ink_map:
            job.reserve(settings.ink_map, Band())
        tiles, joining, numbering, inking = job.stages(
            1, TRACING, NUMBERING * bool(reader), INK_MAP * bool(settings.ink_map)
        )
        strokes, letters = LineworkGatherer(job.window), LetteringGatherer()
        gathered = gather(job, [strokes, letters] if reader else [strokes], tiles)
        linework = gathered[strokes]
        tracing = tracing_of(job, linework, joining)
        lettering = grouped(gathered[letters], job.workers, numbering) if reader and tracing else None
        write_lines(numbered_lines(job, tracing, linework.origin, lettering, reader, numbering))
        if write_ends:
            write_ends(loose_ends(tracing, linework.origin) if tracing else ())
        if settings.ink_map:
            recorded = {**gathered.recorded, "INKS": settings.inks}
            write_ink_map(job, settings.ink_map, linework, tracing, recorded, inking)
    return job.results
