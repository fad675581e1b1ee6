"""A few real steps of the reader's training, and of the grouping's."""

import shutil
import sys
from dataclasses import replace

import numpy as np
import pytest

from textsep.algorithms.labels.judge import Judge
from textsep.algorithms.learned.model import Model
from textsep.algorithms.reading import builtin, planes, scripts
from textsep.errors import InputError
from textsep.tests.maps import lettered, town
from textsep.tests.tools.test_builtin_reader import read
from textsep.tests.training.test_scans import NAME, sheet
from textsep.training import __main__ as run
from textsep.training import checkpoints, loop
from textsep.training.export import export_packed
from textsep.training.grouping import __main__ as grouping
from textsep.training.maps import fonts
from textsep.training.maps.dice import Dice
from textsep.training.reader import __main__ as training
from textsep.training.reader import fetch, generated, strips, typefaces, unmarked, variation, vocabulary, wording
from textsep.training.reader.batches import Batches
from textsep.training.reader.grounds import Grounds
from textsep.training.reader.network import Reader
from textsep.training.scans import labels
from textsep.training.scans.found import Found
from textsep.training.surveyed import surveyed


@pytest.fixture(scope="module")
def drawn():
    grounds, separator = Grounds((), generated=2), Model()
    return [strip for seed in range(4) for strip in generated.sheet(seed, grounds, separator)]


def test_generated_strips_are_in_every_script_and_can_be_spelt(drawn):
    assert {strip.script for strip in drawn} > {*scripts.READ, scripts.COMMON}
    assert all(vocabulary.is_readable(strip.text, strip.script) for strip in drawn if strip.script.letters)


def test_cyrillic_is_also_drawn_in_the_forms_of_a_hand_and_read_as_itself():
    names = [wording.name(Dice(seed), scripts.CYRILLIC) for seed in range(200)]
    by_hand = [name for name in names if any("g" in run.text for run in name.runs)]
    assert by_hand and all("д" in name.text and "g" not in name.text for name in by_hand)


def test_a_run_on_ones_own_scans_gives_a_model_that_reads(drawn, tmp_path):
    (scans := tmp_path / "scans").mkdir()
    for name in ("county_1", "harbour_1"):
        sheet(scans, name, found=[{**NAME, "text": "Harbour", "sure": True}])
    into = tmp_path / "trained"
    for number, name in enumerate(("generated-held-out", *["generated"] * 4)):
        strips.save(into / name / f"{number:04}.npz", drawn[number::5])
    run.main([*map(str, (scans, "--into", into, "--steps", 0, "--reader-steps", 3, "--shards", 2))])
    assert [strip.text for strip in strips.load(into / "real")].count("Harbour") == 3  # marked, extracted, rescaled
    trained, shipped = (np.load(folder / "reader.npz") for folder in (into, checkpoints.SHIPPED))
    assert not np.array_equal(trained["letters.weight"], shipped["letters.weight"])
    assert sorted(read(tmp_path, town()[0], reader_model=into)) == ["Dale", "Harbour", "Moor"]


def test_the_lettering_that_nobody_has_read_is_taught_as_the_reader_surely_reads_it():
    rgb = lettered(("Harbour", 128, 60), ("Station", 128, 130, 180), ("Mill Lane", 128, 200), lines=False)[0]
    marked = labels.Strip(np.array([[70.0, 60], [186, 60]]), 26, reading="Harbour")
    window = labels.Window("town", rgb, [marked], np.zeros(rgb.shape[:2], bool))
    found = list(unmarked.strips_of(window, surveyed(), Judge.load()))
    assert sorted(strip.text for strip in found) == ["Mill Lane", "Station"]
    assert all(builtin.BuiltIn()(variation.as_cut(strip)).flipped < 0 for strip in found)


