"""One pass over a map finds its text, and gives the plain values that every result is then made of."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar, cast

from ...algorithms.method import Layers, Method
from ...feedback import Feedback
from ...raster.tiling import Tile
from .finding import Finder
from .job import Job
from .memory import give_back

Value = TypeVar("Value")


class Gatherer(ABC, Generic[Value]):
    """Takes one thing from each tile. A raster is written as it comes, and has no value."""

    context = 0  # pixels around a tile in which it needs the text
    requests: frozenset[str] = frozenset()  # see `requests`
    bytes_per_pixel = 0  # that it holds beside the search

    def open(self, recorded: Mapping[str, Any], threads: int) -> None:
        """Before the first tile, with the settings that find the text, and the cores for each tile."""

    @abstractmethod
    def work(self, tile: Tile, layers: Layers) -> Any:
        """Runs in several threads at once. The layers have the shape of the patch."""

    @abstractmethod
    def take(self, tile: Tile, part: Any) -> None:
        """What `work` returned, tile after tile."""

    @abstractmethod
    def close(self) -> Value:
        """After the last tile."""


@dataclass(frozen=True)
class Gathered:
    values: Mapping[Gatherer[Any], Any]
    recorded: Mapping[str, Any]  # the settings that found the text

    def __getitem__(self, gatherer: Gatherer[Value]) -> Value:
        return cast(Value, self.values[gatherer])


def _pass_over(
    job: Job[Any], gatherers: Sequence[Gatherer[Any]], stage: Feedback, published: Method | None
) -> Gathered:
    """The model, and the memory that it holds, end with this."""
    requests = {request for gatherer in gatherers for request in gatherer.requests}
    find = Finder(job, max(gatherer.context for gatherer in gatherers), requests, published)
    held = sum(gatherer.bytes_per_pixel for gatherer in gatherers)
    needs = replace(find.needs, bytes_per_pixel=find.needs.bytes_per_pixel + held)
    for gatherer in gatherers:
        gatherer.open(find.recorded, job.budget.threads_within(job.window, needs))

    def work(tile: Tile) -> list[Any]:
        layers = find(tile)
        return [gatherer.work(tile, layers) for gatherer in gatherers]

    for tile, parts in job.tiles(needs, work, find.masks, stage):
        for gatherer, part in zip(gatherers, parts):
            gatherer.take(tile, part)
    return Gathered({gatherer: gatherer.close() for gatherer in gatherers}, find.recorded)


def gather(
    job: Job[Any], gatherers: Sequence[Gatherer[Any]], stage: Feedback, published: Method | None = None
) -> Gathered:
    gathered = _pass_over(job, gatherers, stage, published)
    give_back()
    return gathered


def gather_one(gatherer: Gatherer[Value], tile: Tile, layers: Layers) -> Value:
    """As if the tile were the whole map."""
    gatherer.take(tile, gatherer.work(tile, layers))
    return gatherer.close()
