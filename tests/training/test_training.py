"""A few real steps of training, on a handful of maps."""

import cv2
import numpy as np
import pytest
import torch
from hypothesis import given, settings
from hypothesis import strategies as st

import textsep
from textsep.algorithms.learned.model import SHIPPED
from textsep.tests.maps import f_score, town
from textsep.tests.training.test_scans import sheet
from textsep.training import __main__ as run
from textsep.training import checkpoints, loop, shards, truth
from textsep.training.averaging import average
from textsep.training.maps import wear
from textsep.training.maps.dice import Dice
from textsep.training.network import Separator, UNet
from textsep.training.scans import examples, fetch
from textsep.training.separator import __main__ as separator
from textsep.training.separator import generated, loss, mining
from textsep.training.separator.teacher import Teacher
from textsep.training.series import series


@pytest.fixture
def scans(tmp_path):
    (tmp_path / "scans").mkdir()
    for name in ("county_1", "harbour_1"):
        sheet(tmp_path / "scans", name)
    return tmp_path / "scans"


def test_a_run_gives_a_model_that_separates(scans, tmp_path, monkeypatch):
    (rgb, text, _), into = town(), tmp_path / "trained"
    for name in ("bus_1", "rail_1"):
        (tmp_path / "published" / name).mkdir(parents=True)
        cv2.imwrite(str(tmp_path / "published" / name / "map.png"), rgb)
        cv2.imwrite(str(tmp_path / "published" / name / "text.png"), text * np.uint8(255))
    monkeypatch.setattr(shards, "MAPS", 2)
    for number in range(2):
        shards.write(into / "maps", number)
    run.main([*map(str, (scans, "--published", tmp_path / "published", "--into", into, "--steps", 3, "--shards", 2))])
    for name in ("separator.onnx", "separator.int8.onnx"):
        assert f_score(textsep.separate_array(rgb, weights=into / name).text, text) > 95
    trained, shipped = (np.load(folder / "separator.npz") for folder in (into, checkpoints.SHIPPED))
    assert not np.array_equal(trained["up.0.0.weight"], shipped["up.0.0.weight"])
    assert np.load(into / "errors" / "maps.npy").any()


def test_shipping_needs_scans_and_retrains_all_that_depends_on_the_separator(scans, tmp_path, monkeypatch, capsys):
    with pytest.raises(SystemExit):
        run.main(["--ship", "--into", str(tmp_path / "trained")])
    assert "--ship needs SCANS" in capsys.readouterr().err
    done = []
    monkeypatch.setattr(run, "_stage", lambda module, *_: done.append(module))
    monkeypatch.setattr(run.shutil, "copyfile", lambda _, place: done.append(place.name))
    run.main([str(scans), "--fetch", "--ship", "--into", str(tmp_path / "trained")])
    assert done[:5] == ["scans.fetch", "shards", "scans.examples", "separator", "separator"]
    assert done[5:8] == ["lines", "grouping", "spelling"]
    assert {SHIPPED.name, "judge.npz", "kinds.npz", "slopes.npz", "grouping.npz", "spelling.npz"} < set(done[8:])


def toward_one(network, rng):
    return (network(torch.ones(1, 1, 8, 8))[0] - 1).square().mean()


def test_the_loss_falls_and_a_checkpoint_of_version_1_is_trained_on_by_a_grown_network(tmp_path, monkeypatch):
    monkeypatch.setattr(loop, "WARM_UP", 1)
    torch.manual_seed(0)
    small, grown = UNet(1, 1, (4, 4)), UNet(1, 1, (4, 4))
    before = toward_one(small, None).item()
    loop.train(small, 20, toward_one, lambda _: 1, tmp_path / "net.pt")
    assert toward_one(small, None).item() < before
    loop.best_first(tmp_path / "net.pt")[0].rename(tmp_path / "net.npz")  # as version 1 kept it
    assert loop.best_first(tmp_path / "net.pt") == [tmp_path / "net.npz"]
    grown.down[1].append(type(grown.down[1][1])(4))
    loop.train(grown, 21, toward_one, lambda _: 2, tmp_path / "net.pt")
    assert torch.allclose(grown.head.kernel(), small.head.kernel(), atol=0.01)


