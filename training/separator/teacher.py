"""The network as it was before the run, so that a new lesson does not cost an old one."""

from __future__ import annotations

from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

from .. import checkpoints
from ..network import Separator

SURE = 5  # log-odds beyond which the teacher asks for no more
REACH = 2  # pixels around a letter that it missed, within which its lines are not believed

Outputs = tuple[Tensor, Tensor]  # `cells` and `words`


class Teacher:
    def __init__(self, weights: Path) -> None:
        self._network = Separator().requires_grad_(False)
        checkpoints.load(self._network, weights)

    def __call__(self, image: Tensor) -> Outputs:
        cells, words = self._network(image)
        return cells.float(), words.float()


def setback(logits: Tensor, taught: Tensor, wanted: Tensor, trust: Tensor) -> Tensor:
    """How far the network has fallen behind at pixels that the teacher had right (Yan et al., 2021)."""
    sign = torch.where(wanted > 0.5, 1, -1)
    margin = (sign * taught).clamp(max=SURE)
    behind = (margin - sign * logits).relu() * (margin > 0)
    return (functional.smooth_l1_loss(behind, torch.zeros_like(behind), reduction="none") * trust).mean()


def knows_lines(taught: Tensor, text: Tensor) -> Tensor:
    """1 where the teacher's lines can be believed: a letter that it misses, it takes for a line."""
    missed = (text > 0.5) & (taught < 0)
    return 1 - functional.max_pool2d(missed.float(), 2 * REACH + 1, 1, REACH)