def test_a_run_of_version_1_goes_on_from_its_own_weights_and_strips(drawn, tmp_path, monkeypatch):
    for name in ("generated", "generated-held-out"):
        strips.save(path := tmp_path / name / "0001.npz", drawn[:60])
        np.savez(path, **{key: array for key, array in np.load(path).items() if key != "end_room"})
    assert next(strips.load(tmp_path / "generated")).length > drawn[0].length  # they had less room
    loop.train(own := Reader(), 1, Batches(tmp_path).loss, lambda _: 100, tmp_path / "reader.pt")
    monkeypatch.setattr(sys, "argv", ["", str(tmp_path), "1"])
    training.main()
    assert np.allclose(np.load(tmp_path / "reader.npz")["letters.bias"], own.letters.bias.detach(), atol=0.01)
    assert builtin.BuiltIn(tmp_path / builtin.SHIPPED.name).cut == planes.ROOMY


def test_a_varied_strip_fits_its_batch_and_shows_the_ends_of_its_letters(drawn):
    rng = np.random.default_rng(0)
    for strip in drawn[:150]:
        marked = np.tile(planes.GROUND, (*strip.planes.shape[:2], 1))
        marked[..., 2], end = strip.planes[..., 2], strips.end_room(strip.height)
        marked[:, end : end + 2, 0] = 255
        picture = variation.varied(rng, replace(strip, planes=marked), False, 160)
        assert len(picture) == planes.HEIGHT and picture.shape[1] <= 160
        assert picture[:, : picture.shape[1] // 2 + 4, 0].max() > planes.GROUND[0] + 30


def test_a_judge_from_a_few_maps_groups_plain_names():
    judge = grouping.train([task for seed in range(25) if (task := grouping.on_generated(None, seed))] * 3)
    found = Found.by(surveyed(), town()[0])
    assert len(found.labels(judge)) == len(found.labels(Judge.load())) == 3


def test_fetched_fonts_are_drawn_with_where_they_have_the_letters(tmp_path, monkeypatch):
    (package := tmp_path / "package").mkdir()
    (package / "package.json").write_text('{"name": "own-face", "version": "1.0.0"}')
    for name in ("Own_400Regular.ttf", "Own_900Black.ttf"):
        shutil.copyfile(fonts.families()["DejaVu Serif"][0].path, package / name)
    monkeypatch.setenv("npm_config_offline", "true")
    fetch.fetch(folder := tmp_path / "fonts", [str(package)])
    assert [path.name for path in folder.glob("*.ttf")] == ["Own_400Regular.ttf"]
    shutil.rmtree(package)
    fetch.fetch(folder, [str(package)])  # which it has
    with pytest.raises(InputError, match="could not fetch"):
        fetch.fetch(folder, [str(tmp_path / "missing")])

    def uses(script, text):
        chosen = (typefaces.choose(Dice(seed), script, wording.Wording.plain(text), folder) for seed in range(40))
        return sum(style.face.path.startswith(str(folder)) for style in chosen if style)

    assert 5 < uses(scripts.CYRILLIC, "Москва") < 30
    assert uses(scripts.BANGLA, "খুলনা") == 0


def test_a_model_has_a_twin_in_integers_that_reads_alike_and_takes_no_room(drawn, tmp_path):
    strips.save(tmp_path / "generated" / "0001.npz", drawn)
    checkpoints.load(network := Reader(), checkpoints.SHIPPED / "reader.npz")
    training.write(network, tmp_path, Batches(tmp_path).samples()[:60])
    export_packed(network, plain := tmp_path / "plain.onnx.gz", f"{builtin.FORMAT} {builtin.VERSION}.")
    both = tmp_path / builtin.SHIPPED.name
    assert both.stat().st_size < 1.02 * plain.stat().st_size
    pictures = [variation.as_cut(strip) for strip in drawn[:60]]
    exact, on_opencv, twin = (
        np.vstack([look(picture).logits for picture in pictures])
        for look in (builtin.BuiltIn(plain), builtin.BuiltIn(both, opencv=True), builtin.BuiltIn(both))
    )
    assert np.allclose(on_opencv, exact, atol=0.01) and not np.allclose(twin, exact, atol=0.01)
    assert (twin.argmax(axis=1) == exact.argmax(axis=1)).mean() > 0.98
