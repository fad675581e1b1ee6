"""Georeferencing beside the file."""

import zipfile

import numpy as np
import pytest
from affine import Affine
from PIL import Image
from rasterio.crs import CRS

from textsep.raster.dataset import Raster
from textsep.raster.environment import gdal_environment
from textsep.raster.reference import RasterRef
from textsep.tests.maps import PLACE, Log, placement, separated, town

WORLD = "2.0\n0\n0\n-2.0\n500001.0\n5999999.0\n"
ESRI = CRS.from_epsg(32630).to_wkt(version="WKT1_ESRI")
CORNERS = ((0, 0), (256, 0), (256, 256), (0, 256))
TAB = (
    '!table\n!version 300\n!charset WindowsLatin1\n\nDefinition Table\n  File "map.png"\n  Type "RASTER"\n'
    + ",\n".join(f'  ({500000 + 2 * x},{6000000 - 2 * y}) ({x},{y}) Label "Pt {x}"' for x, y in CORNERS)
    + '\n  CoordSys Earth Projection 8, 104, "m", -3, 0, 0.9996, 500000, 0\n  Units "m"\n'
)
ROWS = "".join(f"{500000 + 2 * x},{6000000 - 2 * y},{x},{-y},1\n" for x, y in CORNERS) + "1,1,5,-5,0\n"
OZI = (
    "OziExplorer Map Data File Version 2.2\nSheet\nC:\\Maps\\map.png\n1 ,Map Code,\n"
    "WGS 84,WGS 84,   0.0000,   0.0000,WGS 84\n"
    "Reserved 1\nReserved 2\nMagnetic Variation,,,E\nMap Projection,Latitude/Longitude,PolyCal,No,AutoCalOnly,No\n"
    + "".join(
        f"Point0{n},xy, {x}, {y},in, deg, 50, {30 - 30 * y / 256},N, 10, {30 * x / 256},E, grid, , , ,N\n"
        for n, (x, y) in enumerate(CORNERS, 1)
    )
    + "Projection Setup,,,,,,,,,,\n"
)
BOX = "<LatLonBox><north>50.5</north><south>50</south><east>10.5</east><west>10</west></LatLonBox>"
QUAD = "<gx:LatLonQuad><coordinates>10,50,0 10.5,50,0 10.5,50.5,0 10,50.5,0</coordinates></gx:LatLonQuad>"
IN_METRES, IN_DEGREES = (500_256, 5_999_872), (10.25, 50.375)  # where the pixel (128, 64) lies


def kml(corners):
    spaces = 'xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"'
    return f"<kml {spaces}><GroundOverlay><Icon><href>map.png</href></Icon>{corners}</GroundOverlay></kml>"


@pytest.fixture
def picture(tmp_path):
    Image.fromarray(town()[0]).save(tmp_path / "map.png")
    return tmp_path / "map.png"


def found(path, **given):
    """The place of the pixel (128, 64), the EPSG code, and the warnings."""
    log = Log()
    with gdal_environment(), Raster(RasterRef(str(path), **given), log) as raster:
        grid = raster.stored
        return tuple(grid.to_map(np.array([(128.0, 64.0)]))[0]), grid.crs and grid.crs.to_epsg(), log.warnings


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("map.pgw", WORLD.encode("utf-8-sig")),
        ("map.pgw", WORLD.replace("\n", "\r\n").encode("utf-16")),
        ("map.PGW", WORLD.replace(".", ",").encode()),
        ("map.pngw", WORLD.replace("\n", "\r").encode()),
        ("map.wld", WORLD.replace("500001.0", "5.00001E+05").encode()),
    ],
)
@pytest.mark.parametrize("prj", ["map.prj", "map.PRJ", "MAP.Prj"])
def test_world_file_and_prj(picture, name, content, prj):
    picture.with_name(name).write_bytes(content)
    picture.with_name(prj).write_text(ESRI, "utf-8-sig")
    assert found(picture) == (IN_METRES, 32630, [])


@pytest.mark.parametrize(
    ("name", "text", "place", "code"),
    [
        ("map.tab", TAB, IN_METRES, 32630),
        ("map.png.points", "mapX,mapY,pixelX,pixelY,enable\n" + ROWS, IN_METRES, None),
        (
            "map.png.points",
            f"#CRS: {CRS.from_epsg(32630).to_wkt()}\nmapX,mapY,sourceX,sourceY,enable\n{ROWS}",
            IN_METRES,
            32630,
        ),
        ("map.map", OZI, IN_DEGREES, 4326),
        ("map.kml", kml(BOX), IN_DEGREES, 4326),
    ],
    ids=["MapInfo", "old points", "new points", "OziExplorer", "KML"],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_other_programs_files(picture, name, text, place, code, encoding):
    picture.with_name(name).write_text(text, encoding)
    assert found(picture) == (pytest.approx(place, abs=1e-6), code, [])


@pytest.mark.parametrize("corners", [BOX, QUAD])
def test_kmz(picture, corners):
    with zipfile.ZipFile(picture.with_name("overlay.kmz"), "w") as archive:
        archive.write(picture, "map.png")
        archive.writestr("doc.kml", kml(corners))
    assert found(picture.with_name("overlay.kmz")) == (pytest.approx(IN_DEGREES), 4326, [])


@pytest.mark.parametrize("name", ["map.pgw", "map.prj", "map.tab", "map.map", "map.png.points"])
def test_unusable_sidecar_is_named(picture, name):
    picture.with_name(name).write_text("2\n0\nnot this\n")
    place, code, (warning,) = found(picture)
    assert (place, code) == ((128, -64), None)
    assert name in warning


def test_results_carry_the_place_and_a_given_crs_wins(picture, tmp_path):
    picture.with_suffix(".pgw").write_text(WORLD, "utf-16")
    picture.with_suffix(".prj").write_text(ESRI)
    separated(picture, tmp_path, crs="EPSG:25830")
    assert placement(tmp_path / "text.tif")[1:3] == (CRS.from_epsg(25830), PLACE["transform"])


def test_points_that_went_through_a_spreadsheet(picture):
    rows = "".join(f"{500000 + 2 * x:,};{6000000 - 2 * y:,};{x};{-y};1.0\n" for x, y in CORNERS) + "1;1;5;-5;0.0\n"
    picture.with_name("map.png.points").write_text("mapX;mapY;sourceX;sourceY;enable\n" + rows)
    assert found(picture) == (pytest.approx(IN_METRES), None, [])


def test_rotated_world_file(picture):
    picture.with_suffix(".pgw").write_text("0\n2\n2\n0\n1\n1\n")
    assert found(picture)[0] == Affine(0, 2, 0, 2, 0, 0) * (128, 64)
