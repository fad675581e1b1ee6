"""Every vector format, from every front end, under every mishap."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsProcessingFeedback

from textsep.cli.main import main
from textsep.cli.terminal import Terminal
from textsep.scripts.profile import Profile
from textsep.tests.disks import file_size_limit
from textsep.tests.layers import FORMATS, QGIS_FORMATS, add_layer, layers_in, snapshot
from textsep.tests.maps import box_file, read, write

MISHAPS = ("full disk", "cancel", "clash", "second run")
CELLS = [("command", kind) for kind in FORMATS] + [("processing", kind) for kind in (*FORMATS, *QGIS_FORMATS)]
CELLS += [("dock", "gpkg")]  # its only format


@pytest.fixture(scope="module")
def mask(sample, tmp_path_factory):
    return write(tmp_path_factory.mktemp("mask") / "mask.tif", read(sample)[..., 0] < 110)


@pytest.fixture(scope="module")
def dock_failures(sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dock")
    Profile(folder).desktop("tests.ui.mishaps", sample, folder, *MISHAPS)
    return json.loads((folder / "failures.json").read_text())


@pytest.fixture
def by_command(capsys, monkeypatch):
    def run(algorithm, cancel=False, **given):
        if cancel:
            monkeypatch.setattr(Terminal, "progress", lambda self, fraction: fraction > 0.5 and self._interrupt())
        options = [f"--{name.lower().replace('_', '-')}={value}" for name, value in given.items() if name != "INPUT"]
        return main([algorithm, str(given["INPUT"]), *options]) == 0, capsys.readouterr().err

    return run


@pytest.fixture
def by_processing(process):
    def run(algorithm, cancel=False, **given):
        feedback = QgsProcessingFeedback()
        feedback.progressChanged.connect(lambda percent: cancel and percent > 50 and feedback.cancel())
        results, log = process(algorithm, feedback, **given)
        process.context.temporaryLayerStore().removeAllMapLayers()
        return bool(results), log

    return run


@pytest.mark.parametrize("mishap", MISHAPS)
@pytest.mark.parametrize(("front", "kind"), CELLS)
def test_nothing_is_lost(request, mask, sample, tmp_path, front, kind, mishap):
    if front == "dock":
        assert not request.getfixturevalue("dock_failures")[mishap]
        return
    run, output = request.getfixturevalue(f"by_{front}"), tmp_path / f"(1950) a.b.{kind}"
    assert run("centrelines", INPUT=mask, OUTPUT=output, MIN_LENGTH=100)[0]
    ((own, count),) = layers_in(output).items()
    if kind == "gpkg":
        add_layer(output, "mine")
    before = snapshot(tmp_path)
    if mishap == "second run":
        assert run("centrelines", INPUT=mask, OUTPUT=output, MIN_LENGTH=3)[0]
        after = layers_in(output)
        assert next(iter(after)) == own
        assert after.pop(own) > count
        assert (after, snapshot(tmp_path).keys()) == ({"mine": 1} if kind == "gpkg" else {}, before.keys())
        return
    if mishap == "full disk":
        with file_size_limit(3000):
            succeeded, log = run("centrelines", INPUT=mask, OUTPUT=output, MIN_LENGTH=3)
    elif mishap == "cancel":
        succeeded, log = run("centrelines", cancel=True, INPUT=mask, OUTPUT=output, TILE_SIZE=128)
    else:
        names = {"NAMES_LAYER": output, "NAMES_FIELD": "width", "OCR_LANGUAGE": "eng"}
        succeeded, log = run("extractlabels", INPUT=sample, OUTPUT=output, **names)
    assert not succeeded
    assert {"full disk": "too full", "cancel": "ancelled", "clash": "overwrite the input"}[mishap] in log
    assert snapshot(tmp_path) == before


def test_corrections_are_not_replaced_in_processing(by_processing, sample, tmp_path):
    polygons = box_file(tmp_path / "g.geojson", (0, 0, 50, 50))
    before = snapshot(tmp_path)
    assert (
        "overwrite the input"
        in by_processing("extractlabels", INPUT=sample, FORCE_GRAPHICS=polygons, OUTPUT=polygons)[1]
    )
    assert snapshot(tmp_path) == before


def test_the_gazetteer_may_be_another_layer_of_the_output(process, sample, tmp_path):
    add_layer(project := Path(tmp_path, "project.gpkg"), "towns")
    names = {"NAMES_LAYER": f"{project}|layername=towns", "NAMES_FIELD": "name", "OCR_LANGUAGE": "eng"}
    given = {"INPUT": sample, "EXTENT": "500000,500500,5999600,6000000", **names}
    assert process("extractlabels", OUTPUT=project, **given)[0] == {"OUTPUT": f"{project}|layername=project"}
    table = f"ogr:dbname='{project}' table=\"{{}}\" (geom)"
    assert process("extractlabels", OUTPUT=table.format("labels"), **given)[0]
    assert "overwrite the input" in process("extractlabels", OUTPUT=table.format("towns"), **given)[1]
    assert layers_in(project).keys() == {"towns", "project", "labels"}
