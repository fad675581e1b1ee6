"""One map, one result, however it was saved."""

import subprocess
import zipfile

import numpy as np
import pytest
import rasterio
from affine import Affine
from rasterio.control import GroundControlPoint

from textsep.tests.maps import PLACE, Log, f_score, placement, separated, town, write

RGB, TRUTH, _ = town()
GREY, FULL = RGB[..., 0], np.full(RGB.shape[:2], 255, np.uint8)
RAMP = {255 - value: (value, value, value, 255) for value in range(256)}
EXACT = {
    "grey": (GREY, {}),
    "palette": (255 - GREY, {"colours": RAMP}),
    "white is zero": (255 - GREY, {"photometric": "MINISWHITE"}),
    "grey and alpha": (np.dstack((GREY, FULL)), {"alpha": "YES"}),
    "rgba": (np.dstack((RGB, FULL)), {"photometric": "RGB", "alpha": "YES"}),
    "cmyk": (np.dstack((0 * RGB, 255 - GREY)), {"photometric": "CMYK"}),
    "12 bits in 16": (np.rint(RGB * (4095 / 255)).astype("u2"), {}),
    "16 bits": (RGB.astype("u2") * 257, {}),
    "float to 1": (RGB.astype("f") / 255, {}),
    "float to 255": (RGB.astype("f8"), {}),
    "extra bands": (np.dstack((RGB, 0 * RGB[..., :2])), {}),
    "another order": (
        np.dstack((0 * GREY, RGB)),
        {"roles": ("undefined", "blue", "green", "red"), "photometric": "MINISBLACK"},
    ),
    "nodata is paper": (RGB, {"nodata": 255}),
    "nodata is ink": (RGB, {"nodata": 0}),
}
CLOSE = {
    "1 bit": (GREY > 127, {"nbits": 1}),
    "1 bit, white is zero": (GREY < 128, {"nbits": 1, "photometric": "MINISWHITE", "compress": "ccittfax4"}),
    "ycbcr": (RGB, {"compress": "jpeg", "photometric": "YCBCR"}),
    "ink on transparency": (np.dstack((0 * RGB, 255 - GREY)), {"photometric": "RGB", "alpha": "YES"}),
    "transparent palette": (GREY < 128, {"driver": "PNG", "colours": {0: (0, 0, 0, 0), 1: (0, 0, 0, 255)}}),
}
GCPS = [GroundControlPoint(r, c, 10 + c / 900, 50 - r / 1000) for r, c in ((0, 0), (0, 256), (256, 0), (256, 256))]
PLACES = {
    "rotated": {"crs": "EPSG:32630", "transform": PLACE["transform"] * Affine.rotation(20)},
    "gcps": {"crs": "EPSG:4326", "gcps": GCPS},
    "custom": {**PLACE, "crs": "+proj=laea +lat_0=33 +lon_0=51 +R=6371000"},
    "none": {},
}


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    return separated(write(folder / "map.tif", RGB), folder)


@pytest.mark.parametrize("form", EXACT)
def test_lossless_forms_give_the_same_result(tmp_path, expected, form):
    log = Log()
    assert np.array_equal(
        separated(write(tmp_path / "m.tif", EXACT[form][0], **EXACT[form][1]), tmp_path, feedback=log), expected
    )
    assert not log.warnings


@pytest.mark.parametrize("form", CLOSE)
def test_lossy_forms_keep_their_letters(tmp_path, form):
    assert f_score(separated(write(tmp_path / "m", CLOSE[form][0], **CLOSE[form][1]), tmp_path)[0] == 1, TRUTH) > 90


def test_single_compressed_strip(tmp_path):
    tall = np.tile(RGB, (9, 1, 1))
    single = separated(write(tmp_path / "m.tif", tall, compress="lzw", blockysize=len(tall)), tmp_path, "separate")
    assert f_score(single[0][-256:] == 1, TRUTH) > 95


