"""Trains on from the shipped weights; docs/training.md says how. Run it again to resume."""

from __future__ import annotations

import argparse
import hashlib
import json
import shutil
import subprocess
import sys
from pathlib import Path

from ..algorithms.fill import painter
from ..algorithms.learned import model
from ..errors import InputError, TextsepError
from .scans import labels

WEIGHTS = Path(__file__).with_name("weights")
RECIPE = "recipe.json"


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="training/run", description=__doc__)
    add = parser.add_argument
    add("scans", nargs="?", type=Path, metavar="SCANS", help="a folder of labelled scans")
    add("--into", type=Path, default=Path("trained"), metavar="FOLDER", help="for examples and results (%(default)s)")
    add("--steps", type=int, default=4000, help="of the separator; 0 skips it (%(default)s)")
    add("--filler-steps", type=int, default=0, metavar="STEPS", help="of removetext's network (%(default)s)")
    add("--shards", type=int, default=8, help="of 500 generated maps each, 2 at least (%(default)s)")
    add("--ship", action="store_true", help="put the results in place of this checkout's models")
    return parser


def _stage(module: str, *arguments: object) -> None:
    """Each has a process of its own: PyTorch's threads do not outlive a fork."""
    if code := subprocess.run([sys.executable, "-m", f"{__package__}.{module}", *map(str, arguments)]).returncode:
        sys.exit(code)


def claim(folder: Path, scans: Path | None, steps: tuple[int, int]) -> None:
    """Refuses to resume from what another run left, whose model would pass for this one's."""
    digest = hashlib.sha256()
    for sheet in labels.sheets(scans) if scans else ():
        labels.windows(sheet)  # a slip in any sheet shows now, and not after the maps are drawn
        digest.update((sheet / "labels.json").read_bytes())
    recipe = json.dumps({"format": 1, "labels": digest.hexdigest(), "steps": steps})
    if (folder / RECIPE).exists() and (folder / RECIPE).read_text() != recipe:
        raise InputError(f"{folder} holds a run with other labels or steps; name a new folder with --into.")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / RECIPE).write_text(recipe)


def _train_separator(folder: Path, scans: Path | None, steps: int, shards: int) -> dict[str, Path]:
    """Returns where the checkout keeps each file that was made."""
    _stage("shards", folder, "maps", 0, shards)
    if scans:
        _stage("scans.examples", scans, folder / "scans", model.SHIPPED)
    _stage("separator", folder, steps, *filter(None, (scans,)))
    print(f"Give {folder / model.SHIPPED.name} to separate as WEIGHTS.")
    return {path.name: path for path in (model.SHIPPED, model.SHIPPED_INT8, WEIGHTS / "separator.npz")}


def _train_filler(folder: Path, steps: int, shards: int) -> dict[str, Path]:
    _stage("shards", folder, "pairs", 0, shards)
    _stage("filler", folder, steps)
    return {path.name: path for path in (painter.WEIGHTS, WEIGHTS / "filler.npz")}


def main() -> None:
    parser = _parser()
    options = parser.parse_args()
    if options.shards < 2 or min(options.steps, options.filler_steps) < 0:
        parser.error("give 2 or more shards, and 0 or more steps")
    claim(options.into, options.scans, (options.steps, options.filler_steps))
    made = {}
    if options.steps:
        made.update(_train_separator(options.into, options.scans, options.steps, options.shards))
    if options.filler_steps:
        made.update(_train_filler(options.into, options.filler_steps, options.shards))
    for name, place in made.items() if options.ship else ():
        shutil.copyfile(options.into / name, place)


if __name__ == "__main__":
    try:
        main()
    except TextsepError as error:
        sys.exit(str(error))
