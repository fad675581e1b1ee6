"""Pictures of results, side by side."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from ..algorithms.method import Array

CAPTION, GAP = 34, 10


def inked(mask: Array, colour: tuple[int, int, int] = (0, 0, 0)) -> Array:
    return np.where(mask[..., None], np.array(colour, np.uint8), np.uint8(255))


def side_by_side(panels: Mapping[str, Array], path: Path, width: int = 600, columns: int = 3) -> None:
    rows, full_width = next(iter(panels.values())).shape[:2]
    height, columns = max(1, round(rows * width / full_width)), min(columns, len(panels))
    sheet = Image.new("RGB", (columns * (width + GAP) - GAP, -(-len(panels) // columns) * (height + CAPTION)), "white")
    draw, font = ImageDraw.Draw(sheet), ImageFont.truetype("DejaVuSans.ttf", 18)
    for index, (caption, rgb) in enumerate(panels.items()):
        left, top = index % columns * (width + GAP), index // columns * (height + CAPTION) + CAPTION
        sheet.paste(Image.fromarray(cv2.resize(rgb, (width, height), interpolation=cv2.INTER_AREA)), (left, top))
        draw.rectangle((left, top, left + width - 1, top + height - 1), outline="grey")
        draw.text((left, top - 8), caption, "black", font, "ls")
    path.parent.mkdir(parents=True, exist_ok=True)
    sheet.save(path, quality=85, optimize=True)
