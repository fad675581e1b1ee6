"""`tracelines`: a map's lines, whole, each with its kind, and contours with their heights."""

from __future__ import annotations

from ...algorithms.settings import Choices, Colour, Flag, Number, OutputFeatures, OutputRaster
from ...vector.features import Points
from ..engine.parameters import InputPoints
from ..engine.tool import Tool
from ..engine.values import Target, declared
from ..extractlabels import Reads

FIELDS = {"id": int, "ink": int, "colour": str, "width": float, "style": str, "bridged": float, "label": str}
FIELDS.update(kind=str, elevation=float, name=str, doubt=str)
KINDS = Choices(
    "KINDS",
    "Only these kinds",
    "The kinds of line to keep. Empty means all.",
    options=(("contour", "Contours"), ("water", "Water"), ("grid", "Grid and frame"), ("other", "Other lines")),
)
CONTOUR_INTERVAL = Number(
    "CONTOUR_INTERVAL",
    "Contour interval",
    "In the unit of the contours' numbers. Empty means that it is derived from them.",
    advanced=False,
    minimum=0.001,
    maximum=10000,
)
ELEVATIONS = InputPoints(
    "ELEVATIONS",
    "Known heights",
    "Points, in any CRS, each on a contour and with its height in a field elevation. The other contours follow.",
    field="elevation",
)
LINE_ZOOM = Number(
    "LINE_ZOOM",
    "Zoom for tracing",
    "The map is resampled by this, and 1 traces its own pixels. Empty means what suits the width of its lines.",
    minimum=0.125,
    maximum=2,
)
INK_COLOUR = Colour(
    "INK_COLOUR", "Only this ink", "A colour picked from a line. Only the nearest ink is traced. Empty means all inks."
)
DOUBLE_LINES = Flag(
    "DOUBLE_LINES",
    "Double roads as one line",
    "A road that is drawn as two parallel strokes becomes the line between them.",
    advanced=False,
)
INKS = Number("INKS", "Number of inks", "Empty means as many as stand out.", minimum=1, maximum=12, whole=True)
MIN_LENGTH = Number(
    "MIN_LENGTH",
    "Shortest line",
    "Lines that reach less far are dropped, unless they link two others.",
    default=20,
    maximum=1000,
    unit="px",
)
SIMPLIFY = Number(
    "SIMPLIFY", "Simplification", "How far a line may stray from its pixels.", default=0.4, maximum=20, unit="px"
)


class Traces(Reads):
    """For the tools that write lines."""

    ink_colour: str | None = declared(INK_COLOUR)
    double_lines: bool = declared(DOUBLE_LINES)
    inks: int | None = declared(INKS)
    min_length: float = declared(MIN_LENGTH)
    simplify: float = declared(SIMPLIFY)
    kinds: tuple[str, ...] | None = declared(KINDS)
    interval: float | None = declared(CONTOUR_INTERVAL)
    elevations: Points | str | None = declared(ELEVATIONS)
    line_zoom: float | None = declared(LINE_ZOOM)


class LineTracing(Traces):
    output: Target = declared(
        OutputFeatures(
            "OUTPUT",
            "Lines",
            "Each line from end to end, with its kind, ink, width and style, and its height or name.",
            required=True,
            geometry="LineString",
            fields=FIELDS,
        )
    )
    ends: Target | None = declared(
        OutputFeatures(
            "OUTPUT_ENDS",
            "Loose ends",
            "A point where a line stops short of any other and of the sheet's edge. These are the places to check.",
            by_default=False,
            geometry="Point",
            fields={"id": int, "line": int, "ink": int},
        )
    )
    ink_map: Target | None = declared(
        OutputRaster(
            "OUTPUT_INKS", "Inks", "The graphics as a paletted raster of ink numbers, 0 for none.", by_default=False
        )
    )


TRACELINES = Tool(
    "tracelines",
    "Trace lines",
    "products",
    "Turns a map's contours, roads and streams into whole vector lines, sorted by kind, that go on through crossings, "
    "labels and dashes. Contours get their heights, and rivers their names. Choose it to vectorize a scanned sheet.",
    "vectorize, lines, contours, roads, trace, inks, digitize",
    f"{__name__}.job:run",
    LineTracing,
    needs=("scipy", "skimage"),
)
