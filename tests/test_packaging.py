import configparser
import shutil
import string
import subprocess
import sys
import zipfile

import pytest

import textsep
from textsep.scripts import plugin_zip, reference, translations
from textsep.tests.maps import METHODS, placement, read
from textsep.tests.raster.test_pages import scanned_pdf


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed, under another name."""
    folder = tmp_path_factory.mktemp("source") / "any-name"
    shutil.copytree(plugin_zip.ROOT, folder, ignore=shutil.ignore_patterns(".git", ".*_cache", "dist", "build", "demo"))
    for command in ("init -q", "add -A", "-c user.name=test -c user.email=test@localhost commit -qm test"):
        subprocess.run(["git", "-C", folder, *command.split()], check=True)
    return folder


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_installs_and_runs_in_a_new_environment(repository, sample, tmp_path, monkeypatch, route):
    monkeypatch.delenv("PYTHONPATH")
    monkeypatch.chdir(tmp_path)
    if route == "wheel":
        subprocess.run(
            [sys.executable, "-m", "build", "--wheel", "-o", tmp_path, repository], check=True, capture_output=True
        )
    package = next(tmp_path.glob("*.whl")) if route == "wheel" else f"git+{repository.as_uri()}"
    subprocess.run([sys.executable, "-m", "venv", "env"], check=True)
    subprocess.run(["env/bin/pip", "install", "-q", "--no-compile", package], check=True)
    for method in METHODS if route == "wheel" else METHODS[:2]:
        subprocess.run(["env/bin/textsep", method, sample, "--output-text", "t.tif"], check=True)
        assert read("t.tif").sum() > 1000
        assert placement("t.tif") == placement(sample)
    for algorithm, output in (("removetext", "c.tif"), ("extractlabels", "l.gpkg"), ("tracelines", "v.gpkg")):
        subprocess.run(["env/bin/textsep", algorithm, sample, "--output", output], check=True)
    subprocess.run(["env/bin/textsep", "traceareas", sample, "--output", "a.gpkg", "--reader", "0"], check=True)
    subprocess.run(["env/bin/textsep", "indexlabels", "l.gpkg", "--output", "n.xlsx", "--output-page", "p"], check=True)
    assert {"index.html", "textsep-leaflet.js", "textsep-leaflet-LICENSE.txt"} <= {p.name for p in tmp_path.glob("p/*")}
    subprocess.run(
        ["env/bin/textsep", "separate", scanned_pdf(tmp_path / "m.pdf", 400), "--output-text", "p.tif"], check=True
    )
    assert read("p.tif").shape == (288, 288)
    subprocess.run(["env/bin/textsep", "batch", "t.tif", "-o", "out", "-a", "centrelines"], check=True)


def test_zip_meets_the_plugin_sites_rules(tmp_path):
    path, metadata = plugin_zip.build(tmp_path), configparser.ConfigParser()
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        metadata.read_string(archive.read("textsep/metadata.txt").decode())
    assert path.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"textsep"}
    assert {"textsep/LICENSE", "textsep/i18n/textsep_fa.qm", "textsep/algorithms/learned/separator.onnx"} <= set(names)
    assert {f"textsep/tools/indexlabels/page/{name}" for name in ("index.html", "libraries/leaflet.js")} <= set(names)
    assert not any("/tests/" in name or name.startswith("textsep/training") for name in names)
    assert metadata["general"]["version"] == textsep.__version__


def test_parameter_reference_is_current():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page()


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_every_string_is_translated_with_its_placeholders(language):
    def fields(text):
        return {name for _, name, _, _ in string.Formatter().parse(text) if name}

    translated = translations.read(language)
    assert sorted(source for source, text in translated.items() if text) == translations.sources()
    assert [source for source, text in translated.items() if fields(source) != fields(text)] == []
