"""The limit on BLAS's threads."""

import threadpoolctl

from textsep.algorithms.steps.blas import blas_threads


def test_it_finds_the_libraries_without_the_loaders_lock(monkeypatch):
    import torch  # noqa: F401 (it brings a pool of threads, whichever BLAS numpy has)

    usual, found = threadpoolctl.ThreadpoolController, []
    expected = {library["filepath"] for library in threadpoolctl.threadpool_info()}
    monkeypatch.setattr(usual, "_find_libraries_with_dl_iterate_phdr", None, raising=False)
    monkeypatch.setattr(usual, "limit", lambda self, **_: found.extend(self.info()))
    blas_threads(1)
    assert {library["filepath"] for library in found} == expected != set()
