import numpy as np
import pytest

import textsep
from textsep.algorithms.fill.painter import REACH
from textsep.algorithms.fill.shadows import shadows_of
from textsep.tests.maps import Log, lettered, near, placement, read, separated, town, write


def removed(folder, rgb, mask=None, **parameters):
    given = {} if mask is None else {"text_mask": write(folder / "mask.tif", mask)}
    textsep.run("removetext", input=write(folder / "map.tif", rgb), output=folder / "clean.tif", **given, **parameters)
    return read(folder / "clean.tif").astype(int)


@pytest.mark.parametrize("own_mask", [True, False])
def test_text_goes_lines_continue_and_the_rest_is_untouched(tmp_path, own_mask):
    rgb, truth, clean = town(halo=2, colour=(0.6, 0.1, 0.1))
    made = removed(tmp_path, rgb, None if own_mask else truth)
    assert np.abs(made - clean).sum() < 0.1 * np.abs(rgb.astype(int) - clean).sum()
    assert (made[95:125, 120:136].max(axis=2).min(axis=1) < 150).all()
    assert np.array_equal(made[~near(truth, REACH + 2)], rgb[~near(truth, REACH + 2)])
    assert placement(tmp_path / "clean.tif") == placement(tmp_path / "map.tif")


@pytest.mark.parametrize("degrees", [0, 25])
@pytest.mark.parametrize(("breadth", "is_cased"), [(2, False), (8, False), (9, True)])
def test_road_goes_on_under_its_haloed_name(tmp_path, degrees, breadth, is_cased):
    lettering, truth, _ = lettered(("Harbour Road", 128, 128, degrees), size=14, bold=False, lines=False)
    rows, columns = np.indices(truth.shape) - 127.5
    across = np.abs(rows * np.cos(np.radians(degrees)) + columns * np.sin(np.radians(degrees)))[..., None]
    clean = np.full((256, 256, 3), 240.0)
    for reach, colour in ((breadth / 2 + is_cased, (120, 120, 120)), (breadth / 2, (250, 170, 80))):
        clean += np.clip(reach + 0.5 - across, 0, 1) * (colour - clean)
    hidden = near(truth, 2)
    rgb = np.where(hidden[..., None], lettering, np.rint(clean)).astype(np.uint8)
    assert np.ptp(np.nonzero(hidden)[1]) > 80
    on_road = hidden & (across[..., 0] < breadth / 2 + is_cased)
    assert (np.abs(removed(tmp_path, rgb, tile_size=128) - clean).max(axis=2)[on_road] < 40).mean() > 0.9


def test_paper_keeps_its_grain(tmp_path):
    rgb, truth, _ = town(lines=False)
    grainy = (20 + rgb * 0.8 + np.random.default_rng(0).normal(0, 5, (256, 256, 1))).astype(np.uint8)
    assert 3.5 < removed(tmp_path, grainy, truth)[truth].std() < 7.5


def test_tiles_do_not_show(sample, tmp_path):
    whole, tiled = (removed(tmp_path, read(sample), tile_size=size) for size in (1024, 200))
    assert (np.abs(whole - tiled).max(axis=2) > 16).mean() < 2e-3


def test_gaps_stay_transparent(tmp_path):
    rgba = np.dstack((town()[0], np.full((256, 256), 255, np.uint8)))
    rgba[230:] = 0
    textsep.run(
        "removetext", input=write(tmp_path / "m.tif", rgba, photometric="RGB", alpha="YES"), output=tmp_path / "c.tif"
    )
    assert np.array_equal(read(tmp_path / "c.tif")[..., 3], rgba[..., 3])


def test_mask_of_either_style_or_of_the_extent_alone(sample, tmp_path):
    results, extent = [], "500200,500800,5999000,5999600"
    for parameters in ({}, {"output_style": 1}, {"extent": extent}):
        separated(sample, tmp_path, **parameters)
        textsep.run(
            "removetext", input=sample, text_mask=tmp_path / "text.tif", extent=extent, output=tmp_path / "c.tif"
        )
        results.append(read(tmp_path / "c.tif").astype(int))
    assert np.array_equal(results[0], results[1])
    assert np.abs(results[0] - results[2]).mean() < 0.5


