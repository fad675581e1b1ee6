"""Small maps for tests."""

import json

import cv2
import numpy as np
import rasterio
from rasterio.transform import from_origin

import textsep
from textsep.algorithms.method import Patch
from textsep.training.maps.canvas import Canvas
from textsep.training.maps.dice import Dice
from textsep.training.maps.glyphs import Type
from textsep.training.maps.lettering import Lettering, Pen
from textsep.training.sample import face

PLACE = {"crs": "EPSG:32630", "transform": from_origin(500_000, 6_000_000, 2, 2)}
METHODS = ("separate", "strokewidth", "componentlayers", "colourquantization", "textlines", "dctsvm")


class Log(textsep.Feedback):
    def __init__(self, cancel_at=2):
        self.messages, self.warnings, self.fractions, self.cancel_at = [], [], [0], cancel_at

    def info(self, message):
        self.messages.append(message)

    def warn(self, message):
        self.warnings.append(message)

    def progress(self, fraction):
        self.fractions.append(fraction)

    def cancelled(self):
        return self.fractions[-1] >= self.cancel_at


def art(*rows):
    return np.array([[character == "#" for character in row] for row in rows])


def patch_of(rgb):
    return Patch(rgb, np.ones(rgb.shape[:2], bool))


def lettered(*labels, side=256, size=28, lines=True, bold=True, tracking=0, colour=(0, 0, 0), halo=0):
    """RGB, the text and the clean RGB of labels given as (text, x, y, degrees anticlockwise, curvature)."""
    canvas = Canvas(Dice(0), side, 1, (1, 1, 1))
    if lines:
        canvas.stroke(
            [np.array(((side / 2 + 7, 0), (side / 2 - 9, side))), np.array(((0, 30), (side, 40)))], (0, 0, 0), 2
        )
    clean, lettering = canvas.pixels[..., :3].copy(), Lettering(canvas)
    pen = Pen(Type(face("DejaVu Sans", bold), size, tracking), "en", colour, halo=halo, halo_colour=(1, 1, 1))
    for text, x, y, degrees, curvature in ((*label, 0, 0)[:5] for label in labels):
        lettering.add(text, pen, np.array((x, y)), -np.radians(degrees), curvature)
    rgb = clean.copy()
    return rgb, lettering.print(rgb).text > 127, clean


def town(**options):
    return lettered(("Harbour", 128, 110), ("Moor", 60, 200), ("Dale", 195, 190, 20), **options)


def write(path, pixels, driver="GTiff", place=PLACE, roles=None, colours=None, **options):
    bands = np.atleast_3d(pixels.astype(np.uint8) if pixels.dtype == bool else pixels).transpose(2, 0, 1)
    with rasterio.open(
        path, "w", driver, bands.shape[2], bands.shape[1], len(bands), dtype=bands.dtype, **place, **options
    ) as file:
        if roles:
            file.colorinterp = [rasterio.enums.ColorInterp[role] for role in roles]
        file.write(bands)
        if colours:
            file.write_colormap(1, colours)
    return path


def read(path):
    with rasterio.open(path) as file:
        return file.read().transpose(1, 2, 0).squeeze()


def placement(path):
    with rasterio.open(path) as file:
        return file.shape, file.crs, file.transform, [(p.row, p.col, p.x, p.y) for p in file.gcps[0]], file.gcps[1]


def separated(source, folder, method="strokewidth", **parameters):
    textsep.separate_file(source, folder / "text.tif", folder / "graphics.tif", method, **parameters)
    return read(folder / "text.tif"), read(folder / "graphics.tif")


def near(mask, radius=1):
    return cv2.dilate(mask.astype(np.uint8), np.ones((2 * radius + 1,) * 2, np.uint8)) > 0


def f_score(found, truth):
    if not (found & truth).any():
        return 0
    precision, recall = near(truth)[found].mean(), near(found)[truth].mean()
    return 200 * precision * recall / (precision + recall)


def box_file(path, *boxes, crs="EPSG:32630"):
    """GeoJSON of (left, top, right, bottom) boxes in the pixels of PLACE."""
    from rasterio.warp import transform_geom

    rings = [[PLACE["transform"] * p for p in ((a, b), (c, b), (c, d), (a, d), (a, b))] for a, b, c, d in boxes]
    shapes = [transform_geom(PLACE["crs"], crs, {"type": "Polygon", "coordinates": [ring]}) for ring in rings]
    document = {
        "type": "FeatureCollection",
        "features": [{"type": "Feature", "properties": {}, "geometry": s} for s in shapes],
    }
    path.write_text(
        json.dumps(
            document if crs == "OGC:CRS84" else {**document, "crs": {"type": "name", "properties": {"name": crs}}}
        )
    )
    return path


def features(path):
    return json.loads(path.read_bytes())["features"]
