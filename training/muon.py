"""The Muon optimiser. PyTorch's own always uses bfloat16, which most processors only emulate."""

from __future__ import annotations

from collections.abc import Iterable

import torch
from torch import Tensor

HAS_BFLOAT16 = torch.cpu._is_avx512_bf16_supported()
MOMENTUM, WEIGHT_DECAY = 0.95, 0.05
NEWTON_SCHULZ, ROUNDS = (3.4445, -4.775, 2.0315), 5  # Jordan et al., 2024
ADAM_RMS = 0.2  # steps of this size let one rate serve Muon and Adam (Liu et al., 2025)


def _on_gram(gram: Tensor) -> Tensor:
    """The product of all rounds' factors. These matrices are the smaller, but need single precision."""
    linear, cubic, quintic = NEWTON_SCHULZ
    product = identity = torch.eye(len(gram))
    for _ in range(ROUNDS):
        factor = linear * identity + cubic * gram + quintic * gram @ gram
        product, gram = factor @ product, factor @ gram @ factor
    return product


def _orthogonal(matrix: Tensor) -> Tensor:
    """The matrix with all its singular values near 1."""
    if len(matrix) > matrix.shape[1]:
        return _orthogonal(matrix.T).T
    linear, cubic, quintic = NEWTON_SCHULZ
    matrix = (matrix / matrix.norm().clamp(min=1e-7)).to(torch.bfloat16 if HAS_BFLOAT16 else torch.float32)
    if not HAS_BFLOAT16:
        return _on_gram(matrix @ matrix.T) @ matrix
    for _ in range(ROUNDS):
        gram = matrix @ matrix.T
        matrix = linear * matrix + (cubic * gram + quintic * gram @ gram) @ matrix
    return matrix.float()


class Muon(torch.optim.Optimizer):
    def __init__(self, matrices: Iterable[Tensor]) -> None:
        super().__init__(matrices, {"lr": 0.0})

    @torch.no_grad()
    def step(self) -> None:  # type: ignore[override]
        (group,) = self.param_groups
        for matrix in group["params"]:
            momentum = self.state[matrix].setdefault("momentum", torch.zeros_like(matrix))
            momentum.lerp_(matrix.grad, 1 - MOMENTUM)
            direction = _orthogonal(matrix.grad.lerp(momentum, MOMENTUM))
            matrix.mul_(1 - group["lr"] * WEIGHT_DECAY)
            matrix.sub_(direction, alpha=group["lr"] * ADAM_RMS * max(matrix.shape) ** 0.5)
