"""Fitting an `Attention`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor, nn

from ..algorithms.method import Array, Mask
from ..algorithms.steps.attention import HEAVIEST, Attention, Scene
from ..algorithms.steps.perceptron import Perceptron

BATCH, RATE, DECAY = 256, 6e-3, 0.05
HEADS, NEIGHBOUR_LAYER, VERDICT_LAYERS = 16, 32, (48, 24)
SAMPLE = 20_000  # subjects, whose evidence sets the scales


class _Perceptron(nn.Module):
    """`sample` shows the scales of the first inputs. `more` follow them, which need no scaling."""

    def __init__(self, sample: Array, more: int, sizes: Sequence[int]) -> None:
        super().__init__()
        self.mean = torch.tensor(np.pad(sample.mean(axis=0, dtype=float), (0, more))).float()
        self.deviation = torch.tensor(np.append(sample.std(axis=0, dtype=float) + 1e-2, np.ones(more))).float()
        self.layers = nn.ModuleList(map(nn.Linear, (len(self.mean), *sizes), sizes))

    def forward(self, x: Tensor) -> Tensor:
        x = (x - self.mean) / self.deviation
        for depth, layer in enumerate(self.layers):
            x = layer(torch.relu(x) if depth else x)
        return x

    def plain(self) -> Perceptron:
        layers = [torch.vstack((layer.weight.T, layer.bias)).detach().numpy() for layer in self.layers]  # type: ignore[arg-type,union-attr]
        layers[0][:-1] /= self.deviation.numpy()[:, None]
        layers[0][-1] -= self.mean.numpy() @ layers[0][:-1]
        return layers


class _Attention(nn.Module):
    def __init__(self, sample: Scene) -> None:
        super().__init__()
        self.neighbour = _Perceptron(sample.around.reshape(-1, sample.around.shape[2]), 0, (NEIGHBOUR_LAYER, 2 * HEADS))
        self.verdict = _Perceptron(sample.own, 2 * HEADS, (*VERDICT_LAYERS, 1))

    def forward(self, own: Tensor, around: Tensor, is_there: Tensor) -> Tensor:
        log_weights, values = self.neighbour(around).chunk(2, dim=2)
        weights = log_weights.clamp(max=HEAVIEST).exp() * is_there[..., None]
        totals = weights.sum(1) + 1
        return self.verdict(torch.hstack((own, (weights * values).sum(1) / totals, totals.log())))[:, 0]


def fit(scenes: Sequence[Scene], answers: Sequence[Mask], epochs: int, seed: int = 0) -> Attention:
    scene, truths = Scene(*map(np.concatenate, zip(*scenes))), np.concatenate(answers)
    rng, steps, losses = np.random.default_rng(seed), epochs * -(-len(truths) // BATCH), []
    torch.manual_seed(seed)
    network = _Attention(Scene(*(part[:: 1 + len(truths) // SAMPLE] for part in scene)))
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=DECAY)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, RATE, steps)
    for _ in range(steps):
        some = rng.integers(len(truths), size=BATCH)
        *given, truth = (torch.from_numpy(part[some]).float() for part in (*scene, truths))
        loss = nn.functional.binary_cross_entropy_with_logits(network(*given), truth)
        optimiser.zero_grad()
        loss.backward()  # type: ignore[no-untyped-call]
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
    print(f"{len(truths)} scenes, {truths.sum()} with a yes, loss {np.mean(losses[-steps // 10 :]):.4f}", flush=True)
    return Attention(network.neighbour.plain(), network.verdict.plain())
