"""The built-in reader's network. Its context is of dilated convolutions, which OpenCV runs at any width."""

from __future__ import annotations

import torch
from torch import Tensor, nn

from ...algorithms.reading.planes import HEIGHT
from ...algorithms.reading.scripts import ALPHABET, KNOWN
from ..network import Convolution, Residual, rectified

WIDTH = 256
DILATIONS = (1, 2, 4, 8, 1)  # together they reach about four letters to either side


class Context(nn.Module):
    def __init__(self, dilation: int) -> None:
        super().__init__()
        self.first = Convolution(WIDTH, WIDTH, (1, 3), dilation=dilation)
        self.second = Convolution(WIDTH, WIDTH, 1, gain=0.3)

    def forward(self, x: Tensor) -> Tensor:
        return x + self.second(torch.relu(self.first(x)))


class Reader(nn.Module):
    """For each frame: a logit for each of ALPHABET, and its votes for each of KNOWN and for being upside down."""

    output_names = ("letters", "votes")
    inputs, least_rows = 3, HEIGHT

    def __init__(self) -> None:
        super().__init__()
        self.strokes = nn.Sequential(rectified(3, 32, 4, 2), rectified(32, 64, 3, 2), Residual(64))
        self.shapes = nn.Sequential(rectified(64, 128, 3, (2, 1)), Residual(128))
        self.columns = Convolution(128, WIDTH, (HEIGHT // 8, 1), (HEIGHT // 8, 1), gain=1)
        self.context = nn.Sequential(*map(Context, DILATIONS))
        self.letters = Convolution(WIDTH, len(ALPHABET), 1, gain=1)
        self.votes = Convolution(WIDTH, len(KNOWN) + 1, 1, gain=0.3)
        self.letters.bias.data[0] = 3  # most frames are blank

    def forward(self, x: Tensor) -> tuple[Tensor, Tensor]:
        features = self.context(self.columns(self.shapes(self.strokes(x))))
        return self.letters(features), self.votes(features)
