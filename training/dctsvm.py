"""Rebuilds the model that dctsvm ships with: python -m textsep.training.dctsvm"""

from __future__ import annotations

import numpy as np

from ..algorithms.dctsvm import DECLARATION
from ..algorithms.dctsvm.foreground import Foreground
from ..algorithms.dctsvm.model import SHIPPED, Model
from ..algorithms.dctsvm.transform import textures
from ..algorithms.method import Patch
from ..algorithms.steps.ink import grey
from ..algorithms.steps.morphology import grow, square
from ..feedback import Feedback
from .maps import draw_map

MAPS, PIXELS_EACH = 200, 400


def main() -> None:
    rng, features, labels = np.random.default_rng(0), [], []
    for seed in range(MAPS):
        drawing = draw_map(seed, 256, "web", zoom=1)
        patch = Patch(drawing.rgb, np.ones(drawing.text.shape, bool))
        foreground = Foreground.survey(DECLARATION.create(), [patch], Feedback())(patch.rgb)
        foreground &= drawing.sizes <= 24  # inside a larger letter, the window sees only an edge
        foreground &= rng.random(foreground.shape) < PIXELS_EACH / max(1, foreground.sum())
        features.append(textures(grey(patch.rgb), foreground))
        labels.append(grow(drawing.text > 127, square(1))[foreground])
    SHIPPED.write_text(Model.fit(np.concatenate(features), np.concatenate(labels)).text(), encoding="utf-8")


if __name__ == "__main__":
    main()
