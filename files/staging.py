"""Outputs appear together or not at all: each is made in a hidden folder beside its place, then renamed."""

from __future__ import annotations

import errno
import os
import shutil
import stat
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from ..errors import OutputError
from ..i18n import tr
from ..vector import geopackage
from .names import in_utf8, is_utf8
from .scratch import Scratch

STALE_SIDECARS = (".aux.xml", ".ovr", ".msk")
STALE_BESIDE_SHAPEFILE = (".prj", ".qpj", ".qix", ".sbn", ".sbx")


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

    def __init__(self, outputs: Mapping[str, str], inputs: Iterable[str], layers: Iterable[str] = ()) -> None:
        """`layers` names the outputs that keep what else their GeoPackage holds."""
        # Writing through a link keeps the link.
        self.targets = {name: Path(os.path.realpath(path)) for name, path in outputs.items()}
        self._folders: dict[str, Path] = {}
        self._links = Scratch()
        _refuse_clashes(self.targets, [_archive_of(path) for path in inputs])
        for name in self.targets.keys() - set(layers):
            geopackage.refuse_other_layers(self.targets[name])

    def __enter__(self) -> Staging:
        try:
            for name, target in self.targets.items():
                with writing(target):
                    require_replaceable(target)
                    self._folders[name] = self._make_folder(target)
        except BaseException:
            self._clean()
            raise
        return self

    def _make_folder(self, target: Path) -> Path:
        # Not by mkdtemp: on Windows, files would keep its private rights when they are moved out.
        folder = target.with_name(_prefix(target) + uuid4().hex[:8])
        (folder / "new").mkdir(parents=True)
        if is_utf8(folder):
            return folder
        link = self._links.folder() / "staging"
        link.symlink_to(folder)
        return link

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                self._commit()
        finally:
            self._clean()

    def path(self, name: str) -> Path:
        """Where to write an output; files put beside it go along."""
        return self._folders[name] / "new" / in_utf8(self.targets[name].name)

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
                    main = self.path(name)
                    made = sorted(main.parent.iterdir(), key=lambda file: file == main)
                    places = {file: target.with_name(file.name.replace(main.stem, target.stem, 1)) for file in made}
                    for old in {*_stale(target), *places.values()}:
                        if old.is_file():
                            move(old, self._folders[name] / f"old-{len(moved)}")
                    for file, place in places.items():
                        move(file, place)
        except BaseException:
            for source, destination in reversed(moved):
                os.replace(destination, source)
            raise

    def _clean(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder.resolve(), ignore_errors=True)
        self._links.close()


def _stale(target: Path) -> list[Path]:
    """What would go on describing the file that `target` replaces."""
    if target.suffix.lower() == ".shp":
        return [target.with_suffix(suffix) for suffix in STALE_BESIDE_SHAPEFILE]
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
        seen[name] = target
