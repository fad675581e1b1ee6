import json

import numpy as np
import pytest
from PIL import Image

from textsep import TextsepError
from textsep.tests.server import serving_files
from textsep.training.scans import fetch, labels

SHEET = np.dstack([np.add.outer(np.arange(600) // 4, np.arange(2100) // 20)] * 3).astype(np.uint8)
SOURCES = {
    "middle": ("whole sheet.png", ""),
    "part": ("whole sheet.png", "100,50,300,200"),
    "tiled": ("TileGroup0/5-{x}-{y}.png", "200,200,400,300"),
}


@pytest.fixture
def labelled(tmp_path):
    served = tmp_path / "served" / "owner" / "maps" / "abc"
    for x, y in np.ndindex(3, 2):
        tile = served / f"TileGroup{y}" / f"5-{x}-{y}.png"
        tile.parent.mkdir(parents=True, exist_ok=True)
        Image.fromarray(SHEET[256 * y : 256 * y + 256, 256 * x : 256 * x + 256]).save(tile)
    Image.fromarray(SHEET).save(served / "whole sheet.png")
    for name in SOURCES:
        (tmp_path / "labelled" / name).mkdir(parents=True)
        (tmp_path / "labelled" / name / "labels.json").write_text(json.dumps({"windows": [], "labels": []}))
    rows = [f"{name}\towner/maps\tabc\t{path}\t{crop}" for name, (path, crop) in SOURCES.items()]
    (tmp_path / "labelled" / "sources.tsv").write_text("\n".join(["name\trepo\tcommit\tpath\tcrop", *rows]))
    return tmp_path / "labelled"


def test_sheets_are_fetched_and_cut_and_a_failure_costs_only_its_own(labelled, tmp_path, monkeypatch):
    scans = tmp_path / "scans"
    with serving_files(tmp_path / "served", {"5-1-1.png": 503}) as address:
        monkeypatch.setenv(fetch.VARIABLE, address)
        with pytest.raises(TextsepError, match=r"fetched: tiled \(.*503"):
            fetch.fetch(scans, labelled)
    assert [sheet.name for sheet in labels.sheets(scans)] == ["middle", "part"]
    with serving_files(tmp_path / "served", {"sheet.png": 503}) as address:
        monkeypatch.setenv(fetch.VARIABLE, address)
        fetch.fetch(scans, labelled)
    for name, box in {
        "middle": np.s_[:, 26:2074],
        "part": np.s_[50:250, 100:400],
        "tiled": np.s_[200:500, 200:600],
    }.items():
        assert np.abs(labels.picture(scans / name).astype(int) - SHEET[box]).mean() < 0.3
