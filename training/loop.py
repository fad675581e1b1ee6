"""The training loop that both networks share. It resumes from its checkpoint."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.optim import Optimizer
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn

from . import checkpoints
from .arrays import whole_file
from .muon import HAS_BFLOAT16, Muon

RATE, WARM_UP, DECAY_SHARE, CHECK_EVERY = 5e-4, 150, 0.85, 1000
PARTS = 2  # of a batch. A thread for each is faster than threads within so small a network.
LONGEST_GRADIENT = 2

Loss = Callable[[nn.Module, np.random.Generator], Tensor]


def _trained(network: nn.Module) -> list[nn.Parameter]:
    return [parameter for parameter in network.parameters() if parameter.requires_grad]


def _gradients(network: nn.Module, loss_of: Loss, step: int, part: int) -> tuple[float, tuple[Tensor, ...]]:
    with torch.autocast("cpu", enabled=HAS_BFLOAT16):
        loss = loss_of(network, np.random.default_rng((step, part))) / PARTS
    return loss.item(), torch.autograd.grad(loss, _trained(network))


def _scored(checkpoint: Path) -> Path:
    """The folder of the weights at each check, which are named by their score and step."""
    return checkpoint.with_name(f"{checkpoint.stem}-checks")


def best_first(checkpoint: Path) -> list[Path]:
    found = sorted(_scored(checkpoint).glob("*.npz"), key=lambda path: -float(path.name.split("-")[0]))
    return found or [checkpoint.with_suffix(".npz")]  # a run of version 0.1 kept its best weights alone


def _resume(checkpoint: Path, network: nn.Module, average: AveragedModel, optimisers: Sequence[Optimizer]) -> int:
    """Returns the steps that are done."""
    done, _, states = torch.load(checkpoint)
    network.load_state_dict(states[0], strict=False)  # it may have grown since
    average.load_state_dict(states[1], strict=False)
    for optimiser, state in zip(optimisers, states[2:]):
        with suppress(ValueError):  # and then the optimisers start afresh
            optimiser.load_state_dict(state)
    return int(done)


def train(
    network: nn.Module,
    steps: int,
    loss_of: Loss,
    validate: Callable[[nn.Module], float],
    checkpoint: Path,
    rate: float = RATE,
) -> None:
    """Keeps the running mean of the weights at each check, and leaves in `network` that which validates highest."""
    torch.set_num_threads(max(1, torch.get_num_threads() // PARTS))
    torch.set_flush_denormal(True)
    average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.998))
    matrices = sorted((parameter for parameter in _trained(network) if parameter.ndim == 2), key=Tensor.numel)
    optimisers = (
        *(Muon(matrices[part::PARTS]) for part in range(PARTS)),
        torch.optim.Adam(parameter for parameter in _trained(network) if parameter.ndim == 1),
    )
    done = _resume(checkpoint, network, average, optimisers) if checkpoint.exists() else 0
    _scored(checkpoint).mkdir(exist_ok=True)
    started, losses = time.time(), list[float]()
    with ThreadPoolExecutor(PARTS, initializer=torch.set_flush_denormal, initargs=(True,)) as pool:
        for step in range(done + 1, steps + 1):
            values, gradients = zip(*pool.map(partial(_gradients, network, loss_of, step), range(PARTS)))
            for parameter, *shares in zip(_trained(network), *gradients):
                parameter.grad = sum(shares)
            nn.utils.clip_grad_norm_(network.parameters(), LONGEST_GRADIENT)
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = rate * min(
                    1, step / WARM_UP, (steps + 1 - step) / DECAY_SHARE / steps
                )
            list(pool.map(lambda optimiser: optimiser.step(), optimisers))
            average.update_parameters(network)
            losses.append(sum(values))
            if step % CHECK_EVERY == 0 or step == steps:
                with torch.no_grad():
                    score = validate(average.module)
                checkpoints.save(average.module, _scored(checkpoint) / f"{max(score, 0):.3f}-{step}.npz")
                with whole_file(checkpoint) as file:
                    states = [network.state_dict(), average.state_dict(), *(each.state_dict() for each in optimisers)]
                    torch.save((step, score, states), file)
                seconds = time.time() - started
                print(f"step {step} loss {np.mean(losses):.4f} validation {score:.2f} {seconds:.0f} s", flush=True)
                losses.clear()
    torch.set_flush_denormal(False)  # it holds for all else in the caller's thread
    checkpoints.load(network, best_first(checkpoint)[0])
