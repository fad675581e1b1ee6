"""The U-Net. It uses only operators that every OpenCV since 4.6 runs."""

from __future__ import annotations

import torch
from torch import Tensor, nn
from torch.nn import functional

WIDTHS = (16, 32, 64, 96, 128)  # channels at 1/2 to 1/32 of the map's scale


class Convolution(nn.Module):
    """With batch normalisation. The kernel is kept as a matrix, which is what the Muon optimiser takes."""

    def __init__(self, inputs: int, outputs: int, side: int = 3, stride: int = 1, gain: float = 1) -> None:
        super().__init__()
        self.side, self.stride = side, stride
        self.matrix = nn.Parameter(torch.randn(outputs, side * side * inputs) / (side * side * inputs) ** 0.5)
        self.norm = nn.BatchNorm2d(outputs, momentum=0.03)
        nn.init.constant_(self.norm.weight, gain)

    def kernel(self) -> Tensor:
        return self.matrix.view(len(self.matrix), self.side, self.side, -1).permute(0, 3, 1, 2)

    def forward(self, x: Tensor) -> Tensor:
        return self.norm(functional.conv2d(x, self.kernel(), None, self.stride, (self.side - 1) // 2))


class Residual(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.first, self.second = Convolution(width, width), Convolution(width, width, gain=0.3)

    def forward(self, x: Tensor) -> Tensor:
        return torch.relu(x + self.second(torch.relu(self.first(x))))


def _plain(inputs: int, outputs: int, side: int = 3, stride: int = 1) -> nn.Module:
    return nn.Sequential(Convolution(inputs, outputs, side, stride), nn.ReLU())


class UNet(nn.Module):
    """Gives four logits for each output at half scale: one for each pixel of a 2 × 2 cell."""

    def __init__(self, inputs: int, outputs: int, widths: tuple[int, ...] = WIDTHS, head: int = 1) -> None:
        super().__init__()
        self.inputs = inputs
        self.down = nn.ModuleList([nn.Sequential(_plain(inputs, widths[0], 4, 2), _plain(widths[0], widths[0]))])
        for level in range(1, len(widths)):
            self.down.append(nn.Sequential(_plain(widths[level - 1], widths[level], 3, 2), Residual(widths[level])))
        self.narrow = nn.ModuleList(Convolution(wide, narrow, 1) for narrow, wide in zip(widths, widths[1:]))
        self.up = nn.ModuleList([_plain(widths[0], widths[0]), Residual(widths[1]), Residual(widths[2])])
        self.up.extend(nn.Identity() for _ in widths[4:])
        self.head = nn.Conv2d(widths[0], 4 * outputs, head, padding=head // 2)

    def forward(self, x: Tensor) -> Tensor:
        skips = []
        for stage in self.down:
            x = stage(x)
            skips.append(x)
        for level in reversed(range(len(self.up))):
            x = self.up[level](
                torch.relu(skips[level] + functional.interpolate(self.narrow[level](x), scale_factor=2.0))
            )
        return self.head(x)
