import errno
import tempfile
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from textsep.algorithms.labels import spill


def full(**_):
    raise OSError(errno.ENOSPC, "No space left on device")


@pytest.mark.parametrize("is_full", [False, True])
def test_all_comes_back_from_the_file_or_from_memory(monkeypatch, is_full):
    monkeypatch.setattr(spill, "IN_MEMORY", 500)
    if is_full:
        monkeypatch.setattr(tempfile, "TemporaryFile", full)
    rng, store = np.random.default_rng(0), spill.Spill()
    contents = [rng.bytes(size) for size in rng.integers(0, 60, 300)]
    kept = list(map(store.put, contents))
    assert (sum(len(one) for one in kept if isinstance(one, bytes)) > 600) == is_full
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(store.get, kept)) == contents
