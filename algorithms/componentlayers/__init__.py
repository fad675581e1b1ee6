"""Biswas and Das: letters are the components of middle size, and the knots where one touches a line."""

from ..declaration import LETTER_SIZE, POLARITY, SAUVOLA_K, SAUVOLA_WINDOW, Declaration
from ..settings import Number, OutputRaster

DECLARATION = Declaration(
    id="componentlayers",
    title="Separate by component layers",
    summary="Groups components of middle size into words, and wins back the letters that touch a line. Choose it for "
    "scans in one ink whose letters mostly stand free. It fails where whole words lie on lines.",
    tags="text, graphics, labels, connected components, thinning, scanned map",
    implementation=f"{__name__}.method:ComponentLayers",
    settings=(
        Number(
            "SMALL_AREA",
            "First layer's limit",
            "Thinned components of fewer pixels are specks and dots. Derived from the histogram when empty.",
            minimum=1,
            maximum=1000,
            unit="px",
            whole=True,
        ),
        Number(
            "LARGE_AREA",
            "Middle layer's limit",
            "Thinned components of more pixels are linework. Derived from the mean area when empty.",
            minimum=2,
            maximum=10000,
            unit="px",
            whole=True,
        ),
        Number(
            "EDGE_WEIGHT",
            "Node graph threshold",
            "Edges of less weight are cut. Derived from the knee of the weights when empty.",
            minimum=0.005,
            maximum=1,
        ),
        LETTER_SIZE,
        POLARITY,
        SAUVOLA_WINDOW,
        SAUVOLA_K,
    ),
    extras=(
        OutputRaster(
            "OUTPUT_LAYERS",
            "Component layers",
            "The ink by the area of its thinned component: 1 is the first layer, 2 the middle one and 3 the last.",
            by_default=False,
        ),
    ),
    needs=("scipy", "skimage"),
)
