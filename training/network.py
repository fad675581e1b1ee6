"""The U-Net. It uses only operators that every OpenCV since 4.6 runs."""

from __future__ import annotations

from typing import cast

import torch
from torch import Tensor, nn
from torch.nn import functional

Sides = int | tuple[int, int]  # down and across
WIDTHS = (16, 32, 64, 96, 128)  # of the separator


def _both(sides: Sides) -> tuple[int, int]:
    return (sides, sides) if isinstance(sides, int) else sides


class Convolution(nn.Module):
    """The kernel is kept as a matrix, which is what the Muon optimiser takes, and a gain for each of its rows."""

    def __init__(
        self, inputs: int, outputs: int, side: Sides = 3, stride: Sides = 1, gain: float = 1.4, dilation: int = 1
    ) -> None:
        super().__init__()
        self.sides, self.strides, self.dilations = _both(side), _both(stride), (1, dilation)
        rows, columns = self.sides
        self.padding = (rows - 1) // 2 * (rows > self.strides[0]), (columns - 1) // 2 * dilation
        self.matrix = nn.Parameter(torch.randn(outputs, rows * columns * inputs) / (rows * columns * inputs) ** 0.5)
        self.gain = nn.Parameter(torch.full((outputs,), float(gain)))
        self.bias = nn.Parameter(torch.zeros(outputs))

    def kernel(self) -> Tensor:
        scaled = self.matrix * self.gain[:, None]
        return scaled.view(len(scaled), *self.sides, -1).permute(0, 3, 1, 2)

    def take(self, kernel: Tensor, bias: Tensor) -> None:
        rows = kernel.permute(0, 2, 3, 1).flatten(1)
        self.gain.data = rows.norm(dim=1).clamp(min=1e-6)
        self.matrix.data = rows / self.gain.data[:, None]
        self.bias.data = bias

    def forward(self, x: Tensor) -> Tensor:
        return functional.conv2d(x, self.kernel(), self.bias, self.strides, self.padding, self.dilations)


class Residual(nn.Module):
    """Begins close to the identity, so it can be added to a trained network."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.first, self.second = Convolution(width, width), Convolution(width, width, gain=0.15)

    def forward(self, x: Tensor) -> Tensor:
        return torch.relu(x + self.second(torch.relu(self.first(x))))


def rectified(inputs: int, outputs: int, side: Sides = 3, stride: Sides = 1) -> nn.Module:
    return nn.Sequential(Convolution(inputs, outputs, side, stride), nn.ReLU())


class UNet(nn.Module):
    """Gives four logits for each output at half scale: one for each pixel of a 2 × 2 cell.

    `widths` are the channels at 1/2, 1/4 and so on of the map's scale.
    """

    output_names: tuple[str, ...] = ("cells",)
    least_rows = 64

    def __init__(self, inputs: int, outputs: int, widths: tuple[int, ...], head: int = 1) -> None:
        super().__init__()
        self.inputs = inputs
        self.down = nn.ModuleList([nn.Sequential(rectified(inputs, widths[0], 4, 2), rectified(widths[0], widths[0]))])
        for level in range(1, len(widths)):
            self.down.append(nn.Sequential(rectified(widths[level - 1], widths[level], 3, 2), Residual(widths[level])))
        self.narrow = nn.ModuleList(Convolution(wide, narrow, 1) for narrow, wide in zip(widths, widths[1:]))
        self.up = nn.ModuleList([rectified(widths[0], widths[0]), *map(Residual, widths[1:-1])])
        self.head = Convolution(widths[0], 4 * outputs, head, gain=0.3)

    def features(self, x: Tensor) -> list[Tensor]:
        """What the way up holds at each level, from the finest."""
        levels = []
        for stage in self.down:
            x = stage(x)
            levels.append(x)
        for level in reversed(range(len(self.up))):
            from_below = functional.interpolate(self.narrow[level](levels[level + 1]), scale_factor=2.0)
            levels[level] = self.up[level](torch.relu(levels[level] + from_below))
        return levels

    def forward(self, x: Tensor) -> tuple[Tensor, ...]:
        return (self.head(self.features(x)[0]),)


class Separator(UNet):
    """Adds the words, in cells of 2 × 2 at a quarter of the scale: four logits of band, and a line's log height."""

    output_names = ("cells", "words")

    def __init__(self) -> None:
        super().__init__(3, 3, WIDTHS)
        for level in (2, 3):  # where a letter is seen whole, and told from a sign
            cast(nn.Sequential, self.down[level]).append(Residual(WIDTHS[level]))
        hidden, last = rectified(64, 64, 1), Convolution(64, 4 * 5, 1)
        last.bias.data[:16] = -3  # few pixels lie in a band
        self.words = nn.Sequential(hidden, last)

    def forward(self, x: Tensor) -> tuple[Tensor, ...]:
        half, _, eighth, *_ = self.features(x)
        return self.head(half), self.words(eighth)


class Outliner(UNet):
    """From RGB and the text, to the sides of areas, streets and grid lines. It has the separator's layers and more."""

    def __init__(self) -> None:
        super().__init__(4, 3, WIDTHS)
        for level in (2, 3, 4):
            cast(nn.Sequential, self.down[level]).append(Residual(WIDTHS[level]))
