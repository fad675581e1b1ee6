"""The zip, installed in an empty profile and run by the real qgis_process."""

import numpy as np
import pytest
import rasterio
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm, QgsProcessingModelOutput
from qgis.core import QgsProcessingModelChildParameterSource as Origin

from textsep.processing_provider.models import FOLDER
from textsep.tests.maps import PLACE, features, placement, read, write
from textsep.tests.terrain import height_at, terrain_sheet


def test_separates(profile, sample, tmp_path):
    done = profile.run(
        "textsep:separate", INPUT=sample, OUTPUT_TEXT=tmp_path / "t.tif", OUTPUT_GRAPHICS=tmp_path / "g.tif"
    )
    assert done.returncode == 0, done.stderr
    for path in tmp_path.glob("*.tif"):
        assert placement(path) == placement(sample)
        assert read(path).sum() > 5000


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"EXTENT": "0,1,0,1"}, "outside the raster"),
        ({"LINE_WIDTH": 99}, "from 1 to 60"),
        ({"INPUT": "no.tif"}, "does not exist"),
    ],
)
def test_errors_are_one_sentence(profile, sample, tmp_path, parameters, words):
    done = profile.run("textsep:strokewidth", **{"INPUT": sample, "OUTPUT_TEXT": tmp_path / "t.tif", **parameters})
    assert done.returncode != 0
    assert words in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def test_model_feeds_a_native_algorithm(qgis, profile, sample, tmp_path):
    model = QgsProcessingModelAlgorithm("test")
    first, second = map(QgsProcessingModelChildAlgorithm, ("textsep:strokewidth", "native:fillnodata"))
    first.setChildId("first")
    first.addParameterSources("INPUT", [Origin.fromStaticValue(str(sample))])
    second.setChildId("second")
    second.addParameterSources("INPUT", [Origin.fromChildOutput("first", "OUTPUT_TEXT")])
    output = QgsProcessingModelOutput("filled", "filled")
    output.setChildId("second")
    output.setChildOutputName("OUTPUT")
    second.setModelOutputs({"filled": output})
    for child in (first, second):
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    model.toFile(str(tmp_path / "m.model3"))
    done = profile.run(
        str(tmp_path / "m.model3"), **{model.destinationParameterDefinitions()[0].name(): tmp_path / "f.tif"}
    )
    assert done.returncode == 0, done.stderr
    assert placement(tmp_path / "f.tif") == placement(sample)
    assert read(tmp_path / "f.tif").any()


@pytest.mark.parametrize("model", ["textsep:maptolines", str(FOLDER / "maptolines.model3")], ids=["id", "file"])
def test_map_to_lines(profile, sample, tmp_path, model):
    done = profile.run(model, INPUT=sample, **{"centrelines:OUTPUT": tmp_path / "l.geojson"})
    assert done.returncode == 0, done.stderr
    assert len(features(tmp_path / "l.geojson")) > 50


def test_map_to_base_map_and_labels(profile, sample, tmp_path):
    outputs = {"removetext:OUTPUT": tmp_path / "c.tif", "extractlabels:OUTPUT": tmp_path / "l.geojson"}
    done = profile.run("textsep:maptobasemap", INPUT=sample, OCR_LANGUAGE="eng", **outputs)
    assert done.returncode == 0, done.stderr
    assert placement(tmp_path / "c.tif") == placement(sample)
    assert "Market Weston" in [label["properties"]["text"] for label in features(tmp_path / "l.geojson")]


def test_map_to_one_inks_lines(profile, sample, tmp_path):
    outputs = {"tracelines:OUTPUT": tmp_path / "l.geojson", "tracelines:OUTPUT_ENDS": tmp_path / "e.geojson"}
    done = profile.run("textsep:maptoink", INPUT=sample, INK_COLOUR="#b07040", **outputs)
    assert done.returncode == 0, done.stderr
    (colour,) = {line["properties"]["colour"] for line in features(tmp_path / "l.geojson")}
    assert colour[1:3] > colour[3:5] > colour[5:]
    assert {end["geometry"]["type"] for end in features(tmp_path / "e.geojson")} == {"Point"}


def test_sheet_to_terrain_model(profile, tmp_path):
    outputs = {"tracelines:OUTPUT": tmp_path / "l.gpkg", "meshrasterize:OUTPUT": tmp_path / "dem.tif"}
    done = profile.run("textsep:maptodem", INPUT=write(tmp_path / "m.tif", terrain_sheet()), **outputs)
    assert done.returncode == 0, done.stderr
    x, y = np.mgrid[60:450:10, 60:420:10].reshape(2, -1)
    with rasterio.open(tmp_path / "dem.tif") as dem:
        assert dem.crs == PLACE["crs"]
        heights = np.ravel(list(dem.sample(zip(*PLACE["transform"] * (x, y)))))
    assert np.median(abs(heights - height_at(x, y))) < 3
    assert abs(heights - height_at(x, y)).max() < 22
