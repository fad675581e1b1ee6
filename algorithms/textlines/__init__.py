"""Clavelli and Karatzas: lettering is a row of components of like height and thickness at even distances."""

from ..declaration import POLARITY, Declaration
from ..settings import Number, OutputFeatures

DECLARATION = Declaration(
    id="textlines",
    title="Separate by text lines",
    summary="Finds rows of similar shapes in any colour, straight or curved. Choose it for posters, legends and title "
    "panels with free-standing letters. It fails on joined scripts and on letters that touch lines of their colour.",
    tags="text, graphics, labels, text lines, poster, colour segmentation",
    implementation=f"{__name__}.method:TextLines",
    settings=(
        Number(
            "COLOUR_DISTANCE",
            "Colour distance",
            "Neighbouring pixels closer than this in RGB belong to one component.",
            default=75,
            minimum=5,
            maximum=400,
        ),
        Number(
            "MAX_SIZE",
            "Largest letter",
            "Components with a longer diagonal are not letters. Derived from the map's lettering when empty.",
            minimum=8,
            maximum=1000,
            unit="px",
            whole=True,
        ),
        POLARITY,
    ),
    extras=(
        OutputFeatures(
            "OUTPUT_LINES",
            "Text lines",
            "One line through the centres of each row of letters.",
            by_default=False,
            geometry="LineString",
        ),
    ),
    needs=("scipy",),
)
