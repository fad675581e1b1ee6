"""Trains on from the shipped weights; docs/training.md says how. Run it again to resume."""

from __future__ import annotations

import argparse
import hashlib
import json
import shutil
import subprocess
import sys
from pathlib import Path

from ..algorithms.areas import outliner
from ..algorithms.fill import painter
from ..algorithms.labels import judge as label_judge
from ..algorithms.learned import model
from ..algorithms.lines.contours import slopes
from ..algorithms.lines.joining import judge
from ..algorithms.lines.kinds import sorter
from ..algorithms.reading import builtin, confidence, spelling
from ..errors import InputError, TextsepError
from .published import examples as published
from .reader.fetch import FONTS
from .scans import labels

WEIGHTS = Path(__file__).with_name("weights")
RECIPE = "recipe.json"
# Where the checkout keeps what each stage makes.
SEPARATOR = (model.SHIPPED, model.SHIPPED_INT8, WEIGHTS / "separator.npz")
FILLER = (painter.WEIGHTS, WEIGHTS / "filler.npz")
OUTLINER = (outliner.SHIPPED, WEIGHTS / "outliner.npz")
READER = (builtin.SHIPPED, confidence.SHIPPED, WEIGHTS / "reader.npz")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="training/run", description=__doc__)
    add = parser.add_argument
    add("scans", nargs="?", type=Path, metavar="SCANS", help="a folder of labelled scans")
    add("--fetch", action="store_true", help="first download the shipped models' own scans into SCANS, and fonts")
    add("--published", type=Path, metavar="MAPS", help="a folder of maps whose text is known pixel by pixel")
    add("--into", type=Path, default=Path("trained"), metavar="FOLDER", help="for examples and results (%(default)s)")
    add("--steps", type=int, default=4000, help="of the separator; 0 skips it (%(default)s)")
    add("--filler-steps", type=int, default=0, metavar="STEPS", help="of removetext's network (%(default)s)")
    add("--reader-steps", type=int, default=0, metavar="STEPS", help="of the built-in reader (%(default)s)")
    add("--outliner-steps", type=int, default=0, metavar="STEPS", help="of traceareas' network (%(default)s)")
    add("--shards", type=int, default=8, help="of 500 maps, 250 plans or twice 18,000 strips; 2 at least (%(default)s)")
    add("--ship", action="store_true", help="retrain all that depends on the results, and put all into this checkout")
    return parser


def _stage(module: str, *arguments: object) -> None:
    """Each has a process of its own: PyTorch's threads do not outlive a fork."""
    if code := subprocess.run([sys.executable, "-m", f"{__package__}.{module}", *map(str, arguments)]).returncode:
        sys.exit(code)


def claim(folder: Path, scans: Path | None, steps: tuple[int, ...], maps: Path | None = None) -> None:
    """Refuses to resume from what another run left, whose model would pass for this one's."""
    digest = hashlib.sha256()
    for sheet in labels.sheets(scans) if scans else ():
        labels.windows(sheet)  # a slip in any sheet shows now, and not after the maps are drawn
        digest.update((sheet / "labels.json").read_bytes())
    for sheet in published.split(maps)[0] if maps else ():
        digest.update(published.read(sheet)[1].tobytes())
    recipe = json.dumps({"format": 1, "labels": digest.hexdigest(), "steps": steps})
    if (folder / RECIPE).exists() and (folder / RECIPE).read_text() != recipe:
        raise InputError(f"{folder} holds a run with other labels or steps; name a new folder with --into.")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / RECIPE).write_text(recipe)


def _train_separator(options: argparse.Namespace) -> list[Path]:
    folder, real = options.into, list[object]()
    _stage("shards", folder, "maps", 0, options.shards)
    for name, maps in (("scans", options.scans), ("published", options.published)):
        if maps:
            _stage(f"{name}.examples", maps, folder / name, model.SHIPPED)
            real += (f"--{name}", maps)
    _stage("separator", folder, "train", "--steps", options.steps, *real)
    _stage("separator", folder, "average", *real, *["--halfway"] * options.ship)
    print(f"Give {folder / model.SHIPPED.name} to separate as WEIGHTS.")
    if not options.ship:
        return []
    weights = "--weights", folder / model.SHIPPED_INT8.name
    _stage("lines", "--scans", options.scans, *weights, "--into", folder)
    _stage("grouping", options.scans, *weights, "--into", folder / label_judge.SHIPPED.name)
    _stage("spelling", options.scans, folder / spelling.SHIPPED.name)
    return [*SEPARATOR, judge.SHIPPED, sorter.SHIPPED, slopes.SHIPPED, label_judge.SHIPPED, spelling.SHIPPED]


def _train_reader(options: argparse.Namespace) -> list[Path]:
    folder, scans = options.into, [options.scans] if options.scans else []
    if options.fetch:
        _stage("reader.fetch", folder / FONTS)
    _stage("reader.examples", folder, 2 * options.shards, *scans)
    _stage("reader", folder, options.reader_steps)
    _stage("reader.calibration", folder, *scans)
    print(f"Give {folder} to extractlabels as READER_MODEL.")
    return list(READER) if options.ship else []


def _train_filler(options: argparse.Namespace) -> list[Path]:
    _stage("shards", options.into, "pairs", 0, options.shards)
    _stage("filler", options.into, options.filler_steps)
    return list(FILLER) if options.ship else []


def _train_outliner(options: argparse.Namespace) -> list[Path]:
    _stage("areas.examples", options.into, options.shards)
    _stage("areas", options.into, options.outliner_steps)
    return list(OUTLINER) if options.ship else []


def main(arguments: list[str] | None = None) -> None:
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.shards < 2 or min(options.steps, options.filler_steps, options.reader_steps, options.outliner_steps) < 0:
        parser.error("give 2 or more shards, and 0 or more steps")
    if options.fetch and not options.scans:
        parser.error("--fetch needs SCANS, the folder to download into")
    if options.ship and (options.steps or options.reader_steps) and not options.scans:
        parser.error("--ship needs SCANS: on generated maps alone, a model forgets real sheets; see --fetch")
    if options.fetch:
        _stage("scans.fetch", options.scans)
    later = (
        [options.reader_steps, options.outliner_steps]
        if options.outliner_steps
        else filter(None, [options.reader_steps])
    )
    steps = options.steps, options.filler_steps, *later  # as earlier runs recorded them
    claim(options.into, options.scans, steps, options.published)
    places = _train_separator(options) if options.steps else []
    places += _train_filler(options) if options.filler_steps else []
    places += _train_reader(options) if options.reader_steps else []
    places += _train_outliner(options) if options.outliner_steps else []
    for place in places:  # only now, so that the checkout's models always belong together
        shutil.copyfile(options.into / place.name, place)


if __name__ == "__main__":
    try:
        main()
    except TextsepError as error:
        sys.exit(str(error))
