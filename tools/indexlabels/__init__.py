"""`indexlabels`: the names of many sheets as one layer, and as a page that anyone can search."""

from __future__ import annotations

from ...algorithms.settings import InputFolder, OutputFeatures, OutputFolder
from ..engine.parameters import InputLayers
from ..engine.tool import Tool
from ..engine.values import Target, Values, declared

FIELDS = {"id": int, "text": str, "sheet": str, "longitude": float, "latitude": float, "column": int, "row": int}
FIELDS.update(confidence=float, reviewed=int, script=str, value=float)
READ = ("text", "confidence", "reviewed", "group", "angle", "source", "page")  # of the labels' fields


class Indexing(Values):
    layers: tuple[object, ...] = declared(
        InputLayers(
            "INPUT",
            "Label layers",
            "Those of extractlabels, proofread or not. Outside QGIS, a folder stands for all that are in it.",
            required=True,
            fields=READ,
        )
    )
    maps: str | None = declared(
        InputFolder(
            "MAPS",
            "Folder of the maps",
            "For the page's pictures, if a map is neither where its labels say nor beside them. Subfolders count.",
        )
    )
    output: Target | None = declared(
        OutputFeatures(
            "OUTPUT",
            "Names",
            "A point for each name, with its sheet, and its longitude and latitude where they are known.",
            geometry="Point",
            fields=FIELDS,
        )
    )
    page: Target | None = declared(
        OutputFolder(
            "OUTPUT_PAGE",
            "Search page",
            "A folder whose index.html opens in any browser, with no server and no network.",
            index="index.html",
        )
    )


INDEXLABELS = Tool(
    "indexlabels",
    "Index labels",
    "products",
    "Gathers the names of any number of sheets into one table, and into a web page that finds them despite misread "
    "letters and shows each on its map. Choose it to let colleagues without QGIS search a collection.",
    "index, search, gazetteer, collection, catalogue, web page, toponyms",
    f"{__name__}.job:run",
    Indexing,
)
