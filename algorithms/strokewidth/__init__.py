"""Ghafari-Beranghar, Kabir and Kangarloo: lettering is the ink that is wider than the lines."""

from ..declaration import POLARITY, SAUVOLA_K, SAUVOLA_WINDOW, Declaration
from ..settings import Number, OutputRaster

DECLARATION = Declaration(
    id="strokewidth",
    title="Separate by stroke width",
    summary="Takes ink that is wider than the map's lines as text. Choose it for street plans in one ink with bold "
    "names across thin lines, in any script. It fails where letters are as thin as the lines.",
    tags="text, graphics, labels, stroke width, street plan, Sauvola",
    implementation=f"{__name__}.method:StrokeWidth",
    settings=(
        Number(
            "LINE_WIDTH",
            "Line width",
            "Ink up to this wide is graphics, and wider ink is text if it has a letter's size. "
            "Derived from the histogram of stroke widths when empty.",
            minimum=1,
            maximum=60,
            unit="px",
            whole=True,
        ),
        Number(
            "MIN_AREA",
            "Smallest letter",
            "Wide ink of a smaller area is not text unless it lies by a letter. "
            "Derived from the line width when empty.",
            maximum=20000,
            unit="px²",
            whole=True,
        ),
        POLARITY,
        SAUVOLA_WINDOW,
        SAUVOLA_K,
    ),
    extras=(
        OutputRaster(
            "OUTPUT_WIDTHS", "Stroke widths", "Each ink pixel's stroke width in pixels, up to 64.", by_default=False
        ),
    ),
)
