"""How a picture is meant to be shown: its orientation, resolution and colour profile."""

from __future__ import annotations

import base64
import shutil
import struct
import warnings
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from PIL import Image
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile, putchunk

from . import tiff

NO_UNIT, INCH, CENTIMETRE = 1, 2, 3  # as TIFF numbers them
UPRIGHT = 1
RESOLUTION_TAGS = ("XRESOLUTION", "YRESOLUTION", "RESOLUTIONUNIT")
EXIF_RESOLUTION_TAGS = ("EXIF_XResolution", "EXIF_YResolution", "EXIF_ResolutionUnit")
PNG_HEAD = 33  # bytes, to the end of the first chunk
JFIF, JFIF_DENSITY = slice(6, 10), 13  # places in a JPEG

Resolution = tuple[float, float, int]  # pixels across and down in one unit, and the unit


@dataclass(frozen=True)
class Header:
    orientation: int = UPRIGHT  # as EXIF numbers it
    resolution: Resolution | None = None
    profile: bytes | None = None

    @classmethod
    def of(cls, dataset: Any, file: str | None, directory: tiff.Tags) -> Header:
        """`directory` is empty unless `file` is a TIFF."""
        tags, info = dataset.tags(), _info(file, dataset.driver)
        orientation = directory.get(tiff.ORIENTATION) or info.get("orientation") or _number(tags, "EXIF_Orientation")
        stated = (
            tuple(_number(tags, f"TIFFTAG_{name}") for name in RESOLUTION_TAGS),
            (*info.get("dpi", (0, 0)), INCH),
            (*info.get("aspect", info.get("jfif_density", (0, 0))), NO_UNIT),
        )
        resolutions = [(float(x), float(y), int(unit) or INCH) for x, y, unit in stated if x > 0 and y > 0]
        encoded = dataset.tags(ns="COLOR_PROFILE").get("SOURCE_ICC_PROFILE", "")
        profile = base64.b64decode(encoded) or directory.get(tiff.PROFILE) or info.get("icc_profile")
        return cls(
            int(orientation) if orientation in range(1, 9) else UPRIGHT,
            next((found for found in resolutions if found != (1, 1, NO_UNIT)), None),
            profile if isinstance(profile, bytes) else None,
        )

    @property
    def pixel_aspect(self) -> float:
        """A pixel's height over its width."""
        return self.resolution[0] / self.resolution[1] if self.resolution else 1

    @property
    def has_rgb_profile(self) -> bool:
        return self.profile is not None and self.profile[16:20] == b"RGB "

    @property
    def creation_options(self) -> dict[str, str]:
        """Of an RGB copy."""
        return {"SOURCE_ICC_PROFILE": base64.b64encode(self.profile or b"").decode()} if self.has_rgb_profile else {}

    def tags(self, driver: str) -> dict[str, Any]:
        """What GDAL can write into a copy; `complete` adds the rest."""
        tags: dict[str, Any] = dict(zip((f"TIFFTAG_{name}" for name in RESOLUTION_TAGS), self.resolution or ()))
        if driver == "JPEG":
            tags = {**dict(zip(EXIF_RESOLUTION_TAGS, self.resolution or ())), "EXIF_Orientation": self.orientation}
        elif driver == "GTiff" and self.orientation != UPRIGHT:
            tags["TIFFTAG_IMAGEDESCRIPTION"] = "-"
        return tags

    def complete(self, copy: Path, driver: str) -> None:
        if driver == "GTiff" and self.orientation != UPRIGHT:
            tiff.orient(str(copy), self.orientation)
        elif driver == "PNG" and (self.resolution or self.orientation != UPRIGHT):
            self._complete_png(copy)
        elif driver == "JPEG" and self.resolution:
            with copy.open("r+b") as file:
                across, down, unit = self.resolution
                if file.read(JFIF_DENSITY)[JFIF] == b"JFIF" and max(across, down) < 2**16 - 1:
                    file.write(struct.pack(">BHH", unit - NO_UNIT, round(across), round(down)))

    def _complete_png(self, copy: Path) -> None:
        plain = copy.replace(copy.with_name("plain"))
        with plain.open("rb") as source, copy.open("wb") as file:
            file.write(source.read(PNG_HEAD))
            if self.resolution:
                across, down, unit = self.resolution
                to_metre = {INCH: 100 / 2.54, CENTIMETRE: 100}.get(unit, 1)
                density = (min(round(value * to_metre), 2**31 - 1) for value in (across, down))
                putchunk(file, b"pHYs", struct.pack(">IIB", *density, unit != NO_UNIT))
            if self.orientation != UPRIGHT:
                exif = Image.Exif()
                exif[tiff.ORIENTATION] = self.orientation
                putchunk(file, b"eXIf", exif.tobytes().removeprefix(b"Exif\0\0"))
            shutil.copyfileobj(source, file)
        plain.unlink()


def _number(tags: dict[str, str], name: str) -> float:
    """GDAL writes "2 (pixels/inch)", for example. 0 if there is none."""
    try:
        return float(tags.get(name, "0").split()[0])
    except (ValueError, IndexError):
        return 0


def _info(file: str | None, driver: str) -> dict[str, Any]:
    """Pillow's reading of a JPEG's or PNG's head. `Image.open` would refuse a large sheet."""
    reader = {"JPEG": JpegImageFile, "PNG": PngImageFile}.get(driver)
    if file is None or reader is None:
        return {}
    with suppress(OSError, SyntaxError, ValueError, struct.error), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        with reader(file) as image:
            exif = Image.Exif()
            exif.load(image.info.get("exif", b""))
            return {**image.info, "orientation": exif.get(tiff.ORIENTATION)}
    return {}
