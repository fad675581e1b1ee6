"""Outputs appear together or not at all: each is made in a hidden folder beside its place, then renamed."""

from __future__ import annotations

import errno
import os
import shutil
import stat
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager, ExitStack
from pathlib import Path

from .failures import disk_full, writing
from .leftovers import NEW, OLD, StagingFolder, clear_leftovers
from .names import in_utf8, is_utf8
from .scratch import Scratch

STALE_SIDECARS = (".aux.xml", ".ovr", ".msk")
STALE_BY_SUFFIX = {".shp": (".prj", ".qpj", ".qix", ".sbn", ".sbx"), ".gml": (".gfs",)}

# Puts staged outputs into a file that stays. It does its work when entered, and keeps that if left without an error.
Merger = Callable[[], "AbstractContextManager[None]"]


def real(path: str | Path) -> Path:
    """Writing through a link keeps the link."""
    return Path(os.path.realpath(path))


class Staging:
    """Use as a context manager: leaving it without an error puts every output in its place."""

    def __init__(self, outputs: Mapping[str, str | Path], merged: Iterable[str] = ()) -> None:
        """`merged` names the outputs that may go into their file, in place of replacing it."""
        self.targets = {name: real(path) for name, path in outputs.items()}
        self.mergers: list[Merger] = []
        self._merged = set(merged)
        self._folders: dict[str, Path] = {}
        self._outdated: dict[str, str] = {}
        self._cleaning = ExitStack()

    def __enter__(self) -> Staging:
        with ExitStack() as cleaning:
            links = Scratch()
            cleaning.callback(links.close)
            for name, target in self.targets.items():
                with writing(target):
                    clear_leftovers(target)
                    if name not in self._merged or target.is_dir():
                        require_replaceable(target)
                    elif target.exists() and not os.access(target, os.W_OK):
                        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
                    folder = StagingFolder(target)
                    cleaning.callback(folder.remove)
                    folder.make()
                    self._folders[name] = folder.path if is_utf8(folder.path) else _linked(folder.path, links)
            self._cleaning = cleaning.pop_all()
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        with self._cleaning:
            if failure is None:
                self._commit()

    def path(self, name: str) -> Path:
        """Where to write an output; files put beside it go along."""
        return self._folders[name] / NEW / in_utf8(self.targets[name].name)

    def scratch(self, name: str) -> Path:
        return self._folders[name]

    def outdate(self, name: str, pattern: str) -> None:
        """Files beside that output which match the glob belong to an earlier run, and go with it."""
        self._outdated[name] = pattern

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

    def _moves(self, name: str) -> list[tuple[Path, Path]]:
        """The main file comes last, so that whoever sees it sees its sidecars too."""
        main, target = self.path(name), self.targets[name]
        made = sorted(main.parent.iterdir(), key=lambda file: file == main)
        places = {file: target.with_name(file.name.replace(main.stem, target.stem, 1)) for file in made}
        stale = [*_stale(target), *(target.parent.glob(self._outdated[name]) if name in self._outdated else ())]
        replaced = {old for old in (*stale, *places.values()) if made and old.is_file()}
        return [*((old, self._folders[name] / OLD / old.name) for old in replaced), *places.items()]

    def _commit(self) -> None:
        with ExitStack() as undo:
            with ExitStack() as merging:
                for merger in self.mergers:
                    merging.enter_context(merger())
                for name, target in self.targets.items():
                    with writing(target):
                        for source, destination in self._moves(name):
                            os.replace(source, destination)
                            undo.callback(os.replace, destination, source)
            undo.pop_all()


def _linked(folder: Path, links: Scratch) -> Path:
    link = links.folder() / "staging"
    link.symlink_to(folder)
    return link


def _stale(target: Path) -> list[Path]:
    """What would go on describing the file that `target` replaces."""
    if suffixes := STALE_BY_SUFFIX.get(target.suffix.lower()):
        return [target.with_suffix(suffix) for suffix in suffixes]
    return [target.with_name(target.name + suffix) for suffix in STALE_SIDECARS]


def require_replaceable(target: Path) -> None:
    """Raises now the OSError that replacing it would raise after the work."""
    if target.is_dir():
        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
    if not target.exists():
        return
    os.replace(target, target)  # Windows refuses this while another program has the file open
    folder = target.parent.stat()
    if folder.st_mode & stat.S_ISVTX and os.geteuid() not in (0, folder.st_uid, target.stat().st_uid):
        raise PermissionError(errno.EPERM, os.strerror(errno.EPERM))


def write_whole(path: Path, text: str) -> None:
    """One text file, which is whole or as it was."""
    with Staging({"text": path}) as staging:
        staging.write_text("text", text)