def test_empty_mask_changes_nothing_and_warns(tmp_path):
    log, (rgb, truth, _) = Log(), town()
    assert np.array_equal(removed(tmp_path, rgb, truth & False, feedback=log), rgb)
    assert "No text" in log.warnings[0]


@pytest.mark.parametrize(("algorithm", "name"), [("removetext", "c.tif"), ("extractlabels", "l.geojson")])
def test_mask_on_another_grid_is_refused(tmp_path, algorithm, name):
    given = {
        "input": write(tmp_path / "m.tif", lettered()[0]),
        "text_mask": write(tmp_path / "k.tif", np.zeros((9, 9), bool)),
    }
    with pytest.raises(textsep.TextsepError, match=r"TEXT_MASK differs .* size: 9 × 9 against 256 × 256"):
        textsep.run(algorithm, output=tmp_path / name, **given)


def test_mask_is_never_overwritten(tmp_path):
    rgb, truth, _ = town()
    with pytest.raises(textsep.TextsepError, match="overwrite the input"):
        textsep.run(
            "removetext",
            input=write(tmp_path / "m.tif", rgb),
            text_mask=write(tmp_path / "k.tif", truth),
            output=tmp_path / "k.tif",
        )


PAPER = (245, 240, 225)


def name_on(ground, shift=(0, 0), ink=(20, 20, 20), size=34):
    text = np.roll(lettered(("Long Lake", 128, 128), lines=False, size=size)[0], shift, (0, 1)) / 255
    return (ground * text + np.multiply(ink, 1 - text)).round().astype(np.uint8)


def without_text(folder, rgb, **parameters):
    textsep.run("removetext", input=write(folder / "m.tif", rgb), output=folder / "c.tif", **parameters)
    return read(folder / "c.tif").astype(int)


@pytest.mark.parametrize("tile", [100, 256])
@pytest.mark.parametrize(
    "pattern",
    [
        lambda x, y: (x % 6 < 2) & (y % 6 < 2),
        lambda x, y: (0.8 * x + 0.6 * y) % 6.7 < 2,
        lambda x, y: (np.sin(0.61 * x + 0.35 * y) * np.sin(0.35 * x - 0.61 * y) > 0.5) & (x < 150),
    ],
    ids=["dots", "hatching", "a turned screen that ends under the name"],
)
def test_a_pattern_goes_on_under_a_name(tmp_path, pattern, tile):
    inked = pattern(*np.mgrid[:256, :256][::-1])
    ground = np.where(inked[..., None], (70, 130, 200), PAPER)
    rgb = name_on(ground)
    hidden = np.abs(rgb - ground).max(axis=2) > 30
    wrong = np.abs(without_text(tmp_path, rgb, tile_size=tile) - ground).max(axis=2) > 60
    assert wrong[hidden & inked].mean() < 0.25
    assert wrong[hidden & ~inked].mean() < 0.1


@pytest.mark.parametrize(("shift", "shade"), [((3, 3), (110, 150, 180)), ((4, -2), (120, 120, 120))])
def test_a_drop_shadow_goes_with_its_name(tmp_path, shift, shade):
    ground = np.full((256, 256, 3), (150, 200, 235))
    assert (np.abs(without_text(tmp_path, name_on(name_on(ground, shift, shade))) - ground).max(axis=2) > 15).sum() < 60


def test_a_road_beside_a_name_is_no_shadow():
    rgb, text, _ = lettered(("Long Lake", 128, 128), lines=False)
    rgb[np.nonzero(text)[0].max() - 4 :][:6] = 120
    assert not shadows_of(rgb, text, np.full_like(rgb, 255)).any()
