"""Inputs past the stated limits, a full temporary folder, and Cancel in long steps."""

import json
import sys
import threading
import zipfile

import cairo
import numpy as np
import pytest
from PIL import Image

import textsep
from textsep.raster.formats import kml, pdf
from textsep.tests.disks import file_size_limit
from textsep.tests.maps import Log, separated, town, write
from textsep.tests.raster.test_pages import scanned_pdf

RGB = town()[0]
BOX = "<LatLonBox><north>2</north><south>1</south><east>2</east><west>1</west></LatLonBox>"


def kmz(path):
    Image.fromarray(RGB).save(path.with_suffix(".bmp"))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("doc.kml", f"<kml><GroundOverlay><Icon><href>m.bmp</href></Icon>{BOX}</GroundOverlay></kml>")
        archive.write(path.with_suffix(".bmp"), "m.bmp")
    return path


def drawing(path, side):
    with cairo.PDFSurface(str(path), side, side) as surface:
        pen = cairo.Context(surface)
        pen.rectangle(10, 10, side - 20, side - 20)
        pen.stroke()
    return path


def ring_file(path, vertices):
    ring = np.exp(np.linspace(0, 2j * np.pi, vertices)) * 200 + complex(500_256, 5_999_744)
    polygon = {"type": "Polygon", "coordinates": [np.column_stack((ring.real, ring.imag)).round(3).tolist()]}
    path.write_text(json.dumps({**polygon, "crs": {"type": "name", "properties": {"name": "EPSG:32630"}}}))
    return path


def test_a_line_of_a_names_list(sample, reader, tmp_path):
    (tmp_path / "names.txt").write_text("Ashford\n" + "a" * 1001)
    with pytest.raises(textsep.TextsepError, match="1,001 characters, past the limit of 1,000"):
        textsep.run("extractlabels", input=sample, names=tmp_path / "names.txt", output=tmp_path / "l.csv", **reader)


def test_the_vertices_of_a_polygon(process, tmp_path):
    source, ring = write(tmp_path / "m.tif", RGB), tmp_path / "ring.geojson"
    assert not separated(source, tmp_path, force_graphics=ring_file(ring, 100_000))[0][100:120, 80:170].any()
    with pytest.raises(textsep.TextsepError, match="100,001 vertices, past the limit"):
        separated(source, tmp_path, force_graphics=ring_file(ring, 100_001))
    assert "past the limit" in process("strokewidth", INPUT=source, FORCE_TEXT=ring, OUTPUT_TEXT=tmp_path / "t.tif")[1]


@pytest.mark.parametrize("missing", ["pypdfium2", "nothing"])
def test_the_page_of_a_pdf(tmp_path, monkeypatch, missing):
    monkeypatch.setitem(sys.modules, missing, None)
    with pytest.raises(textsep.TextsepError, match="past the limit of 2 gigapixels"):
        separated(drawing(tmp_path / "m.pdf", 47_000), tmp_path)


def test_what_a_kmz_unpacks_to(tmp_path, monkeypatch):
    assert separated(kmz(tmp_path / "m.kmz"), tmp_path)[0].any()
    monkeypatch.setattr(kml, "LARGEST_UNPACKED", RGB.size)
    with pytest.raises(textsep.TextsepError, match="past the limit"):
        separated(tmp_path / "m.kmz", tmp_path)


@pytest.mark.parametrize(
    "make",
    [lambda to: kmz(to / "m.kmz"), lambda to: scanned_pdf(to / "m.pdf", 300), lambda to: drawing(to / "m.pdf", 900)],
    ids=["kmz", "scan", "drawing"],
)
def test_a_full_temporary_folder_is_not_blamed_on_the_map(tmp_path, make):
    source = make(tmp_path)
    with file_size_limit(2000), pytest.raises(textsep.TextsepError, match=r"temporary folder .* is too full"):
        separated(source, tmp_path)


def test_cancel_does_not_wait_for_a_page_to_be_drawn(tmp_path, monkeypatch):
    log, may_go_on, copy_page = Log(), threading.Event(), pdf.copy_page

    def held_up(*arguments):
        log.cancel_at = 0
        may_go_on.wait(60)
        log.warn("drawn")
        copy_page(*arguments)

    monkeypatch.setattr(pdf, "copy_page", held_up)
    with pytest.raises(textsep.Cancelled):
        separated(drawing(tmp_path / "m.pdf", 900), tmp_path, feedback=log)
    assert not log.warnings
    may_go_on.set()
