"""`extractlabels`: a polygon, and a reading, for each label."""

from __future__ import annotations

from ...algorithms.settings import Choice, InputFile, InputFolder, OutputFeatures, OutputFile, OutputFolder, Text
from ..engine.parameters import Field, InputColumn
from ..engine.tool import Tool
from ..engine.values import Target, TextSettings, declared

OTHERS_SEPARATOR = " | "  # between the names in the field `others`
FIELDS = {"id": int, "angle": float, "height": float, "colour": str, "text": str, "confidence": float}
FIELDS.update(group=int, raw=str, others=str, script=str, value=float, source=str, page=int)


class Reads(TextSettings):
    """For the tools that can read labels."""

    ocr_language: str | None = declared(
        Text("OCR_LANGUAGE", "OCR language", "Tesseract codes such as eng or fas+eng. Empty means no Tesseract.")
    )
    reader: str = declared(
        Choice(
            "READER",
            "Reader",
            "The built-in reader has Latin, Cyrillic, Greek, Arabic, Bangla and Devanagari. The downloaded one adds "
            "Chinese and Japanese, and is a second opinion on the rest. Tesseract reads only if OCR_LANGUAGE is given.",
            default=2,
            options=(
                ("tesseract", "Tesseract, or none"),
                ("neural", "Downloaded and built-in readers"),
                ("builtin", "Built-in reader, or Tesseract"),
            ),
        )
    )
    script: str = declared(
        Choice(
            "SCRIPT",
            "Script",
            "That of all labels but numbers. Automatic decides for each label. Tesseract follows OCR_LANGUAGE instead.",
            options=(
                ("automatic", "Automatic"),
                ("latin", "Latin"),
                ("cyrillic", "Cyrillic"),
                ("greek", "Greek"),
                ("arabic", "Arabic, Persian or Urdu"),
                ("bangla", "Bangla"),
                ("devanagari", "Devanagari"),
                ("han", "Chinese or Japanese"),
            ),
        )
    )
    reader_model: str | None = declared(
        InputFolder(
            "READER_MODEL",
            "Reader's model",
            "A folder with a PP-OCR recogniser's inference.onnx and inference.yml, in place of the downloaded one; or "
            "with the reader.onnx.gz of training/run, in place of the built-in one.",
            advanced=True,
        )
    )


class Naming(Reads):
    """For the tools that write labels."""

    names: str | None = declared(
        InputFile(
            "NAMES",
            "Expected names",
            "A list with one name to a line, a table with a column headed name, or a dump of GeoNames. Readings "
            "become the name that fits.",
            extension="txt csv tsv xlsx ods",
        )
    )
    names_layer: str | tuple[str, ...] | None = declared(
        InputColumn(
            "NAMES_LAYER", "Gazetteer", "A layer or table of expected names.", advanced=True, field="NAMES_FIELD"
        )
    )
    names_field: str | None = declared(
        Field(
            "NAMES_FIELD",
            "Gazetteer's field",
            "The field of NAMES_LAYER that holds the names.",
            advanced=True,
            layer="NAMES_LAYER",
        )
    )


class Extraction(Naming):
    canvas: str | None = declared(
        Text(
            "IIIF_CANVAS",
            "IIIF canvas",
            "The address that the annotations point to. Empty means the map's file name.",
            advanced=True,
        )
    )
    output: Target = declared(
        OutputFeatures(
            "OUTPUT", "Labels", "A polygon for each line of text, with its reading.", required=True, fields=FIELDS
        )
    )
    baselines: Target | None = declared(
        OutputFeatures(
            "OUTPUT_BASELINES",
            "Baselines",
            "A line under each label, in the direction of reading.",
            by_default=False,
            geometry="LineString",
            fields={"id": int, "text": str, "group": int},
        )
    )
    pictures: Target | None = declared(
        OutputFolder(
            "OUTPUT_PICTURES",
            "Pictures of labels",
            "A folder for a straightened picture of each label, and their list.",
            by_default=False,
        )
    )
    annotations: Target | None = declared(
        OutputFile(
            "OUTPUT_ANNOTATIONS",
            "Web annotations",
            "W3C Web Annotations for IIIF viewers, in the map's pixels.",
            by_default=False,
            extension="json",
        )
    )


EXTRACTLABELS = Tool(
    "extractlabels",
    "Extract labels",
    "products",
    "Writes one polygon for each label with its angle, height and colour, and reads it. "
    "Choose it to search a map's names or to build a gazetteer.",
    "labels, OCR, Tesseract, toponyms, gazetteer, polygons",
    f"{__name__}.job:run",
    Extraction,
    needs=("scipy",),
)
