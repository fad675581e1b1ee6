"""Command-line options from parameter declarations. Values stay strings: the declarations check them."""

from __future__ import annotations

import argparse
from collections.abc import Iterable

from ..algorithms.settings import Choice, Flag, Number, Output, Setting
from ..tools.engine.parameters import Extent, InputLayers


def option(parameter: Setting) -> str:
    return "--" + parameter.name.lower().replace("_", "-")


def allowed(parameter: Setting) -> str:
    if isinstance(parameter, Number):
        return f"{parameter.minimum:g} to {parameter.maximum:g} {parameter.unit}".strip()
    if isinstance(parameter, Choice):
        return ", ".join(f"{position} {key}" for position, key in enumerate(parameter.keys))
    if isinstance(parameter, Extent):
        return "xmin,xmax,ymin,ymax"
    return "true, false" if isinstance(parameter, Flag) else ""


def default(parameter: Setting) -> str:
    return "" if parameter.default is None else str(parameter.check(None)).lower()


def add_parameters(parser: argparse.ArgumentParser, parameters: Iterable[Setting]) -> None:
    usual, outputs, advanced = map(parser.add_argument_group, ("inputs", "outputs", "advanced"))
    for parameter in parameters:
        facts = "; ".join(filter(None, (allowed(parameter), default(parameter) and f"default {default(parameter)}")))
        text = (parameter.help + (f" ({facts})" if facts else "")).replace("%", "%%")
        group = outputs if isinstance(parameter, Output) else advanced if parameter.advanced else usual
        if parameter.name == "INPUT":
            group.add_argument("INPUT", nargs="+" if isinstance(parameter, InputLayers) else None, help=text)
        elif isinstance(parameter, Flag):
            group.add_argument(
                option(parameter), dest=parameter.name, nargs="?", const="true", metavar="BOOL", help=text
            )
        else:
            kind = "FILE" if group is outputs else "VALUE"
            group.add_argument(option(parameter), dest=parameter.name, metavar=kind, help=text)


def join_negative_values(arguments: list[str]) -> list[str]:
    """argparse takes "-74.1,-73.9,40,41" for an option unless it follows an equals sign."""
    joined: list[str] = []
    for argument in arguments:
        if joined and joined[-1] == "--extent":
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined
