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
from .sheets import FORMS, write_sheet


def measure(name: str, sheet: Path) -> dict[str, float]:
    done = subprocess.run([sys.executable, "-m", f"{__package__}.measure", name, sheet], capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{name} failed on {sheet.name}:\n{done.stderr}")
    return dict(json.loads(done.stdout))


def _cell(result: dict[str, float], size: float) -> str:
    return f"{size / result['seconds']:.1f} Mpx/s, {result['megabytes']:.0f} MB"


def _row(*cells: str, head: bool = False) -> None:
    print("\n" * head + f"| {' | '.join(cells)} |" + ("\n" + "|---" * len(cells) + "|") * head, flush=True)


def algorithms(folder: Path, large: float, names: list[str]) -> None:
    size, sheet = large / 10, write_sheet(folder, large / 10)
    _row("algorithm", f"{size:g} Mpx", head=True)
    default = measure("separate", sheet)  # first, since the tools that take a mask get its own
    for name in names:
        _row(f"`{name}`", _cell(default if name == "separate" else measure(name, sheet), size))
    print("\n`separate` keeps {cores:.2f} cores busy; {outside:.0%} of that is outside the method.".format(**default))


def sheets(folder: Path, large: float, names: list[str]) -> None:
    """The default, and the tool that takes the most memory."""
    _row("algorithm", f"{large:g} Mpx", head=True)
    for name in (name for name in ("separate", "makeresults") if name in names):
        _row(f"`{name}`", _cell(measure(name, write_sheet(folder, large)), large))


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
    suites = {suite.__name__: suite for suite in (algorithms, runtimes, sheets, reading, formats, stress)}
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
