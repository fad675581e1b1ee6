"""One sheet's work. It may run in any process on any machine that sees the files, and any number of times."""

from __future__ import annotations

import logging
import re
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...algorithms.settings import OutputFeatures, OutputRaster
from ...errors import Cancelled, OutputError, TextsepError
from ...feedback import Feedback
from ...files.leftovers import NEW
from ...files.staging import Staging
from ...tools.catalogue import TOOLS
from .inputs import stamps
from .record import Record, fingerprint

RECORDS, RECORD = ".textsep", "record"  # their folder, and the name of one among the staged outputs
RESOURCES = ("MEMORY", "THREADS", "TILE_SIZE")
ENDINGS = {"removetext": "clean", "extractlabels": "labels", "centrelines": "lines", "tracelines": "traced"}
ENDINGS["traceareas"] = "areas"
DONE, SKIPPED, KEPT, FAILED, NOT_RUN, LEFT_OUT = "done", "skipped", "kept", "failed", "not run", "left out"


@dataclass(frozen=True)
class Outcome:
    status: str
    message: str = ""
    seconds: float = 0


class _Notes(Feedback):
    def __init__(self, cancelled: Callable[[], bool]) -> None:
        self.warnings: list[str] = []
        self._cancelled = cancelled

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def cancelled(self) -> bool:
        return self._cancelled()


@dataclass(frozen=True)
class Sheet:
    source: Path
    place: Path  # in the mirrored tree
    folder: Path
    algorithm: str
    settings: dict[str, str]
    page: int | None = None  # of a file that has several, unless the settings choose one
    companions: tuple[Path, ...] = ()  # the other files that the results depend on
    overwrite: bool = False  # results that someone has changed

    def pages(self, count: int) -> list[Sheet]:
        """The first page goes by the file's own name."""
        if count == 1:
            return [self]
        later = (replace(self, place=Path(f"{self.place}.page-{page}"), page=page) for page in range(2, count + 1))
        return [replace(self, page=1), *later]

    @property
    def outputs(self) -> dict[str, Path]:
        """Named after the whole file name, since a.png and a.tif may lie side by side."""
        paths = {}
        for output in (output for output in TOOLS[self.algorithm].outputs if output.by_default):
            word = ENDINGS.get(self.algorithm) or output.name.removeprefix("OUTPUT_").lower()
            suffix = {OutputRaster: "tif", OutputFeatures: "geojson"}[type(output)]
            paths[output.name] = self.folder / f"{self.place}.{word}.{suffix}"
        return paths

    def _record_path(self, ending: str) -> Path:
        return self.folder / RECORDS / f"{self.place}.{ending}.json"

    @property
    def record(self) -> Path:
        return self._record_path(ENDINGS.get(self.algorithm, "layers"))

    def all_records(self) -> list[Record]:
        """Several algorithms write results of the same name."""
        return [Record(self._record_path(ending)) for ending in ("layers", *ENDINGS.values())]

    def recipe(self) -> dict[str, Any]:
        settings = {name: value for name, value in self.settings.items() if name not in RESOURCES}
        return {"algorithm": self.algorithm, "settings": settings, "inputs": stamps((self.source, *self.companions))}

    def edited(self) -> Outcome | None:
        """The outcome if a result is there that no batch left as it is, and may not be replaced."""
        if self.overwrite:
            return None
        records, there = self.all_records(), filter(Path.exists, self.outputs.values())
        names = ", ".join(path.name for path in there if not any(record.vouches_for(path) for record in records))
        message = f"{names} is not as a batch wrote it, so the sheet was left alone; --overwrite replaces it."
        return Outcome(KEPT, message) if names else None

    def standing(self) -> Outcome:
        """NOT_RUN if there is work to do."""
        record = Record(self.record)
        try:
            if record.follows(self.recipe(), (self.source, *self.companions)) and record.has(self.outputs.values()):
                return Outcome(SKIPPED)
            return self.edited() or Outcome(NOT_RUN)
        except OSError as error:
            return Outcome(FAILED, str(error))


class _Edited(Exception):
    """While the sheet was worked on."""


def _make(sheet: Sheet, notes: _Notes) -> None:
    """The record takes its place just before the results, so none is ever there without one that knows it."""
    recipe = sheet.recipe()  # now, since an input may be replaced during the work
    with Staging({RECORD: sheet.record, **sheet.outputs}) as staging:
        staged = {name: staging.path(name) for name in sheet.outputs}
        try:
            TOOLS[sheet.algorithm].run({"PAGE": sheet.page, **sheet.settings, "INPUT": sheet.source, **staged}, notes)
        except OutputError as error:
            raise OutputError(re.sub(rf"\.textsep-\w+-\w+[/\\]{NEW}[/\\]", "", str(error))) from error
        if outcome := sheet.edited():
            raise _Edited(outcome.message)
        earlier = Record(sheet.record).fingerprints
        earlier.update({path.name: fingerprint(path) for path in sheet.outputs.values() if path.is_file()})
        made = {sheet.outputs[name].name: fingerprint(path) for name, path in staged.items()}
        staging.write_text(RECORD, Record.text(recipe, made, earlier))


def process(sheet: Sheet, cancelled: Callable[[], bool] = bool) -> Outcome:
    if (outcome := sheet.standing()).status != NOT_RUN:
        return outcome
    started, notes = time.monotonic(), _Notes(cancelled)
    try:
        _make(sheet, notes)
    except Cancelled:
        return Outcome(NOT_RUN)
    except _Edited as edit:
        return Outcome(KEPT, str(edit))
    except (TextsepError, OSError) as error:
        return Outcome(FAILED, str(error), time.monotonic() - started)
    except Exception as error:  # one sheet must not end the batch
        logging.getLogger("textsep").debug("%s failed", sheet.source, exc_info=True)
        return Outcome(FAILED, f"{type(error).__name__}: {error}", time.monotonic() - started)
    return Outcome(DONE, " ".join(notes.warnings), time.monotonic() - started)
