import numpy as np
from PIL import Image

from textsep.algorithms.lines.joining.districts import whole_lines
from textsep.algorithms.lines.joining.judge import Judge
from textsep.algorithms.lines.kinds import GRID, OTHER, WATER
from textsep.algorithms.lines.kinds.sorter import Sorter
from textsep.algorithms.steps.perceptron import logits
from textsep.tests import terrain
from textsep.training.lines import real
from textsep.training.lines.kinds import Lesson
from textsep.training.perceptron import averaged


def test_marked_points_stay_on_their_lines_in_every_view(tmp_path):
    (tmp_path / "sheet").mkdir()
    Image.fromarray(rgb := terrain.terrain_sheet(numbers=None)).save(tmp_path / "sheet/map.png")
    water, other = (path[2 * len(path) // 5].tolist() for path in (terrain.STREAM, terrain.ROAD))
    marks = {"contour": [], "water": [water], "grid": [[70, 250]], "other": [other]}
    views = real.views_of(tmp_path, None, {"sheet": "sheet", "window": [20, 30, len(rgb) - 70, len(rgb) - 40], **marks})
    assert len(views) == real.VIEWS
    for view in views:
        (lines,) = whole_lines(view.strokes, view.masks, map, Judge.load())
        marked = np.unique((lesson := Lesson.of_real(view, lines)).taught)
        assert sorted(lesson.kinds[marked]) == [WATER, GRID, OTHER]
        assert Sorter.load()(lesson.evidence)[marked].tolist() == lesson.kinds[marked].tolist()


def test_only_the_sheets_that_are_there_are_used(tmp_path):
    assert real.windows_in(tmp_path) == []
    (tmp_path / "dufour_emme").mkdir()
    assert [window["sheet"] for window in real.windows_in(tmp_path)] == ["dufour_emme"]


def test_averaged_perceptrons_give_the_mean_of_their_logits():
    rng = np.random.default_rng(0)
    members = [[rng.normal(size=shape).astype(np.float32) for shape in ((6, 7), (8, 3), (4, 4))] for _ in range(3)]
    rows = rng.normal(size=(20, 5)).astype(np.float32)
    assert np.allclose(logits(averaged(members), rows), np.mean([logits(one, rows) for one in members], 0), atol=1e-4)
