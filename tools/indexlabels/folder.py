"""The page's folder. A sheet's files are named by a digest of what they were made from, so a second run keeps them."""

from __future__ import annotations

import hashlib
import json
import re
import shutil
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...algorithms.reading.folding import PLAIN
from ...errors import OutputError
from ...files.failures import writing
from ...files.staging import Staging
from ...i18n import tr
from .names import Name
from .pyramid import TILE

TEMPLATE = Path(__file__).with_name("page")
FORMAT, VERSION = "textsep-page", 1
PREFIX = "textsep-"  # of every file but index.html, since the folder may hold others
OF_SHEET = re.compile(PREFIX + r"(names-[0-9a-f]{20}\.js|map-[0-9a-f]{20})")
CALL = "textsep.take({});\n"  # a page on disk may load scripts, and nothing else
SAID = Name._fields.index("longitude")  # the fields before it are searched and filtered by
WORDS = {
    "title": "Names on the maps",
    "search": "Search for a name",
    "numbers": "Hide numbers",
    "unsure": "Hide unsure readings",
    "reviewed": "reviewed",
    "alike": "similar spelling",
    "count": "{count} of {names} names on {sheets} sheets",
    "none": "No name is like that.",
    "more": "Show more",
    "back": "Back to the list",
    "choose": "Choose a name to see it on its sheet.",
    "unmapped": "The map of this sheet was not found when the page was made.",
    "lacking": "A file of this page is missing; copy the whole folder.",
    "closer": "Zoom in",
    "farther": "Zoom out",
}


def digest(*parts: Any) -> str:
    return hashlib.sha256(repr((VERSION, parts)).encode(errors="replace")).hexdigest()[:20]


def _json(content: Any) -> str:
    """In ASCII, so that no browser has an encoding to guess."""
    return json.dumps(content, separators=(",", ":"))


def _script(content: Mapping[str, Any]) -> str:
    return CALL.format(_json(content))


def refuse_other_page(index: Path) -> None:
    with suppress(OSError):
        found = re.search(rf'content="{FORMAT} (\d+)"'.encode(), index.read_bytes())
        if not found:
            raise OutputError(tr("{path} is not a page of textsep; choose another folder.", path=index))
        if int(found[1]) > VERSION:
            raise OutputError(tr("{path} is from a newer textsep; update textsep to use it.", path=index))


class PageFolder:
    def __init__(self, staging: Staging, name: str) -> None:
        self._staging, self._name, self._used = staging, name, set[str]()
        self.place, self._staged = staging.targets[name].parent, staging.path(name).parent

    def _write(self, name: str, content: bytes) -> None:
        with writing(self.place):
            (self._staged / name).write_bytes(content)

    def tiles(self, key: str) -> tuple[str, Path | None]:
        """The name of a map's folder, and where to make that unless it is there."""
        self._used.add(name := f"{PREFIX}map-{key}")
        return name, None if (self.place / name).is_dir() or (self._staged / name).is_dir() else self._staged / name

    @staticmethod
    def script_name(key: str) -> str:
        return f"{PREFIX}names-{key}.js"

    def earlier(self, key: str) -> list[Name] | None:
        """What `keep` was given by an earlier run, if all of that sheet is still there."""
        start, end = CALL.split("{}")
        try:
            text = (self.place / self.script_name(key)).read_text("ascii")
            content: dict[str, Any] = json.loads(text.removeprefix(start).removesuffix(end))
            tiles = [content["map"]["folder"]] if content["map"] else []
            names = [Name(*said, *place) for said, place in zip(*map(json.loads, (content["said"], content["places"])))]
        except (OSError, ValueError, LookupError, TypeError):
            return None
        if not all((self.place / name).is_dir() for name in tiles):
            return None
        self._used.update((self.script_name(key), *tiles))
        return names

    def keep(self, key: str, tiles: Mapping[str, Any] | None, names: Sequence[Name]) -> None:
        """The names are JSON within strings: a browser reads that faster, and needs the places only of the hits."""
        said, places = (_json([name[part] for name in names]) for part in (slice(SAID), slice(SAID, None)))
        self._used.add(self.script_name(key))
        self._write(self.script_name(key), _script({"key": key, "map": tiles, "said": said, "places": places}).encode())

    def finish(self, sheets: Sequence[tuple[str, str]]) -> None:
        """With the key and the title of each."""
        for file in (file for file in TEMPLATE.rglob("*.*") if file.suffix != ".html"):
            self._write(PREFIX + file.name, file.read_bytes())
        collection = {
            "sheets": [{"key": key, "title": title, "script": self.script_name(key)} for key, title in sheets],
            "words": {name: tr(text) for name, text in WORDS.items()},
            "plain": {chr(code): letters for code, letters in PLAIN.items()},
            "tile": TILE,
        }
        self._write(f"{PREFIX}collection.js", _script({"collection": collection}).encode())
        self._staging.write_text(self._name, (TEMPLATE / "index.html").read_text("utf-8"))

    def clear_unused(self) -> None:
        """Once the new page is in place."""
        for path in list(self.place.iterdir()):
            if OF_SHEET.fullmatch(path.name) and path.name not in self._used:
                with suppress(OSError):
                    shutil.rmtree(path) if path.is_dir() else path.unlink()
