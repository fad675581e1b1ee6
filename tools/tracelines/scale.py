"""The resolution at which a map's lines are traced."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ...algorithms.learned.model import Model
from ...algorithms.lines.resolution import zoom_for
from ...algorithms.method import Array
from ...i18n import tr
from ...vector.points import points_on
from ..engine.job import Job
from . import ELEVATIONS

FINEST = 8  # the largest denominator of a zoom


@dataclass(frozen=True)
class Scale:
    job: Job[Any]  # on the zoomed map
    zoom: float
    elevations: tuple[Array, Array]  # the user's points on it, as x + iy, and their heights

    @classmethod
    def of(cls, job: Job[Any], may_derive: bool = True) -> Scale:
        settings = job.settings
        places, values = points_on(settings.by_name.get(ELEVATIONS.name), job.source.canvas, ELEVATIONS)
        zoom = Fraction(settings.line_zoom or 1).limit_denominator(FINEST)
        if may_derive and not settings.line_zoom:
            zoom = zoom_for(job.sample(), Model(settings.weights), job.budget.cores)
        if zoom != 1:
            job.feedback.info(tr("The lines are traced at {zoom} times the map's resolution.", zoom=zoom))
        return cls(job.zoomed(zoom), float(zoom), (places * float(zoom), values))
