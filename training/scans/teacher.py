"""A teacher made of the model itself: its mean answer over several sizes and turns is better than any one of them."""

from __future__ import annotations

import numpy as np

from ...algorithms.learned.model import Model
from ...algorithms.learned.views import View, look
from ...algorithms.method import Array

OWN = View(1, 0)
VIEWS = (View(0.5, 0), View(0.7, 0), OWN, View(1, 1), View(1.4, 3), View(2, 0))


def opinion(model: Model, rgb: Array) -> tuple[Array, Array]:
    """The log-odds of text and of lines."""
    sights = {view: look(model, rgb, view) for view in VIEWS}
    return np.mean([sight.text for sight in sights.values()], axis=0), sights[OWN].lines
