"""The page of `indexlabels` in headless Chromium, opened from disk."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

QUIET = ("--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync")
DESKTOP, PHONE = (1280, 720), (360, 700)


@contextmanager
def browsing(size: tuple[int, int] = DESKTOP) -> Iterator[Any]:
    """A tab that is offline."""
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        yield browser.new_page(viewport={"width": size[0], "height": size[1]}, offline=True)


def open_page(tab: Any, folder: Path) -> None:
    """Until it finds misspelt names too."""
    tab.goto((folder / "index.html").as_uri())
    tab.wait_for_function("() => document.body.dataset.ready")
