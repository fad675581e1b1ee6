"""Results that go into a GeoPackage with other things in it."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr, osr
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsProject, QgsVectorLayer

import textsep
from textsep.tests.disks import file_size_limit
from textsep.tests.layers import add_layer, layers_in, snapshot
from textsep.tests.maps import PLACE, Log, town, write
from textsep.ui.labels.editing import Editor


@pytest.fixture
def source(tmp_path_factory):
    return write(tmp_path_factory.mktemp("map") / "m.tif", town()[0])


def labels(source, output, **more):
    textsep.run("extractlabels", input=source, output=output, **more)


@pytest.mark.parametrize("stem", ["(1950) a", "[a]", "#1", "gpkg_maps", 'a"b'])
def test_any_file_name_will_do(source, tmp_path, stem):
    for _ in range(2):
        labels(source, tmp_path / f"{stem}.gpkg")
    assert list(layers_in(tmp_path / f"{stem}.gpkg").values()) == [3]


@pytest.mark.parametrize("front", ["python", "processing"])
def test_two_results_become_two_layers(process, source, tmp_path, front):
    both = dict.fromkeys(("OUTPUT_LABELS", "OUTPUT_LINES"), tmp_path / "all.gpkg")
    for _ in range(2):
        if front == "python":
            textsep.run("makeresults", input=source, **both)
        else:
            assert QgsVectorLayer(process("makeresults", INPUT=source, **both)[0]["OUTPUT_LINES"]).featureCount() == 2
        assert layers_in(tmp_path / "all.gpkg") == {"all_labels": 3, "all_lines": 2}


@pytest.mark.parametrize("is_there", [False, True])
def test_a_layer_that_is_added_during_the_run_stays(source, tmp_path, is_there):
    class Meddler(Log):
        def check(self):
            if any(tmp_path.glob(".textsep-*/new/*.gpkg")) and not self.warnings:
                self.warnings.append(add_layer(output, "mine"))

    output = tmp_path / "l.gpkg"
    if is_there:
        labels(source, output)
    labels(source, output, feedback=Meddler())
    assert layers_in(output) == {"l": 3, "mine": 1}


def test_the_merged_file_is_valid_with_its_index_and_each_layers_own_crs(tmp_path):
    theirs, ours = (f"+proj=tmerc +lon_0={degrees} +ellps=WGS84" for degrees in (3.5, 14.5))
    (crs := osr.SpatialReference()).ImportFromProj4(theirs)
    add_layer(output := tmp_path / "l.gpkg", "mine", crs)
    for _ in range(2):
        labels(write(tmp_path / "m.tif", town()[0], place={**PLACE, "crs": ours}), output)
    validate_gpkg.check(str(output))
    file = ogr.Open(str(output), 1)
    assert [file.GetLayer(name).GetSpatialRef().GetProjParm("central_meridian") for name in ("mine", "l")] == [
        3.5,
        14.5,
    ]
    layer = file.GetLayer("l")
    layer.SetSpatialFilterRect(500_000, 5_999_700, 500_512, 6_000_000)
    (harbour,) = layer
    layer.DeleteFeature(harbour.GetFID())
    assert file.ExecuteSQL("SELECT count(*) FROM rtree_l_geom").GetNextFeature()[0] == 2


def test_a_disk_that_fills_during_the_merge_changes_nothing(source, tmp_path):
    add_layer(output := tmp_path / "l.gpkg", "mine")
    with closing(sqlite3.connect(output)) as database:
        database.execute("CREATE TABLE ballast AS SELECT zeroblob(900000)")
    (tmp_path / "notes.json").write_text("earlier")
    before = snapshot(tmp_path)
    with file_size_limit(output.stat().st_size), pytest.raises(textsep.TextsepError, match="too full"):
        labels(source, output, output_annotations=tmp_path / "notes.json")
    assert snapshot(tmp_path) == before


def test_the_layer_that_qgis_named_in_version_0_1_is_replaced_but_not_its_namesake(source, tmp_path):
    labels(source, tmp_path / "Sample.gpkg")
    labels(
        source,
        (tmp_path / "Sample.gpkg").rename(tmp_path / "Sample.labels.gpkg"),
        extent="500000,500512,5999700,6000000",
    )
    assert layers_in(tmp_path / "Sample.labels.gpkg") == {"Sample": 1}
    add_layer(tmp_path / "roads.v2.gpkg", "roads")
    labels(source, tmp_path / "roads.v2.gpkg")
    assert layers_in(tmp_path / "roads.v2.gpkg") == {"roads": 1, "roads.v2": 3}


def test_a_loaded_layer_is_renewed_unless_it_has_edits_and_saved_edits_are_in_the_file(process, source, tmp_path):
    output = tmp_path / "a.b.gpkg"
    layer = QgsVectorLayer(process("extractlabels", INPUT=source, OUTPUT=output)[0]["OUTPUT"], "labels")
    QgsProject.instance().addMapLayer(layer)
    layer.saveStyleToDatabase("mine", "", True, "")
    Editor(layer).accept([next(layer.getFeatures())], "Hafen")
    assert "is being edited" in process("extractlabels", INPUT=source, OUTPUT=output)[1]
    Editor(layer).save()
    copy = QgsVectorLayer(str(shutil.copy(output, tmp_path / "copy.gpkg")) + "|layername=a.b")
    assert "Hafen" in [feature["text"] for feature in copy.getFeatures()]
    layer.commitChanges()
    assert process("extractlabels", INPUT=source, OUTPUT=output, EXTENT="500000,500512,5999700,6000000")[0]
    assert (len(list(layer.getFeatures())), layers_in(output)["layer_styles"]) == (1, 1)
