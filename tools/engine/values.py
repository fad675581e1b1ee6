"""A tool's parameters, declared once: as the typed attributes that its job reads."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...algorithms import learned
from ...algorithms.settings import Output, Setting
from ...raster.reference import RasterRef
from ...vector.features import InputLayer, Polygons, VectorFile
from . import parameters


@dataclass(frozen=True)
class Target:
    """An output that the user asked for."""

    output: Output
    path: str
    file: VectorFile | None = None  # if more than the path was given

    @classmethod
    def of(cls, output: Output, value: str | VectorFile) -> Target:
        return cls(output, value.path, value) if isinstance(value, VectorFile) else cls(output, value)

    @property
    def name(self) -> str:
        return self.output.name


def declared(setting: Setting) -> Any:
    """On the class, the attribute is `setting`; on an instance, it is the checked value."""
    return setting


class Values:
    """A tool's own subclass declares what it takes."""

    def __init__(self, checked: Mapping[str, Any], read_already: Sequence[InputLayer] = ()) -> None:
        self.read_already = read_already  # the files of inputs that are given as values
        self.by_name = checked  # for code that goes through all the declarations of a kind
        for attribute, setting in self.declarations().items():
            value = checked[setting.name]
            if isinstance(setting, Output) and value is not None:
                value = Target.of(setting, value)
            setattr(self, attribute, value)
        self.output_crs: str | None = checked.get(parameters.OUTPUT_CRS.name)  # any tool with a vector output has it

    @classmethod
    def declarations(cls) -> dict[str, Setting]:
        attributes = {name: value for base in reversed(cls.__mro__) for name, value in vars(base).items()}
        return {name: value for name, value in attributes.items() if isinstance(value, Setting)}


class Settings(Values):
    """What every tool takes that works on a map."""

    input: RasterRef = declared(parameters.INPUT)
    extent: tuple[float, float, float, float] | None = declared(parameters.EXTENT)
    page: int | None = declared(parameters.PAGE)
    crs: str | None = declared(parameters.CRS)
    memory: int = declared(parameters.MEMORY)
    threads: int | None = declared(parameters.THREADS)
    tile_size: int | None = declared(parameters.TILE_SIZE)

    def __init__(self, checked: Mapping[str, Any], read_already: Sequence[InputLayer] = ()) -> None:
        super().__init__(checked, read_already)
        self.input = replace(self.input, page=self.page or self.input.page, crs=self.crs or self.input.crs)


class Correcting(Settings):
    force_text: Polygons | str | None = declared(parameters.FORCE_TEXT)
    force_graphics: Polygons | str | None = declared(parameters.FORCE_GRAPHICS)


class TextSettings(Correcting):
    """For the tools that need to know where the text is."""

    text_mask: RasterRef | None = declared(parameters.TEXT_MASK)
    sensitivity: float = declared(learned.SENSITIVITY)
    thorough: bool = declared(learned.THOROUGH)
    weights: str | None = declared(learned.WEIGHTS)
