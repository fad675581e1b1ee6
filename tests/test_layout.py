"""The rules of docs/architecture.md."""

import ast
import importlib
import subprocess
import sys
import typing

import pytest

from textsep.algorithms import settings
from textsep.scripts.plugin_zip import ROOT
from textsep.tools.catalogue import TOOLS
from textsep.tools.engine.values import Target

SHARED = {"about", "errors", "feedback", "i18n"}
MAY_IMPORT = {
    "algorithms": set(),
    "files": set(),
    "raster": {"algorithms", "files"},
    "vector": {"algorithms", "files", "raster"},
    "tools": {"algorithms", "files", "raster", "vector"},
    "api": {"algorithms", "raster", "tools"},
    "cli": {"algorithms", "files", "raster", "tools", "vector"},
    "processing_provider": {"algorithms", "files", "raster", "tools", "vector"},
    "ui": {"algorithms", "files", "raster", "tools", "vector", "processing_provider"},
    "plugin": {"processing_provider", "ui"},
    **{name: set() for name in sorted(SHARED)},
}
MAY_USE_QGIS = ("processing_provider", "ui", "plugin", "i18n")


def imports(path):
    """The top-level part of textsep, or the foreign package, of each import; "" is the root package."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (f"foreign:{alias.name.split('.')[0]}" for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield f"foreign:{node.module.split('.')[0]}"
        elif isinstance(node, ast.ImportFrom):
            yield (*package[: len(package) + 1 - node.level], *(node.module or "").split("."))[0]


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_imports_point_one_way(part):
    paths = [*(ROOT / part).rglob("*.py"), *ROOT.glob(f"{part}.py")]
    assert paths
    forbidden = {"foreign:textsep"} | (set() if part in MAY_USE_QGIS else {"foreign:qgis"})
    for path in paths:
        found = set(imports(path))
        assert {name for name in found if ":" not in name} <= MAY_IMPORT[part] | SHARED | {part}, path
        assert not found & forbidden, path


def test_only_class_factory_imports_the_plugin():
    tree = ast.parse((ROOT / "__init__.py").read_bytes())
    assert [getattr(top, "name", "") for top in tree.body if "from .plugin" in ast.unparse(top)] == ["classFactory"]


def test_declarations_load_nothing_heavy():
    code = "import sys, textsep.tools.catalogue; print({'numpy', 'cv2', 'rasterio', 'qgis'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize(
    ("module", "names"),
    [
        ("", "Cancelled Feedback TextsepError run separate_array separate_file classFactory __version__"),
        (".algorithms.method", "Method Patch Layers Band Shape"),
        (".algorithms.declaration", "Declaration POLARITY"),
        (".algorithms.settings", "Number Choice Flag Text InputFile OutputRaster OutputFeatures"),
        (".algorithms.registry", "METHODS find_method"),
    ],
)
def test_promised_names_stay_importable(module, names):
    imported = importlib.import_module(f"textsep{module}")
    assert [name for name in names.split() if not hasattr(imported, name)] == []


@pytest.mark.parametrize("tool", TOOLS.values(), ids=TOOLS)
def test_each_settings_type_is_what_its_declaration_gives(tool):
    hints = typing.get_type_hints(tool.settings)
    for attribute, setting in tool.settings.declarations().items():
        kinds = typing.get_args(hints[attribute]) or (hints[attribute],)
        assert (type(None) in kinds) == (setting.default is None and not setting.required), attribute
        if isinstance(setting, settings.Number):
            assert kinds[0] is (int if setting.whole else float), attribute
        assert (kinds[0] is Target) == isinstance(setting, settings.Output), attribute
