"""The command line of a stage that trains one network on."""

from __future__ import annotations

import argparse
from pathlib import Path

import cv2
import torch


def begin(usage: str | None, rate: float) -> argparse.Namespace:
    """Seeds PyTorch, and returns `folder`, `steps` and `rate`."""
    parser = argparse.ArgumentParser(usage=usage)
    parser.add_argument("folder", type=Path)
    parser.add_argument("steps", type=int)
    parser.add_argument("--rate", type=float, default=rate)
    torch.manual_seed(0)
    cv2.setNumThreads(1)
    return parser.parse_args()
