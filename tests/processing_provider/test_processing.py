"""The provider, in QGIS within this process."""

import shutil
from itertools import combinations

import numpy as np
import pytest
import rasterio
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)

from textsep.processing_provider import compat
from textsep.processing_provider.models import FOLDER
from textsep.raster import dataset
from textsep.tests.maps import METHODS, PLACE, box_file, f_score, placement, read, separated, town, write
from textsep.tests.raster.test_formats import PLACES
from textsep.tests.raster.test_pages import atlas
from textsep.tests.tiles import PIXEL, serving

OTHERS = ("traindctsvm", "removetext", "extractlabels", "evaluate", "centrelines", "maptolines", "maptobasemap")
OTHERS += ("tracelines", "makeresults", "findalike", "maptoink", "maptodem", "traceareas", "indexlabels")


def test_public_ids_parameters_and_help(qgis):
    algorithms = {a.name(): a for a in qgis.processingRegistry().providerById("textsep").algorithms()}
    assert set(algorithms) == {*METHODS, *OTHERS}
    for name, algorithm in algorithms.items():
        assert all((algorithm.group(), algorithm.tags(), algorithm.shortHelpString(), algorithm.canExecute()[0]))
        assert name.startswith("mapto") or all(parameter.help() for parameter in algorithm.parameterDefinitions())
    for name in METHODS:
        names = {parameter.name() for parameter in algorithms[name].parameterDefinitions()}
        assert {
            "INPUT",
            "EXTENT",
            "OUTPUT_STYLE",
            "OUTPUT_TEXT",
            "OUTPUT_GRAPHICS",
            "FORCE_TEXT",
            "FORCE_GRAPHICS",
        } <= names
    assert algorithms["separate"].parameterDefinition("OUTPUT_STYLE").options() == ["Mask", "Original colours (RGBA)"]
    assert algorithms["strokewidth"].parameterDefinition("LINE_WIDTH").flags() & compat.ADVANCED


@pytest.mark.parametrize("method", METHODS)
def test_same_result_as_without_qgis(process, sample, tmp_path, method):
    results, _ = process(method, INPUT=sample, OUTPUT_TEXT=tmp_path / "q.tif")
    assert list(results) == ["OUTPUT_TEXT"]
    assert np.array_equal(read(tmp_path / "q.tif"), separated(sample, tmp_path, method)[0])


@pytest.mark.parametrize("form", PLACES)
def test_output_lies_on_its_source(process, tmp_path, form):
    process(
        "strokewidth", INPUT=write(tmp_path / "m.tif", town()[0], place=PLACES[form]), OUTPUT_TEXT=tmp_path / "t.tif"
    )
    made, given = (QgsRasterLayer(str(tmp_path / name)) for name in ("t.tif", "m.tif"))
    assert (made.extent(), made.crs()) == (given.extent(), given.crs())


def test_crs_set_on_the_layer_wins(process, sample, tmp_path):
    layer = QgsRasterLayer(str(sample))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25830"))
    process("strokewidth", INPUT=layer, OUTPUT_TEXT=tmp_path / "t.tif")
    assert placement(tmp_path / "t.tif")[1] == "EPSG:25830"


def test_extent_and_corrections_in_another_crs(process, sample, tmp_path):
    polygons = box_file(tmp_path / "g.geojson", (0, 0, 768, 150), crs="OGC:CRS84")
    extent = "500000,501536,5999200,6000000 [EPSG:32630]"
    process("separate", INPUT=sample, FORCE_GRAPHICS=polygons, EXTENT=extent, OUTPUT_TEXT=tmp_path / "t.tif")
    text = read(tmp_path / "t.tif")
    assert (text.shape, text[:150].any(), text[150:].any()) == ((400, 768), False, True)


@pytest.mark.parametrize("name", ["l.gpkg", "l.shp", "memory:"])
def test_labels_go_to_any_sink(process, sample, tmp_path, name):
    results, _ = process("extractlabels", INPUT=sample, OUTPUT=name if ":" in name else tmp_path / name)
    layer = process.context.getMapLayer(results["OUTPUT"]) or QgsVectorLayer(results["OUTPUT"])
    assert layer.fields().names()[-13:-7] == ["id", "angle", "height", "colour", "text", "confidence"]
    assert layer.crs().authid() == "EPSG:32630"
    assert layer.featureCount() >= 10
    assert all(feature.geometry().isGeosValid() for feature in layer.getFeatures())


def test_labels_join_the_other_layers_of_a_geopackage(process, sample, tmp_path):
    process("extractlabels", INPUT=sample, OUTPUT=tmp_path / "first.gpkg")
    shutil.copy(tmp_path / "first.gpkg", tmp_path / "Anne's work.gpkg")
    results, _ = process("extractlabels", INPUT=sample, OUTPUT=tmp_path / "Anne's work.gpkg")
    first = QgsVectorLayer(f"{tmp_path}/Anne's work.gpkg|layername=first")
    assert first.featureCount() == QgsVectorLayer(results["OUTPUT"]).featureCount() >= 10


def test_page_crs_and_output_crs(process, tmp_path):
    pages = atlas(tmp_path / "m.tif", (town()[0], False), (town()[0][:150], False))
    process("separate", INPUT=pages, PAGE=2, OUTPUT_TEXT=tmp_path / "t.tif")
    assert read(tmp_path / "t.tif").shape == (150, 256)
    source = write(tmp_path / "wrong.tif", town()[0])
    crs = {"CRS": QgsCoordinateReferenceSystem("EPSG:32633"), "OUTPUT_CRS": "EPSG:4326"}
    layer = QgsVectorLayer(process("extractlabels", INPUT=source, OUTPUT=tmp_path / "l.gpkg", **crs)[0]["OUTPUT"])
    assert (layer.crs().authid(), round(layer.extent().center().x())) == ("EPSG:4326", 15)


