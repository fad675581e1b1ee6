"""One sheet's work. It may run in any process on any machine that sees the files, and any number of times."""

from __future__ import annotations

import json
import logging
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...algorithms.settings import OutputFeatures, OutputRaster
from ...errors import Cancelled, TextsepError
from ...feedback import Feedback
from ...files.staging import remove_leftovers
from ...tools.catalogue import TOOLS

RECORDS, RECORD_FORMAT = ".textsep", 1
ENDINGS = {"removetext": "clean", "extractlabels": "labels", "centrelines": "lines", "tracelines": "traced"}
DONE, SKIPPED, FAILED, NOT_RUN, LEFT_OUT = "done", "skipped", "failed", "not run", "left out"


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

    @property
    def record(self) -> Path:
        return self.folder / RECORDS / f"{self.place}.{ENDINGS.get(self.algorithm, 'layers')}.json"

    def state(self) -> dict[str, Any]:
        source = self.source.stat()
        return {
            "format": RECORD_FORMAT,
            "source": [source.st_size, source.st_mtime_ns],
            "algorithm": self.algorithm,
            "settings": {
                name: v for name, v in self.settings.items() if name not in ("MEMORY", "THREADS", "TILE_SIZE")
            },
            "outputs": [path.stat().st_size for path in self.outputs.values()],
        }

    def is_finished(self) -> bool:
        try:
            return bool(json.loads(self.record.read_bytes()) == self.state())
        except (OSError, ValueError):
            return False


def process(sheet: Sheet, cancelled: Callable[[], bool] = bool) -> Outcome:
    if sheet.is_finished():
        return Outcome(SKIPPED)
    started, notes = time.monotonic(), _Notes(cancelled)
    try:
        sheet.record.unlink(missing_ok=True)
        for path in sheet.outputs.values():
            remove_leftovers(path)
        TOOLS[sheet.algorithm].run(
            {"PAGE": sheet.page, **sheet.settings, "INPUT": sheet.source, **sheet.outputs}, notes
        )
        sheet.record.parent.mkdir(parents=True, exist_ok=True)
        sheet.record.write_text(json.dumps(sheet.state()), encoding="utf-8")
    except Cancelled:
        return Outcome(NOT_RUN)
    except (TextsepError, OSError) as error:
        return Outcome(FAILED, str(error), time.monotonic() - started)
    except Exception as error:  # one sheet must not end the batch
        logging.getLogger("textsep").debug("%s failed", sheet.source, exc_info=True)
        return Outcome(FAILED, f"{type(error).__name__}: {error}", time.monotonic() - started)
    return Outcome(DONE, " ".join(notes.warnings), time.monotonic() - started)
