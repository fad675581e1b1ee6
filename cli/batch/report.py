"""report.csv: a row for each sheet of the last batch of each algorithm that went into a folder."""

from __future__ import annotations

import csv
import io
import os
from collections.abc import Mapping
from pathlib import Path

from ...files.staging import write_whole
from ...raster.sidecars.files import decoded
from ...vector.features import spreadsheet_text
from .sheet import SKIPPED, Outcome

REPORT = "report.csv"
COLUMNS = ("sheet", "status", "seconds", "message", "algorithm")


def _row(place: Path, outcome: Outcome, algorithm: str) -> dict[str, str]:
    name = os.fsencode(place.as_posix()).decode(errors="replace")
    message = outcome.message.encode(errors="replace").decode()
    return dict(
        zip(COLUMNS, map(spreadsheet_text, (name, outcome.status, f"{outcome.seconds:.1f}", message, algorithm)))
    )


def _earlier_rows(path: Path) -> list[dict[str, str]]:
    """A spreadsheet may have saved it again, in its own encoding and with its own separator."""
    try:
        text = decoded(path.read_bytes())
        separator = max(",;\t", key=text.partition("\n")[0].count)
        return [row for row in csv.DictReader(io.StringIO(text, newline=""), delimiter=separator) if row.get("sheet")]
    except (OSError, csv.Error):
        return []


def write_report(folder: Path, algorithm: str, outcomes: Mapping[Path, Outcome]) -> None:
    rows = [_row(place, outcome, algorithm) for place, outcome in outcomes.items()]
    finished = {row["sheet"] for row in rows if row["status"] == SKIPPED}

    def is_of_another(row: Mapping[str, str]) -> bool:
        """The reports of textsep 0.1 name no algorithm."""
        return row["algorithm"] != algorithm if row.get("algorithm") else row["sheet"] not in finished

    text = io.StringIO()
    table = csv.DictWriter(text, COLUMNS, extrasaction="ignore")
    table.writeheader()
    for row in (*filter(is_of_another, _earlier_rows(folder / REPORT)), *rows):
        table.writerow({name: spreadsheet_text(value) for name, value in row.items()})
    write_whole(folder / REPORT, "\ufeff" + text.getvalue())
