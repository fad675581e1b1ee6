import numpy as np
import pytest

import textsep
from textsep.algorithms.method import Layers
from textsep.algorithms.signs.example import Example
from textsep.algorithms.signs.matching import matches_in
from textsep.algorithms.signs.picking import pick
from textsep.algorithms.signs.typical import typical
from textsep.benchmarks.signs import counts, signed_map
from textsep.tests.maps import PLACE, Log, box_file, features, lettered, near, read, separated, town, write
from textsep.training.sample import SIGNS

EXAMPLE = (59, 309, 81, 333)


def middles(path):
    rings = (np.transpose(found["geometry"]["coordinates"][0]) for found in features(path))
    return np.array(
        [np.add(np.min(p, axis=1), np.max(p, axis=1)) / 2 for p in (~PLACE["transform"] * r for r in rings)]
    )


def are_the_signs(places, signs=SIGNS):
    distances = np.linalg.norm(places[:, None] - np.array(signs), axis=2)
    return len(places) == len(signs) and distances.min(axis=0).max() < 4


def test_one_example_finds_a_new_sign_and_spares_the_letters():
    found, copies, taken, letters = np.sum([counts(signed_map(seed)) for seed in range(200, 208)], axis=0)
    assert found >= 0.9 * copies
    assert taken < 0.01 * letters


@pytest.mark.parametrize("tile", [100, 1024])
def test_polygons_serve_as_corrections(sample, tmp_path, tile):
    examples, found = box_file(tmp_path / "e.json", EXAMPLE, crs="OGC:CRS84"), tmp_path / "alike.geojson"
    textsep.run("findalike", input=sample, examples=examples, output=found, tile_size=tile)
    assert are_the_signs(middles(found))
    own = features(found)[np.linalg.norm(middles(found) - SIGNS[0], axis=1).argmin()]["properties"]
    assert own["likeness"] > 85
    assert own["angle"] == pytest.approx(0, abs=3)
    for parameter, is_text in (("force_text", True), ("force_graphics", False)):
        text = separated(sample, tmp_path, "separate", **{parameter: found})[0]
        assert all((text[y - 7 : y + 8, x - 7 : x + 8].sum() > 30) == is_text for x, y in SIGNS)


def test_examples_from_another_sheet_in_another_crs(sample, process, tmp_path):
    other = write(tmp_path / "other.tif", np.rot90(read(sample)), place={**PLACE, "crs": "EPSG:32633"})
    given = {"INPUT": other, "EXAMPLES": box_file(tmp_path / "e.geojson", EXAMPLE), "OUTPUT": tmp_path / "a.geojson"}
    assert "No polygon of EXAMPLES holds ink" in process("findalike", **given)[1]
    process("findalike", EXAMPLE_MAP=sample, **given)
    assert are_the_signs(middles(tmp_path / "a.geojson"), [(y, 768 - x) for x, y in SIGNS])


def test_the_copies_near_a_flawed_example_mend_it():
    sheet = signed_map(201)
    rows, columns = np.ogrid[:768, :768]
    steps, flawed = columns + 1j * rows - sheet.places[0], sheet.rgb.copy()
    inside = abs(steps) < sheet.radius + 2
    flawed[inside & (abs(steps.real - 2) < 0.5)] = np.median(sheet.rgb[inside], axis=0)
    example = Example.of(flawed, inside)
    alone, mended = (len(matches_in(flawed, each, 0.9).places) for each in (example, typical(example, flawed)))
    assert mended > 2 * alone + 10


def test_bad_examples(tmp_path):
    given = {"input": write(tmp_path / "m.tif", town(side=512)[0]), "output": tmp_path / "a.geojson"}
    with pytest.raises(textsep.TextsepError, match="draw it close around one sign"):
        textsep.run("findalike", examples=box_file(tmp_path / "e.json", (0, 0, 500, 500)), **given)
    log, examples = Log(), box_file(tmp_path / "e.json", (400, 400, 420, 420), (18, 185, 50, 215))
    textsep.run("findalike", examples=examples, feedback=log, **given)
    assert "1 of the EXAMPLES hold no ink" in log.warnings[0]
    assert features(tmp_path / "a.geojson")[0]["properties"]["example"] == 2


def clicked(rgb, layers, row, column, whole_word=True):
    found, area = pick(rgb, layers, row, column, 4, whole_word), np.zeros_like(layers.text)
    if found:
        area[found.box] = found.area
    return area


def test_a_click_takes_a_missed_word_and_leaves_the_line_through_it():
    rgb, text, clean = town()
    lines, word = clean[..., 0] < 128, lettered(("Harbour", 128, 110))[1]
    layers = Layers(text & ~word, lines | word)
    rows, columns = np.nonzero(word & ~near(lines, 4))
    area = clicked(rgb, layers, rows[0], columns[0])
    assert area[word & ~near(lines, 2)].mean() > 0.97
    assert area[lines & ~word].sum() < 10
    assert not area[layers.text].any()
    assert 0.08 < clicked(rgb, layers, rows[0], columns[0], False)[word].mean() < 0.25


def test_a_click_on_a_sign_leaves_its_neighbour_of_another_ink():
    rgb = np.full((200, 200, 3), (240, 235, 215), np.uint8)
    rgb[90:106, 70:86] = rgb[90:106, 90:106] = 40
    rgb[90:106, 110:126] = 170, 115, 60
    area = clicked(rgb, Layers(np.zeros((200, 200), bool), rgb[..., 2] < 128), 98, 98)
    assert area[98, [78, 98, 118]].tolist() == [True, True, False]


def test_a_click_on_a_line_or_on_paper_takes_nothing():
    rgb, text, clean = town()
    layers = Layers(text, clean[..., 0] < 128)
    assert not clicked(rgb, layers, 32, 50).any()
    assert not clicked(rgb, layers, 70, 30).any()


def test_progress_is_shown_within_one_tile(sample, tmp_path):
    log, examples = Log(), box_file(tmp_path / "e.json", *((x - 9, y - 9, x + 9, y + 9) for x, y in SIGNS[:4]))
    textsep.run("findalike", input=sample, examples=examples, output=tmp_path / "a.geojson", feedback=log)
    assert log.fractions == sorted(log.fractions)
    assert np.diff(log.fractions).max() < 0.3
