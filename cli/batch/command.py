"""The options of `textsep batch`, and its report."""

from __future__ import annotations

import argparse
import csv
import io
import os
from collections import Counter
from pathlib import Path

from ...algorithms.settings import InputFile, Number, Output, checked
from ...errors import ParameterError
from ...feedback import Feedback
from ...files.staging import Staging, writing
from ...tools.catalogue import TOOLS
from ...tools.engine.parameters import InputColumn, InputPolygons, InputRaster
from ...vector.features import spreadsheet_text
from . import cluster, local
from .finding import find_sheets
from .sheet import FAILED, LEFT_OUT, NOT_RUN, SKIPPED, Outcome, Sheet

JOBS = Number("--jobs", "", "sheets to work on at once on this machine", default=1, minimum=1, maximum=256, whole=True)


def add_options(parser: argparse.ArgumentParser) -> None:
    algorithms = [tool.id for tool in TOOLS.values() if not tool.figures]
    parser.add_argument("inputs", nargs="+", metavar="PATH", help="files, folders and globs (** goes into subfolders)")
    parser.add_argument("-o", "--output", required=True, metavar="FOLDER", help="where the tree is mirrored")
    parser.add_argument("-a", "--algorithm", default=algorithms[0], choices=algorithms, help="default: %(default)s")
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help="a parameter of the algorithm")
    parser.add_argument(JOBS.name, metavar="N", help=JOBS.help)
    parser.add_argument(
        "--scheduler", metavar="ADDRESS", help="run on this Dask cluster; its workers must see the same paths"
    )


def _settings(algorithm: str, assignments: list[str]) -> dict[str, str]:
    """Checked once here, so that a slip does not fail every sheet."""
    for assignment in (a for a in assignments if "=" not in a):
        raise ParameterError(f"--set is {assignment}; give NAME=VALUE.")
    settings = {name.upper().replace("-", "_"): value for name, _, value in (a.partition("=") for a in assignments)}
    free = [p for p in TOOLS[algorithm].parameters if p.name != "INPUT" and not isinstance(p, Output)]
    checked(free, settings)
    files = {p.name for p in free if isinstance(p, (InputFile, InputColumn, InputPolygons, InputRaster))}
    return {name: os.path.abspath(value) if name in files else value for name, value in settings.items()}


def _write_report(path: Path, outcomes: dict[Path, Outcome]) -> None:
    text = io.StringIO()
    table = csv.writer(text)
    table.writerow(("sheet", "status", "seconds", "message"))
    for place, outcome in outcomes.items():
        name = os.fsencode(place.as_posix()).decode(errors="replace")
        message = outcome.message.encode(errors="replace").decode()
        table.writerow(map(spreadsheet_text, (name, outcome.status, f"{outcome.seconds:.1f}", message)))
    with Staging({"report": str(path)}, ()) as staging:
        staging.write_text("report", "\ufeff" + text.getvalue())


def run(options: argparse.Namespace, feedback: Feedback) -> bool:
    """Whether every sheet is finished."""
    folder, settings, jobs = (
        Path(options.output).absolute(),
        _settings(options.algorithm, options.set),
        JOBS.check(options.jobs),
    )
    found = find_sheets(options.inputs, folder)
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    sheets = [Sheet(source, place, folder, options.algorithm, settings) for place, source in found.sheets.items()]
    sheets = list(local.with_pages(sheets, feedback))
    outcomes = {sheet.place: Outcome(SKIPPED if sheet.is_finished() else NOT_RUN) for sheet in sheets}
    left = [sheet for sheet in sheets if outcomes[sheet.place].status == NOT_RUN]
    ending = (
        cluster.outcomes(left, options.scheduler, feedback)
        if options.scheduler
        else local.outcomes(left, jobs, feedback)
    )
    for count, (sheet, outcome) in enumerate(ending, 1):
        outcomes[sheet.place] = outcome
        (feedback.warn if outcome.message else feedback.info)(
            f"{sheet.place}: {outcome.status}. {outcome.message}".strip()
        )
        feedback.progress(count / len(left))
    for status, reasons in ((FAILED, found.unreadable), (LEFT_OUT, found.left_out)):
        outcomes.update({place: Outcome(status, reason) for place, reason in reasons.items()})
    _write_report(folder / "report.csv", outcomes)
    counts = Counter(outcome.status for outcome in outcomes.values())
    print(", ".join(f"{count} {status}" for status, count in counts.items()) + f"; see {folder / 'report.csv'}")
    feedback.check()
    return not counts[FAILED] and not counts[NOT_RUN]
