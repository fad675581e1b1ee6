"""A sheet of two hills with a valley between them, whose heights are known everywhere."""

import cv2
import numpy as np
from skimage.measure import find_contours

from textsep.training.maps import curves
from textsep.training.maps.canvas import Canvas
from textsep.training.maps.dice import Dice
from textsep.training.maps.glyphs import Type
from textsep.training.maps.lettering import Lettering, Pen
from textsep.training.sample import face

SIDE, INTERVAL, PAPER = 512, 20, (0.97, 0.96, 0.92)
BLACK, BROWN, BLUE, RED = (0.12, 0.12, 0.12), (0.68, 0.38, 0.15), (0.1, 0.45, 0.8), (0.8, 0.15, 0.15)
STREAM = np.column_stack((262 + 7 * np.sin(np.arange(90, SIDE, 3) / 23), np.arange(90, SIDE, 3)))
ROAD = curves.eased(np.array(((0, 470), (150, 430), (330, 490), (SIDE, 440.0))), 60)
GRID = [np.array(ends, float) for at in (70, 400) for ends in (((at, 0), (at, SIDE)), ((0, at), (SIDE, at)))]


def height_at(x, y):
    hills = (150, 200, 190, 95), (390, 250, 150, 85)
    rise = sum(
        top * np.exp(-((x - east) ** 2 + 0.6 * (y - south) ** 2) / (2 * wide**2)) for east, south, top, wide in hills
    )
    return 305 + rise - 0.17 * y + 4 * np.sin(x / 19) * np.cos(y / 27) - 25 * np.exp(-abs(x - 262) / 25) * y / SIDE


def contours():
    """Each with its height."""
    heights = height_at(*np.mgrid[: SIDE + 1, : SIDE + 1])
    levels = range(0, 1000, INTERVAL)
    return [(path, level) for level in levels for path in find_contours(heights, level) if len(path) > 60]


def terrain_sheet(ink=BROWN, numbers=str, zoom=1, name="Mill Creek", gap=3):
    """`numbers` writes a height, or is None."""
    canvas = Canvas(Dice(0), round(SIDE * zoom), zoom, PAPER)
    canvas.overprint()
    for path, level in contours():
        canvas.stroke([path], ink, 1.4 if level % 100 else 2.5)
    canvas.stroke([STREAM], BLUE, 1.8)
    canvas.stroke([ROAD], RED, 3)
    canvas.stroke(GRID, BLACK, 1.2)
    rgb, lettering = canvas.pixels[..., :3].copy(), Lettering(canvas)

    def write(text, colour, place, angle, halo):
        pen = Pen(Type(face("DejaVu Sans", False), 16 * zoom), "en", colour, halo=halo * zoom, halo_colour=PAPER)
        lettering.add(text, pen, place, angle)

    for path, level in contours() if numbers else ():
        for at in (len(path) // 5, len(path) * 7 // 10) if level % 100 == 0 and len(path) > 200 else ():
            across, down = path[at + 12] - path[at - 12]
            write(numbers(level), ink, path[at], np.arctan(down / (across or 1e-9)), gap)
    if name:
        write(name, BLUE, np.array((281, 345)), -np.pi / 2, 2)
    lettering.print(rgb)
    return cv2.GaussianBlur(rgb, (0, 0), 0.6 * max(1, zoom))


def levelled(lines, change=lambda height: height):
    """Of (points, fields): the shares of the contours' length that have the right height, and a wrong one."""
    right = wrong = total = 0
    for points, fields in lines:
        if fields["kind"] == "contour":
            points = curves.along(points, 1)[0]
            true = change(round(np.median(height_at(*points.T)) / INTERVAL) * INTERVAL)
            total += len(points)
            right += len(points) * (fields["elevation"] == true)
            wrong += len(points) * (fields["elevation"] not in (true, None))
    return right / total, wrong / total
