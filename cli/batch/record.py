"""What a batch remembers of a sheet: what its results were made from, and how they were when it wrote them."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from .inputs import stamps

FORMAT = 2
CHUNK = 2**20


def _digest(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while chunk := file.read(CHUNK):
            digest.update(chunk)
    return digest.hexdigest()


def fingerprint(path: Path) -> list[Any]:
    status = path.stat()
    return [status.st_size, status.st_mtime_ns, _digest(path)]


def _has_fingerprint(path: Path, known: Sequence[Any]) -> bool:
    """The content is read only if the time has changed, as it does when a folder is copied."""
    status = path.stat()
    return bool(status.st_size == known[0] and (status.st_mtime_ns == known[1] or _digest(path) == known[2]))


class Record:
    """One that is missing, damaged or from a later release knows nothing."""

    def __init__(self, path: Path) -> None:
        try:
            self._content, self._written = json.loads(path.read_bytes()), path.stat().st_mtime_ns
            self._format = self._content["format"]
        except (OSError, ValueError, TypeError, KeyError):
            self._content, self._written, self._format = {}, 0, None

    @staticmethod
    def text(recipe: Mapping[str, Any], outputs: Mapping[str, Any], earlier: Mapping[str, Any]) -> str:
        """`earlier` are the fingerprints of other results of the sheet, and of those about to be replaced."""
        return json.dumps({"format": FORMAT, **recipe, "outputs": outputs, "earlier": earlier})

    @property
    def fingerprints(self) -> dict[str, Any]:
        return {**self._content["earlier"], **self._content["outputs"]} if self._format == FORMAT else {}

    def follows(self, recipe: Mapping[str, Any], inputs: Sequence[Path]) -> bool:
        """Whether the results were made from these inputs, as they are now. The source is the first of them."""
        if self._format != 1:
            return self._format == FORMAT and all(self._content.get(key) == value for key, value in recipe.items())
        # Version 1 stamped the source alone, so the other inputs only have to be older than the record.
        is_same = all(self._content.get(key) == recipe[key] for key in ("algorithm", "settings"))
        are_older = all(path.stat().st_mtime_ns <= self._written for path in inputs[1:] if stamps([path]))
        return is_same and are_older and [self._content.get("source")] == [stamp for _, stamp in stamps(inputs[:1])]

    def has(self, outputs: Iterable[Path]) -> bool:
        """Whether these are all of its results, as they were written."""
        try:
            if self._format == 1:
                return bool([path.stat().st_size for path in outputs] == self._content["outputs"])
            return all(_has_fingerprint(path, self._content["outputs"][path.name]) for path in outputs)
        except (OSError, KeyError):
            return False

    def vouches_for(self, output: Path) -> bool:
        """Whether a batch wrote it, and nobody has changed it since."""
        if self._format == 1:  # it has the sizes alone, and was written just after the results
            status = output.stat()
            return status.st_size in self._content["outputs"] and status.st_mtime_ns <= self._written
        known = (self._content[part].get(output.name) for part in ("outputs", "earlier") if self._format == FORMAT)
        return any(_has_fingerprint(output, each) for each in known if each)
