"""The limit on BLAS's threads."""

from contextlib import ExitStack, contextmanager, nullcontext

import threadpoolctl

from textsep.algorithms.steps.blas import blas_threads


def test_it_finds_the_libraries_without_the_loaders_lock(monkeypatch):
    import torch  # noqa: F401 (it brings a pool of threads, whichever BLAS numpy has)

    usual, found = threadpoolctl.ThreadpoolController, []
    expected = {library["filepath"] for library in threadpoolctl.threadpool_info()}
    monkeypatch.setattr(usual, "_find_libraries_with_dl_iterate_phdr", None, raising=False)
    monkeypatch.setattr(usual, "limit", lambda self, **_: nullcontext(found.extend(self.info())))
    with blas_threads(1):
        assert {library["filepath"] for library in found} == expected != set()


def test_the_limit_goes_with_the_last_of_two_jobs(monkeypatch):
    threads = [8]  # numpy may have a BLAS without threads

    @contextmanager
    def limit(count):
        before, threads[0] = threads[0], count
        yield
        threads[0] = before

    monkeypatch.setattr("textsep.algorithms.steps.blas._limit", limit)
    first, second = ExitStack(), ExitStack()
    for job in (first, second):
        job.enter_context(blas_threads(1))
    first.close()
    assert threads == [1]
    second.close()
    assert threads == [8]
