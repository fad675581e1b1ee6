"""What the separator is shown in each step."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from numpy.random import Generator
from torch import Tensor, nn

from ...algorithms.method import Array
from .generated import GeneratedMaps
from .loss import image_of, losses
from .mining import Crop
from .real import RealMaps
from .teacher import Teacher

# Generated crops, real crops, and their side: small ones give variety, and larger ones context.
BATCHES = ((4, 3, 160), (4, 3, 160), (3, 2, 192), (2, 3, 192), (2, 1, 224), (7, 4, 128))
PUBLISHED_SHARE = 0.13  # of the real crops
SAMPLE_BATCHES = 30


class Batches:
    """From the generated `maps`, and the `scans` and `published` examples, in a run's folder."""

    def __init__(self, folder: Path) -> None:
        self.generated = GeneratedMaps(folder)
        self._scans, self._published = (RealMaps(folder, name, self.generated) for name in ("scans", "published"))

    def _real(self, rng: Generator) -> GeneratedMaps | RealMaps:
        return (self._published if rng.random() < PUBLISHED_SHARE else None) or self._scans or self.generated

    def crops(self, rng: Generator) -> list[Crop]:
        generated, real, side = BATCHES[rng.integers(len(BATCHES))]
        sources = [self.generated] * generated + [self._real(rng) for _ in range(real)]
        return [source.crop(rng, side) for source in sources]

    def samples(self) -> list[Array]:
        """Inputs like those of training, one to a batch."""
        crops = (crop for seed in range(SAMPLE_BATCHES) for crop in self.crops(np.random.default_rng(seed)))
        return [image_of(crop.example[None]).contiguous().numpy() for crop in crops]

    def loss(self, teacher: Teacher, network: nn.Module, rng: Generator) -> Tensor:
        crops = self.crops(rng)
        examples = np.stack([crop.example for crop in crops])
        image = image_of(examples)
        cells, words = network(image)
        total, errors = losses(cells.float(), words.float(), teacher(image), examples)
        for crop, own in zip(crops, errors):
            crop.report(own)
        return total

    def save_errors(self) -> None:
        self.generated.errors.save()
        for real in (self._scans, self._published):
            real.errors.save()
            real.coarse_errors.save()
