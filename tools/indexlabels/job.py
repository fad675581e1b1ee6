"""The job of `indexlabels`."""

from __future__ import annotations

import os
import shutil
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from rasterio.crs import CRS

from ...algorithms.reading.numbers import value_of
from ...algorithms.reading.scripts import script_of
from ...errors import InputError
from ...feedback import Feedback, stages
from ...files.failures import writing
from ...i18n import tr
from ...raster.grid import Grid, parse_crs
from ...raster.reference import RasterRef
from ...raster.source import Source
from ...vector.features import Features, InputLayer, Row
from ...vector.projection import reprojected
from ..engine.outputs import way_out
from ..engine.tool import Tool
from . import FIELDS, Indexing
from .folder import PageFolder, digest, refuse_other_page
from .layers import Labels, by_sheet, label_layers
from .maps import MapFinder, named_after, parts_of
from .names import DEGREES, Name, names_of
from .pyramid import levels_of, write_pyramid


@dataclass(frozen=True)
class Sheet:
    key: str
    path: tuple[str, ...]  # of its map, or else of its layer. The last parts are its title.
    page: int | None
    names: list[Name]
    is_new: bool


def _stamp(map_file: Path | None, page: int | None) -> Any:
    """By name and not by place, so that a collection can be moved."""
    return map_file and (map_file.name, page, map_file.stat().st_size, map_file.stat().st_mtime_ns // 10**9)


def _opened(
    map_file: Path, page: int | None, folder: PageFolder | None, stage: Feedback
) -> tuple[Grid, dict[str, Any] | None]:
    """Its grid, and what the page must know of its tiles."""
    with Source(RasterRef(str(map_file), page=page), stage) as source:
        if folder is None:
            return source.grid, None
        (name, wanted), size = folder.tiles(digest(_stamp(map_file, page))), (source.grid.width, source.grid.height)
        if wanted:
            try:
                with writing(folder.place):
                    write_pyramid(source, wanted, stage)
            except InputError:
                shutil.rmtree(wanted, ignore_errors=True)
                raise
        return source.grid, {"folder": name, "size": size, "levels": levels_of(*size)}


def _sheet(labels: Labels, finder: MapFinder, folder: PageFolder | None, stage: Feedback) -> Sheet:
    table, (stem, page) = labels.table, named_after(labels.table.name)
    map_file, page = finder.find(labels.source, table.name, table.file), labels.page or page
    path = parts_of(
        labels.source or str(map_file or Path(table.file or "").absolute().with_name(stem.replace(os.sep, " ") or "?"))
    )
    key = digest(table.crs, table.geometries, table.columns, _stamp(map_file, page))
    if folder and (earlier := folder.earlier(key)) is not None:
        return Sheet(key, path, page, earlier, False)
    grid = tiles = None
    try:
        grid, tiles = _opened(map_file, page, folder, stage) if map_file else (None, None)
    except InputError as error:
        stage.warn(str(error))
        key = digest(key)  # so that the next run tries again
    if folder and not map_file:
        stage.warn(tr("The map of {name} was not found, so its names have no pictures; give MAPS.", name=table.name))
    names = names_of(table, grid)
    if folder:
        folder.keep(key, tiles, names)
    return Sheet(key, path, page, names, True)


def _titles(sheets: Sequence[Sheet]) -> list[str]:
    """With as many of their folders as tell apart the maps of one name."""
    depths, paths = {sheet.path: 1 for sheet in sheets}, {sheet.path for sheet in sheets}
    for _ in range(max(map(len, paths), default=0)):
        counts = Counter(path[-depths[path] :] for path in paths)
        depths = {path: depth + (counts[path[-depth:]] > 1) for path, depth in depths.items()}
    titles = ("/".join(sheet.path[-depths[sheet.path] :]) for sheet in sheets)
    return [tr("{name}, page {page}", name=title, page=s.page) if s.page else title for title, s in zip(titles, sheets)]


def _rows(sheets: Sequence[Sheet], titles: Sequence[str], crs: str | None, feedback: Feedback) -> Iterator[Row]:
    number = 0
    for sheet, title in zip(sheets, titles):
        feedback.check()
        places = np.array([(name.longitude, name.latitude) for name in sheet.names if name.latitude is not None])
        points = iter(
            (reprojected(places, CRS.from_user_input(DEGREES), crs) if crs and len(places) else places).tolist()
        )
        for name in sheet.names:
            number += 1
            fields = {
                **name._asdict(),
                "id": number,
                "sheet": title,
                "script": script_of(name.text).code,
                "value": value_of(name.text),
            }
            fields.update(zip(("column", "row"), name.box or (None, None)))
            yield [] if name.latitude is None else [next(points)], {field: fields[field] for field in FIELDS}


def run(tool: Tool, settings: Indexing, feedback: Feedback) -> dict[str, Any]:
    crs, results, folder = parse_crs(settings.output_crs or DEGREES), dict[str, Any](), None
    if settings.maps and not os.path.isdir(settings.maps):
        raise InputError(tr("{path} does not exist; check the path.", path=settings.maps))
    layers, finder = label_layers(settings.layers, feedback), MapFinder(settings.maps)
    files = [layer for layer in layers if isinstance(layer, InputLayer)]
    with way_out(list(filter(None, (settings.output, settings.page))), [*files, *settings.read_already]) as outputs:
        if settings.page:
            refuse_other_page(outputs.staging.targets[settings.page.name])
            folder = PageFolder(outputs.staging, settings.page.name)
        sheets = []
        for layer, stage in zip(layers, stages(feedback, *[1] * len(layers))):
            feedback.check()
            sheets += [_sheet(labels, finder, folder, stage) for labels in by_sheet(layer)]
            stage.progress(1)
        titles, count, new = (
            _titles(sheets),
            sum(len(sheet.names) for sheet in sheets),
            sum(sheet.is_new for sheet in sheets),
        )
        feedback.info(
            tr(
                "{names} names of {sheets} sheets are indexed; {new} sheets were new or changed.",
                names=count,
                sheets=len(sheets),
                new=new,
            )
        )
        if not count:
            feedback.warn(tr("No label has a reading, so the index is empty; extract them with a reader."))
        if settings.output:
            rows = _rows(sheets, titles, settings.output_crs, feedback)
            results[settings.output.name] = outputs.put(
                settings.output, Features("Point", FIELDS, crs.to_wkt(), rows, True)
            )
        if settings.page and folder:
            folder.finish([(sheet.key, title) for sheet, title in zip(sheets, titles)])
            results[settings.page.name] = settings.page.path
        feedback.check()
    if folder:
        folder.clear_unused()
    return results
