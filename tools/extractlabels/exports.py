"""Labels for other programs: W3C Web Annotations, and pictures with their list."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

import cv2
import numpy as np

from ...algorithms.labels.cutout import Cutout
from ...algorithms.method import Array, Shape
from ...raster.writer import FORMAT_VERSION
from ...vector.features import spreadsheet_text

PICTURE_HEIGHTS = (32, 256)  # pixels: the least and the most
PICTURE_ROOM = 1.25
ANY_PICTURE = f"label-{'[0-9]' * 5}.png"  # a glob for `picture_name`


def _annotation(number: int, ring: Array, text: str | None, canvas: str) -> dict[str, Any]:
    (left, top), (right, bottom) = np.floor(ring.min(axis=0)).clip(0).astype(int), np.ceil(ring.max(axis=0)).astype(int)
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in ring[:-1])
    selectors = [
        {
            "type": "FragmentSelector",
            "conformsTo": "http://www.w3.org/TR/media-frags/",
            "value": f"xywh={left},{top},{right - left},{bottom - top}",
        },
        {"type": "SvgSelector", "value": f'<svg xmlns="http://www.w3.org/2000/svg"><polygon points="{points}"/></svg>'},
    ]
    body = {"body": {"type": "TextualBody", "format": "text/plain", "value": text}} if text else {}
    return {
        "id": f"{canvas}/label/{number}",
        "type": "Annotation",
        "motivation": "supplementing" if text else "highlighting",
        **body,
        "target": {"type": "SpecificResource", "source": canvas, "selector": selectors},
    }


def annotation_page(shapes: Sequence[Shape], canvas: str | None, file_name: str) -> str:
    """`shapes` are in the file's own pixels."""
    canvas = canvas or quote(file_name, errors="replace")
    page = {
        "@context": ["http://www.w3.org/ns/anno.jsonld", "http://iiif.io/api/presentation/3/context.json"],
        "id": f"{canvas}/labels",
        "type": "AnnotationPage",
        "textsep_format": FORMAT_VERSION,
        "items": [
            _annotation(number, shape.points, shape.attributes["text"], canvas)
            for number, shape in enumerate(shapes, 1)
        ],
    }
    return json.dumps(page, ensure_ascii=False, indent=1) + "\n"


def picture_name(number: int) -> str:
    return f"label-{number:05}.png"


def picture(cutout: Cutout) -> Array:
    """BGR, as OpenCV saves it."""
    height = int(np.clip(PICTURE_ROOM * cutout.label.baseline.height + 2, *PICTURE_HEIGHTS))
    return cv2.cvtColor(cutout.strip(height), cv2.COLOR_RGB2BGR)


def picture_list(shapes: Sequence[Shape]) -> str:
    text = io.StringIO()
    table = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    table.writerow(("id", "file", "text"))
    table.writerows(
        (n, picture_name(n), spreadsheet_text(shape.attributes["text"])) for n, shape in enumerate(shapes, 1)
    )
    return "\ufeff" + text.getvalue()
