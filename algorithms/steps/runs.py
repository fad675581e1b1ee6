"""Stroke width as the shortest of the four straight runs through a pixel. Diagonal runs count pixels."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from .morphology import as_bytes


def _runs_along(flat: Mask, stride: int) -> Array:
    """For each set element, the length of its run in steps of `stride`."""
    rows = -(-flat.size // stride) + 1  # the spare row ends every run
    grid = np.zeros(rows * stride, np.uint8)
    grid[: flat.size] = flat
    line = cv2.transpose(grid.reshape(rows, stride)).ravel().view(bool)
    edges = np.flatnonzero(line[1:] != line[:-1])
    lengths = edges[1::2] - edges[::2]
    runs = np.zeros(line.size, np.uint8)
    runs[line] = np.repeat(np.minimum(lengths, 255).astype(np.uint8), lengths)
    return cv2.transpose(runs.reshape(stride, rows)).ravel()[: flat.size]


def stroke_widths(ink: Mask) -> Array:
    """The width at each pixel as uint8: 0 off the ink, and at most 255."""
    padded = np.pad(ink, 1)
    row = padded.shape[1]
    widths = np.minimum.reduce([_runs_along(padded.ravel(), stride) for stride in (1, row - 1, row, row + 1)])
    return widths.reshape(padded.shape)[1:-1, 1:-1]


def wider_than(ink: Mask, width: int) -> Mask:
    """`stroke_widths(ink) > width`, found faster: a run that long is what an opening by a line keeps."""
    length, pixels = width + 1, as_bytes(ink)
    diagonal = np.eye(length, dtype=np.uint8)
    wide = np.ones_like(pixels)
    for line in (np.ones((1, length), np.uint8), np.ones((length, 1), np.uint8), diagonal, diagonal[::-1].copy()):
        starts = cv2.erode(pixels, line, anchor=(0, _first_row(line)), borderValue=(0,))
        far_end = (line.shape[1] - 1, line.shape[0] - 1 - _first_row(line))
        wide &= cv2.dilate(starts, line, anchor=far_end, borderValue=(0,))
    return wide.view(bool)


def _first_row(line: Array) -> int:
    return int(line[:, 0].argmax())
