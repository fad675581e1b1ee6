"""The plugin zip: built into the folder that is named, or with --list, the paths of its files."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from ..about import VERSION
from .translations import LANGUAGES, compiled

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("algorithms", "cli", "files", "i18n", "processing_provider", "raster", "tools", "ui", "vector")
SUFFIXES = (".py", ".svg", ".onnx", ".gz", ".npz", ".tif", ".json", ".model3", ".qml", ".html", ".css", ".js", ".txt")


def files() -> list[Path]:
    found = [ROOT / name for name in ("LICENSE", "README.md", "metadata.txt")] + sorted(ROOT.glob("*.py"))
    return found + sorted(path for name in FOLDERS for path in (ROOT / name).rglob("*") if path.suffix in SUFFIXES)


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"textsep-{VERSION}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in files():
            archive.writestr(f"textsep/{path.relative_to(ROOT).as_posix()}", path.read_bytes())
        for language in LANGUAGES:
            archive.writestr(f"textsep/i18n/textsep_{language}.qm", compiled(language))
    return target


if __name__ == "__main__":
    print(*([path.relative_to(ROOT) for path in files()] if sys.argv[1] == "--list" else [build(Path(sys.argv[1]))]))
