"""Throughput and peak memory, file to files, as Markdown tables."""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from ..algorithms.registry import METHODS
from ..tools.catalogue import TOOLS
from . import collection
from .sheets import FORMS, write_sheet

LARGE = (
    ("separate", True),
    ("tracelines", False),
    ("tracelines", True),
    ("traceareas", False),
    ("makeresults", True),
)  # and whether it reads


def measure(name: str, sheet: Path) -> dict[str, float]:
    done = subprocess.run([sys.executable, "-m", f"{__package__}.measure", name, sheet], capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{name} failed on {sheet.name}:\n{done.stderr}")
    return dict(json.loads(done.stdout))


def _cell(result: dict[str, float], size: float) -> str:
    return f"{size / result['seconds']:.1f} Mpx/s, {result['megabytes']:.0f} MB"


def _row(*cells: str, head: bool = False) -> None:
    print("\n" * head + f"| {' | '.join(cells)} |" + ("\n" + "|---" * len(cells) + "|") * head, flush=True)


def _sheet_for(name: str, folder: Path, size: float) -> Path:
    return write_sheet(folder, size, "plan" if name == "traceareas" else "map")


def algorithms(folder: Path, large: float, names: list[str]) -> None:
    size, sheet = large / 10, write_sheet(folder, large / 10)
    _row("algorithm", f"{size:g} Mpx", head=True)
    default = measure("separate", sheet)  # first, since the tools that take a mask get its own
    for name in (name for name in names if name != "indexlabels"):
        result = default if name == "separate" else measure(name, _sheet_for(name, folder, size))
        _row(f"`{name}`", _cell(result, size))
    print("\n`separate` keeps {cores:.2f} cores busy; {outside:.0%} of that is outside the method.".format(**default))


def sheets(folder: Path, large: float, names: list[str]) -> None:
    """The default, and the tools that hold most of a sheet."""
    _row("algorithm", f"{large:g} Mpx", head=True)
    for name, reads in LARGE:
        if name in names:
            result = measure(name if reads else f"{name} without reading", _sheet_for(name, folder, large))
            _row(f"`{name}`" + ", `READER=0`" * (not reads), _cell(result, large))


def page(folder: Path, large: float, names: list[str]) -> None:
    _row(f"`indexlabels` on {1000 * large:,.0f} names of {large:g} sheets", "seconds", head=True)
    for title, seconds in collection.timed(folder, round(large)):
        _row(title, f"{seconds:.2f}")


def runtimes(folder: Path, large: float, names: list[str]) -> None:
    contents, size = ("map", "small lettering"), large / 10
    _row(f"{size:g} Mpx", "usual lettering", "small lettering", head=True)
    for title, name in (
        ("`separate`", "separate"),
        ("`separate` on OpenCV alone", "separate on OpenCV"),
        ("peer", "peer"),
    ):
        _row(title, *(_cell(measure(name, write_sheet(folder, size, content)), size) for content in contents))


def reading(folder: Path, large: float, names: list[str]) -> None:
    lettered = [write_sheet(folder, large / 40, content) for content in ("many labels", "map")]
    _row(f"reading {large / 40:g} Mpx", "web map", "topographic sheet", head=True)
    for title, name in (
        ("`extractlabels`, `READER=0`, which reads nothing", "extractlabels without reading"),
        ("`extractlabels`", "extractlabels"),
        ("`extractlabels` on OpenCV alone", "extractlabels on OpenCV"),
        ("`extractlabels`, `READER=1`", "extractlabels with both readers"),
        ("PP-OCRv6, detector and all", "reading peer"),
        ("`tracelines`, `READER=0`", "tracelines without reading"),
        ("`tracelines`", "tracelines"),
    ):
        _row(title, *("{seconds:.1f} s, {megabytes:.0f} MB".format(**measure(name, sheet)) for sheet in lettered))


def formats(folder: Path, large: float, names: list[str]) -> None:
    _row("`strokewidth` on", f"{large / 10:g} Mpx", head=True)
    for form in FORMS:
        _row(form, _cell(measure("strokewidth", write_sheet(folder, large / 10, form=form)), large / 10))


def stress(folder: Path, large: float, names: list[str]) -> None:
    contents, size = ("noise", "halftone", "solid"), large / 40
    _row(f"{size:g} Mpx of", *contents, head=True)
    for name in (name for name in names if name in (*(method.id for method in METHODS), "removetext", "extractlabels")):
        _row(f"`{name}`", *(_cell(measure(name, write_sheet(folder, size, content)), size) for content in contents))


def main() -> None:
    suites = {suite.__name__: suite for suite in (algorithms, runtimes, sheets, reading, formats, stress, page)}
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("--suites", nargs="+", choices=suites, default=list(suites))
    parser.add_argument("--algorithms", nargs="+", choices=TOOLS, default=list(TOOLS))
    parser.add_argument(
        "--large", type=float, default=200, metavar="MPX", help="the other sizes are a tenth and a fortieth of it"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in options.suites:
            suites[name](Path(folder), options.large, options.algorithms)


if __name__ == "__main__":
    main()