def test_only_checkpoints_that_help_are_averaged(tmp_path):
    network, paths = Separator(), [tmp_path / f"{bias}.npz" for bias in (1, 9, 3)]
    for path in paths:
        network.head.bias.data[:] = int(path.stem)
        checkpoints.save(network, path)
    assert average(network, paths, lambda mean: -abs(mean.head.bias[0].item() - 2)) == paths[::2]
    assert network.head.bias[0] == 2


@settings(derandomize=True, deadline=None, max_examples=20)
@given(st.integers(0, 3), st.integers(0, 8), st.integers(0, 8), st.sampled_from(mining.KINDS))
def test_crops_come_back_to_where_a_turned_crop_was_wrong(tmp_path_factory, turns, row, column, kind):
    path, wrong = tmp_path_factory.mktemp("errors") / "e.npy", np.zeros((2, 96, 96), np.float32)
    wrong[kind, 16 + 8 * row + 3, 8 + 8 * column + 5] = 1
    errors = mining.Errors([(64, 64), (384, 384)], 32, path)
    assert errors.pick(np.random.default_rng(0), kind) is None
    errors.note(1, generated._back(np.array((32, 64)), 288, turns), np.rot90(wrong[:, 16:88, 8:80], turns, (1, 2)))
    errors.save()
    picture, place = mining.Errors([(64, 64), (384, 384)], 32, path).pick(np.random.default_rng(0), kind)
    assert (picture, *place) == (1, 48 + 32 * column, 80 + 32 * row)


def test_at_least_25_series_are_held_out():
    trained, held = ({series(sheet.name) for sheet in sheets} for sheets in examples.split(fetch.LABELLED))
    assert len(held) >= 25
    assert not trained & held


def test_a_missed_letter_costs_more_alone_than_in_a_word():
    def cost(strip):
        example = generated.trusted(np.zeros((64, 64, truth.TEXT_TRUST), np.uint8))
        example[26:38, 26:38, truth.SIZE], example[28:36, 28:36, truth.TEXT] = 16, 255
        example[26:38, strip, truth.HEIGHT] = 12
        cells, words = torch.full((1, 12, 32, 32), -8.0), torch.full((1, 20, 8, 8), 0.0)
        return float(loss.losses(cells, words, (cells, words), example[None])[0])

    assert cost(np.s_[26:38]) > 1.2 * cost(np.s_[4:60])


def pull_on_blank_paper(taught):
    """The gradients of even log-odds of text, lines and band, if the teacher's are `taught`."""
    example = generated.trusted(np.zeros((64, 64, truth.TEXT_TRUST), np.uint8))
    cells, words = (torch.zeros(shape, requires_grad=True) for shape in ((1, 12, 32, 32), (1, 20, 8, 8)))
    teacher = torch.full_like(cells, taught), torch.full_like(words, taught)
    loss.losses(cells, words, teacher, example[None])[0].backward()
    return {"text": cells.grad[:, :4].sum(), "lines": cells.grad[:, 4:8].sum(), "band": words.grad[:, :16].sum()}


@pytest.mark.parametrize("output", ["text", "band"])
def test_an_error_costs_more_where_the_teacher_was_right_but_its_own_are_not_taught(output):
    right, undecided, wrong = (float(pull_on_blank_paper(taught)[output]) for taught in (-5, 0, 5))
    assert right > 1.2 * undecided
    assert wrong == pytest.approx(undecided)


def test_lines_that_have_grown_fat_get_the_teachers_width_again():
    checkpoints.load(network := Separator(), separator.START)
    before = network.head.bias.detach().clone()
    network.head.bias.data[separator.LINES_CELL] += 1
    separator._keep_line_widths(network, Teacher(separator.START), [loss.image_of(town()[0][None]).numpy()])
    assert network.head.bias.tolist() == pytest.approx(before.tolist(), abs=0.02)


def test_the_lines_follow_the_teacher():
    assert pull_on_blank_paper(5)["lines"] < 0 < pull_on_blank_paper(-5)["lines"]


@settings(derandomize=True, deadline=None, max_examples=10)
@given(st.integers(0, 10**6))
def test_the_truth_of_a_line_block_has_the_ink_that_has_swollen(seed):
    rgb, text, clean = town()
    block, text, lines = wear.line_block(Dice(seed), rgb, 1.5), text * np.uint8(255), 255 - clean[..., 0]
    letters, others = wear.swollen(block, text, lines) > 127, wear.swollen(block, lines, text) > 127
    assert (letters | others)[block[..., 0] < 127].mean() > 0.98
    assert letters[(lines > 127) & (text == 0)].mean() < 0.03
