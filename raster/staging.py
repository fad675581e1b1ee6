"""Outputs appear together or not at all: each is made in a hidden folder beside its place, then renamed."""

from __future__ import annotations

import errno
import os
import shutil
import sqlite3
import tempfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path

from ..errors import OutputError
from ..i18n import tr

STALE_SIDECARS = (".aux.xml", ".ovr", ".msk")


@contextmanager
def writing(target: Path, also: tuple[type[BaseException], ...] = ()) -> Iterator[None]:
    """Put a failure to write `target` into words."""
    failures: tuple[type[BaseException], ...] = (OSError, *also)
    try:
        yield
    except failures as error:
        if getattr(error, "errno", None) in (None, errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", None)):
            raise disk_full(target) from error
        message = tr(
            "{path} cannot be written ({reason}); choose another place, or close what has it open.",
            path=target,
            reason=getattr(error, "strerror", ""),
        )
        raise OutputError(message) from error


def disk_full(target: Path) -> OutputError:
    return OutputError(tr("The disk is too full for {path}; free some space or choose another disk.", path=target))


def _prefix(target: Path) -> str:
    return f".textsep-{zlib.crc32(os.fsencode(target.name)):08x}-"


def remove_leftovers(target: Path) -> None:
    """What a killed job left of this output."""
    for folder in target.parent.glob(_prefix(target) + "*"):
        shutil.rmtree(folder, ignore_errors=True)


class Staging:
    """Use as a context manager: leaving it without an error puts every output in its place."""

    def __init__(self, outputs: Mapping[str, str], inputs: Iterable[str]) -> None:
        # Writing through a link keeps the link.
        self.targets = {name: Path(os.path.realpath(path)) for name, path in outputs.items()}
        self._folders: dict[str, Path] = {}
        _refuse_clashes(self.targets, [_archive_of(path) for path in inputs])

    def __enter__(self) -> Staging:
        try:
            for name, target in self.targets.items():
                with writing(target):
                    if target.is_dir():
                        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
                    target.parent.mkdir(parents=True, exist_ok=True)
                    self._folders[name] = Path(tempfile.mkdtemp(prefix=_prefix(target), dir=target.parent))
                    (self._folders[name] / "new").mkdir()
        except BaseException:
            self._clean()
            raise
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                self._commit()
        finally:
            self._clean()

    def path(self, name: str) -> Path:
        """Where to write an output; files put beside it go along."""
        return self._folders[name] / "new" / self.targets[name].name

    def scratch(self, name: str) -> Path:
        return self._folders[name]

    def write_text(self, name: str, text: str | Iterable[str]) -> None:
        with writing(self.targets[name]), self.path(name).open("w", encoding="utf-8", newline="") as file:
            file.writelines([text] if isinstance(text, str) else text)

    def require_space(self, needs: Mapping[str, float]) -> None:
        """Refuse at once if the bytes that the named outputs need do not fit their disks."""
        by_disk: dict[int, float] = {}
        for name, size in needs.items():
            disk = self._folders[name].stat().st_dev
            by_disk[disk] = by_disk.get(disk, 0) + size
            if by_disk[disk] > shutil.disk_usage(self._folders[name]).free:
                raise disk_full(self.targets[name])

    def _commit(self) -> None:
        moved: list[tuple[Path, Path]] = []

        def move(source: Path, destination: Path) -> None:
            os.replace(source, destination)
            moved.append((source, destination))

        try:
            for name, target in self.targets.items():
                with writing(target):
                    # The main file goes last, so that whoever sees it sees its sidecars too.
                    made = sorted(self.path(name).parent.iterdir(), key=lambda file: file.name == target.name)
                    for old in {target.name + suffix for suffix in STALE_SIDECARS} | {file.name for file in made}:
                        if target.with_name(old).is_file():
                            move(target.with_name(old), self._folders[name] / f"old-{len(moved)}")
                    for file in made:
                        move(file, target.with_name(file.name))
        except BaseException:
            for source, destination in reversed(moved):
                os.replace(destination, source)
            raise

    def _clean(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


def _same(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except (OSError, ValueError):
        return os.path.normcase(first) == os.path.normcase(second)


def _archive_of(path: str) -> Path:
    """The file on disk that holds `path`, which may lie inside a zip."""
    if not path.startswith(("/vsizip/", "/vsitar/")):
        return Path(path)
    inside = Path(path[len("/vsizip/") :])
    return next((parent for parent in (inside, *inside.parents) if parent.is_file()), inside)


def _refuse_clashes(targets: Mapping[str, Path], inputs: list[Path]) -> None:
    seen: dict[str, Path] = {}
    for name, target in targets.items():
        if any(_same(target, path) for path in inputs):
            raise OutputError(
                tr("{name} would overwrite the input {path}; choose another file.", name=name, path=target)
            )
        for other in (other for other, path in seen.items() if _same(target, path)):
            raise OutputError(tr("{name} and {other} are the same file; give each its own.", name=other, other=name))
        if _holds_other_layers(target):
            raise OutputError(tr("{path} holds other layers that would be lost; choose a new file.", path=target))
        seen[name] = target


def _holds_other_layers(target: Path) -> bool:
    if target.suffix.lower() != ".gpkg" or not target.is_file():
        return False
    try:
        with closing(sqlite3.connect(f"{target.as_uri()}?mode=ro", uri=True)) as database:
            return any(table != target.stem for (table,) in database.execute("SELECT table_name FROM gpkg_contents"))
    except sqlite3.Error:
        return False