def test_layer_whose_sidecar_qgis_does_not_read(process, tmp_path):
    """The extent is in the pixels that QGIS draws, and the result lies on the ground."""
    source = write(tmp_path / "m.png", town()[0], "PNG", place={})
    source.with_suffix(".pgw").write_text("2\n0\n0\n-2\n500001\n5999999\n", "utf-16")
    process("separate", INPUT=QgsRasterLayer(str(source)), EXTENT="0,256,-150,0", OUTPUT_TEXT=tmp_path / "t.tif")
    assert placement(tmp_path / "t.tif")[:3:2] == ((150, 256), PLACE["transform"])


def test_raster_formats_as_qgis_4_asks(qgis):
    provider = qgis.processingRegistry().providerById("textsep")
    formats = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert formats[0] == (provider.defaultRasterFileFormat(), provider.defaultRasterFileExtension()) == ("GTiff", "tif")
    assert [extension for _, extension in formats] == provider.supportedOutputRasterLayerExtensions()


def test_labels_never_replace_the_maps_geopackage(process, tmp_path):
    path = write(tmp_path / "m.gpkg", town()[0], "GPKG")
    assert "overwrite the input" in process("extractlabels", INPUT=path, OUTPUT=path)[1]
    assert read(path).shape[:2] == (256, 256)


def test_results_are_named_after_the_source(process, sample):
    results, _ = process(
        "strokewidth",
        INPUT=sample,
        OUTPUT_TEXT=QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance()),
    )
    assert process.context.layerToLoadOnCompletionDetails(results["OUTPUT_TEXT"]).name == "sheet – Text"


def test_nothing_is_left_beside_a_plain_file(process, tmp_path):
    process("strokewidth", INPUT=write(tmp_path / "m.tif", town()[0]), OUTPUT_TEXT=tmp_path / "t.tif")
    process.context.temporaryLayerStore().removeAllMapLayers()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["m.tif", "t.tif"]


def test_cancel(process, sample, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 20 and feedback.cancel())
    results, _ = process("strokewidth", feedback, INPUT=sample, TILE_SIZE=64, OUTPUT_TEXT=tmp_path / "t.tif")
    assert not results
    assert not list(tmp_path.iterdir())


def test_tile_layer(process, tmp_path):
    rgb = town()[0]
    with serving(rgb) as address:
        layer = QgsRasterLayer(address, "web", "wms")
        assert "give the EXTENT" in process("strokewidth", INPUT=layer, OUTPUT_TEXT=tmp_path / "t.tif")[1]
        extent = f"0,{512 * PIXEL},0,{256 * PIXEL} [EPSG:3857]"
        process("strokewidth", INPUT=layer, EXTENT=extent, OUTPUT_TEXT=tmp_path / "t.tif")
        process("strokewidth", INPUT=layer, EXTENT=extent, RESOLUTION=2 * PIXEL, OUTPUT_TEXT=tmp_path / "half.tif")
        # Later releases of QGIS stretch some tiles by a pixel, so the map is what QGIS draws.
        block = layer.dataProvider().block(1, QgsRectangle(*rasterio.open(tmp_path / "t.tif").bounds), 512, 256)
    drawn = np.frombuffer(bytes(block.data()), np.uint8).reshape(256, 512, 4)[..., 2::-1]
    assert f_score(drawn[..., 0] < 128, np.tile(rgb[..., 0], 2) < 128) > 99.9
    assert np.array_equal(read(tmp_path / "t.tif"), separated(write(tmp_path / "m.tif", drawn), tmp_path)[0])
    assert placement(tmp_path / "t.tif")[1] == "EPSG:3857"
    assert placement(tmp_path / "t.tif")[2][:6] == pytest.approx((PIXEL, 0, 0, 0, -PIXEL, 256 * PIXEL), abs=1e-3)
    assert read(tmp_path / "half.tif").shape == (128, 256)


def test_file_that_only_qgis_opens(process, sample, tmp_path, monkeypatch):
    monkeypatch.setattr(dataset, "can_open", lambda path: False)
    assert "copied first" in process("strokewidth", INPUT=sample, OUTPUT_TEXT=tmp_path / "t.tif")[1]
    assert np.array_equal(read(tmp_path / "t.tif"), separated(sample, tmp_path)[0])
    assert placement(tmp_path / "t.tif") == placement(sample)
    assert "overwrite the input" in process("strokewidth", INPUT=sample, OUTPUT_TEXT=sample)[1]


@pytest.mark.parametrize("name", ["maptolines", "maptoink", "maptodem", "maptobasemap"])
def test_shipped_models_are_valid_and_no_box_covers_another(qgis, name):
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(FOLDER / f"{name}.model3"))
    assert model.validate() == (True, [])
    assert bool(model.parameterDefinition("READER")) == (name != "maptolines")
    steps = model.childAlgorithms().values()
    boxes = [
        *model.parameterComponents().values(),
        *steps,
        *(box for step in steps for box in step.modelOutputs().values()),
    ]
    for first, second in combinations([box.position() for box in boxes], 2):
        assert abs(first.x() - second.x()) > 200 or abs(first.y() - second.y()) > 50
