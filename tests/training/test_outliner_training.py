import gzip
import subprocess
import sys

import numpy as np

from textsep.algorithms.areas import outliner
from textsep.training.areas import examples


def test_a_few_steps_go_on_from_the_shipped_outliner(tmp_path, monkeypatch):
    for name, value in {"PLANS": 2, "HELD_OUT": 2, "SIDE": 320}.items():
        monkeypatch.setattr(examples, name, value)
    for shard in range(2):
        examples._write(tmp_path, shard)
    subprocess.run([sys.executable, "-m", "textsep.training.areas", tmp_path, "2"], check=True)
    rgb, text, _ = np.split(np.load(tmp_path / "plans/0001.npy")[0], (3, 4), axis=2)
    shipped, content = outliner.Outliner()(rgb, text[..., 0] > 0)[0], outliner.SHIPPED.read_bytes()
    monkeypatch.setattr(outliner, "SHIPPED", tmp_path / outliner.SHIPPED.name)
    assert gzip.decompress(outliner.SHIPPED.read_bytes()) != gzip.decompress(content)
    assert np.corrcoef(outliner.Outliner()(rgb, text[..., 0] > 0)[0].ravel(), shipped.ravel())[0, 1] > 0.98
