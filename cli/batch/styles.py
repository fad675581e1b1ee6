"""QGIS takes a layer's style from a .qml file of the same name. Without one, it would paint the labels over."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ...files.staging import write_whole

FOLDER = Path(__file__).parent


def add_styles(results: Iterable[Path]) -> None:
    """A style that is there already may be the user's own."""
    for result in results:
        shipped, place = FOLDER / f"{result.stem.rpartition('.')[2]}.qml", result.with_suffix(".qml")
        if shipped.exists() and result.exists() and not place.exists():
            write_whole(place, shipped.read_text(encoding="utf-8"))
