"""A TIFF's directories, with the tags that GDAL hides."""

from __future__ import annotations

import struct
import warnings
from collections.abc import Iterator
from typing import Any

from PIL.TiffImagePlugin import ImageFileDirectory_v2

SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
KIND, WIDTH, HEIGHT, PHOTOMETRIC, DESCRIPTION, ORIENTATION, PROFILE = 254, 256, 257, 262, 270, 274, 34675
OLD_KIND, OLD_REDUCED = 255, 2
REDUCED, MASK = 1, 4  # bits of KIND
SHORT = 3  # a tag's type
# An unmarked thumbnail is this small, in pixels and against the page that follows it, and has that page's shape.
THUMBNAIL_SIDE, THUMBNAIL_SHARE, SHAPE_TOLERANCE = 512, 1 / 4, 0.03

Tags = dict[int, Any]


def directories(path: str) -> Iterator[Tags]:
    """As far as they can be read."""
    wanted = (KIND, OLD_KIND, WIDTH, HEIGHT, PHOTOMETRIC, ORIENTATION, PROFILE)
    with open(path, "rb") as file, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # GDAL reports damage
        head = file.read(16)
        try:
            reader = ImageFileDirectory_v2(head if head[2:3] == b"+" else head[:8])
            seen = set[int]()
            while reader.next and reader.next not in seen:
                seen.add(reader.next)
                file.seek(reader.next)
                reader.load(file)
                if WIDTH not in reader or HEIGHT not in reader:
                    return
                yield {tag: reader[tag] for tag in wanted if tag in reader}
        except (OSError, ValueError, SyntaxError, OverflowError, MemoryError, struct.error):
            return


def _is_thumbnail_of(small: Tags, large: Tags) -> bool:
    across, down = small[WIDTH] / max(1, large[WIDTH]), small[HEIGHT] / max(1, large[HEIGHT])
    is_small = max(small[WIDTH], small[HEIGHT]) <= THUMBNAIL_SIDE and across <= THUMBNAIL_SHARE
    return bool(is_small and abs(across - down) <= SHAPE_TOLERANCE * across)


def pages(found: list[Tags]) -> list[int]:
    """The indices of the directories that are neither masks nor reduced copies."""
    whole = [
        index
        for index, tags in enumerate(found)
        if not tags.get(KIND, 0) & (REDUCED | MASK) and tags.get(OLD_KIND) != OLD_REDUCED
    ]
    return whole or [0]


def begins_with_thumbnail(found: list[Tags], indices: list[int]) -> bool:
    return len(indices) > 1 and _is_thumbnail_of(found[indices[0]], found[indices[1]])


def orient(path: str, orientation: int) -> None:
    """GDAL cannot write this tag, so it takes the place of a description, which sorts alike in a tiled file."""
    with open(path, "r+b") as file:
        head = file.read(16)
        order, is_big = "<" if head[:2] == b"II" else ">", b"+" in head[2:4]
        offset, count, entry = ("8xQ", "Q", "HHQH6x") if is_big else ("4xI", "H", "HHIH2x")
        file.seek(struct.unpack_from(order + offset, head)[0])
        (entries,) = struct.unpack(order + count, file.read(struct.calcsize(order + count)))
        start, size = file.tell(), struct.calcsize(order + entry)
        tags = [tag for tag, *_ in struct.iter_unpack(order + entry, file.read(entries * size))]
        file.seek(start + tags.index(DESCRIPTION) * size)
        file.write(struct.pack(order + entry, ORIENTATION, SHORT, 1, orientation))