def test_nan_is_nodata(tmp_path, expected):
    values = RGB.astype("f")
    values[235:, :60] = np.nan
    assert np.array_equal(
        separated(write(tmp_path / "m.tif", values), tmp_path)[0],
        np.where(np.isnan(values[..., 0]), 255, expected[0].astype(int)),
    )


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("m.jp2", "-co REVERSIBLE=YES -co QUALITY=100"),
        ("نقشه قدیم.PNG", "-co WORLDFILE=YES"),
        ("m.jpg", "-co WORLDFILE=YES -co QUALITY=95"),
        ("m.gpkg", "-co TILE_FORMAT=PNG"),
        ("m.vrt", ""),
        ("m.tif", "-of COG"),
        ("m.pdf", ""),
    ],
)
def test_containers(tmp_path, name, options):
    subprocess.run(
        ["gdal_translate", "-q", *options.split(), write(tmp_path / "plain.tif", RGB), tmp_path / name], check=True
    )
    assert f_score(separated(tmp_path / name, tmp_path)[0] == 1, TRUTH) > 88
    assert placement(tmp_path / "text.tif")[:3] == placement(tmp_path / name)[:3]


def test_mbtiles(tmp_path):
    size = 2 * np.pi * 6378137 / 256 / 2**16
    write(tmp_path / "plain.tif", RGB, place={"crs": "EPSG:3857", "transform": Affine(size, 0, 0, 0, -size, 0)})
    subprocess.run(["gdal_translate", "-q", tmp_path / "plain.tif", tmp_path / "m.mbtiles"], check=True)
    assert f_score(separated(tmp_path / "m.mbtiles", tmp_path)[0] == 1, TRUTH) > 90


def test_bsb_chart(tmp_path):
    references = "".join(f"REF/{n},{p.col},{p.row},{p.y},{p.x}\r\n" for n, p in enumerate(GCPS, 1))
    header = "VER/2.0\r\nBSB/NA=Test,NU=1,RA=256,256,DU=254\r\nKNP/SC=1,GD=WGS84,PR=UNKNOWN\r\n"
    header += f"{references}RGB/1,0,0,0\r\nRGB/2,255,255,255\r\n"
    numbers = [bytes((n,) if n < 128 else (128 | n >> 7, n & 127)) for n in range(1, 257)]
    rows = [number + ((1 + (row > 127)) << 5).astype("u1").tobytes() + b"\0" for number, row in zip(numbers, GREY)]
    (tmp_path / "m.kap").write_bytes(header.encode() + b"\x1a\0\x02" + b"".join(rows))
    assert f_score(separated(tmp_path / "m.kap", tmp_path)[0] == 1, TRUTH) > 90
    assert "4326" in str(placement(tmp_path / "text.tif"))


def test_named_table_and_file_in_a_zip(tmp_path, expected):
    for table in ("one", "two"):
        options = ["-co", f"RASTER_TABLE={table}", "-co", "APPEND_SUBDATASET=YES", "-co", "TILE_FORMAT=PNG"]
        subprocess.run(
            ["gdal_translate", "-q", *options, write(tmp_path / "m.tif", RGB), tmp_path / "m.gpkg"], check=True
        )
    with zipfile.ZipFile(tmp_path / "m.zip", "w") as archive:
        archive.write(tmp_path / "m.tif", "m.tif")
    for source in (f"GPKG:{tmp_path}/m.gpkg:two", f"/vsizip/{tmp_path}/m.zip/m.tif"):
        assert np.array_equal(separated(source, tmp_path), expected)
    with pytest.raises(Exception, match="name one of its parts"):
        separated(tmp_path / "m.gpkg", tmp_path)


@pytest.mark.parametrize("form", PLACES)
def test_georeferencing_is_kept(tmp_path, form):
    separated(write(tmp_path / "m.tif", RGB, place=PLACES[form]), tmp_path)
    assert placement(tmp_path / "text.tif") == placement(tmp_path / "m.tif")


def test_collar_of_a_warped_sheet_is_not_ink(tmp_path):
    write(
        tmp_path / "turned.tif",
        np.pad(RGB, ((150, 150), (150, 150), (0, 0)), constant_values=255),
        place=PLACES["rotated"],
    )
    subprocess.run(
        ["gdalwarp", "-q", "-r", "bilinear", "-dstnodata", "0", tmp_path / "turned.tif", tmp_path / "m.tif"], check=True
    )
    ink = np.equal(separated(tmp_path / "m.tif", tmp_path, "separate"), 1).any(axis=0)
    assert ink[120:-120, 120:-120].sum() == ink.sum() > 3000


def test_elevation_model_is_warned_of(tmp_path):
    log, (y, x) = Log(), np.mgrid[:200, :200]
    separated(
        write(tmp_path / "dem.tif", (800 + 150 * np.sin(x / 40) * np.cos(y / 30)).astype("f")), tmp_path, feedback=log
    )
    assert "elevation model" in log.warnings[0]
    with rasterio.open(tmp_path / "text.tif") as file:
        assert file.shape == (200, 200)
