"""textsep separates the lettering of a raster map from its graphics."""

from __future__ import annotations

import argparse
import os
import sys
from functools import partial

from ..about import VERSION
from ..errors import Cancelled, ParameterError, TextsepError
from ..tools.catalogue import TOOLS
from . import download
from .arguments import add_parameters, join_negative_values
from .batch import command as batch
from .terminal import Terminal

DONE, FAILED, MISUSED, INTERRUPTED = 0, 1, 2, 130


def build_parser() -> argparse.ArgumentParser:
    codes = "exit codes: 0 done, 1 failed, 2 wrong parameters, 130 interrupted"
    parser = argparse.ArgumentParser(prog="textsep", description=__doc__, epilog=codes, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"textsep {VERSION}")
    commands = parser.add_subparsers(dest="command", metavar="ALGORITHM", required=True)
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("-q", "--quiet", action="store_true", help="print only warnings and errors")
    add = partial(commands.add_parser, parents=[shared], allow_abbrev=False)
    for tool in TOOLS.values():
        add_parameters(add(tool.id, help=tool.title, description=tool.summary), tool.parameters)
    batch.add_options(add("batch", help="Run an algorithm on folders of sheets, skipping what is finished"))
    add("download-reader", help=download.HELP, description=download.HELP)
    return parser


def _leave_blocked_calls() -> None:
    """Python would take GDAL and PDFium down under a thread that is still within them."""
    from ..raster.blocking import is_any_left_behind

    if is_any_left_behind():
        os._exit(INTERRUPTED)


def main(arguments: list[str] | None = None) -> int:
    options = build_parser().parse_args(join_negative_values(sys.argv[1:] if arguments is None else arguments))
    terminal = Terminal(options.quiet)
    try:
        with terminal.catching_interrupts():
            if options.command == "batch":
                return DONE if batch.run(options, terminal) else FAILED
            if options.command == "download-reader":
                download.run(terminal)
                return DONE
            tool = TOOLS[options.command]
            results = tool.run({p.name: getattr(options, p.name) for p in tool.parameters}, terminal)
    except TextsepError as error:
        terminal.say(f"textsep: {error}")
        return MISUSED if isinstance(error, ParameterError) else FAILED
    except Cancelled:
        terminal.say("textsep: cancelled; no unfinished output was kept.")
        _leave_blocked_calls()
        return INTERRUPTED
    for name in (name for name, _ in tool.figures if name in results):
        print(f"{name}={results[name]:.6g}")
    return DONE
