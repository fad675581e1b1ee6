"""Brings i18n/*.ts up to date with the source's strings, and compiles them."""

from __future__ import annotations

import ast
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from ..i18n import CONTEXT
from ..tools.catalogue import TOOLS

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = ("es", "fa")
FOLDERS = ("algorithms", "files", "processing_provider", "raster", "tools", "ui", "vector")
TABLES = (
    "GROUPS",
    "KINDS",
    "MENDED",
    "WORDS",
    "LEGENDS",
    "MODELS",
    "VIEWS",
)  # whose values are translated where they are used
DECLARED_ELSEWHERE = ("RESOLUTION",)


def _strings(node: ast.AST) -> list[str]:
    return [n.value for n in ast.walk(node) if isinstance(n, ast.Constant) and isinstance(n.value, str)]


def _in_source() -> Iterator[str]:
    for path in (path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if (
                isinstance(node, ast.Call)
                and getattr(node.func, "id", "") == "tr"
                and isinstance(node.args[0], ast.Constant)
            ):
                yield from _strings(node.args[0])
            elif isinstance(node, ast.Assign):
                name = getattr(node.targets[0], "id", "")
                if name in TABLES and isinstance(node.value, ast.Dict):
                    yield from (text for value in node.value.values for text in _strings(value))
                elif name in DECLARED_ELSEWHERE:
                    yield from _strings(node.value)[1:]
                elif name == "message" and isinstance(node.value, ast.Constant):
                    yield from _strings(node.value)


def sources() -> list[str]:
    found = set(_in_source())
    for tool in TOOLS.values():
        found.update((tool.title, tool.summary, tool.tags), (label for _, label in tool.figures))
        for parameter in tool.parameters:
            found.update((parameter.label, parameter.help), (label for _, label in getattr(parameter, "options", ())))
    return sorted(found)


def _file(language: str) -> Path:
    return ROOT / "i18n" / f"textsep_{language}.ts"


def read(language: str) -> dict[str, str]:
    messages = ElementTree.parse(_file(language)).iter("message") if _file(language).exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(language: str, translated: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source in sources():
        message, text = ElementTree.SubElement(context, "message"), translated.get(source)
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    _file(language).write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


def compiled(language: str) -> bytes:
    program = shutil.which("lrelease", path=os.pathsep.join(("/usr/lib/qt5/bin", os.environ.get("PATH", ""))))
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([program or "lrelease", "-silent", _file(language), "-qm", Path(folder, "qm")], check=True)
        return Path(folder, "qm").read_bytes()


if __name__ == "__main__":
    for code in LANGUAGES:
        write(code, read(code))
