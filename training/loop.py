"""The training loop that both networks share. It resumes from its checkpoint."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn

from .export import export
from .network import UNet

RATE, WARM_UP, DECAY_SHARE, CHECK_EVERY = 3e-3, 150, 0.8, 1000


def fast_precision() -> torch.autocast:
    """bfloat16 is slower than float32 on processors that only emulate it."""
    return torch.autocast("cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported())


def train(
    network: UNet,
    steps: int,
    loss_at: Callable[[nn.Module, int], Tensor],
    validate: Callable[[nn.Module], float],
    checkpoint: Path,
) -> None:
    """Leaves the averaged weights that validate highest as an ONNX file beside the checkpoint."""
    network.to(memory_format=torch.channels_last)
    average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.997), use_buffers=True)
    matrices = [parameter for parameter in network.parameters() if parameter.ndim == 2]
    others = [parameter for parameter in network.parameters() if parameter.ndim != 2]
    optimisers = (
        torch.optim.Muon(matrices, RATE, weight_decay=0.05, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(others, RATE, weight_decay=0),
    )
    parts = (network, average, *optimisers)
    done, best = 0, -float("inf")
    if checkpoint.exists():
        done, best, states = torch.load(checkpoint)
        for part, state in zip(parts, states):
            part.load_state_dict(state)
    started, total = time.time(), 0.0
    for step in range(done + 1, steps + 1):
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = RATE * min(1, step / WARM_UP, (steps + 1 - step) / (DECAY_SHARE * steps))
        loss = loss_at(network, step)
        network.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 2)
        for optimiser in optimisers:
            optimiser.step()
        average.update_parameters(network)
        total += loss.item()
        if step % CHECK_EVERY == 0 or step == steps:
            with torch.no_grad():
                score = validate(average.module.eval())
            if score > best:
                best = score
                export(average.module, network.inputs, checkpoint.with_suffix(".onnx"))
            torch.save((step, best, [part.state_dict() for part in parts]), checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
            print(
                f"step {step} loss {total / CHECK_EVERY:.4f} validation {score:.2f} {time.time() - started:.0f} s",
                flush=True,
            )
            total = 0
