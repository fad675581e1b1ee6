"""The map as a person sees it, and the clean copy as an archive wants it."""

import numpy as np
import pytest
from affine import Affine
from PIL import Image, ImageCms

from textsep.tests.maps import PLACE, f_score, features, placement, read, separated, town, write
from textsep.tools.catalogue import TOOLS

RGB, TRUTH, _ = town()
RGB, TRUTH = RGB[:240], TRUTH[:240]
STORED = {
    "south up": (np.flipud, Affine(2, 0, 500_000, 0, 2, 5_999_520)),
    "west running": (np.fliplr, Affine(-2, 0, 500_512, 0, -2, 6_000_000)),
    "columns as rows": (lambda values: values.swapaxes(0, 1), Affine(0, 2, 500_000, -2, 0, 6_000_000)),
}
PROFILE = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()


@pytest.fixture(scope="module")
def upright(tmp_path_factory):
    folder = tmp_path_factory.mktemp("upright")
    return separated(write(folder / "map.tif", RGB), folder, "separate")[0]


def readings(source):
    TOOLS["extractlabels"].run({"INPUT": source, "OCR_LANGUAGE": "eng", "OUTPUT": source.with_suffix(".geojson")})
    found = features(source.with_suffix(".geojson"))
    return {each["properties"]["text"]: np.mean(each["geometry"]["coordinates"][0][:-1], axis=0) for each in found}


def cleaned(source, name="clean.tif"):
    TOOLS["removetext"].run({"INPUT": source, "OUTPUT": source.with_name(name)})
    return source.with_name(name)


@pytest.mark.parametrize("form", STORED)
def test_any_order_of_storage(tmp_path, upright, form):
    stored, transform = STORED[form]
    source = write(tmp_path / "m.tif", stored(RGB), place={**PLACE, "transform": transform})
    assert np.array_equal(separated(source, tmp_path, "separate")[0], stored(upright))
    assert placement(tmp_path / "text.tif") == placement(source)
    assert readings(source)["Harbour"] == pytest.approx((500_256, 5_999_780), abs=12)


@pytest.mark.parametrize(("orientation", "quarters"), [(3, 2), (6, 1), (8, 3)])
@pytest.mark.parametrize("name", ["m.jpg", "m.tif"])
def test_exif_rotation(tmp_path, orientation, quarters, name):
    exif = Image.Exif()
    exif[274] = orientation
    Image.fromarray(np.rot90(RGB, quarters)).save(
        tmp_path / name, exif=exif, **({"quality": 95} if "jpg" in name else {})
    )
    assert f_score(separated(tmp_path / name, tmp_path, "separate")[0] == 1, np.rot90(TRUTH, quarters)) > 95
    assert sorted(readings(tmp_path / name)) == ["Dale", "Harbour", "Moor"]


def test_pixels_that_are_not_square(tmp_path):
    fax = Image.fromarray(town(size=34)[0]).resize((256, 123), Image.BOX)
    fax.save(tmp_path / "m.tif", dpi=(204, 98))
    assert separated(tmp_path / "m.tif", tmp_path, "separate")[0].shape == (123, 256)
    assert readings(tmp_path / "m.tif")["Harbour"] == pytest.approx((128, -53), abs=5)


@pytest.mark.parametrize("name", ["clean.tif", "clean.png", "clean.jpg"])
def test_clean_copy_of_a_master(tmp_path, name):
    exif = Image.Exif()
    exif[274] = 6
    Image.fromarray(np.rot90(RGB)).save(tmp_path / "m.jpg", exif=exif, dpi=(400, 400), icc_profile=PROFILE)
    copy = Image.open(cleaned(tmp_path / "m.jpg", name))
    assert copy.info["icc_profile"] == PROFILE
    assert tuple(map(float, copy.info["dpi"])) == pytest.approx((400, 400), abs=0.1)
    assert copy.getexif()[274] == 6
    assert np.array_equal(read(copy.filename).shape[:2], (256, 240))


def test_white_is_zero_is_no_negative(tmp_path):
    source = write(tmp_path / "m.tif", 255 - RGB[..., 0], photometric="MINISWHITE")
    assert np.median(Image.open(cleaned(source)).convert("L")) == 255


def test_lab_has_no_tint(tmp_path):
    lightness, neutral = Image.fromarray(RGB[..., 0]), Image.new("L", (256, 240), 128)
    Image.merge("LAB", (lightness, neutral, neutral)).save(tmp_path / "m.tif")
    assert np.median(read(cleaned(tmp_path / "m.tif")), axis=(0, 1))[:3] == pytest.approx((255, 255, 255), abs=1)


@pytest.mark.parametrize("options", [{}, {"nodata": 0}, {"compress": "jpeg", "photometric": "YCBCR", "tiled": True}])
def test_black_collar_is_not_ink(tmp_path, options):
    sheet = Image.fromarray(np.pad(RGB, ((150, 150), (150, 150), (0, 0)), constant_values=240))
    source = write(tmp_path / "m.tif", np.array(sheet.rotate(7, Image.BILINEAR, expand=True)), **options)
    ink = np.equal(separated(source, tmp_path, "separate"), 1).any(axis=0)
    assert ink[130:-130, 130:-130].sum() == ink.sum() > 3000
