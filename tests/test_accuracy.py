import json

import cv2
import numpy as np
import pytest

from textsep.benchmarks.accuracy.__main__ import TABLES, main
from textsep.tests.maps import town
from textsep.tests.training.test_scans import sheet


def test_one_command_fills_every_table(tmp_path):
    (rgb, text, clean), drawn = town(), tmp_path / "maps" / "topo" / "a"
    drawn.mkdir(parents=True)
    for name, picture in {
        "map": rgb,
        "clean": clean,
        "text": text * np.uint8(255),
        "lines": 255 * (clean < 128),
    }.items():
        cv2.imwrite(str(drawn / f"{name}.png"), picture.astype(np.uint8))
    lines = [{"points": points, "kind": "contour"} for points in ([[135, 0], [119, 256]], [[0, 30], [256, 40]])]
    (drawn / "lines.json").write_text(json.dumps(lines))
    (tmp_path / "maps" / "library").mkdir()
    name = {"kind": "line", "points": [[64, 128], [192, 128]], "height": 24, "text": "Harbour", "sure": True}
    sheet(tmp_path / "maps" / "library", found=[name])
    (page := tmp_path / "page.md").write_text("".join(f"<!-- {name} -->\n| old |\n\nKept.\n" for name in TABLES))
    main([str(tmp_path / "maps"), "--page", str(page)])
    written = page.read_text()
    assert (written.count("Kept."), "old" in written) == (len(TABLES), False)
    assert "| library | 100.0 | 0.0 | 100.0 |" in written
    of_lines = written.partition("<!-- lines -->")[2].splitlines()[3].split(" | ")
    assert list(map(float, of_lines[1:4])) == pytest.approx([100] * 3, abs=1)
