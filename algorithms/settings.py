"""Kinds of setting. Processing, the command line, the dock and the reference page are all built from these."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..errors import ParameterError
from ..i18n import tr


@dataclass(frozen=True)
class Setting:
    name: str
    label: str
    help: str
    default: Any = None
    advanced: bool = False
    required: bool = False

    def check(self, value: Any) -> Any:
        """Return the value in its working type; None and "" mean the default."""
        if value is None or (isinstance(value, str) and not value):
            if self.required:
                raise ParameterError(tr("{name} is missing; give it a value.", name=self.name))
            value = self.default
        return None if value is None else self.convert(value)

    def convert(self, value: Any) -> Any:
        return value


@dataclass(frozen=True)
class Number(Setting):
    """A default of None means "derive it from the map"."""

    advanced: bool = True
    minimum: float = 0
    maximum: float = 1
    unit: str = ""
    whole: bool = False

    def convert(self, value: Any) -> float:
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if self.minimum <= number <= self.maximum and (number.is_integer() or not self.whole):
            return int(number) if self.whole else number
        facts = {"name": self.name, "value": value, "low": f"{self.minimum:g}", "high": f"{self.maximum:g}"}
        if self.whole:
            raise ParameterError(tr("{name} is {value}; give a whole number from {low} to {high}.", **facts))
        raise ParameterError(tr("{name} is {value}; give a number from {low} to {high}.", **facts))


@dataclass(frozen=True)
class Choice(Setting):
    """One of `options`, given by key or position. Saved models store the position: only append."""

    default: Any = 0
    options: tuple[tuple[str, str], ...] = ()

    @property
    def keys(self) -> list[str]:
        return [key for key, _ in self.options]

    def convert(self, value: Any) -> str:
        for position, key in enumerate(self.keys):
            if str(value).lower() in (key, str(position)):
                return key
        known = ", ".join(f"{position} ({key})" for position, key in enumerate(self.keys))
        raise ParameterError(tr("{name} is {value}; give one of {known}.", name=self.name, value=value, known=known))


@dataclass(frozen=True)
class Choices(Choice):
    """Any number of them, as a list or with commas between."""

    default: Any = None

    def convert(self, value: Any) -> Any:
        given = value if isinstance(value, (list, tuple)) else str(value).split(",")
        return tuple(Choice.convert(self, str(one).strip()) for one in given) or None


@dataclass(frozen=True)
class Flag(Setting):
    default: Any = False
    advanced: bool = True

    def convert(self, value: Any) -> bool:
        word = str(value).lower()
        if word not in ("true", "1", "yes", "false", "0", "no"):
            known = "true, false"
            raise ParameterError(
                tr("{name} is {value}; give one of {known}.", name=self.name, value=value, known=known)
            )
        return word in ("true", "1", "yes")


@dataclass(frozen=True)
class Text(Setting):
    def convert(self, value: Any) -> str:
        return str(value).strip()


@dataclass(frozen=True)
class Colour(Setting):
    """Given as #rrggbb or as red, green and blue from 0 to 255; kept as #rrggbb."""

    def convert(self, value: Any) -> str:
        text = ",".join(map(str, value)) if isinstance(value, (tuple, list)) else str(value).strip().lower()
        if digits := re.fullmatch(r"#?([0-9a-f]{6})", text):
            return f"#{digits[1]}"
        primaries = re.fullmatch(r"(?:rgba?\()? *(\d+), *(\d+), *(\d+)(?:, *[\d.]+)? *\)?", text)
        if primaries and max(map(int, primaries.groups())) <= 255:
            return "#" + bytes(map(int, primaries.groups())).hex()
        raise ParameterError(tr("{name} is {value}; give a colour such as #a0522d.", name=self.name, value=value))


@dataclass(frozen=True)
class InputFile(Setting):
    extension: str = ""  # or several, with spaces between

    def convert(self, value: Any) -> str:
        return os.fspath(value)


@dataclass(frozen=True)
class InputFolder(InputFile):
    pass


@dataclass(frozen=True)
class Output(Setting):
    """A place to write to. Unless it is required, None skips it."""

    by_default: bool = True

    def convert(self, value: Any) -> Any:
        return os.fspath(value) if isinstance(value, os.PathLike) else value


@dataclass(frozen=True)
class OutputRaster(Output):
    pass


@dataclass(frozen=True)
class OutputFeatures(Output):
    geometry: str = "Polygon"
    fields: Mapping[str, type] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class OutputFile(Output):
    extension: str = ""


@dataclass(frozen=True)
class OutputFolder(Output):
    index: str = "index.csv"  # the file in it that lists the others


def checked(settings: Iterable[Setting], given: Mapping[str, Any]) -> dict[str, Any]:
    """Every setting's value by name, with defaults filled in. Given names may be in either case."""
    by_name = {setting.name: setting for setting in settings}
    values = {name.upper(): value for name, value in given.items()}
    for name in values.keys() - by_name.keys():
        raise ParameterError(tr("There is no parameter {name}; use {known}.", name=name, known=", ".join(by_name)))
    return {name: setting.check(values.get(name)) for name, setting in by_name.items()}
