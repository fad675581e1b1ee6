"""The contract between a method and the engine."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..feedback import Feedback
from ..i18n import tr

Array = NDArray[Any]
Mask = NDArray[np.bool_]
Box = tuple[slice, slice]
EVERYWHERE: Box = (slice(0, None), slice(0, None))


@dataclass
class Patch:
    """Part of a map: `rgb` is (rows, columns, 3) uint8, with paper painted where `valid` is False.

    Results are wanted for `core`; the rest is context.
    """

    rgb: Array
    valid: Mask
    core: Box = EVERYWHERE

    def owns(self, x: Any, y: Any) -> Any:
        """Whether points lie in the core. Neighbouring patches never both own one."""
        top, bottom, _ = self.core[0].indices(self.valid.shape[0])
        left, right, _ = self.core[1].indices(self.valid.shape[1])
        return (left <= x) & (x < right) & (top <= y) & (y < bottom)


@dataclass
class Shape:
    """A line or ring of (x, y) pixel coordinates, 0 being the outer edge of the first pixel.

    A polygon's holes follow its outer ring, and each ring ends on its first point.
    """

    points: Array
    attributes: dict[str, Any] = field(default_factory=dict)


@dataclass
class Layers:
    """Boolean masks of one shape. `extras` holds optional outputs by name: arrays or lists of shapes."""

    text: Mask
    graphics: Mask
    extras: dict[str, Any] = field(default_factory=dict)

    def cut(self, box: Box) -> Layers:
        extras = {name: extra[box] if isinstance(extra, np.ndarray) else extra for name, extra in self.extras.items()}
        return Layers(self.text[box], self.graphics[box], extras)


@dataclass(frozen=True)
class Band:
    """How a one-band raster is stored."""

    dtype: str = "uint8"
    nodata: float = 255
    colours: Mapping[int, tuple[int, ...]] | None = None


class Method(ABC):
    """`survey` runs once; `separate` then runs in several threads at once and must change nothing."""

    margin = 0  # pixels of context that `separate` needs; `survey` may set it
    alignment = 1  # patches start on multiples of this
    bytes_per_pixel = 40  # peak working memory of `separate`
    threads = 1  # cores that one call may use
    needs_sample = True  # if not, `survey` may get none
    wanted: frozenset[str] = frozenset()  # the extras to make

    def __init__(self, settings: dict[str, Any]) -> None:
        self.settings = settings

    @abstractmethod
    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        """Fix all that depends on the whole map."""

    @abstractmethod
    def separate(self, patch: Patch) -> Layers:
        """Layers in the shape of the patch's core."""

    def running(self) -> AbstractContextManager[Any]:
        """Held while tiles are separated."""
        return nullcontext()

    def describe(self, extra: str) -> Band | dict[str, type]:
        """The band of an extra raster, or the fields of extra shapes."""
        raise KeyError(extra)

    def assemble(self, extra: str, shapes: list[Shape]) -> list[Shape]:
        """Join the shapes of all patches into the final ones."""
        return shapes

    def derive(self, name: str, rule: Callable[[], Any], feedback: Feedback) -> Any:
        """The user's value of a setting, or else the rule's, which is logged and kept."""
        if self.settings[name] in (None, "auto"):
            self.settings[name] = rule()
            feedback.info(tr("{name} = {value} (derived from the map)", name=name, value=self.settings[name]))
        return self.settings[name]
