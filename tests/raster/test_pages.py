"""Files with several pictures, and PDFs."""

import os
import sys

import cairo
import numpy as np
import pytest
from PIL import Image, TiffImagePlugin
from rasterio.crs import CRS

import textsep
from textsep.errors import InputError, ParameterError
from textsep.tests.maps import PLACE, Log, f_score, placement, separated, town, write

RGB, TRUTH, _ = town()


def atlas(path, *pages):
    """Each page is (pixels, whether it is marked as a reduced copy)."""
    with TiffImagePlugin.AppendingTiffWriter(str(path), True) as file:
        for pixels, is_reduced in pages:
            Image.fromarray(pixels).save(file, "TIFF", tiffinfo={254: int(is_reduced)})
            file.newFrame()
    return path


def scanned_pdf(path, *resolutions):
    Image.fromarray(RGB).save(path.with_suffix(".png"))
    with cairo.PDFSurface(str(path), 1, 1) as surface:
        for dpi in resolutions:
            surface.set_size(*[288 * 72 / dpi] * 2)
            pen = cairo.Context(surface)
            pen.scale(72 / dpi, 72 / dpi)
            pen.set_source_surface(cairo.ImageSurface.create_from_png(str(path.with_suffix(".png"))), 16, 16)
            pen.paint()
            surface.show_page()
    return path


def test_pages_of_a_tiff(tmp_path):
    source, log = atlas(tmp_path / "a.tif", (RGB, False), (RGB[:200], False)), Log()
    assert separated(source, tmp_path, feedback=log)[0].shape == (256, 256)
    assert "has 2 pages" in log.warnings[0]
    assert separated(source, tmp_path, page=2)[0].shape == (200, 256)
    with pytest.raises(ParameterError, match=r"PAGE is 3, but .* has 2"):
        separated(source, tmp_path, page=3)


def test_thumbnail_is_no_page(tmp_path):
    source, log = atlas(tmp_path / "a.tif", (RGB[::4, ::4], True), (RGB, False)), Log()
    assert separated(source, tmp_path, feedback=log)[0].shape == (256, 256)
    assert not log.warnings


@pytest.mark.parametrize("has_pdfium", [True, False])
def test_each_page_of_a_pdf_keeps_its_resolution(tmp_path, monkeypatch, has_pdfium):
    if not has_pdfium:
        monkeypatch.setitem(sys.modules, "pypdfium2", None)
    source = scanned_pdf(tmp_path / "a.pdf", 300, 600)
    for page in (1, 2):
        assert separated(source, tmp_path, page=page)[0].shape == pytest.approx((288, 288), abs=0 if has_pdfium else 6)


def test_scan_in_a_pdf_is_read_pixel_for_pixel(tmp_path):
    text = separated(scanned_pdf(tmp_path / "a.pdf", 400), tmp_path, "separate")[0]
    assert f_score(text[16:-16, 16:-16] == 1, TRUTH) > 97


def test_missing_sheet_of_a_mosaic_is_named(tmp_path):
    sheet = '<SimpleSource><SourceFilename relativeToVRT="1">sheet_12.tif</SourceFilename></SimpleSource>'
    band = f'<VRTRasterBand dataType="Byte" band="1">{sheet}</VRTRasterBand>'
    (tmp_path / "m.vrt").write_text(f'<VRTDataset rasterXSize="64" rasterYSize="64">{band}</VRTDataset>')
    with pytest.raises(InputError, match=r"needs .*sheet_12\.tif"):
        separated(tmp_path / "m.vrt", tmp_path)


def test_names_that_are_not_utf8(tmp_path):
    expected = separated(write(tmp_path / "m.tif", RGB), tmp_path)
    folder = tmp_path / os.fsdecode(b"cart\xe9s")
    folder.mkdir()
    source = (tmp_path / "m.tif").rename(folder / os.fsdecode(b"Orl\xe9ans.tif"))
    textsep.separate_file(source, source.with_suffix(".text.tif"), method="strokewidth")
    assert np.array_equal(Image.open(source.with_suffix(".text.tif")), expected[0])
    assert len(list(folder.iterdir())) == 2


def test_crs_name_in_latin_1(tmp_path):
    custom = CRS.from_proj4("+proj=tmerc +lon_0=14.5 +ellps=WGS84").to_wkt().replace("unknown", "Systeme local", 1)
    source = write(tmp_path / "m.tif", RGB, place={**PLACE, "crs": custom})
    source.write_bytes(source.read_bytes().replace(b"Systeme", "Système".encode("latin-1")))
    separated(source, tmp_path)
    _, crs, transform, *_ = placement(tmp_path / "text.tif")
    assert ("Système" in crs.to_wkt(), transform) == (True, PLACE["transform"])
