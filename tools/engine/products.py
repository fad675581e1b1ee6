"""One pass over a map finds its text, and serves every product that is made from that."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...algorithms.method import Layers, Method
from ...feedback import Feedback, Stage
from ...raster.tiling import Tile
from .finding import Finder
from .job import Job
from .memory import give_back

FINISHED = 0.98  # of the progress bar; closing the files takes the rest


class Product:
    """It overrides the steps that it has work in."""

    context = 0  # pixels around a tile in which it needs the text
    requests: frozenset[str] = frozenset()  # see `requests`
    finishing = 0.0  # the time that `finish` takes, as a share of the pass

    def open(self, finder: Finder) -> None:
        """Before the first tile."""

    def work(self, tile: Tile, layers: Layers) -> Any:
        """Runs in several threads at once. The layers have the shape of the patch."""

    def take(self, tile: Tile, result: Any) -> None:
        """What `work` returned, tile after tile."""

    def finish(self, feedback: Feedback) -> None:
        """After the last tile."""


def _pass_over(job: Job[Any], products: Sequence[Product], published: Method | None, share: float) -> None:
    """The model, and the memory that it holds, end with this."""
    requests = {want for product in products for want in product.requests}
    find = Finder(job, max(product.context for product in products), requests, published)
    for product in products:
        product.open(find)

    def work(tile: Tile) -> list[Any]:
        layers = find(tile)
        return [product.work(tile, layers) for product in products]

    for tile, results in job.tiles(find.needs, work, find.masks, share):
        for product, result in zip(products, results):
            product.take(tile, result)


def make(job: Job[Any], products: Sequence[Product], published: Method | None = None) -> None:
    """The products are finished in their order."""
    done = share = FINISHED / (1 + sum(product.finishing for product in products))
    _pass_over(job, products, published, share)
    give_back()
    for product in products:
        start, done = done, done + share * product.finishing
        product.finish(Stage(job.feedback, start, done))
