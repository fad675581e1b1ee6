"""The job of `tracelines`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...algorithms.lines.tracing import Options, Tracing
from ...algorithms.method import Band, Shape
from ...feedback import Feedback, Stage, Unmoving, stages
from ...i18n import tr
from ..engine.gathering import gather
from ..engine.job import Job, start
from ..engine.memory import give_back
from ..engine.tool import Tool
from ..extractlabels.lettering import Lettering, LetteringGatherer, grouped
from ..extractlabels.readers.choice import choose_reader
from ..extractlabels.readers.reading import Reader, Reading
from ..extractlabels.readings import read, survey
from . import LineTracing, Traces
from .elevations import given_heights, with_fields
from .inkmap import write_ink_map
from .inscriptions import Inscriber, Inscriptions
from .linework import Linework, LineworkGatherer, in_threads, options_of, traced
from .scale import Scale
from .shapes import line_shapes, loose_ends

TRACING, READING, INK_MAP = 0.9, 0.8, 0.3  # their times, as shares of that of the tiles
STEPS = (1, 7, 2)  # how that time is shared among the reader's survey, the joining and the heights
NEAR_INK = 0.15  # of hue


@dataclass(frozen=True)
class Traced:
    linework: Linework
    tracing: Tracing | None
    shapes: Iterable[Shape]


class Inscribed(NamedTuple):
    linework: Linework
    options: Options
    tracing: Tracing | None
    said: Inscriptions
    levelling: Feedback  # the stage that is left


def _warn_of_colour(tracing: Tracing, colour: Any, feedback: Feedback) -> None:
    if colour is not None and tracing.inks.distances(colour).min() > NEAR_INK:
        inks = ", ".join("#" + ink.tobytes().hex() for ink in tracing.inks.colours)
        message = "No ink is near INK_COLOUR, so the least unlike was traced. The inks are {inks}; or choose by KINDS."
        feedback.warn(tr(message, inks=inks))


def _tracing(
    job: Job[Any], linework: Linework, options: Options, inscriber: Inscriber | None, stage: Feedback
) -> Tracing | None:
    tracing = traced(linework, options, job.workers, stage, inscriber.numbered if inscriber else None)
    if tracing:
        _warn_of_colour(tracing, options.colour, stage)
    if tracing and len(tracing.lines):
        stage.info(tr("{lines} lines were found, in {inks} inks.", lines=len(tracing.lines), inks=len(tracing.inks)))
        return tracing
    if tracing and job.settings.kinds:
        stage.warn(tr("No line is of those KINDS; leave KINDS empty to see what the lines were taken for."))
    else:
        stage.warn(tr("No line was found; check that the map is not blank, or lower MIN_LENGTH."))
    return None


def _inscriber(
    job: Job[Any], lettering: Lettering, origin: complex, readings: Reader | Sequence[Reading], stage: Feedback
) -> Inscriber:
    if isinstance(readings, Sequence):
        return Inscriber(lettering, origin, lambda places: [readings[place] for place in places])
    survey(lettering, readings, job.workers, stage)
    quiet = Unmoving(stage)

    def readings_of(places: list[int]) -> Sequence[Reading]:
        return read(lettering, [lettering.labels[place] for place in places], readings, job.workers, quiet)

    return Inscriber(lettering, origin, readings_of)


def inscribed(
    scale: Scale,
    linework: Linework,
    lettering: Lettering | None,
    readings: Reader | Sequence[Reading] | None,
    stage: Feedback,
) -> Inscribed:
    """`readings` are those of all labels, or else a reader, which then reads only those that bear on lines."""
    job, (surveying, joining, levelling) = scale.job, stages(stage, *STEPS)
    inscriber = _inscriber(job, lettering, linework.origin, readings, surveying) if lettering and readings else None
    options = options_of(job.settings.by_name, scale.zoom)
    tracing = _tracing(job, linework, options, inscriber, joining)
    said = inscriber.inscriptions(tracing) if inscriber and tracing else Inscriptions()
    return Inscribed(linework, options, tracing, said, levelling)


def with_heights(scale: Scale, found: Inscribed) -> Traced:
    """It takes the most memory of all steps, so let go of the lettering first."""
    linework, options, tracing, said, stage = found
    if tracing is None:
        return Traced(linework, None, ())
    give_back()
    job, origin, (places, values) = scale.job, linework.origin, scale.elevations
    settings: Traces = job.settings
    given = given_heights(tracing, places - origin - (0.5 + 0.5j), values, stage) if len(values) else []
    tracing, fields = with_fields(tracing, said, given, settings.interval, stage, in_threads(job.workers, stage))
    return Traced(linework, tracing, line_shapes(tracing, origin, scale.zoom, options.tolerance, fields))


def _from_map(scale: Scale, reader: Reader | None, stage: Feedback) -> tuple[Inscribed, Mapping[str, Any]]:
    """Also the settings that found the text."""
    job, (tiles, tracing) = scale.job, stages(stage, 1, TRACING + READING * bool(reader))
    strokes, letters = LineworkGatherer(job.window), LetteringGatherer()
    gathered = gather(job, [strokes, letters] if reader else [strokes], tiles)
    lettering = grouped(gathered[letters], job.workers, Stage(tracing, 0, 0)) if reader else None
    return inscribed(scale, gathered[strokes], lettering, reader, tracing), gathered.recorded


def run(tool: Tool, settings: LineTracing, feedback: Feedback) -> dict[str, Any]:
    reader = choose_reader(settings)
    with start(tool, settings, feedback) as job:
        write_lines, write_ends = job.features(settings.output), settings.ends and job.features(settings.ends)
        if settings.ink_map:
            job.reserve(settings.ink_map, Band())
        tracing, inking = job.stages(1 + TRACING + READING * bool(reader), INK_MAP * bool(settings.ink_map))
        scale = Scale.of(job)
        unlevelled, recorded = _from_map(scale, reader, tracing)
        found = with_heights(scale, unlevelled)
        write_lines(found.shapes)
        if write_ends:
            write_ends(loose_ends(found.tracing, found.linework.origin, scale.zoom) if found.tracing else ())
        if settings.ink_map:
            recorded = {**recorded, "INKS": settings.inks}
            write_ink_map(job, settings.ink_map, found.linework, found.tracing, scale.zoom, recorded, inking)
    return job.results
