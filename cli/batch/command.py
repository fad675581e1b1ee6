"""The options of `textsep batch`, and its course."""

from __future__ import annotations

import argparse
import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from ...algorithms.settings import Number, Output, checked
from ...errors import ParameterError
from ...feedback import Feedback
from ...files.failures import writing
from ...files.leftovers import clear_leftovers
from ...tools.catalogue import TOOLS
from ...tools.engine.parameters import INPUT_FILES, InputRaster
from ...tools.indexlabels import INDEXLABELS
from . import cluster, local
from .finding import Found, find_sheets
from .inputs import Companions
from .report import REPORT, write_report
from .sheet import FAILED, LEFT_OUT, NOT_RUN, Outcome, Sheet
from .styles import add_styles

JOBS = Number("--jobs", "", "sheets to work on at once on this machine", default=1, minimum=1, maximum=256, whole=True)

NAMES, PAGE = "names.csv", "index"
LABELLING = ("extractlabels", "makeresults")


def add_options(parser: argparse.ArgumentParser) -> None:
    algorithms = [tool.id for tool in TOOLS.values() if not tool.figures and tool is not INDEXLABELS]
    parser.add_argument("inputs", nargs="+", metavar="PATH", help="files, folders and globs (** goes into subfolders)")
    parser.add_argument("-o", "--output", required=True, metavar="FOLDER", help="where the tree is mirrored")
    parser.add_argument("-a", "--algorithm", default=algorithms[0], choices=algorithms, help="default: %(default)s")
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help="a parameter of the algorithm")
    parser.add_argument(
        "--overwrite", action="store_true", help="replace even results that were changed after a batch wrote them"
    )
    parser.add_argument(
        "--index", action="store_true", help=f"lastly, index all labels in FOLDER as {NAMES} and as the page {PAGE}"
    )
    parser.add_argument(JOBS.name, metavar="N", help=JOBS.help)
    parser.add_argument(
        "--scheduler", metavar="ADDRESS", help="run on this Dask cluster; its workers must see the same paths"
    )


def _files(algorithm: str, settings: dict[str, str]) -> dict[str, str]:
    """Those of the settings that name one."""
    kinds = (*INPUT_FILES, InputRaster)
    return {
        p.name: settings[p.name] for p in TOOLS[algorithm].parameters if isinstance(p, kinds) and settings.get(p.name)
    }


def _settings(algorithm: str, assignments: list[str]) -> dict[str, str]:
    """Checked once here, so that a slip does not fail every sheet."""
    for assignment in (a for a in assignments if "=" not in a):
        raise ParameterError(f"--set is {assignment}; give NAME=VALUE.")
    settings = {name.upper().replace("-", "_"): value for name, _, value in (a.partition("=") for a in assignments)}
    free = [p for p in TOOLS[algorithm].parameters if p.name != "INPUT" and not isinstance(p, Output)]
    checked(free, settings)
    return {**settings, **{name: os.path.abspath(path) for name, path in _files(algorithm, settings).items()}}


def _sheets(found: Found, folder: Path, options: argparse.Namespace, settings: dict[str, str]) -> Iterator[Sheet]:
    companions = Companions()
    given = [Path(path) for _, path in sorted(_files(options.algorithm, settings).items())]
    shared = [path for main in given for path in (main, *companions.of(main))]
    for place, source in found.sheets.items():
        read = (*companions.of(source), *shared)
        yield Sheet(source, place, folder, options.algorithm, settings, companions=read, overwrite=options.overwrite)


def _tell(place: Path, outcome: Outcome, feedback: Feedback) -> None:
    (feedback.warn if outcome.message else feedback.info)(f"{place}: {outcome.status}. {outcome.message}".strip())


def _index(folder: Path, inputs: list[str], feedback: Feedback) -> None:
    """Of earlier batches too. Labels of textsep 0.1 do not say where their map is."""
    maps = next(filter(os.path.isdir, inputs), None)
    INDEXLABELS.run({"INPUT": folder, "MAPS": maps, "OUTPUT": folder / NAMES, "OUTPUT_PAGE": folder / PAGE}, feedback)
    print(f"Open {folder / PAGE / 'index.html'} to search the names.")


def run(options: argparse.Namespace, feedback: Feedback) -> bool:
    """Whether every sheet is finished."""
    folder, settings, jobs = (
        Path(options.output).absolute(),
        _settings(options.algorithm, options.set),
        JOBS.check(options.jobs),
    )
    if options.index and options.algorithm not in LABELLING:
        raise ParameterError(f"--index needs labels; give -a {' or -a '.join(LABELLING)}.")
    found = find_sheets(options.inputs, folder)
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    sheets = list(local.with_pages(list(_sheets(found, folder, options, settings)), feedback))
    # Here, since a sheet that is skipped would never clear its own.
    clear_leftovers(*(written := [path for sheet in sheets for path in (sheet.record, *sheet.outputs.values())]))
    outcomes = {sheet.place: sheet.standing() for sheet in sheets}
    for place, outcome in (item for item in outcomes.items() if item[1].message):
        _tell(place, outcome, feedback)
    left = [sheet for sheet in sheets if outcomes[sheet.place].status == NOT_RUN]
    ending = (
        cluster.outcomes(left, options.scheduler, feedback)
        if options.scheduler
        else local.outcomes(left, jobs, feedback)
    )
    for count, (sheet, outcome) in enumerate(ending, 1):
        outcomes[sheet.place] = outcome
        _tell(sheet.place, outcome, feedback)
        feedback.progress(count / len(left))
    for status, reasons in ((FAILED, found.unreadable), (LEFT_OUT, found.left_out)):
        outcomes.update({place: Outcome(status, reason) for place, reason in reasons.items()})
    write_report(folder, options.algorithm, outcomes)
    add_styles(path for sheet in sheets for path in sheet.outputs.values())
    counts = Counter(outcome.status for outcome in outcomes.values())
    print(", ".join(f"{count} {status}" for status, count in counts.items()) + f"; see {folder / REPORT}")
    feedback.check()
    clear_leftovers(*written)  # a worker may have been killed just as it finished
    if options.index:
        _index(folder, options.inputs, feedback)
    return not counts[FAILED] and not counts[NOT_RUN]
