"""A small cadastre whose parcels are known, and a red number across brown contours."""

import json
from itertools import product

import cv2
import numpy as np
from shapely.geometry import Polygon, shape
from shapely.ops import unary_union

from textsep.training.maps import curves, wear
from textsep.training.maps.canvas import Canvas
from textsep.training.maps.dice import Dice
from textsep.training.maps.glyphs import Type
from textsep.training.maps.lettering import Lettering, Pen
from textsep.training.sample import face

PAPER, INK, BRICK, TIMBER = (0.97, 0.95, 0.9), (0.1, 0.1, 0.1), (0.95, 0.65, 0.65), (0.98, 0.9, 0.5)
LOT, STREET, MARGIN, SIDE = np.array((66, 92)), 38, 22, 720
BLOCK = LOT * (3, 2) + STREET  # from one to the next
RED, BROWN = (0.8, 0.13, 0.13), (0.62, 0.4, 0.2)


def _pen(size, colour=INK):
    return Pen(Type(face("DejaVu Sans", False), size), "en", colour)


def printed(canvas, lettering, is_scanned=True):
    rgb = canvas.pixels[..., :3].copy()
    text = lettering.print(rgb).text
    return wear.scan(Dice(3), rgb, 0.7) if is_scanned else rgb, text > 127


def cadastre(seed=0, angle=0.0):
    """Its RGB, and each parcel's polygon, number and fill. Some sides are dashed, and some have a gap."""
    dice, parcels = Dice(seed), []
    canvas = Canvas(dice, SIDE, 1, PAPER)
    lettering = Lettering(canvas)

    def placed(points):
        return curves.turned(np.asarray(points, float) + MARGIN - SIDE / 2, angle) + SIDE / 2

    for block in product(range(3), repeat=2):
        corner, walls = (
            BLOCK * block,
            np.array((0, *(LOT[0] * np.arange(1, 3) + dice.array.uniform(-9, 9, 2)), 3 * LOT[0])),
        )
        for column, row in product(range(3), range(2)):
            middle = corner + np.array((walls[column : column + 2].mean(), LOT[1] * (row + 0.5)))
            ring, fill = (
                placed(curves.box(middle, walls[column + 1] - walls[column], LOT[1])),
                dice.choice((BRICK, TIMBER)),
            )
            canvas.fill([ring], fill)
            if (ring > 0).all() and (ring < SIDE).all():
                parcels.append((Polygon(ring), str(dice.randint(102, 989)), fill))
                lettering.add(parcels[-1][1], _pen(19), placed(middle), angle)
        canvas.stroke([placed(curves.box(corner + LOT * (1.5, 1), *LOT * (3, 2)))], INK, 2, blunt=True)
        canvas.stroke([placed(corner + LOT * ((0, 1), (3, 1)))], INK, 1.3, dice.choice(((), (7, 4))), blunt=True)
        for wall in walls[1:3]:
            canvas.stroke(
                [placed(corner + np.array(((wall, 0), (wall, 2 * LOT[1]))))], INK, 1.3, (dice.uniform(30, 70), 6)
            )
    for text, x in (("Mill", 100), ("Pond", 330), ("Street", 560)):
        lettering.add(text, _pen(21), placed((x, BLOCK[1] - STREET / 2)), angle)
    lettering.add("Rue Haute", _pen(21), placed((BLOCK[0] - STREET / 2, 540)), angle - np.pi / 2)
    return printed(canvas, lettering)[0], parcels


def number_on_contours(is_scanned=True):
    """RGB, the number's pixels, and those of the contours that it does not cover."""
    canvas, along = Canvas(Dice(0), 256, 1, PAPER), np.arange(0, 257, 4)
    contours = [np.column_stack((x + 0.5 * along + 9 * np.sin(along / 22), along)) for x in range(-130, 256, 13)]
    canvas.stroke(contours, BROWN, 1.5)
    lettering = Lettering(canvas)
    lettering.add("28", Pen(Type(face("DejaVu Sans", True), 34), "en", RED), np.array((128, 128)))
    rgb, number = printed(canvas, lettering, is_scanned)
    return rgb, number, (canvas.lines > 127) & ~cv2.dilate(number.view(np.uint8), np.ones((3, 3))).view(bool)


def shapes_in(path):
    """Each feature's geometry, in the pixels of a map without georeferencing, and its fields."""
    from shapely.affinity import scale

    features = json.loads(path.read_bytes())["features"]
    return [(scale(shape(one["geometry"]), 1, -1, origin=(0, 0)), one["properties"]) for one in features]


def assert_coverage(polygons):
    """Valid, without overlaps or slivers, and with the very same vertices wherever two touch."""
    assert all(one.is_valid and one.area > 5 for one in polygons)
    whole = unary_union(polygons)
    assert abs(whole.area - sum(one.area for one in polygons)) < 1e-6 * whole.area
    rings = [list(ring.coords) for one in polygons for ring in (one.exterior, *one.interiors)]
    sides = {frozenset(pair) for ring in rings for pair in zip(ring, ring[1:])}
    length = sum(np.hypot(*np.subtract(*side)) for side in sides)
    assert abs(2 * length - sum(one.length for one in polygons) - whole.length) < 1e-6 * length
