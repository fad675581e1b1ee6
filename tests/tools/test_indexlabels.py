import csv
import json
import shutil
import sys

import cv2
import numpy as np
import pytest
from qgis.core import QgsProject, QgsVectorLayer
from rasterio.warp import transform

import textsep
from textsep.cli.main import main
from textsep.errors import Cancelled, InputError, OutputError
from textsep.scripts.browser import PHONE, browsing, open_page
from textsep.tests.layers import layers_in
from textsep.tests.maps import PLACE, Log, lettered, town, write

MARKUP = '</script><img src=x onerror="document.title=1">'
ODD_NAME = "<b>&'#%20 ü.tif"
FAR = (1230, 1100)  # where Ravensworth stands, past the first tiles


def proofread(path, change):
    layer = json.loads(path.read_bytes())
    for feature in layer["features"]:
        feature["properties"].update(change(feature["properties"]) or {})
    path.write_text(json.dumps(layer))


@pytest.fixture(scope="module")
def made(sample, tmp_path_factory):
    """Three sheets, of which one has no georeferencing, and their labels from a batch."""
    root = tmp_path_factory.mktemp("collection")
    (root / "scans").mkdir()
    shutil.copy(sample, root / "scans" / "sample.tif")
    names = (
        ("Ravensworth", *FAR, 25),
        ("Upper", 300, 300),
        ("Woodside", 300, 333),
        ("1450", 700, 500),
        ("Moor", 200, 900),
    )
    write(root / "scans" / "large.tif", lettered(*names, side=1500, lines=False)[0])
    write(root / "scans" / ODD_NAME, town()[0], place={})
    assert main(["batch", str(root / "scans"), "-o", str(root / "out"), "-a", "extractlabels", "--index", "-q"]) == 0
    return root


@pytest.fixture
def root(made, tmp_path):
    return shutil.copytree(made, tmp_path / "copy")


def index(root, **given):
    log, usual = Log(), {"input": root / "out", "output": root / "out/names.csv", "output_page": root / "out/index"}
    textsep.run("indexlabels", feedback=log, **{**usual, **given})
    return log


def rows_of(root):
    with (root / "out/names.csv").open(encoding="utf-8-sig") as file:
        return {row["text"]: row for row in csv.DictReader(file)}


def stamps(root):
    return {path.name: path.stat().st_mtime_ns for path in (root / "out/index").glob("textsep-[nm]a*")}


def test_a_batch_ends_with_all_names_and_their_places(made):
    rows = rows_of(made)
    (longitude,), (latitude,) = transform(PLACE["crs"], "EPSG:4326", *zip(PLACE["transform"] * FAR))
    found = [float(rows["Ravensworth"][field]) for field in ("longitude", "latitude", "column", "row")]
    assert (found[:2], found[2:]) == (pytest.approx([longitude, latitude], abs=1e-4), pytest.approx(FAR, abs=4))
    assert (rows["Upper Woodside"]["sheet"], rows["1450"]["value"]) == ("large.tif", "1450.0")
    assert [rows["Harbour"][field] for field in ("sheet", "WKT", "longitude")] == [ODD_NAME, "", ""]


def test_labels_of_a_batch_load_styled(made, qgis):
    layer = QgsVectorLayer(str(made / "out/large.tif.labels.geojson"))
    assert layer.renderer().symbol().color().alpha() < 80
    assert layer.labeling().settings().fieldName == "text"


def hits(tab, query):
    tab.fill("#query", query)
    return tab.locator(".hit b").all_inner_texts()


def darkness(shot, box=np.s_[:]):
    return (cv2.imdecode(np.frombuffer(shot, np.uint8), cv2.IMREAD_GRAYSCALE)[box] < 60).mean()


def test_the_page_finds_names_and_follows_one_to_its_place(root):
    fixes = {"Moor": {"text": MARKUP, "reviewed": 1}, "Dale": {"text": "Łódź-Górna", "confidence": 20}}
    proofread(root / "out" / f"{ODD_NAME}.labels.geojson", lambda fields: fixes.get(fields["text"]))
    index(root)
    persian = next(text for text, row in rows_of(root).items() if row["script"] == "Arab" and len(text) > 3)
    with browsing() as tab:
        faults = []
        for event in ("pageerror", "requestfailed"):
            tab.on(event, lambda fault: faults.append(fault))
        open_page(tab, root / "out/index")
        assert hits(tab, "HARBOUR")[0] == hits(tab, "harb")[0] == "Harbour"
        assert hits(tab, persian.replace("ی", "ي"))[0] == persian
        assert hits(tab, "woodslde uper") == ["Upper Woodside"]
        assert (hits(tab, "۱۴۵۰"), hits(tab, "1451"), hits(tab, "lodz gorna")) == (["1450"], [], ["Łódź-Górna"])
        tab.check("#unsure")
        tab.check("#numbers")
        assert hits(tab, "1450") == hits(tab, "lodz") == []
        assert hits(tab, "onerror") == [MARKUP]
        assert all(text in tab.inner_text(".hit") for text in ("✓ reviewed", ODD_NAME))
        assert hits(tab, "Ravemswortb") == ["Ravensworth"]
        assert f"{float(rows_of(root)['Ravensworth']['latitude']):.5f}" in tab.inner_text(".hit")
        tab.keyboard.press("ArrowDown")
        tab.keyboard.press("Enter")
        tab.wait_for_function("() => !textsep.page.viewer.tiles.isLoading()")
        tab.wait_for_timeout(500)
        assert tab.evaluate(
            "() => { const at = textsep.page.viewer.leaflet.getCenter(); return [at.lng, -at.lat]; }"
        ) == pytest.approx(FAR, abs=4)
        assert darkness(tab.locator("#map path").screenshot()) > 0.04
        assert darkness(tab.locator(".hit canvas").screenshot(), np.s_[16:32, 20:160]) > 0.15  # it lies level
        tab.set_viewport_size(dict(zip(("width", "height"), PHONE)))
        tab.click("#back")
        assert tab.evaluate("document.documentElement.scrollWidth") == PHONE[0]
        tab.keyboard.press("Enter")
        assert (tab.is_visible("#map"), tab.is_visible("#query")) == (True, False)
        assert (tab.title(), faults) == ("Names on the maps", [])


