"""A network that weighs a subject's neighbours, from its fitting to its use."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from textsep.algorithms.steps.attention import Scene
from textsep.training.attention import fit


def scenes(seed, count):
    """The answer is whether any neighbour that is there has a high first value."""
    rng = np.random.default_rng(seed)
    own, around, is_there = rng.normal(5, 3, (count, 2)), rng.normal(40, 9, (count, 6, 3)), rng.random((count, 6)) < 0.6
    return Scene(own, around, is_there), ((around[..., 0] > 48) & is_there).any(axis=1)


@pytest.fixture(scope="module")
def attention():
    return fit(*zip(scenes(0, 4000)), epochs=15)


def test_it_learns_what_only_the_neighbours_tell(attention):
    scene, answers = scenes(1, 500)
    assert ((attention(scene) > 0) == answers).mean() > 0.93


@settings(derandomize=True, deadline=None, max_examples=20)
@given(st.permutations(range(6)), st.floats(-100, 100))
def test_neither_the_order_nor_an_absent_neighbour_counts(attention, order, filling):
    own, around, is_there = scene = scenes(2, 20)[0]
    changed = Scene(own, np.where(is_there[..., None], around, filling)[:, order], is_there[:, order])
    assert attention(changed) == pytest.approx(attention(scene), abs=1e-3)
