"""The training loop that both networks share. It resumes from its checkpoint."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn

from . import checkpoints
from .arrays import whole_file
from .muon import HAS_BFLOAT16, Muon

RATE, WARM_UP, DECAY_SHARE, CHECK_EVERY = 2.5e-4, 150, 0.8, 1000
PARTS = 2  # of a batch. A thread for each is faster than threads within so small a network.
LONGEST_GRADIENT = 2

Loss = Callable[[nn.Module, np.random.Generator], Tensor]


def _gradients(network: nn.Module, loss_of: Loss, step: int, part: int) -> tuple[float, tuple[Tensor, ...]]:
    with torch.autocast("cpu", enabled=HAS_BFLOAT16):
        loss = loss_of(network, np.random.default_rng((step, part))) / PARTS
    return loss.item(), torch.autograd.grad(loss, list(network.parameters()))


def train(
    network: nn.Module, steps: int, loss_of: Loss, validate: Callable[[nn.Module], float], checkpoint: Path
) -> None:
    """Leaves in `network`, and as .npz beside the checkpoint, the averaged weights that validate highest."""
    torch.set_num_threads(max(1, torch.get_num_threads() // PARTS))
    torch.set_flush_denormal(True)
    average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.997))
    matrices = sorted((parameter for parameter in network.parameters() if parameter.ndim == 2), key=Tensor.numel)
    optimisers = (
        *(Muon(matrices[part::PARTS]) for part in range(PARTS)),
        torch.optim.Adam(parameter for parameter in network.parameters() if parameter.ndim == 1),
    )
    kept = (network, average, *optimisers)
    done, best = 0, -float("inf")
    if checkpoint.exists():
        done, best, states = torch.load(checkpoint)
        for holder, state in zip(kept, states):
            holder.load_state_dict(state)
    started, losses = time.time(), list[float]()
    with ThreadPoolExecutor(PARTS, initializer=torch.set_flush_denormal, initargs=(True,)) as pool:
        for step in range(done + 1, steps + 1):
            values, gradients = zip(*pool.map(partial(_gradients, network, loss_of, step), range(PARTS)))
            for parameter, *shares in zip(network.parameters(), *gradients):
                parameter.grad = sum(shares)
            nn.utils.clip_grad_norm_(network.parameters(), LONGEST_GRADIENT)
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = RATE * min(
                    1, step / WARM_UP, (steps + 1 - step) / DECAY_SHARE / steps
                )
            list(pool.map(lambda optimiser: optimiser.step(), optimisers))
            average.update_parameters(network)
            losses.append(sum(values))
            if step % CHECK_EVERY == 0 or step == steps:
                with torch.no_grad():
                    score = validate(average.module)
                if score > best:
                    best = score
                    checkpoints.save(average.module, checkpoint.with_suffix(".npz"))
                with whole_file(checkpoint) as file:
                    torch.save((step, best, [holder.state_dict() for holder in kept]), file)
                seconds = time.time() - started
                print(f"step {step} loss {np.mean(losses):.4f} validation {score:.2f} {seconds:.0f} s", flush=True)
                losses.clear()
    checkpoints.load(network, checkpoint.with_suffix(".npz"))