def test_a_second_run_redoes_only_the_sheet_that_was_proofread(root):
    before, rows = stamps(root), rows_of(root)
    (root / "out/index/notes.txt").write_text("mine")
    proofread(root / "out/large.tif.labels.geojson", lambda fields: fields["text"] == "Moor" and {"text": "=Mere"})
    assert "1 sheets were new" in index(root).messages[-1]
    after = stamps(root)
    assert [name[:13] for name in before.keys() ^ after.keys()] == ["textsep-names"] * 2
    assert all(before[name] == after[name] for name in before.keys() & after.keys())
    assert rows_of(root).keys() - rows.keys() == {"'=Mere"}
    assert (root / "out/index/notes.txt").exists()


@pytest.mark.parametrize("source", [None, r"D:\old\scans\{}", "http://127.0.0.1:9/{}"], ids=["0.1", "moved", "address"])
def test_maps_are_found_that_are_not_where_the_labels_say(root, source):
    proofread(root / "out/large.tif.labels.geojson", lambda _: {"source": source and source.format("large.tif")})
    log = index(root)
    assert (
        bool(rows_of(root)["Ravensworth"]["column"])
        == ("scans" in str(source))
        != any("MAPS" in w for w in log.warnings)
    )
    assert not index(root, maps=root / "scans").warnings
    assert abs(int(rows_of(root)["Ravensworth"]["column"]) - FAR[0]) < 4


@pytest.mark.parametrize("hidden", [[], ["pyogrio"]], ids=["pyogrio", "gdal"])
@pytest.mark.parametrize(
    ("source", "target"), [("gpkg", "xlsx"), ("shp", "gpkg"), ("csv", "geojson"), ("geojson", "shp")]
)
def test_any_format_goes_in_and_out(root, source, target, hidden, monkeypatch):
    for name in hidden:
        monkeypatch.setitem(sys.modules, name, None)
    labels = [root / f"a.{source}", root / "out" / f"{ODD_NAME}.labels.geojson"]
    textsep.run(
        "extractlabels",
        input=write(root / "a.tif", town()[0]),
        output=labels[0],
        output_crs="EPSG:3857" * (source != "csv"),
    )
    index(root, input=labels, output=root / f"names.{target}", output_page=None)
    assert list(layers_in(root / f"names.{target}").values()) == [6]
    index(root, input=labels[0], output_page=None)
    assert [int(rows_of(root)["Harbour"][field]) for field in ("column", "row")] == pytest.approx([128, 110], abs=4)


def test_in_qgis_edits_count_that_are_not_saved(root, process):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(root / "out/large.tif.labels.geojson"), "mine"))
    layer.startEditing()
    layer.changeAttributeValue(
        next(layer.getFeatures("text = 'Moor'")).id(), layer.fields().lookupField("text"), "Mere"
    )
    given = [layer.id(), str(root / "out" / f"{ODD_NAME}.labels.geojson")]
    results, log = process("indexlabels", INPUT=given, OUTPUT="memory:", OUTPUT_PAGE=root / "page")
    assert results, log
    names = process.context.getMapLayer(results["OUTPUT"])
    assert {one["text"]: one.hasGeometry() for one in names.getFeatures()}.items() >= {
        "Mere": True,
        "Dale": False,
    }.items()
    assert (names.crs().authid(), len(list(root.glob("page/textsep-map-*")))) == ("EPSG:4326", 2)
    layer.rollBack()


def test_nothing_is_lost(root):
    (root / "site").mkdir()
    (root / "site/index.html").write_text("mine")
    (root / "cut.geojson").write_text('{"type": "FeatureCollection", "features": [{')
    labels, before = root / "out/large.tif.labels.geojson", stamps(root)
    for given, error, words in (
        ({"output_page": root / "site"}, OutputError, "not a page of textsep"),
        ({"output": labels}, OutputError, "would overwrite the input"),
        ({"input": root / "scans"}, InputError, "holds no labels"),
        ({"input": root / "cut.geojson"}, InputError, "damaged"),
        ({"input": root / "none.gpkg"}, InputError, "does not exist"),
    ):
        with pytest.raises(error, match=words):
            index(root, **given)
    proofread(labels, lambda _: {"text": "Other"})
    with pytest.raises(Cancelled):
        textsep.run("indexlabels", feedback=Log(0.9), input=root / "out", output_page=root / "out/index")
    assert (stamps(root), (root / "site/index.html").read_text()) == (before, "mine")
