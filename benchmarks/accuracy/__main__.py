"""Writes the tables of docs/accuracy.md from a folder of maps, which that page describes."""

from __future__ import annotations

import argparse
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ...algorithms.registry import METHODS
from ...training.published import examples as published
from ...training.scans import examples as scans
from ..reader import write_model
from . import scoring
from .figures import mean
from .scoring import Sheets

PAGE = Path(__file__).resolve().parents[2] / "docs" / "accuracy.md"
FIRST, UNTUNED = ("library", "wild"), "library"  # the Latin families, which lead the tables, and that of the headline
# For each published method, the family that is most like its paper's maps, and what the paper reports.
PAPERS = {
    "strokewidth": ("street-print", "F 84 to 99"),
    "componentlayers": ("scans", "86 found, 11 false"),
    "colourquantization": ("street-web", "words: precision 95.1, recall 85.7"),
    "textlines": ("posters", "precision 76.9, recall 73.2"),
    "dctsvm": ("street-web", "characters: precision 83, recall 96"),
}
ZOOMS = (1, 0.6, 3)
Rows = Iterator[Sequence[Any]]  # the first is the head


class Tables:
    def __init__(self, options: argparse.Namespace, reader: Path) -> None:
        self._options, self._both_readers = options, {"reader": 1, "reader_model": reader}

    def _families(self, *truths: str) -> dict[str, Sheets]:
        """Those whose maps have one of these files."""
        folders = sorted(self._options.maps.glob("*/"), key=lambda f: ((*FIRST, f.name).index(f.name), f.name))
        found = {
            f.name: tuple(sorted({path.parent for name in truths for path in f.glob(f"*/{name}")})) for f in folders
        }
        return {name: sheets for name, sheets in found.items() if sheets}

    @property
    def _lettered(self) -> dict[str, Sheets]:
        return self._families("labels.json", "words.json", "text.png")

    def headline(self) -> Rows:
        yield "maps that the model has not learnt from", "precision", "recall", "F", "F with `THOROUGH`"
        sets = {UNTUNED: (self._lettered[UNTUNED], False)} if UNTUNED in self._lettered else {}
        if self._options.scans:
            sets["held-out series of the scans"] = tuple(scans.split(self._options.scans)[1]), True
        if self._options.published:
            sets["held-out published maps"] = tuple(published.split(self._options.published)[1]), False
        for title, (sheets, by_window) in sets.items():
            usual, thorough = (scoring.text(sheets, "separate", by_window, thorough=flag) for flag in (False, True))
            yield title, usual["P"], usual["R"], usual["F"], thorough["F"]

    def methods(self) -> Rows:
        yield "family", "maps", *(f"`{method.id}`" for method in METHODS)
        for name, sheets in self._lettered.items():
            yield name, len(sheets), *(scoring.text(sheets, method.id)["F"] for method in METHODS)

    def papers(self) -> Rows:
        yield "method", "family", "precision", "recall", "the paper"
        for method, (family, reported) in PAPERS.items():
            if sheets := self._lettered.get(family):
                yield (
                    f"`{method}`",
                    family,
                    scoring.text(sheets, method)["P"],
                    scoring.text(sheets, method)["R"],
                    reported,
                )

    def graphics(self) -> Rows:
        yield "graphics of `separate`", "precision", "recall", "recall under letters"
        for name, sheets in self._families("lines.png").items():
            yield name, *map(scoring.graphics(sheets).get, ("P", "R", "hidden"))

    def clean(self) -> Rows:
        yield "difference that is left", "by `removetext`, with its own mask", "by Telea inpainting, with the true mask"
        for name, sheets in self._families("clean.png").items():
            yield name, *map(scoring.clean_maps(sheets).get, ("left", "telea"))

    def labels(self) -> Rows:
        figures = "grouped", "junk", "read", "sure", "trusted"
        yield (
            "`extractlabels`",
            "matched",
            "junk",
            "words read",
            "sure",
            "trusted",
            "read with `READER=1`",
            "with names",
        )
        for name, sheets in self._families("labels.json").items():
            names, score = self._options.maps / f"{name}-names.txt", partial(scoring.read_labels, sheets, name in FIRST)
            listed = score(names=names)["read"] if names.exists() else ""
            yield name, *map(score().get, figures), score(**self._both_readers)["read"], listed

    def lines(self) -> Rows:
        yield "`tracelines`", "precision", "recall", "whole", "right height", "wrong height"
        for name, sheets in self._families("lines.json").items():
            for zoom in (1,) if any((sheet / "partial").exists() for sheet in sheets) else ZOOMS:
                figures, title = (
                    scoring.traced_lines(sheets, zoom),
                    name if zoom == 1 else f"{name}, {zoom} times as large",
                )
                yield title, *(figures.get(key, "") for key in ("P", "R", "whole", "levelled", "misled"))

    def kinds(self) -> Rows:
        yield "`tracelines`", "found", "stray", "contours", "water", "grid"
        for name, sheets in self._families("points.json").items():
            yield name, *scoring.kinds(sheets).values()

    def areas(self) -> Rows:
        yield "`traceareas`", "panoptic quality", "closed", "corners"
        for name, sheets in self._families("areas.png").items():
            each = [scoring.traced_areas(sheet) for sheet in sheets]
            yield from ((sheet.name, *figures.values()) for sheet, figures in zip(sheets, each))
            yield f"{name}, mean", *mean(each).values()


TABLES = ("headline", "methods", "papers", "graphics", "clean", "labels", "lines", "kinds", "areas")


def markdown(rows: Iterable[Sequence[Any]]) -> str:
    head, *body = (" | ".join(f"{cell:.1f}" if isinstance(cell, float) else str(cell) for cell in row) for row in rows)
    return "\n".join((f"| {head} |", "|---" * (head.count(" | ") + 1) + "|", *(f"| {row} |" for row in body)))


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/score", description=__doc__)
    parser.add_argument("maps", type=Path, metavar="MAPS", help="a folder for each family, and in it one for each map")
    parser.add_argument("--scans", type=Path, help="the training scans, whose held-out series are scored")
    parser.add_argument("--published", type=Path, metavar="MAPS", help="the same for the published training maps")
    parser.add_argument("--tables", nargs="+", choices=TABLES, default=TABLES)
    parser.add_argument("--page", type=Path, default=PAGE, help="in which the tables are replaced")
    options = parser.parse_args(arguments)
    if not any(options.maps.glob("*/*/map.*")):
        parser.error(f"{options.maps} holds no FAMILY/NAME/map.png; docs/accuracy.md describes the folder")
    with tempfile.TemporaryDirectory() as folder:
        tables = Tables(options, write_model(Path(folder)))
        for name in options.tables:
            print(table := markdown(getattr(tables, name)()), end="\n\n", flush=True)
            start, end = re.split(rf"(?<=<!-- {name} -->\n)(?:\|.*\n)*", options.page.read_text(encoding="utf-8"))
            options.page.write_text(f"{start}{table}\n{end}", encoding="utf-8")


if __name__ == "__main__":
    main()
